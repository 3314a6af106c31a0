package org.fraceeg.recording.internal.fif;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Companions;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Pieces;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.clock.SampleTimes;

/**
 * Reads raw and epoched FIF as MNE and Neuromag write it, with the further files of a split
 * recording.
 */
public final class FifReader {
  static final List<Integer> RAW = Arrays.asList(102, 112, 119);
  static final int EPOCHS = 373;
  private static final int EVENTS = 361;
  private static final int ANNOTATIONS = 3810;
  static final int REFERENCE = 118;
  private static final int MOST_PARTS = 1000;

  private final Contents contents;
  private final FifChannels channels = new FifChannels();
  private final Pieces data = new Pieces();

  /** The samples that are missing before each cut. */
  private final Map<Long, Double> cuts = new HashMap<>();

  private final Map<Integer, Tag> annotations = new HashMap<>();
  private final List<Long> trials = new ArrayList<>();
  private final List<String> codes = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private int part;
  private double firstSample;
  private double skipped;
  private double role;
  private String next = "";

  private FifReader(Contents contents) {
    this.contents = contents;
  }

  public static void read(Path path, Contents contents) throws IOException {
    FifReader reader = new FifReader(contents);
    Set<Path> parts = new HashSet<>();
    for (Path file = path; file != null; reader.part++) {
      if (!parts.add(file) || parts.size() > MOST_PARTS) {
        throw Limits.damaged("The parts of the recording lead in a circle.");
      }
      reader.next = "";
      if (!Tag.walk(contents.open(file), reader::take)) {
        contents.warn("truncated", "The file was cut short; what is whole is used.");
      }
      file = reader.next.isEmpty() ? null : Companions.require(file, reader.next, contents);
    }
    reader.finish();
  }

  private void take(Tag tag) {
    if (RAW.contains(tag.block)) {
      raw(tag);
    } else if (tag.is(EPOCHS, 302)) {
      epochs(tag);
    } else if (tag.is(EVENTS, 3561)) {
      double[] events = tag.numbers();
      IntStream.range(0, events.length / 3).forEach(e -> codes.add(Words.exact(events[3 * e + 2])));
    } else if (tag.is(EVENTS, 206)) {
      Arrays.stream(tag.text().split(";", -1))
          .filter(pair -> pair.contains(":"))
          .forEach(
              pair ->
                  names.put(
                      pair.substring(pair.lastIndexOf(':') + 1),
                      pair.substring(0, pair.lastIndexOf(':'))));
    } else if (tag.is(REFERENCE, 115)) {
      role = tag.number();
    } else if (tag.is(REFERENCE, 118) && role == 2) {
      next = tag.text();
    } else if (part == 0 && tag.block == ANNOTATIONS) {
      annotations.put(tag.kind, tag);
    } else if (part == 0) {
      channels.take(tag);
    }
  }

  private void raw(Tag tag) {
    int count = channels.count();
    if (tag.kind == 208 && part == 0) {
      firstSample = tag.number();
    } else if (tag.kind == 301) {
      skipped += tag.number();
    } else if (tag.kind == 300) {
      if (count == 0 || tag.count() % count != 0) {
        throw Limits.damaged("A block of samples does not fit the channels.");
      }
      int length = tag.count() / count;
      if (data.length() == 0) {
        firstSample += skipped * length;
      } else if (skipped > 0) {
        cuts.put(data.length(), skipped * length);
      }
      skipped = 0;
      SampleGrid grid = tag.grid();
      data.add(length, c -> grid.interleaved(c, count));
    }
  }

  /** The matrix ends with its sides, the fastest first, and their number. */
  private void epochs(Tag tag) {
    ByteBuffer sides = tag.bytes(-16, 16);
    int length = sides.getInt(0);
    int count = sides.getInt(4);
    if (sides.getInt(12) != 3
        || count != channels.count()
        || length < 1
        || count < 1
        || (double) length * count * sides.getInt(8) > tag.count()) {
      throw Limits.damaged("The epochs do not fit the channels.");
    }
    SampleGrid grid = tag.grid();
    for (long trial = 0; trial < sides.getInt(8); trial++) {
      long first = trial * count * length;
      trials.add(data.length());
      data.add(length, c -> grid.contiguous(first + (long) c * length));
    }
  }

  private void finish() {
    if (data.length() == 0 || Double.isNaN(channels.rate)) {
      throw new FracEegException(
          "badFile",
          "The file holds neither raw data nor epochs. Give one that ends in raw.fif or epo.fif.");
    }
    SampleTimes times = new SampleTimes(channels.rate);
    cuts.forEach(times::lose);
    trials.stream().skip(1).forEach(cut -> times.lose(cut, 0));
    times.settle(contents);
    contents.start(trials.isEmpty() ? channels.date + firstSample / channels.rate : Double.NaN);
    channels.addTo(contents, data, !trials.isEmpty(), times);
    for (int e = 0; e < Math.min(trials.size(), codes.size()); e++) {
      contents.event(
          times.of(trials.get(e)),
          times.of(data.length()) / trials.size(),
          names.getOrDefault(codes.get(e), codes.get(e)));
    }
    Tag onsets = annotations.get(3568);
    Tag ends = annotations.get(3569);
    Tag labels = annotations.get(206);
    // The annotations of epochs keep the times of the recording from which they were cut.
    if (trials.isEmpty() && onsets != null && ends != null && labels != null) {
      double[] from = onsets.numbers();
      double[] to = ends.numbers();
      List<String> texts = labels.names();
      for (int e = 0; e < Math.min(Math.min(from.length, to.length), texts.size()); e++) {
        contents.event(
            onSample(from[e]) - firstSample / channels.rate,
            onSample(to[e]) - onSample(from[e]),
            texts.get(e));
      }
    }
  }

  /** Times are stored in single precision, so one within that of a sample means the sample. */
  private double onSample(double time) {
    double nearest = Math.rint(time * channels.rate) / channels.rate;
    return Math.abs(nearest - time) <= Math.ulp((float) time) ? nearest : time;
  }
}
