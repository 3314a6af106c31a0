package org.fraceeg.lsl.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;

/** Finds liblsl: where FRACEEG_LSL says, or else where its installers and pylsl put it. */
public final class LslLocator {
  public static final String VARIABLE = "FRACEEG_LSL";
  private static final String FILE = "(lib)?lsl(64)?(\\.[\\d.]+)?\\.(so[\\d.]*|dylib|dll)";

  /** $NAME is a variable of the environment, ~ the home folder, and * any part of a name. */
  private static final String[] FOLDERS = {
    "$CONDA_PREFIX/lib",
    "$CONDA_PREFIX/Library/bin",
    "/usr/local/lib",
    "/usr/lib",
    "/usr/lib/*-linux-gnu",
    "/opt/homebrew/lib",
    "/opt/homebrew/Frameworks/lsl.framework",
    "/usr/local/Frameworks/lsl.framework",
    "/Library/Frameworks/lsl.framework",
    "$ProgramFiles/liblsl*/bin",
    "$VIRTUAL_ENV/lib/python3*/site-packages/pylsl/lib",
    "$VIRTUAL_ENV/Lib/site-packages/pylsl/lib",
    "$CONDA_PREFIX/lib/python3*/site-packages/pylsl/lib",
    "$CONDA_PREFIX/Lib/site-packages/pylsl/lib",
    "~/.local/lib/python3*/site-packages/pylsl/lib",
    "~/Library/Python/*/lib/python/site-packages/pylsl/lib",
    "$APPDATA/Python/Python3*/site-packages/pylsl/lib",
    "$LOCALAPPDATA/Programs/Python/Python3*/Lib/site-packages/pylsl/lib"
  };

  private LslLocator() {}

  /** The files to try, in order, and last the name by which the system looks. */
  static List<String> candidates(Map<String, String> environment) {
    if (!environment.getOrDefault(VARIABLE, "").isEmpty()) {
      return Collections.singletonList(
          new File(environment.getOrDefault(VARIABLE, "")).getAbsolutePath());
    }
    Stream<String> files =
        Arrays.stream(FOLDERS)
            .flatMap(pattern -> folders(pattern, environment))
            .flatMap(
                folder ->
                    Disk.list(
                        folder,
                        name ->
                            name.matches(FILE)
                                || (name.equals("lsl") && Disk.name(folder).endsWith(".framework")))
                        .stream())
            .map(Path::toString);
    return Stream.of(Stream.of(environment.getOrDefault("PYLSL_LIB", "")), files, Stream.of("lsl"))
        .flatMap(names -> names)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toList());
  }

  private static Stream<Path> folders(String pattern, Map<String, String> environment) {
    String[] parts = pattern.split("/", -1);
    String root =
        parts[0].isEmpty()
            ? "/"
            : parts[0].equals("~")
                ? System.getProperty("user.home")
                : environment.getOrDefault(parts[0].substring(1), "");
    Stream<Path> found = root.isEmpty() ? Stream.empty() : Stream.of(Disk.path(root));
    for (String part : Arrays.asList(parts).subList(1, parts.length)) {
      found =
          found.flatMap(
              folder ->
                  part.contains("*")
                      ? Disk.list(folder, name -> Words.matches(part, name)).stream()
                      : Stream.of(folder.resolve(part)));
    }
    return found;
  }

  /**
   * Loads liblsl, which by itself opens no socket.
   *
   * @throws FracEegException if it is missing or cannot be loaded
   */
  public static Lsl load() {
    return load(System.getenv());
  }

  static Lsl load(Map<String, String> environment) {
    String fault =
        System.getProperty("sun.arch.data.model", "64").equals("32")
            ? " It needs a Java of 64 bits."
            : "";
    for (String name :
        fault.isEmpty() ? candidates(environment) : Collections.<String>emptyList()) {
      try {
        return new Lsl(JnaLoader.open(name), name);
      } catch (LinkageError e) {
        fault =
            !fault.isEmpty() || name.equals("lsl")
                ? fault
                : why(name, String.valueOf(e.getMessage()));
      }
    }
    throw new FracEegException(
        "noLsl",
        "Lab Streaming Layer's library liblsl is not available."
            + fault
            + " Install it from github.com/sccn/liblsl, by brew install labstreaminglayer/tap/lsl,"
            + " or from conda-forge. If it is not found then, set "
            + VARIABLE
            + " to its file.");
  }

  private static String why(String file, String message) {
    return " "
        + Words.printable(file)
        + (!new File(file).isFile()
            ? " is no file."
            : message.matches("(?s).*(GLIBCXX|CXXABI).*")
                ? " needs a newer libstdc++ than Java has loaded: set LD_PRELOAD to the"
                    + " libstdc++.so.6 beside it."
                : " cannot be loaded, or is not liblsl for this kind of processor.");
  }
}
