package org.fraceeg.dataset.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.internal.labels.Labels;
import org.fraceeg.settings.internal.Settings;

/** Finds the recordings in files and folders, and names them alike on every machine. */
public final class FileSearch {
  /** The folder of an unfinished batch, which holds no recordings. */
  public static final String PARTS = "fraceeg-parts";

  /** Files that accompany recordings under an extension that recordings have too. */
  private static final Pattern COMPANION =
      Pattern.compile(
          "(?i)(readme|licen[cs]e|changes|records|(md5|sha\\d+)sums|subject-info|sources)\\b.*|(.*[_-])?(events|channels|electrodes|scans|sessions|participants)\\.[ct]sv|.*summary\\.txt|.*[-_"
              + " ]licen[cs]e\\.txt|.*hypnogram.*|.*[-_."
              + " ](events|labels|hypno|stages|annot(ations)?)\\.(csv|tsv|txt|edf)|(features|design|(compare|train|correlate|predict)(-[a-z]+)?)\\.csv|methods\\.txt");

  private FileSearch() {}

  /**
   * The recordings by name: the path below the folder that all arguments share. Each folder's are
   * in the order of their paths.
   */
  public static Map<String, Path> find(
      List<Path> arguments, Settings settings, Consumer<String> messages) {
    Set<Path> files = new LinkedHashSet<>();
    List<Path> folders = new ArrayList<>();
    for (Path argument : arguments) {
      Path path = argument.toAbsolutePath().normalize();
      boolean folder = Files.isDirectory(path);
      files.addAll(folder ? search(path, messages) : Collections.singleton(path));
      folders.add(folder ? path : Objects.requireNonNull(path.getParent()));
    }
    Labels.named(settings.general())
        .map(file -> file.toAbsolutePath().normalize())
        .ifPresent(files::remove);
    settings
        .find(Common.DESIGN)
        .map(name -> Disk.path(name).toAbsolutePath().normalize())
        .ifPresent(files::remove);
    if (files.isEmpty()) {
      throw new FracEegException(
          "noInput",
          "No recording was found. Folders are searched for " + Formats.extensions() + ".");
    }
    Path root = folders.get(0);
    for (Path folder : folders) {
      while (root != null && !folder.startsWith(root)) {
        root = root.getParent();
      }
    }
    Map<String, Path> named = new LinkedHashMap<>();
    for (Path file : files) {
      named.put(portable(root == null ? file : root.relativize(file)), file);
    }
    return named;
  }

  private static String portable(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  private static List<Path> search(Path folder, Consumer<String> messages) {
    List<Path> found = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path dir, BasicFileAttributes attributes) {
            boolean skip =
                !dir.equals(folder)
                    && (Disk.name(dir).startsWith(".") || Disk.name(dir).equals(PARTS));
            return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!Disk.name(file).startsWith(".") && Formats.isRecording(file)) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) {
            if (!(cause instanceof FileSystemLoopException)) {
              found.add(file); // Opening it fails in turn, and so it is reported like any bad file.
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(
          folder, Collections.singleton(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      throw Disk.failure("search " + folder, e);
    }
    found.sort(Comparator.comparing(FileSearch::portable));
    List<String> companions =
        found.stream()
            .map(Disk::name)
            .filter(name -> COMPANION.matcher(name).matches())
            .collect(Collectors.toList());
    if (!companions.isEmpty()) {
      messages.accept(
          "Passed over "
              + Words.count(companions.size(), "file")
              + " whose name is not that of a recording, such as "
              + Words.quoted(companions.get(0))
              + ". Name one itself to analyse it.");
    }
    found.removeIf(file -> COMPANION.matcher(Disk.name(file)).matches());
    return found;
  }
}
