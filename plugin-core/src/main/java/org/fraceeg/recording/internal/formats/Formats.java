package org.fraceeg.recording.internal.formats;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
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
import org.fraceeg.recording.internal.ChannelNames;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.NoSignal;
import org.fraceeg.recording.internal.bids.Bids;
import org.fraceeg.recording.internal.brainvision.BrainVisionReader;
import org.fraceeg.recording.internal.delimited.TextReader;
import org.fraceeg.recording.internal.edf.EdfReader;
import org.fraceeg.recording.internal.fif.FifReader;
import org.fraceeg.recording.internal.fif.FifRole;
import org.fraceeg.recording.internal.gdf.GdfReader;
import org.fraceeg.recording.internal.mat.MatReader;
import org.fraceeg.recording.internal.numpy.NpyReader;
import org.fraceeg.recording.internal.wfdb.WfdbReader;
import org.fraceeg.recording.internal.xdf.XdfReader;
import org.fraceeg.recording.spi.ReadOptions;

/** The readers, by extension. */
public final class Formats {
  private static final Map<String, Format> READERS = new LinkedHashMap<>();

  private static final String[] TEXT = {"txt", "csv", "tsv", "asc", "easy"};

  static {
    register(EdfReader::read, "edf", "bdf", "rec");
    register(BrainVisionReader::read, "vhdr", "ahdr");
    register(FifReader::read, "fif");
    register(GdfReader::read, "gdf");
    register(XdfReader::read, "xdf");
    register(NpyReader::read, "npy");
    register(NpyReader::readPacked, "npz");
    register(MatReader::read, "set", "mat");
    register(WfdbReader::read, "hea");
    register(TextReader::read, TEXT);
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
    return isKnown(file) && !whyNotARecording(file).isPresent();
  }

  /** Whether the extension is that of a format or an archive that is read. */
  public static boolean isKnown(Path file) {
    return Archive.is(file) || READERS.containsKey(Disk.extension(file));
  }

  /**
   * Whether a file is read as delimited text, as one with an unknown extension is. An archive goes
   * by what it holds.
   */
  public static boolean isText(Path file) {
    if (Archive.is(file)) {
      List<String> names = Archive.names(file).orElse(Collections.emptyList());
      List<String> inner = names.size() == 1 ? names : main(names);
      String extension = inner.size() == 1 ? extension(inner.get(0)) : "zip";
      return Arrays.asList(TEXT).contains(extension)
          || !(READERS.containsKey(extension) || extension.matches("gz|zip"));
    }
    return Arrays.asList(TEXT).contains(Disk.extension(file))
        || (!isKnown(file) && !header(file).isPresent() && !unreadFormat(file).isPresent());
  }

  /**
   * Why a file is no recording of its own, as a sentence. There is no reason for a damaged file, so
   * that opening it fails and it is reported.
   */
  public static Optional<String> whyNotARecording(Path file) {
    if (Archive.is(file)) {
      return Archive.names(file).flatMap(names -> whyNotOne(file, main(names)));
    }
    return Disk.extension(file).equals("fif")
        ? FifRole.whyNotARecording(file)
        : header(file)
            .map(header -> "It is part of the recording " + Words.quoted(Disk.name(header)) + ".");
  }

  private static Optional<String> whyNotOne(Path archive, List<String> inner) {
    if (inner.size() != 1) {
      return Optional.of(
          inner.isEmpty()
              ? "The archive holds no file with the extension of a recording."
              : "The archive holds " + inner.size() + " recordings. Unpack it to use them.");
    }
    return new File(archive.toFile().getParentFile(), inner.get(0)).exists()
        ? Optional.of(
            "The archive is unpacked beside itself, as " + Words.quoted(inner.get(0)) + ".")
        : Optional.empty();
  }

  /**
   * For a file, or a folder such as EGI's .mff, in a format of EEG that is not read: a sentence
   * that names the format and the way in.
   */
  public static Optional<String> unreadFormat(Path file) {
    return isKnown(file) || header(file).isPresent()
        ? Optional.empty()
        : UnreadFormats.sentence(file);
  }

  private static void refuseUnread(Path file) {
    Optional<String> sentence = Files.exists(file) ? unreadFormat(file) : Optional.empty();
    if (sentence.isPresent()) {
      throw new FracEegException("unreadFormat", sentence.get());
    }
  }

  /**
   * Whether an error says that a file is prose, or otherwise no table of numbers at all. A damaged
   * table is not of this kind.
   */
  public static boolean holdsNoSignal(FracEegException error) {
    return NoSignal.caused(error);
  }

  private static String extension(String name) {
    return name.replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
  }

  /** Those of an archive's names that are recordings: text only if there is nothing else. */
  private static List<String> main(List<String> names) {
    List<String> known =
        names.stream()
            .filter(
                name ->
                    READERS.containsKey(extension(name))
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
    if (found.isEmpty()) {
      files.forEach(Formats::refuseUnread);
    }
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
    refuseUnread(file);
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
      ChannelNames.apply(contents);
      contents.typeByNames();
      Path described =
          Archive.is(file) && !Bids.sidecar(main, "channels.tsv").isPresent() ? file : main;
      Bids.describeChannels(described, contents);
      Bids.locations(described).ifPresent(contents::locations);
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

  /**
   * Opens files that each hold one channel as one recording. The keys name the channels, in the
   * map's order.
   */
  public static Contents.FileRecording open(Map<String, Path> filesByChannel, ReadOptions options) {
    Contents contents = new Contents(options);
    Contents.FileRecording recording = null;
    try {
      ChannelFiles.read(filesByChannel, contents);
      recording = contents.finish();
      return recording;
    } finally {
      if (recording == null) {
        contents.close();
      }
    }
  }

  private static void unknown(Path file, Contents contents) throws IOException {
    refuseUnread(file);
    try {
      TextReader.read(file, contents);
    } catch (FracEegException e) {
      if (e.code().equals("badLayout")) {
        throw e;
      }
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
