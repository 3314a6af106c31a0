package org.fraceeg.recording.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.recording.internal.Companions;

/** Formats of EEG that are known and not read. */
final class UnreadFormats {
  private static final Map<String, String> MAKERS = new HashMap<>();

  /** Endings that text files have too, and that name a format only for a binary file. */
  private static final String SHARED = "cnt|avg|eeg|raw|dat|e|trc|cdt";

  static {
    register("Neuroscan", "cnt", "avg");
    register("Nihon Kohden or Neuroscan", "eeg");
    register("EGI", "mff", "egi", "raw");
    register("Persyst", "lay");
    register("Micromed", "trc");
    register("Curry", "cdt", "dap");
    register("Neurodata Without Borders (NWB)", "nwb");
    register("Nicolet", "e");
    register("MEF", "mefd");
  }

  private UnreadFormats() {}

  private static void register(String maker, String... extensions) {
    Arrays.stream(extensions).forEach(extension -> MAKERS.put(extension, maker));
  }

  /** The sentence that names a file's format and the way in, if it is one of these. */
  static Optional<String> sentence(Path file) {
    return maker(file)
        .map(
            maker ->
                "It is in a format of "
                    + maker
                    + ", which FracEEG does not read. Open it in EEGLAB and analyse it there or"
                    + " save it as .set, or export it as EDF."
                    + (maker.contains(" or ")
                        ? " If it is BrainVision data, put its .vhdr beside it."
                        : ""));
  }

  private static Optional<String> maker(Path file) {
    String extension = Disk.extension(file);
    if (Disk.name(file).matches("signal\\d*\\.bin")
        && Disk.extension(file.toAbsolutePath().resolve("..").normalize()).equals("mff")) {
      return Optional.of("EGI");
    } else if (!extension.matches(SHARED)) {
      return Optional.ofNullable(MAKERS.get(extension));
    }
    String head = head(file);
    // Persyst and Curry keep their samples in a .dat file beside a header.
    Optional<String> header =
        Stream.of("lay", "dap")
            .filter(
                own ->
                    extension.equals("dat")
                        && Companions.beside(file, Disk.stem(file) + "." + own).isPresent())
            .findFirst();
    if (header.isPresent()) {
      return header.map(MAKERS::get);
    } else if (!isBinary(head)) {
      return Optional.empty();
    } else if (head.startsWith("RIFF") || head.startsWith("RF64")) {
      return Optional.of("ANT Neuro");
    } else if (extension.equals("eeg") && head.matches("(?s)(EEG|QI|DAE)-\\d.*")) {
      return Optional.of("Nihon Kohden");
    }
    return extension.equals("eeg") && head.startsWith("Version 3")
        ? Optional.of("Neuroscan")
        : Optional.ofNullable(MAKERS.get(extension));
  }

  /** Zeros alone do not tell, since text in a wide encoding has them. */
  private static boolean isBinary(String head) {
    return !head.startsWith("\u00FF\u00FE")
        && !head.startsWith("\u00FE\u00FF")
        && (head.contains("\0\0\0\0") || head.chars().anyMatch(c -> c > 0 && c < '\t'));
  }

  private static String head(Path file) {
    byte[] bytes = new byte[1024];
    try (InputStream in = Files.newInputStream(file)) {
      return new String(bytes, 0, Math.max(0, in.read(bytes)), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      // Opening the file reports why it cannot be read.
      return "";
    }
  }
}
