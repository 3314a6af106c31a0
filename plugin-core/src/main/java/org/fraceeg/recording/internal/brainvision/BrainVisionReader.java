package org.fraceeg.recording.internal.brainvision;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.Companions;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.Samples;
import org.fraceeg.recording.internal.Spool;
import org.fraceeg.recording.internal.clock.TimeText;
import org.fraceeg.recording.internal.scalp.Locations;
import org.fraceeg.recording.spi.BadMarks;

/** Reads a BrainVision recording from its header (.vhdr), data and marker files. */
public final class BrainVisionReader {
  private static final String COMMON = "Common";
  private static final Encoding[] ENCODINGS = {
    Encoding.INT16, Encoding.UINT16, Encoding.INT32, Encoding.FLOAT32
  };

  private final Path path;
  private final Contents contents;
  private final Sections header;
  private final int channels;

  /** V-Amp's .ahdr leaves out a last channel, which holds nothing. */
  private final int stored;

  private final double rate;
  private final boolean multiplexed;

  private BrainVisionReader(Path path, Contents contents) throws IOException {
    this.path = path;
    this.contents = contents;
    header = new Sections(contents.use(path));
    header.choice(COMMON, "DataType", "TIMEDOMAIN");
    channels =
        (int)
            Limits.whole(
                header.get(COMMON, "NumberOfChannels", ""),
                "number of channels",
                1,
                Limits.CHANNELS);
    stored = channels + (Disk.extension(path).equals("ahdr") ? 1 : 0);
    rate =
        Limits.rate(
            1e6 / Limits.number(header.get(COMMON, "SamplingInterval", ""), "sampling interval"));
    multiplexed = header.choice(COMMON, "DataOrientation", "MULTIPLEXED", "VECTORIZED") == 0;
  }

  public static void read(Path path, Contents contents) throws IOException {
    BrainVisionReader reader = new BrainVisionReader(path, contents);
    reader.markers(reader.signals());
    reader.places();
    FilterTables.apply(path, contents.channels());
  }

  private long whole(String section, String name) {
    return Limits.whole(header.get(section, name, "0"), name, 0, 1L << 48);
  }

  /** Adds the channels, and returns their length. */
  private long signals() throws IOException {
    Path data =
        Companions.require(path, header.get(COMMON, "DataFile", ""), contents, "eeg", "dat");
    SampleGrid grid =
        header.choice(COMMON, "DataFormat", "ASCII", "BINARY") == 0 ? text(data) : binary(data);
    long present = Math.max(0, grid.size() - whole("Binary", "TrailerSize") * 8 / grid.bits());
    long claimed = whole(COMMON, "DataPoints");
    if (!multiplexed && present != stored * (claimed > 0 ? claimed : present / stored)) {
      throw Limits.damaged(
          "The data holds "
              + present
              + " values, which are not "
              + (claimed > 0 ? claimed : "the same number")
              + " for each of "
              + Words.count(channels, "channel")
              + ".");
    }
    long samples = contents.readable(claimed, present / stored, "sample");
    if (present % stored != 0) {
      contents.warn("truncated", "The data ends within a sample; its whole samples are used.");
    }
    checkListed(present);
    for (int c = 0; c < channels; c++) {
      String line = header.get("Channel", "Ch" + (c + 1), "");
      if (line.isEmpty() != header.values("Channel").isEmpty()) {
        throw Limits.damaged(
            "The header claims "
                + Words.count(channels, "channel")
                + ", but does not list just those.");
      }
      String[] fields = Sections.fields(line, 4);
      double resolution =
          fields[2].isEmpty() ? 1 : Limits.number(fields[2], "resolution of channel " + (c + 1));
      Samples values = multiplexed ? grid.interleaved(c, stored) : grid.contiguous(c * samples);
      contents.channel(
          fields[0],
          rate,
          samples,
          fields[3].isEmpty() ? "µV" : fields[3],
          values.calibrated(0, resolution));
    }
    return samples;
  }

  /**
   * A header may list channels that were not recorded. Its count holds, unless the data fits only
   * the list.
   */
  private void checkListed(long values) {
    int listed = header.values("Channel").size();
    String conflict =
        "The header claims " + Words.count(channels, "channel") + ", but lists " + listed + ".";
    if (listed > channels
        && values % listed == 0
        && (values % stored != 0 || values / listed == whole(COMMON, "DataPoints"))) {
      throw Limits.damaged(conflict);
    } else if (listed > channels) {
      contents.warn(
          "extraChannels",
          conflict + " The first are used. If the signals look mixed, mend NumberOfChannels.");
    }
  }

  /**
   * Each place is a radius, an angle from the top that is negative on the left, and one from the
   * line between the ears.
   */
  private void places() {
    Map<String, double[]> points = new LinkedHashMap<>();
    for (int c = 0; c < channels; c++) {
      double[] p =
          Arrays.stream(Sections.fields(header.get("Coordinates", "Ch" + (c + 1), ""), 3))
              .mapToDouble(cell -> Cells.isNumber(cell) ? Cells.number(cell) : Double.NaN)
              .toArray();
      double theta = Math.toRadians(p[1]);
      double phi = Math.toRadians(p[2]);
      points.put(
          contents.channels().get(c).name(),
          new double[] {
            p[0] * Math.sin(theta) * Math.cos(phi),
            p[0] * Math.sin(theta) * Math.sin(phi),
            p[0] * Math.cos(theta)
          });
    }
    contents.locations(Locations.around(new double[3], points));
  }

  private SampleGrid binary(Path data) throws IOException {
    Encoding encoding =
        ENCODINGS[
            header.choice(
                "Binary", "BinaryFormat", "INT_16", "UINT_16", "INT_32", "IEEE_FLOAT_32")];
    // The specification applies the byte order to whole numbers only.
    boolean big =
        header.choice("Binary", "UseBigEndianOrder", "NO", "YES") == 1
            && encoding != Encoding.FLOAT32;
    if (whole("Binary", "ChannelOffset") > 0 || whole("Binary", "SegmentHeaderSize") > 0) {
      throw new FracEegException(
          "badFile",
          "The data has headers between its channels or segments. Export it without them.");
    }
    return new SampleGrid(
        contents.open(data),
        whole("Binary", "DataOffset"),
        encoding,
        big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  private SampleGrid text(Path data) throws IOException {
    Spool spool = contents.spool();
    long skippedLines = whole("ASCII", "SkipLines");
    long skippedColumns = whole("ASCII", "SkipColumns");
    // A vectorised line holds a whole channel, so it is read word by word.
    try (Reader in = Files.newBufferedReader(contents.use(data), StandardCharsets.ISO_8859_1)) {
      Tokens tokens = new Tokens(in, header.get("ASCII", "DecimalSymbol", "").equals("."));
      for (String word = tokens.next(); word != null; word = tokens.next()) {
        if (tokens.line() > skippedLines && tokens.column() > skippedColumns) {
          if (!Cells.isNumber(word) && !Cells.isMissing(word)) {
            throw Limits.damaged(
                "Line "
                    + tokens.line()
                    + " of the data holds "
                    + Words.quoted(word)
                    + ", which is not a number.");
          }
          if (multiplexed && (tokens.column() - skippedColumns - 1) != spool.count() % stored) {
            throw Limits.damaged(
                "Near line "
                    + tokens.line()
                    + ", the data does not have one value for each channel.");
          }
          spool.add(Cells.isNumber(word) ? Cells.number(word) : Double.NaN);
        }
      }
    }
    return spool.finish();
  }

  private void markers(long samples) throws IOException {
    Set<Long> cuts = new TreeSet<>();
    long segment =
        header.get(COMMON, "SegmentationType", "NOTSEGMENTED").equalsIgnoreCase("NOTSEGMENTED")
            ? 0
            : whole(COMMON, "SegmentDataPoints");
    for (long cut = segment;
        cut > 0 && cut < samples && cuts.size() <= Limits.EVENTS;
        cut += segment) {
      cuts.add(cut);
    }
    String name = header.get(COMMON, "MarkerFile", "");
    Optional<Path> file =
        name.isEmpty() ? Optional.empty() : Companions.find(path, name, contents, "vmrk", "amrk");
    if (file.isPresent()) {
      Collection<String> markers = new Sections(contents.use(file.get())).values("Marker");
      Map<String, Set<String>> types =
          markers.stream()
              .map(marker -> Sections.fields(marker, 2))
              .collect(
                  Collectors.groupingBy(
                      fields -> fields[1],
                      Collectors.mapping(fields -> fields[0], Collectors.toSet())));
      for (String marker : markers) {
        String[] fields = Sections.fields(marker, 6);
        long sample = Limits.whole(fields[2], "position of a marker", -(1L << 48), 1L << 48) - 1;
        marker(sample, fields, label(fields[0], fields[1], types));
        if (fields[0].matches("(?i)New Segment|DC Correction") && sample > 0 && sample < samples) {
          cuts.add(sample);
        }
      }
    } else if (!name.isEmpty()) {
      contents.warn(
          "noMarkers",
          "The marker file is missing, so events and the cuts between segments are unknown.");
    }
    cuts.forEach(cut -> contents.gap(cut / rate, 0));
  }

  private void marker(long sample, String[] fields, String label) {
    double duration = fields[3].isEmpty() ? 0 : Limits.number(fields[3], "size of a marker") / rate;
    contents.event(sample / rate, duration, label);
    if (sample <= 0 && fields[0].equalsIgnoreCase("New Segment")) {
      contents.start(fields[5].startsWith("0") ? Double.NaN : TimeText.compact(fields[5]));
    } else if (fields[0].equalsIgnoreCase(BadMarks.INTERVAL)) {
      contents.badSpan(new Event(sample / rate, Math.max(0, duration), BadMarks.INTERVAL));
    }
  }

  /** The description, with the type if that alone tells two markers apart. */
  private static String label(String type, String description, Map<String, Set<String>> types) {
    return description.isEmpty()
        ? type
        : types.getOrDefault(description, Collections.emptySet()).size() > 1
            ? type + "/" + description
            : description;
  }
}
