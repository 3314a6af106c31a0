package org.fraceeg.recording.internal.gdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.Samples;
import org.fraceeg.recording.internal.clock.TimeText;

/**
 * Reads the General Data Format, versions 1 and 2 (Schlögl 2006). Personal fields are never read.
 */
public final class GdfReader {
  private static final int BLOCK = 256;
  private static final int NEW_SEGMENT = 0x7FFE;
  private static final int REJECTED_TRIAL = 0x03FF;

  /** Added to the type of an event, this marks its end. */
  private static final int END = 0x8000;

  private static final List<Integer> CODES = Arrays.asList(1, 2, 3, 4, 5, 6, 7, 16, 17, 279);
  private static final Encoding[] ENCODINGS = {
    Encoding.INT8,
    Encoding.UINT8,
    Encoding.INT16,
    Encoding.UINT16,
    Encoding.INT32,
    Encoding.UINT32,
    Encoding.INT64,
    Encoding.FLOAT32,
    Encoding.FLOAT64,
    Encoding.INT24
  };
  private static final List<Integer> UNIT_CODES = Arrays.asList(4256, 4274, 4275, 4276);
  private static final double[] MICROVOLTS = {1e6, 1e3, 1, 1e-3};

  private final ByteSource file;
  private final Contents contents;
  private final double version;
  private final int count;

  /** Each field for all signals, then the next field. */
  private final ByteBuffer fields;

  private GdfReader(ByteSource file, Contents contents) {
    this.file = file;
    this.contents = contents;
    if (!text(0, 8).matches("GDF [12]\\.\\d+")) {
      throw Limits.damaged("The file does not begin as GDF 1 or 2 does.");
    }
    version = Double.parseDouble(text(4, 4));
    count =
        (int)
            Limits.whole(
                Integer.toString(at(252, 2).getChar()), "number of signals", 1, Limits.CHANNELS);
    fields = at(BLOCK, BLOCK * count);
  }

  public static void read(Path path, Contents contents) throws IOException {
    new GdfReader(contents.open(path), contents).signals();
  }

  private ByteBuffer at(long position, int length) {
    return file.buffer(position, length, ByteOrder.LITTLE_ENDIAN);
  }

  private String text(long position, int length) {
    return TextLines.decode(file.bytes(position, length), 0, length)
        .replaceFirst("(?s)\0.*", "")
        .trim();
  }

  private int inRecord(int signal) {
    return (int)
        Limits.whole(
            Integer.toString(fields.getInt(216 * count + 4 * signal)),
            "number of samples in a record",
            0,
            Integer.MAX_VALUE);
  }

  private Encoding encoding(int signal) {
    int index = CODES.indexOf(fields.getInt(220 * count + 4 * signal));
    if (index < 0) {
      throw Limits.damaged("Signal " + (signal + 1) + " has an unknown type of number.");
    }
    return ENCODINGS[index];
  }

  private long bytes(int signals) {
    return IntStream.range(0, signals)
        .mapToLong(c -> (long) inRecord(c) * encoding(c).bits() / 8)
        .sum();
  }

  private void signals() {
    long start = version < 1.9 ? at(184, 8).getLong() : (long) BLOCK * at(184, 2).getChar();
    double duration =
        version < 2.21
            ? at(244, 4).getInt() / (double) at(248, 4).getInt()
            : at(244, 8).getDouble();
    long stride = bytes(count);
    if (start < BLOCK * (count + 1L) || start > file.size() || stride == 0) {
      throw Limits.damaged("The header's length or that of a record is impossible.");
    }
    long claimed = at(236, 8).getLong();
    long records = contents.readable(claimed, (file.size() - start) / stride, "record");
    contents.unitsAreFixed();
    contents.start(began());
    long offset = start;
    for (int c = 0; c < count; c++) {
      if (inRecord(c) > 0) {
        signal(c, offset, stride, records, duration);
      }
      offset += (long) inRecord(c) * encoding(c).bits() / 8;
    }
    if (claimed == records && start + records * stride + 8 <= file.size()) {
      events(start + records * stride);
    }
  }

  /**
   * The start in seconds since 1970, or NaN. Version 1 has digits, and version 2 MATLAB's count of
   * days in fixed point.
   */
  private double began() {
    if (version < 1.9) {
      return TimeText.compact(text(168, 14));
    }
    double days = Math.scalb((double) at(168, 8).getLong(), -32);
    return days > 0 ? Math.rint((days - 719_529) * 86_400_000) / 1000 : Double.NaN;
  }

  private void signal(int c, long first, long stride, long records, double duration) {
    int run = inRecord(c);
    Encoding encoding = encoding(c);
    int width = encoding.bits() / 8;
    Samples digital =
        stride % width == 0
            ? new SampleGrid(file, first, encoding, ByteOrder.LITTLE_ENDIAN)
                .channel(0, run, stride / width)
            : (from, into, offset, length) ->
                IntStream.range(0, length)
                    .forEach(
                        i ->
                            new SampleGrid(
                                    file,
                                    first + (from + i) / run * stride,
                                    encoding,
                                    ByteOrder.LITTLE_ENDIAN)
                                .contiguous((from + i) % run)
                                .read(0, into, offset + i, 1));
    double[] range =
        Vectors.of(
            4,
            k ->
                k > 1 && version < 1.9
                    ? (double) fields.getLong((104 + 8 * k) * count + 8 * c)
                    : fields.getDouble((104 + 8 * k) * count + 8 * c));
    double gain = (range[1] - range[0]) / (range[3] - range[2]);
    if (!Double.isFinite(gain) || gain == 0) {
      throw Limits.damaged("Signal " + (c + 1) + " has an empty digital or physical range.");
    }
    int unit = version < 1.9 ? -1 : UNIT_CODES.indexOf((int) fields.getChar(102 * count + 2 * c));
    int letters = version < 1.9 ? 8 : 6;
    contents.channel(
        text(BLOCK + 16L * c, 16),
        Limits.rate(run / duration),
        records * run,
        unit < 0 ? text(BLOCK + 96L * count + (long) letters * c, letters) : "\u00B5V",
        digital.calibrated(range[2] - range[0] / gain, gain * (unit < 0 ? 1 : MICROVOLTS[unit])));
    if (version >= 1.9) {
      contents.amend(
          channel ->
              channel.filtered(
                  fields.getFloat(208 * count + 4 * c), fields.getFloat(204 * count + 4 * c)));
      // 0 and less mean that the notch was off, and NaN that it is unknown.
      double notch = fields.getFloat(212 * count + 4 * c);
      contents.amend(channel -> channel.notched(notch, notch));
    }
  }

  private void events(long position) {
    ByteBuffer head = at(position, 8);
    int number = version < 1.94 ? head.getInt(4) : head.getInt(0) >>> 8;
    double stated = version < 1.94 ? (double) (head.getInt(0) >>> 8) : head.getFloat(4);
    double rate =
        stated > 0
            ? stated
            : contents.channels().stream().mapToDouble(Channel::rate).max().orElse(1);
    boolean lasting = (head.get(0) & 2) != 0;
    ByteBuffer table =
        at(
            position + 8,
            (int) Limits.whole(Integer.toString(number), "number of events", 0, Limits.EVENTS)
                * (lasting ? 12 : 6));
    List<double[]> events = new ArrayList<>();
    Map<Integer, double[]> open = new HashMap<>();
    for (int e = 0; e < number; e++) {
      int type = table.getChar(4 * number + 2 * e);
      double onset = (Integer.toUnsignedLong(table.getInt(4 * e)) - 1) / rate;
      double[] begun = type < END ? null : open.remove(type - END);
      if (begun != null && begun[1] == 0 && begun[0] <= onset) {
        begun[1] = onset - begun[0];
      } else {
        double[] event = {onset, lasting ? table.getInt(8 * number + 4 * e) / rate : 0, type};
        events.add(event);
        open.put(type, event);
      }
    }
    events.forEach(event -> add(event[0], event[1], (int) event[2]));
  }

  private void add(double onset, double duration, int type) {
    contents.event(onset, duration, type == NEW_SEGMENT ? "boundary" : Integer.toString(type));
    if (type == REJECTED_TRIAL) {
      contents.badSpan(new Event(onset, Math.max(0, duration), "event " + type));
    }
  }
}
