package org.fraceeg.matlab.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.analysis.internal.ChannelChoice;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.analysis.internal.Timeline;
import org.fraceeg.method.internal.Options;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.preprocess.internal.ZScore;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.recording.internal.ReadOptions;
import org.fraceeg.synthetic.internal.Models;
import org.fraceeg.text.internal.Disk;
import org.fraceeg.text.internal.Json;

/** Gives MATLAB signals: those of files, generated ones, and its own after preprocessing. */
final class HostSignals {
  private HostSignals() {}

  static Wire.Sent generate(Request request, Job job) {
    double[] series = Models.find(request.text("kind")).generate(request.options());
    return job.send(1, series.length, false, i -> series[i]);
  }

  static Map<String, Object> preprocess(Request request, Job job) {
    Map<String, Object> given = request.options();
    Recording recording = HostRecording.of(new Request(request.get("source")), given, job);
    Request.take(given, ReadOptions.SRATE.name());
    Preprocessing steps = new Preprocessing(Options.of(Preprocessing.PARAMETERS).withAll(given));
    steps.check();
    boolean timed = !Double.isNaN(recording.channels().get(0).rate());
    if (!timed) {
      Preprocessing.checkNeedsNoRate(steps.inForce(), Preprocessing.PARAMETERS);
    }
    Timeline timeline = new Timeline(recording);
    int rows = recording.channels().size();
    Track first = steps.apply(timeline.track(0));
    Wire.Sent data = job.create(rows, first.total(), false);
    for (int c = 0; c < rows; c++) {
      Track track = steps.apply(timeline.track(c));
      long column = 0;
      for (int s = 0; s < track.stretches(); s++) {
        // Here an epoch is a stretch, which must be at hand whole to be scored.
        long piece = steps.scoresEpochs() ? track.length(s) : Math.max(Track.TILE, track.margin());
        for (long from = 0; from < track.length(s); from += piece) {
          double[] values = track.read(s, from, (int) Math.min(piece, track.length(s) - from));
          if (steps.scoresEpochs()) {
            ZScore.epoch(values, values.length);
          }
          job.put(data, c + rows * column, rows, values);
          column += values.length;
        }
      }
      job.advance((c + 1.0) / rows);
    }
    return Json.object(
        "data",
        data,
        "srate",
        timed ? first.rate() : Double.NaN,
        "warnings",
        Bridge.warnings(recording.warnings()));
  }

  static Map<String, Object> read(Request request, Job job) {
    Map<String, Object> given = request.options();
    Optional<String[]> wishes =
        Request.take(given, Settings.CHANNELS.name()).map(Settings.CHANNELS::read);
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
      Wire.Records gaps = new Wire.Records("onset", "duration");
      recording.gaps().forEach(gap -> gaps.add(gap.onset(), gap.duration()));
      return Json.object(
          "data",
              even
                  ? send(recording, chosen, job)
                  : Arrays.stream(chosen)
                      .mapToObj(c -> send(recording, new int[] {c}, job))
                      .toArray(),
          "srate",
              channels.stream()
                  .limit(even ? 1 : chosen.length)
                  .mapToDouble(Channel::rate)
                  .toArray(),
          "channels", Arrays.stream(chosen).mapToObj(ChannelChoice.uniqueNames(all)::get).toArray(),
          "units", channels.stream().map(Channel::unit).toArray(),
          "events", events,
          "gaps", gaps,
          "warnings", Bridge.warnings(recording.warnings()));
    }
  }

  /** Sends channels of one length as a matrix, a block of columns at a time. */
  private static Wire.Sent send(Recording recording, int[] channels, Job job) {
    long samples = recording.channels().get(channels[0]).samples();
    Wire.Sent matrix = job.create(channels.length, samples, false);
    double[] row = new double[Math.max(1, Track.TILE / channels.length)];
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
