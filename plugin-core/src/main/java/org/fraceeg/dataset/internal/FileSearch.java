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
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.dataset.internal.design.PathPattern;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.bids.Bids;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.internal.labels.Labels;
import org.fraceeg.recording.spi.ReadOptions;

/**
 * Sorts all files in some files and folders into those to try and those to pass over, and names
 * them alike on every machine.
 */
public final class FileSearch {
  /** The folder of an unfinished batch, which holds no recordings. */
  public static final String PARTS = "fraceeg-parts";

  /** Files that accompany recordings under an extension that recordings have too. */
  private static final Pattern COMPANION =
      Pattern.compile(
          "(?i)(readme|licen[cs]e|changes|records|(md5|sha\\d+)sums|subject-info|sources)\\b.*|(.*[_-])?(events|channels|electrodes|scans|sessions|participants)\\.[ct]sv|.*summary\\.txt|.*[-_"
              + " ]licen[cs]e\\.txt|.*hypnogram.*|.*[-_."
              + " ](events|labels|hypno|stages|annot(ations)?)\\.(csv|tsv|txt|edf)|design\\.csv");

  /** What FracEEG itself writes. It is no input, so it is not listed either. */
  private static final Pattern RESULT =
      Pattern.compile(
          "(features|(fraceeg-)?(recordings|subjects|groups|balance|reliability)|(compare|train|correlate|predict|sweep)(-[a-z]+)?)\\.(csv|html)|methods\\.txt|report\\.html|(settings|model)\\.json");

  private static final Pattern BESIDE_RAW = Pattern.compile("derivatives|sourcedata|code|stimuli");

  /** The files to try, by name: the path below the folder that all arguments share. */
  final Map<String, Path> candidates = new LinkedHashMap<>();

  /** Files that may be recordings and are not tried, each with its reason. */
  final Map<String, String> leftOut = new LinkedHashMap<>();

  /** Files that are no recordings, each with its reason. */
  final Map<String, String> others = new LinkedHashMap<>();

  private final Set<Path> named = new HashSet<>();
  private final Set<Path> tables = new HashSet<>();
  private final Options options;
  private final Map<Path, Boolean> bidsRoots = new HashMap<>();

  /** Each folder's files are in the order of their paths. */
  FileSearch(List<Path> arguments, Options options) {
    this.options = options;
    Labels.named(options).ifPresent(file -> tables.add(file.toAbsolutePath().normalize()));
    options
        .find(Common.DESIGN)
        .ifPresent(name -> tables.add(Disk.path(name).toAbsolutePath().normalize()));
    Map<Path, Path> files = new LinkedHashMap<>();
    Path root = null;
    boolean rootless = false;
    for (Path argument : arguments) {
      Path path = argument.toAbsolutePath().normalize();
      boolean isFolder = Files.isDirectory(path);
      Path folder = isFolder ? path : Objects.requireNonNull(path.getParent());
      if (isFolder) {
        walk(path).forEach(file -> files.merge(file, path, (a, b) -> a.startsWith(b) ? a : b));
      } else {
        named.add(path);
        files.put(path, folder);
      }
      root = root == null ? folder : root;
      while (!rootless && !folder.startsWith(root)) {
        rootless = root.getParent() == null;
        root = rootless ? root : Objects.requireNonNull(root.getParent());
      }
    }
    Map<String, Path> unknown = new LinkedHashMap<>();
    for (Map.Entry<Path, Path> file : files.entrySet()) {
      sort(
          portable(root == null || rootless ? file.getKey() : root.relativize(file.getKey())),
          file.getKey(),
          file.getValue(),
          unknown);
    }
    sortUnknown(unknown);
    if (candidates.isEmpty()) {
      throw new FracEegException(
          "noInput",
          "No recording was found. Folders are searched for "
              + Formats.extensions()
              + "."
              + leftOut.entrySet().stream()
                  .limit(3)
                  .map(
                      file ->
                          (file.getKey().isEmpty()
                                  ? ""
                                  : " " + Words.quoted(file.getKey()) + " is left out.")
                              + " "
                              + file.getValue())
                  .collect(Collectors.joining()));
    }
  }

  /** The files that would be tried, by name. */
  public static Map<String, Path> find(List<Path> arguments, Options options) {
    return new FileSearch(arguments, options).candidates;
  }

  static String portable(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** Whether the user gave this very file, and not a folder that holds it. */
  boolean isNamed(Path file) {
    return named.contains(file);
  }

  private void sort(String name, Path file, Path searched, Map<String, Path> unknown) {
    Optional<String> side = isNamed(file) ? Optional.empty() : besideRawData(file, searched);
    if (tables.contains(file)) {
      others.put(name, "It is the table that design or labels names.");
    } else if (isNamed(file)) {
      candidates.put(name, file);
    } else if (COMPANION.matcher(Disk.name(file)).matches()) {
      others.put(
          name,
          "Its name is that of a note or a table beside recordings. Name the file itself to analyse"
              + " it.");
    } else if (side.isPresent()) {
      (Formats.isKnown(file) ? leftOut : others).put(name, side.get());
    } else if (Formats.unreadFormat(file).isPresent()) {
      leftOut.put(name, Formats.unreadFormat(file).get());
    } else if (Files.isDirectory(file)) {
      candidates.put(
          name, file); // Opening it fails in turn, and so it is reported like any bad file.
    } else {
      Optional<String> reason = Formats.whyNotARecording(file);
      reason.ifPresent(sentence -> (Formats.isKnown(file) ? leftOut : others).put(name, sentence));
      if (!reason.isPresent()) {
        candidates.put(name, file);
        if (!Formats.isKnown(file)) {
          unknown.put(name, file);
        }
      }
    }
  }

  /**
   * Why a file within a BIDS dataset is not among its raw recordings. A folder that the user names
   * is taken.
   */
  private Optional<String> besideRawData(Path file, Path searched) {
    String pattern = options.find(Common.NAMES).orElse("").replace('\\', '/');
    boolean within = false;
    for (Path part = file;
        part != null && part.getParent() != null && !part.equals(searched);
        part = part.getParent()) {
      String folder = Disk.name(part);
      if (isBidsRoot(part.getParent())) {
        within = true;
        if (BESIDE_RAW.matcher(folder).matches() && !pattern.contains(folder + "/")) {
          return Optional.of(
              "It lies in "
                  + folder
                  + ", which is not the dataset's raw data. Name that folder to analyse it.");
        }
      }
    }
    return within
            && pattern.isEmpty()
            && Bids.entities(file).isEmpty()
            && !Formats.whyNotARecording(file).isPresent()
            && Formats.isKnown(file)
            && Formats.isText(file)
        ? Optional.of(
            "It is not named as a recording of the BIDS dataset. Name the file itself to analyse"
                + " it.")
        : Optional.empty();
  }

  private boolean isBidsRoot(Path folder) {
    return bidsRoots.computeIfAbsent(
        folder,
        path ->
            Disk.list(path, name -> name.startsWith("sub-")).stream().anyMatch(Files::isDirectory)
                && (Files.exists(path.resolve("dataset_description.json"))
                    || Files.isDirectory(path.resolve("derivatives"))));
  }

  /**
   * A file of an unknown extension is tried if it fits names or, without names, if no other file is
   * a recording.
   */
  private void sortUnknown(Map<String, Path> unknown) {
    if (unknown.isEmpty()) {
      return;
    }
    Optional<PathPattern> pattern = options.find(Common.NAMES).map(PathPattern::new);
    List<Path> known =
        candidates.entrySet().stream()
            .filter(file -> !unknown.containsKey(file.getKey()))
            .map(Map.Entry::getValue)
            .collect(Collectors.toList());
    Set<String> stems =
        known.stream()
            .map(FileSearch::portable)
            .filter(path -> pattern.flatMap(one -> one.read(path)).isPresent())
            .map(PathPattern::stem)
            .collect(Collectors.toSet());
    boolean alone = !pattern.isPresent() && known.stream().noneMatch(this::mayHoldSignals);
    unknown.forEach(
        (name, file) -> {
          String path = portable(file);
          if (!alone
              && (!pattern.flatMap(one -> one.read(path)).isPresent()
                  || stems.contains(PathPattern.stem(path)))) {
            candidates.remove(name);
            others.put(
                name,
                "Its extension is not that of a recording. If it holds a signal as text, give names"
                    + " that fit it.");
          }
        });
  }

  private boolean mayHoldSignals(Path file) {
    try {
      Formats.open(file, new ReadOptions(options)).close();
      return true;
    } catch (FracEegException e) {
      return !Formats.holdsNoSignal(e);
    }
  }

  private static List<Path> walk(Path folder) {
    List<Path> found = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path dir, BasicFileAttributes attributes) {
            if (!dir.equals(folder)
                && (Disk.name(dir).startsWith(".") || Disk.name(dir).equals(PARTS))) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            // Some formats are folders.
            if (Formats.unreadFormat(dir).isPresent()) {
              found.add(dir);
              return FileVisitResult.SKIP_SUBTREE;
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!Disk.name(file).startsWith(".") && !RESULT.matcher(Disk.name(file)).matches()) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) {
            if (!(cause instanceof FileSystemLoopException)) {
              found.add(file);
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
    return found;
  }
}
