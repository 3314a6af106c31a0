package org.fraceeg.matlab.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.preprocess.Preprocessor;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.recording.spi.BadMarks;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.synthetic.spi.SignalModels;

/** Gives MATLAB signals: those of files, generated ones, and its own after preprocessing. */
final class HostSignals {
  /** The samples that cross to the host at a time. */
  private static final int PIECE = 1 << 17;

  private HostSignals() {}

  static Object generate(Request request, Job job) {
    double[] series = SignalModels.find(request.text("kind")).generate(request.options());
    return job.send(1, series.length, false, i -> series[i]);
  }

  static Map<String, Object> preprocess(Request request, Job job) {
    Map<String, Object> given = request.options();
    Recording recording = HostRecording.of(new Request(request.get("source")), given, job);
    Request.take(given, ReadOptions.SRATE.name());
    Preprocessor steps = Preprocessor.withDefaults();
    for (Map.Entry<String, Object> step : given.entrySet()) {
      steps = steps.with(step.getKey(), step.getValue());
    }
    Recording processed = steps.apply(recording);
    int rows = processed.channels().size();
    Channel first = processed.channels().get(0);
    Wire.Sent data = job.create(rows, first.samples(), false);
    for (int c = 0; c < rows; c++) {
      for (long from = 0; from < first.samples(); from += PIECE) {
        double[] values = new double[(int) Math.min(PIECE, first.samples() - from)];
        processed.read(c, from, values, 0, values.length);
        job.put(data, c + rows * from, rows, values);
      }
      job.advance((c + 1.0) / rows);
    }
    return Json.object(
        "data", data, "srate", first.rate(), "warnings", Warnings.records(recording.warnings()));
  }

  static Map<String, Object> read(Request request, Job job) {
    Map<String, Object> given = request.options();
    Optional<String[]> wishes =
        Request.take(given, Common.CHANNELS.name()).map(Common.CHANNELS::read);
    try (Recording recording = Recordings.open(Disk.path(request.text("file")), given)) {
      List<Channel> all = recording.channels();
      int[] chosen =
          wishes
              .map(w -> ChannelChoice.matching(all, w))
              .orElse(IntStream.range(0, all.size()).toArray());
      List<Channel> channels =
          Arrays.stream(chosen).mapToObj(all::get).collect(Collectors.toList());
      boolean even =
          channels.stream().map(c -> c.rate() + " " + c.samples()).distinct().count() == 1;
      Wire.Records events = new Wire.Records("onset", "duration", "label");
      recording
          .events()
          .forEach(event -> events.add(event.onset(), event.duration(), event.label()));
      Wire.Records marks = new Wire.Records("onset", "duration", "label");
      BadMarks.apart(recording)
          .forEach(mark -> marks.add(mark.onset(), mark.duration(), mark.label()));
      Wire.Records gaps = new Wire.Records("onset", "duration");
      recording.gaps().forEach(gap -> gaps.add(gap.onset(), gap.duration()));
      return Json.object(
          "data",
          even
              ? send(recording, chosen, job)
              : Arrays.stream(chosen).mapToObj(c -> send(recording, new int[] {c}, job)).toArray(),
          "srate",
          channels.stream().limit(even ? 1 : chosen.length).mapToDouble(Channel::rate).toArray(),
          "channels",
          Arrays.stream(chosen).mapToObj(ChannelChoice.uniqueNames(all)::get).toArray(),
          "units",
          channels.stream().map(Channel::unit).toArray(),
          "types",
          channels.stream().map(ChannelChoice::type).toArray(),
          "bad",
          channels.stream().mapToDouble(c -> c.isBad() ? 1 : 0).toArray(),
          "events",
          events,
          "marks",
          marks,
          "gaps",
          gaps,
          "warnings",
          Warnings.records(recording.warnings()));
    }
  }

  /** Sends channels of one length as a matrix, a block of columns at a time. */
  private static Wire.Sent send(Recording recording, int[] channels, Job job) {
    long samples = recording.channels().get(channels[0]).samples();
    Wire.Sent matrix = job.create(channels.length, samples, false);
    double[] row = new double[Math.max(1, PIECE / channels.length)];
    for (long from = 0; from < samples; from += row.length) {
      int count = (int) Math.min(row.length, samples - from);
      double[] block = new double[count * channels.length];
      for (int c = 0; c < channels.length; c++) {
        recording.read(channels[c], from, row, 0, count);
        for (int i = 0; i < count; i++) {
          block[c + i * channels.length] = row[i];
        }
      }
      job.put(matrix, from * channels.length, 1, block);
      job.advance((double) from / samples);
    }
    return matrix;
  }
}
