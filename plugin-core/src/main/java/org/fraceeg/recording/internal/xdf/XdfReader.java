package org.fraceeg.recording.internal.xdf;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.Samples;
import org.fraceeg.recording.internal.Spool;
import org.fraceeg.recording.internal.clock.SampleTimes;
import org.fraceeg.recording.internal.clock.TimeColumn;
import org.fraceeg.recording.spi.ChannelChoice;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Extensible Data Format of Lab Streaming Layer: one regular stream as the signal, and
 * the marker streams as events.
 */
public final class XdfReader {
  private static final int HEADER = 2;
  private static final int SAMPLES = 3;
  private static final int OFFSET = 4;
  private static final int LONGEST_CHUNK = 32 << 20;

  private final ByteSource file;
  private final Contents contents;
  private final Map<Integer, XdfStream> streams = new LinkedHashMap<>();
  private final List<Event> markers = new ArrayList<>();
  private final Spool values;
  private final Spool stamps;

  private XdfReader(ByteSource file, Contents contents) {
    this.file = file;
    this.contents = contents;
    values = contents.spool();
    stamps = contents.spool();
  }

  public static void read(Path path, Contents contents) throws IOException {
    XdfReader reader = new XdfReader(contents.open(path), contents);
    if (!new String(reader.file.bytes(0, 4), StandardCharsets.ISO_8859_1).equals("XDF:")) {
      throw Limits.damaged("The file does not begin as XDF does.");
    }
    try {
      reader.walk(null);
      XdfStream signal = reader.chosen();
      reader.walk(signal);
      reader.finish(signal);
    } catch (BufferUnderflowException e) {
      throw Limits.damaged("A chunk is shorter than what it claims to hold.");
    }
  }

  /** A number of 1, 4 or 8 bytes, after a byte that says which. */
  private static long length(ByteBuffer bytes) {
    int width = bytes.get();
    long length =
        width == 1
            ? bytes.get() & 0xFF
            : width == 4 ? bytes.getInt() : width == 8 ? bytes.getLong() : -1;
    if (length < 0 || length > LONGEST_CHUNK) {
      throw Limits.damaged("A chunk has no valid length, or one over 32 MB.");
    }
    return length;
  }

  /** Takes the headers and clock offsets; or, once the signal is chosen, the samples. */
  private void walk(@Nullable XdfStream signal) throws IOException {
    for (long position = 4; position < file.size(); ) {
      ByteBuffer head =
          ByteBuffer.wrap(
                  Arrays.copyOf(
                      file.bytes(position, (int) Math.min(11, file.size() - position)), 11))
              .order(ByteOrder.LITTLE_ENDIAN);
      long length = length(head);
      long start = position + head.position();
      position = start + length;
      int tag = head.getChar();
      if (position > file.size()) {
        contents.warn("truncated", "The file ends within a chunk; its whole chunks are used.");
      } else if (signal == null ? tag == HEADER || tag == OFFSET : tag == SAMPLES) {
        take(tag, file.buffer(start + 2, (int) length - 2, ByteOrder.LITTLE_ENDIAN), signal);
      }
    }
  }

  private void take(int tag, ByteBuffer chunk, @Nullable XdfStream signal) throws IOException {
    int id = chunk.getInt();
    XdfStream stream = streams.get(id);
    if (tag == HEADER && streams.size() < Limits.CHANNELS) {
      streams.put(
          id, new XdfStream(new String(next(chunk, chunk.remaining()), StandardCharsets.UTF_8)));
    } else if (stream != null && tag == OFFSET) {
      stream.offsets.put(chunk.getDouble(), chunk.getDouble());
    } else if (stream != null
        && (stream.equals(signal)
            || stream.encoding == null
            || (stream.rate == 0 && stream.count == 1))) {
      for (long left = length(chunk); left > 0; left--) {
        sample(stream, chunk, stream.equals(signal));
      }
    }
  }

  private static byte[] next(ByteBuffer chunk, long count) {
    byte[] bytes = new byte[(int) Math.min(count, chunk.remaining() + 1L)];
    chunk.get(bytes);
    return bytes;
  }

  private void sample(XdfStream stream, ByteBuffer chunk, boolean isSignal) throws IOException {
    stream.time =
        chunk.get() == 0
            ? stream.time + (stream.rate > 0 ? 1 / stream.rate : 0)
            : chunk.getDouble();
    Encoding encoding = stream.encoding;
    List<String> texts = new ArrayList<>();
    if (encoding == null) {
      for (int c = 0; c < stream.count; c++) {
        texts.add(new String(next(chunk, length(chunk)), StandardCharsets.UTF_8));
      }
    } else {
      byte[] bytes = next(chunk, (long) stream.count * encoding.bits() / 8);
      if (isSignal) {
        values.add(bytes, bytes.length);
        stamps.add(stream.shared());
        return;
      }
      texts.add(
          Words.exact(
              new SampleGrid(
                      new ByteSource(bytes, bytes.length), 0, encoding, ByteOrder.LITTLE_ENDIAN)
                  .contiguous(0)
                  .first(1, 1)[0]));
    }
    if (markers.size() <= Limits.EVENTS) {
      markers.add(new Event(stream.shared(), 0, String.join(" ", texts).trim()));
    }
  }

  private XdfStream chosen() {
    List<XdfStream> regular =
        streams.values().stream()
            .filter(stream -> stream.encoding != null && stream.rate > 0)
            .collect(Collectors.toList());
    Optional<String> wish = contents.options().variable();
    List<XdfStream> fitting =
        regular.stream()
            .filter(
                stream ->
                    wish.map(stream.name::equalsIgnoreCase)
                        .orElse(regular.size() == 1 || stream.type.equalsIgnoreCase("EEG")))
            .collect(Collectors.toList());
    if (fitting.size() != 1) {
      throw new FracEegException(
          "noChannels",
          regular.isEmpty()
              ? "The file holds no stream with a regular rate. Record the EEG with it."
              : "The streams are "
                  + Words.quoted(
                      regular.stream().map(stream -> stream.name).collect(Collectors.joining(", ")))
                  + ". Name one in variable.");
    }
    contents.infer(
        "The signal is the stream "
            + Words.quoted(fitting.get(0).name)
            + "; variable chooses another.");
    return fitting.get(0);
  }

  private void finish(XdfStream signal) throws IOException {
    long length = contents.readable(0, stamps.count(), "sample");
    Samples clock = stamps.finish().contiguous(0);
    TimeColumn column = new TimeColumn(clock, length);
    double rate = column.rate(1, Limits.rate(signal.rate), contents);
    SampleTimes times = new SampleTimes(rate);
    column.losses(rate, times);
    times.settle(contents);
    SampleGrid grid =
        new SampleGrid(
            values.bytes(), 0, Objects.requireNonNull(signal.encoding), ByteOrder.LITTLE_ENDIAN);
    for (int c = 0; c < signal.count; c++) {
      String type = signal.of(c, "type").isEmpty() ? signal.type : signal.of(c, "type");
      contents.channel(
          signal.of(c, "label"),
          rate,
          length,
          signal
              .of(c, "unit")
              .replaceFirst("(?i)^microvolts?$", "\u00B5V")
              .replaceFirst("(?i)^millivolts?$", "mV")
              .replaceFirst("(?i)^volts?$", "V"),
          grid.interleaved(c, signal.count));
      contents.amend(
          channel -> type.matches("(?i)signal|exg") ? channel : ChannelChoice.typed(channel, type));
    }
    double[] stamp = new double[1];
    for (Event marker : markers) {
      // From the last sample before it, since the stream's clock drifts against its nominal rate.
      long before = 0;
      for (long step = Long.highestOneBit(length); step > 0; step /= 2) {
        clock.read(Math.min(length - 1, before + step), stamp, 0, 1);
        before = stamp[0] <= marker.onset() ? Math.min(length - 1, before + step) : before;
      }
      clock.read(before, stamp, 0, 1);
      contents.event(times.of(before) + marker.onset() - stamp[0], 0, marker.label());
    }
  }
}
