package org.fraceeg.matlab.internal;

import java.util.Map;
import org.fraceeg.analysis.internal.Timeline;
import org.fraceeg.method.internal.Options;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.preprocess.internal.ZScore;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.ReadOptions;
import org.fraceeg.synthetic.internal.Models;
import org.fraceeg.text.internal.Json;

/** Gives MATLAB signals: generated ones, and its own after preprocessing. */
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
}
