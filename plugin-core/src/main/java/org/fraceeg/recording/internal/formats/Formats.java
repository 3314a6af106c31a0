package org.fraceeg.recording.internal.formats;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.bids.Bids;
import org.fraceeg.recording.internal.brainvision.BrainVisionReader;
import org.fraceeg.recording.internal.delimited.TextReader;
import org.fraceeg.recording.internal.edf.EdfReader;
import org.fraceeg.recording.internal.fif.FifReader;
import org.fraceeg.recording.internal.gdf.GdfReader;
import org.fraceeg.recording.internal.mat.MatReader;
import org.fraceeg.recording.internal.numpy.NpyReader;
import org.fraceeg.recording.internal.wfdb.WfdbReader;
import org.fraceeg.recording.internal.xdf.XdfReader;
import org.fraceeg.recording.spi.ReadOptions;

/** The readers, by extension. */
public final class Formats {
  private static final Map<String, Format> READERS = new LinkedHashMap<>();

  static {
    register(EdfReader::read, "edf", "bdf", "rec");
    register(BrainVisionReader::read, "vhdr", "ahdr");
    register(FifReader::read, "fif");
    register(GdfReader::read, "gdf");
    register(XdfReader::read, "xdf");
    register(NpyReader::read, "npy");
    register(MatReader::read, "set", "mat");
    register(WfdbReader::read, "hea");
    register(TextReader::read, "txt", "csv", "tsv", "asc", "easy");
  }

  private Formats() {}

  @FunctionalInterface
  private interface Format {
    void read(Path path, Contents contents) throws IOException;
  }

  private static void register(Format format, String... extensions) {
    for (String extension : extensions) {
      READERS.put(extension, format);
    }
  }

  /**
   * Whether a search of a folder should take this file. A header's data is taken through the
   * header.
   */
  public static boolean isRecording(Path file) {
    if (Archive.is(file)) {
      // Not if it has been unpacked beside itself, or holds a whole study.
      List<String> inner = main(Archive.names(file));
      return inner.size() == 1 && !new File(file.toFile().getParentFile(), inner.get(0)).exists();
    }
    return READERS.containsKey(Disk.extension(file))
        && !header(file).isPresent()
        && !FifReader.isCompanion(file);
  }

  /** Those of an archive's names that are recordings: text only if there is nothing else. */
  private static List<String> main(List<String> names) {
    List<String> known =
        names.stream()
            .filter(
                name ->
                    READERS.containsKey(name.replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT))
                        && !name.matches(
                            "(?i)(readme|licen[cs]e)\\b.*|.*_(events|channels|physio|stim)\\.tsv"))
            .collect(Collectors.toList());
    List<String> binary =
        known.stream()
            .filter(name -> !name.matches("(?i).*\\.(txt|[ct]sv)"))
            .collect(Collectors.toList());
    return binary.isEmpty() ? known : binary;
  }

  private static Path unpacked(Path archive, Contents contents) throws IOException {
    List<Path> files = Archive.unpack(archive, contents);
    List<String> names = main(files.stream().map(Disk::name).collect(Collectors.toList()));
    List<Path> found =
        files.stream()
            .filter(
                file ->
                    !Archive.is(file)
                        && (files.size() == 1
                            || (names.contains(Disk.name(file)) && isRecording(file))))
            .collect(Collectors.toList());
    if (found.size() != 1) {
      throw Archive.refused("holds " + Words.count(found.size(), "recording"));
    }
    contents.infer(
        "The recording is " + Words.quoted(Disk.name(found.get(0))) + " within the archive.");
    return found.get(0);
  }

  /** The header beside a file that holds only data or markers. */
  private static Optional<Path> header(Path file) {
    if (!Disk.extension(file).matches("eeg|dat|[va]mrk|fdt|mat|txt")) {
      return Optional.empty();
    }
    return Stream.of("vhdr", "ahdr", "hea", "set")
        .filter(extension -> extension.equals("set") == Disk.extension(file).equals("fdt"))
        .map(extension -> file.resolveSibling(Disk.stem(file) + "." + extension))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The extensions that are read, for messages. */
  public static String extensions() {
    return "." + String.join(", .", READERS.keySet()) + ", also in .gz or .zip";
  }

  /** Opens a file. One with an unknown extension is read by its header, or else tried as text. */
  public static Contents.FileRecording open(Path file, ReadOptions options) {
    if (!Files.isRegularFile(file)) {
      throw new FracEegException(
          "io",
          Words.printable(file.toString())
              + (Files.exists(file) ? " is not a plain file." : " does not exist.")
              + " Give the path of a recording.");
    }
    Contents contents = new Contents(options);
    Contents.FileRecording recording = null;
    try {
      Path main =
          Archive.is(file)
              ? unpacked(file, contents)
              : READERS.containsKey(Disk.extension(file)) ? file : header(file).orElse(file);
      READERS.getOrDefault(Disk.extension(main), Formats::unknown).read(main, contents);
      Bids.describeChannels(main, contents);
      recording = contents.finish();
      return recording;
    } catch (IOException e) {
      throw Disk.failure("read the recording", e);
    } finally {
      if (recording == null) {
        contents.close();
      }
    }
  }

  private static void unknown(Path file, Contents contents) throws IOException {
    try {
      TextReader.read(file, contents);
    } catch (FracEegException e) {
      throw new FracEegException(
          e.code(),
          "The extension is none of "
              + extensions()
              + ", so the file was tried as text. "
              + e.getMessage(),
          e);
    }
  }
}
