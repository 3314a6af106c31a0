package org.fraceeg.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.episode.internal.Baseline;
import org.fraceeg.episode.internal.EpisodeRule;
import org.fraceeg.episode.internal.EpisodeTracker;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.learning.internal.Predictor;
import org.fraceeg.learning.internal.StoredModel;
import org.fraceeg.live.internal.MonitorOptions;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Event;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.timecourse.internal.CourseOptions;
import org.jspecify.annotations.Nullable;

/** Finds episodes in epochs as they come: of change from a baseline, or of a model's states. */
final class Announcer {
  private static final String CHANGE = "change";

  private final String name;
  private final String feature;
  private final EpisodeRule rule;
  private final @Nullable StoredModel model;
  private final double[] span;
  private final List<double[]> quiet = new ArrayList<>();
  private final List<EpisodeTracker> trackers = new ArrayList<>();
  private @Nullable Baseline baseline;
  private boolean failed;
  private MonitorUpdate update = new MonitorUpdate();

  Announcer(String name, String feature, Options own, @Nullable StoredModel model) {
    this.name = name;
    this.feature = feature;
    this.model = model;
    Options course = MonitorOptions.ofCourse(own);
    rule =
        model == null
            ? CourseOptions.rule(course)
            : Predictor.rule(Options.of(Predictor.PARAMETERS).withAll(given(own)));
    span = CourseOptions.baselineSpan(course).orElse(new double[0]);
    if (own.isGiven(MonitorOptions.BASELINE) && span.length == 0) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "The baseline of a stream is two times in seconds from its start, such as 0,120.");
    }
    for (String label :
        model != null
            ? model.classes().subList(1, model.classes().size())
            : span.length > 0
                ? Collections.singletonList(CHANGE)
                : Collections.<String>emptyList()) {
      trackers.add(
          new EpisodeTracker(
              rule,
              episode -> update.begun.add(event(episode, label)),
              episode -> update.ended.add(event(episode, label))));
    }
  }

  private static Options given(Options own) {
    Options rule = Options.of(EpisodeRule.PARAMETERS);
    for (Parameter<?> parameter : EpisodeRule.PARAMETERS) {
      Object value = own.given().get(parameter.name());
      rule = value == null ? rule : rule.with(parameter, value);
    }
    return rule;
  }

  private static Event event(EpisodeRule.Episode episode, String label) {
    return new Event(episode.onset, episode.end - episode.onset, label);
  }

  /** Whether it looks for episodes at all. */
  boolean isOn() {
    return !trackers.isEmpty();
  }

  /** Whether it has been able to look for them. */
  boolean hasWatched() {
    return model != null || baseline != null;
  }

  /** What an episode is and when it is announced, in sentences. */
  String words(double epoch, double step, double delay) {
    double wait =
        epoch + step * Math.max(0, Math.ceil((rule.minDuration - epoch) / step - 1e-6)) + delay;
    return (model == null
            ? "The baseline lasts from "
                + Words.exact(span[0])
                + " to "
                + Words.exact(span[1])
                + " s. After it, an episode lasts while "
                + rule.words("the size of z")
            : "An episode lasts while " + rule.words("the model's probability"))
        + ". It is announced "
        + Words.rounded(wait, 4)
        + " s after its onset.";
  }

  void add(Table epoch, MonitorUpdate into) {
    update = into;
    double start = epoch.column("start_s").number(0);
    double end = epoch.column("end_s").number(0);
    if (model != null) {
      double[][] shares = Predictor.probabilities(model, epoch, new String[0]);
      for (int t = 0; t < trackers.size(); t++) {
        int state = t + 1;
        trackers
            .get(t)
            .add(start, end, pooled(Vectors.of(shares.length, row -> shares[row][state])));
      }
    } else if (isOn() && !failed) {
      Column column = epoch.column(feature);
      double[] values = Vectors.of(column.size(), row -> Baseline.value(column, row));
      if (end > span[1] + 1e-6) {
        change(column, values, start, end);
      } else if (start >= span[0] - 1e-6) {
        quiet.add(values);
      }
    }
  }

  private void change(Column column, double[] values, double start, double end) {
    try {
      Baseline known =
          baseline != null
              ? baseline
              : new Baseline(
                  IntStream.range(0, values.length)
                      .mapToObj(
                          c -> Statistics.finite(Vectors.of(quiet.size(), e -> quiet.get(e)[c])))
                      .toArray(double[][]::new),
                  quiet.size(),
                  Baseline.isComparable(column),
                  name);
      baseline = known;
      quiet.clear();
      trackers
          .get(0)
          .add(start, end, pooled(Vectors.of(values.length, c -> Math.abs(known.z(c, values[c])))));
    } catch (FracEegException e) {
      failed = true;
      update.warnings.add(new Warning(e.code(), "No episode can be announced. " + e.getMessage()));
    }
  }

  private double pooled(double[] byChannel) {
    return rule.pooled(
            Arrays.stream(byChannel)
                .mapToObj(value -> new double[] {value})
                .toArray(double[][]::new))[0];
  }

  void finish(MonitorUpdate into) {
    update = into;
    trackers.forEach(EpisodeTracker::finish);
  }
}
