package org.fraceeg.foundation.text;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;

/** File errors in plain words, and writing that leaves either the whole file or none. */
public final class Disk {
  private Disk() {}

  /** Writes the text of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** The error for an action, such as "read 'a.edf'", that the system refused. */
  public static FracEegException failure(String action, IOException cause) {
    String reason = cause.getMessage() == null ? "it ends too soon" : cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no " + Words.printable(reason) + ". Check the name";
    } else if (cause instanceof AccessDeniedException) {
      reason = "access to " + reason + " is denied. Check its permissions, and close it elsewhere";
    } else if (cause instanceof FileAlreadyExistsException) {
      reason = "a file is in the way at " + reason + ". Choose another name";
    } else if (cause instanceof FileSystemException) {
      FileSystemException refusal = (FileSystemException) cause;
      reason =
          (refusal.getFile() == null || refusal.getReason() == null
                      ? reason
                      : new File(refusal.getFile()).getName() + ": " + refusal.getReason())
                  .replaceFirst("[.\\s]+$", "")
              + ". If it is open in another program, such as Excel, close it and run this again";
    }
    return new FracEegException("io", "Cannot " + action + ": " + reason + ".", cause);
  }

  /** The path that a user typed. */
  public static Path path(String text) {
    try {
      return Paths.get(text);
    } catch (InvalidPathException e) {
      throw new FracEegException(
          "io", Words.quoted(text) + " is no file name here: " + e.getReason() + ".", e);
    }
  }

  /** The last part of a path; nothing for a root. */
  public static String name(Path file) {
    Path name = file.getFileName();
    return name == null ? "" : name.toString();
  }

  /** A name without its extension. */
  public static String stem(Path file) {
    return name(file).replaceFirst("\\.[^.]*$", "");
  }

  /** The part of a name after its last dot, in lower case. */
  public static String extension(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Writes the bytes of a file. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes UTF-8 to a file beside the target, and gives it the target's name once it is whole. */
  public static void write(Path target, Content content) {
    writeBytes(
        target,
        true,
        file -> {
          Writer out =
              new BufferedWriter(new OutputStreamWriter(file, StandardCharsets.UTF_8), 1 << 16);
          content.writeTo(out);
          out.flush();
        });
  }

  /** As {@link #write}, for bytes. A durable file is on the disk before it gets its name. */
  public static void writeBytes(Path target, boolean durable, Bytes content) {
    Path draft = target.resolveSibling("." + name(target) + "." + UUID.randomUUID() + ".tmp");
    try {
      try (FileOutputStream file = new FileOutputStream(draft.toFile())) {
        content.writeTo(file);
        if (durable) {
          file.getFD().sync();
        }
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure("write " + Words.printable(target.toString()), e);
    } finally {
      draft.toFile().delete();
    }
  }

  /** Removes a folder of our own with the files in it. One that cannot be removed does no harm. */
  public static void removeFolder(Path folder) {
    File[] files = folder.toFile().listFiles(File::isFile);
    Arrays.stream(files == null ? new File[0] : files).forEach(File::delete);
    folder.toFile().delete();
  }

  /** The entries of a folder that pass a test, in order; none if it cannot be listed. */
  public static List<Path> list(Path folder, Predicate<String> name) {
    String[] names = folder.toFile().list();
    return Arrays.stream(names == null ? new String[0] : names)
        .filter(name)
        .sorted()
        .map(folder::resolve)
        .collect(Collectors.toList());
  }

  /** Fails if a file is in the way of one that is to be written, unless the user allows that. */
  public static void checkVacant(Path target, boolean overwrite) {
    if (!overwrite && Files.exists(target)) {
      throw new FracEegException(
          "outputExists",
          Words.printable(target.toString())
              + " exists. Choose another name, or ask to overwrite.");
    }
  }

  /** Makes a folder, with those above it, and returns it. */
  public static Path makeFolder(Path folder) {
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw failure("make the output folder", e);
    }
  }

  /**
   * Puts several files into a folder, all or none: if one of the old ones cannot be moved, as when
   * Excel has it open, all stay as they were.
   *
   * @param files what writes each to a path, by its name, which may begin with a folder
   * @param outdated further names, whose files go even if there is no new one
   */
  public static void writeAll(
      Path folder, Map<String, Consumer<Path>> files, List<String> outdated) {
    Path desk = makeFolder(folder.resolve("." + UUID.randomUUID()));
    Deque<Path[]> moved = new ArrayDeque<>();
    boolean restored = true;
    try {
      files.forEach((name, writer) -> writer.accept(desk.resolve(flat(name))));
      for (String name : files.keySet()) {
        makeFolder(folder.resolve(name).toAbsolutePath().resolveSibling(""));
      }
      for (String name :
          Stream.concat(files.keySet().stream(), outdated.stream())
              .distinct()
              .filter(old -> Files.isRegularFile(folder.resolve(old)))
              .collect(Collectors.toList())) {
        moved.push(
            new Path[] {
              Files.move(
                  folder.resolve(name),
                  desk.resolve("old " + flat(name)),
                  StandardCopyOption.ATOMIC_MOVE),
              folder.resolve(name)
            });
      }
      for (String name : files.keySet()) {
        moved.push(
            new Path[] {
              Files.move(
                  desk.resolve(flat(name)), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE),
              desk.resolve(flat(name))
            });
      }
    } catch (IOException e) {
      for (Path[] move : moved) {
        restored &= move[0].toFile().renameTo(move[1].toFile());
      }
      throw failure(
          "replace the results in "
              + Words.printable(folder.toString())
              + (restored ? "" : " (the earlier ones are in " + name(desk) + ")"),
          e);
    } finally {
      File[] left = desk.toFile().listFiles();
      if (restored && left != null) {
        Arrays.stream(left).forEach(File::delete);
        desk.toFile().delete();
      }
    }
  }

  private static String flat(String name) {
    return name.replace('/', ' ');
  }
}
