package org.fraceeg.recording.internal.mat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.Companions;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.Samples;
import org.fraceeg.recording.internal.scalp.Locations;
import org.fraceeg.recording.spi.BadMarks;
import org.fraceeg.recording.spi.Latencies;
import org.fraceeg.recording.spi.StatedFilters;

/**
 * The signals and events of EEGLAB's EEG struct. Trials follow each other, with a cut between them.
 */
final class EeglabSet {
  private final MatValue eeg;
  private final Contents contents;
  private final int channels;
  private final long points;
  private final long trials;
  private final double rate;

  EeglabSet(MatValue eeg, Contents contents) {
    this.eeg = eeg;
    this.contents = contents;
    channels =
        (int) Limits.whole(eeg.field("nbchan").text(), "number of channels", 1, Limits.CHANNELS);
    points = Limits.whole(eeg.field("pnts").text(), "number of points", 1, 1L << 36);
    trials = Limits.whole(eeg.field("trials").text(), "number of trials", 1, Limits.EVENTS);
    rate = Limits.rate(eeg.field("srate").number());
  }

  void read(Path path) throws IOException {
    MatValue data = eeg.field("data");
    long samples = points * trials;
    IntFunction<Samples> channel;
    if (data.kind() == MatValue.Kind.TEXT) {
      Path file = Companions.require(path, data.text(), contents, "fdt");
      SampleGrid grid =
          new SampleGrid(contents.open(file), 0, Encoding.FLOAT32, ByteOrder.LITTLE_ENDIAN);
      // The old .dat files hold channel after channel.
      boolean old = Disk.extension(file).equals("dat");
      if (grid.size() / channels > samples || (old && grid.size() / channels < samples)) {
        throw Limits.damaged(
            "The data file's size is not that of "
                + channels
                + " channels of "
                + samples
                + " samples.");
      }
      samples = contents.readable(samples, grid.size() / channels, "sample");
      channel = c -> old ? grid.contiguous(c * points * trials) : grid.interleaved(c, channels);
    } else if (data.size()[0] == channels && data.count() / channels == samples) {
      channel = c -> data.samples(c, channels);
    } else {
      throw Limits.damaged(
          "The data is not "
              + channels
              + " channels of "
              + samples
              + " samples, as the dataset claims.");
    }
    MatValue locations = eeg.field("chanlocs");
    UnaryOperator<Channel> filters = StatedFilters.ofEeglab(eeg.field("history").text());
    for (int c = 0; c < channels; c++) {
      contents.channel(
          c < locations.count() ? locations.field(c, "labels").text() : "",
          rate,
          samples,
          "µV",
          channel.apply(c));
      contents.amend(filters);
      if (about(locations, c, "status").equalsIgnoreCase("bad")) {
        contents.amend(Channel::markedBad);
      }
    }
    contents.types(
        IntStream.range(0, channels)
            .mapToObj(c -> about(locations, c, "type"))
            .collect(Collectors.toList()));
    places(locations);
    events(samples);
    marks();
  }

  /** Each of EEGLAB's ways to reject keeps its own row of marks. */
  private void marks() {
    MatValue reject = eeg.field("reject");
    reject.fields().stream()
        .filter(name -> name.matches("(ica)?rej(manual|thresh|const|jp|kurt|freq|global)"))
        .map(reject::field)
        .filter(row -> trials > 1 && row.count() == trials)
        .flatMapToInt(EeglabSet::flagged)
        .distinct()
        .forEach(trial -> contents.badSpan(BadMarks.trial(trial, points, rate)));
    BadMarks.components(flagged(reject.field("gcompreject")).mapToDouble(c -> c + 1).toArray())
        .ifPresent(contents::warn);
  }

  private static IntStream flagged(MatValue row) {
    double[] flags =
        row.kind() == MatValue.Kind.NUMBERS && row.count() > 0
            ? row.samples(0, 1).first(Limits.EVENTS, row.count())
            : new double[0];
    return IntStream.range(0, flags.length).filter(i -> flags[i] != 0);
  }

  private static String about(MatValue locations, int channel, String field) {
    return channel < locations.count() && locations.fields().contains(field)
        ? locations.field(channel, field).text()
        : "";
  }

  private void places(MatValue locations) {
    List<String> names = new ArrayList<>();
    List<double[]> fields = new ArrayList<>();
    for (int c = 0;
        c < Math.min(channels, locations.count()) && locations.fields().contains("theta");
        c++) {
      names.add(contents.channels().get(c).name());
      fields.add(
          new double[] {
            locations.field(c, "theta").number(),
            locations.field(c, "radius").number(),
            locations.fields().contains("Z") ? locations.field(c, "Z").number() : Double.NaN
          });
    }
    contents.locations(Locations.ofEeglab(names, fields));
  }

  private void events(long samples) {
    Set<Double> cuts = new TreeSet<>();
    for (long cut = points; cut < samples; cut += points) {
      cuts.add(cut / rate);
    }
    MatValue events = eeg.field("event");
    List<Integer> kept = new ArrayList<>();
    for (int e = 0; events.fields().contains("latency") && e < events.count(); e++) {
      double latency = events.field(e, "latency").number();
      String type = events.field(e, "type").text();
      boolean boundary = Latencies.isBoundary(type);
      if (Double.isFinite(latency)) {
        Event event = Latencies.event(type, latency, events.field(e, "duration").number(), rate);
        contents.event(event.onset(), event.duration(), type);
        kept.add(e);
        if (events.fields().contains("code")
            && events.field(e, "code").text().equalsIgnoreCase(BadMarks.INTERVAL)) {
          contents.badSpan(new Event(event.onset(), event.duration(), BadMarks.INTERVAL));
        }
        if (boundary && latency > 1 && latency <= samples) {
          cuts.add(Latencies.cut(latency, rate));
        }
      }
    }
    cuts.forEach(cut -> contents.gap(cut, 0));
    contents.eventFields(
        new ArrayList<>(events.fields()),
        name ->
            kept.stream()
                .map(e -> events.field(e, name).text().trim())
                .collect(Collectors.toList()),
        trials > 1
            ? new double[] {points / rate, -eeg.field("xmin").number(), 1 / rate}
            : new double[0]);
  }
}
