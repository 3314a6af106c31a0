package org.fraceeg.recording.internal.xdf;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.Spool;
import org.fraceeg.recording.internal.clock.StreamClock;
import org.fraceeg.recording.internal.scalp.Locations;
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

  /** Markers that all lie so many seconds from the signal are on another clock. */
  private static final double FURTHEST = 3600;

  /**
   * The content of the chunks that a recorder writes now and then, so that a reader can go on after
   * damage.
   */
  private static final String BOUNDARY =
      new String(
          new BigInteger("43A546DCCBF5410FB30ED5467383CBE4", 16).toByteArray(),
          StandardCharsets.ISO_8859_1);

  private final ByteSource file;
  private final Contents contents;
  private final Map<Integer, XdfStream> streams = new LinkedHashMap<>();
  private int markers;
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
                      file.bytes(position, (int) Math.min(15, file.size() - position)), 15))
              .order(ByteOrder.LITTLE_ENDIAN);
      if (head.get(0) != 1 && head.get(0) != 4 && head.get(0) != 8) {
        contents.warn(
            "truncated",
            "The file holds no chunk at byte "
                + position
                + ", as after a crash. Its whole chunks are used.");
        position = afterBoundary(position);
        continue;
      }
      long length = length(head);
      long start = position + head.position();
      position = start + length;
      int tag = head.getChar();
      if (position > file.size()) {
        contents.warn("truncated", "The file ends within a chunk; its whole chunks are used.");
      } else if (signal == null && tag == SAMPLES && length > 6) {
        Optional.ofNullable(streams.get(head.getInt()))
            .ifPresent(stream -> stream.hasSamples = true);
      } else if (signal == null ? tag == HEADER || tag == OFFSET : tag == SAMPLES) {
        take(tag, file.buffer(start + 2, (int) length - 2, ByteOrder.LITTLE_ENDIAN), signal);
      }
    }
  }

  /** The place after the next boundary chunk, or else the end of the file. */
  private long afterBoundary(long from) {
    int piece = 1 << 16;
    for (long position = from; position < file.size(); position += piece - BOUNDARY.length()) {
      int found =
          new String(
                  file.bytes(position, (int) Math.min(piece, file.size() - position)),
                  StandardCharsets.ISO_8859_1)
              .indexOf(BOUNDARY);
      if (found >= 0) {
        return position + found + BOUNDARY.length();
      }
    }
    return file.size();
  }

  private void take(int tag, ByteBuffer chunk, @Nullable XdfStream signal) throws IOException {
    int id = chunk.getInt();
    XdfStream stream = streams.get(id);
    if (tag == HEADER && streams.size() < Limits.CHANNELS) {
      streams.put(
          id,
          new XdfStream(id, new String(next(chunk, chunk.remaining()), StandardCharsets.UTF_8)));
    } else if (stream != null && tag == OFFSET) {
      stream.offsets.add(chunk.getDouble(), chunk.getDouble());
    } else if (stream != null && (stream.equals(signal) || stream.holdsMarkers())) {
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
    double before = stream.time;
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
        stamps.add(stream.offsets.shared(stream.time));
        return;
      }
      Arrays.stream(
              new SampleGrid(
                      new ByteSource(bytes, bytes.length), 0, encoding, ByteOrder.LITTLE_ENDIAN)
                  .contiguous(0)
                  .first(stream.count, stream.count))
          .forEach(code -> texts.add(Words.exact(code)));
    }
    if (markers <= Limits.EVENTS
        && stream.mark(String.join(" ", texts).trim(), stream.time - before)) {
      markers++;
    }
  }

  private XdfStream chosen() {
    List<XdfStream> numeric =
        where(streams.values(), stream -> stream.encoding != null && stream.hasSamples);
    List<XdfStream> signals = where(numeric, stream -> !stream.holdsMarkers());
    List<XdfStream> regular = where(signals, stream -> stream.rate > 0);
    Optional<String> wish = contents.options().variable();
    List<XdfStream> fitting =
        (wish.isPresent()
                ? Stream.of(
                    where(numeric, stream -> stream.name.equalsIgnoreCase(wish.get())),
                    where(numeric, stream -> stream.answersTo(wish.get())))
                : Stream.of(
                    where(regular, stream -> stream.type.equalsIgnoreCase("EEG")),
                    where(signals, stream -> stream.type.equalsIgnoreCase("EEG")),
                    regular))
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(Collections.emptyList());
    if (fitting.size() != 1) {
      throw new FracEegException(
          "noChannels",
          numeric.isEmpty()
              ? "The file holds no stream of numbers. Record the EEG with it."
              : "The streams are "
                  + numeric.stream()
                      .limit(20)
                      .map(stream -> stream.id + " " + Words.quoted(stream.name))
                      .collect(Collectors.joining(", "))
                  + ". Give the number or the name of one in variable.");
    }
    contents.infer(
        "The signal is the stream "
            + Words.quoted(fitting.get(0).name)
            + ", number "
            + fitting.get(0).id
            + "; variable chooses another.");
    return fitting.get(0);
  }

  private static List<XdfStream> where(Collection<XdfStream> all, Predicate<XdfStream> test) {
    return all.stream().filter(test).collect(Collectors.toList());
  }

  private void finish(XdfStream signal) throws IOException {
    long length = contents.readable(0, stamps.count(), "sample");
    StreamClock clock =
        new StreamClock(stamps.finish().contiguous(0), length, signal.rate, contents);
    SampleGrid grid =
        new SampleGrid(
            values.bytes(), 0, Objects.requireNonNull(signal.encoding), ByteOrder.LITTLE_ENDIAN);
    Map<String, double[]> points = new LinkedHashMap<>();
    for (int c = 0; c < signal.count; c++) {
      contents.channel(
          signal.of(c, "label"),
          clock.rate(),
          length,
          signal.unit(c),
          grid.interleaved(c, signal.count));
      points.put(contents.channels().get(c).name(), signal.point(c));
    }
    contents.types(signal.types());
    contents.locations(Locations.onScalp(points));
    signal.unnamed().ifPresent(contents::warn);
    events(clock);
  }

  private void events(StreamClock clock) {
    List<Event> all = new ArrayList<>();
    for (XdfStream stream : where(streams.values(), own -> !own.markers.isEmpty())) {
      List<Event> placed =
          stream.markers.stream()
              .filter(marker -> Double.isFinite(marker.onset()))
              .map(marker -> new Event(clock.place(marker.onset()), 0, marker.label()))
              .collect(Collectors.toList());
      if (placed.stream()
          .allMatch(event -> event.onset() < -FURTHEST || event.onset() > clock.end() + FURTHEST)) {
        contents.warn(
            "labelClock",
            "The markers of the stream "
                + Words.quoted(stream.name)
                + " lie hours from the signal, on another clock, and are left out. Give their times"
                + " from the first sample in a table of labels.");
      } else {
        all.addAll(placed);
      }
    }
    all.stream()
        .sorted(Comparator.comparingDouble(Event::onset))
        .forEachOrdered(event -> contents.event(event.onset(), 0, event.label()));
  }
}
