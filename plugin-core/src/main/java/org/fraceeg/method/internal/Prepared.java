package org.fraceeg.method.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fraceeg.Estimate;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;

/** A method with all its settings settled, ready for any number of epochs on any thread. */
public final class Prepared<R extends Estimate> {
  private final Method<R> method;

  private final Algorithm<R> algorithm;
  private final SettingsInForce settings;
  private final List<Warning> standing;

  private final List<Output<R>> columns;
  private final Options options;

  Prepared(
      Method<R> method,
      Options options,
      Algorithm<R> algorithm,
      SettingsInForce settings,
      List<Warning> standing) {
    this.method = method;
    this.options = options;
    this.columns = method.columns(options);

    this.algorithm = algorithm;
    this.settings = settings;
    this.standing = standing;
  }

  /** This plan with one more warning on each of its results. */
  public Prepared<R> with(Warning warning) {
    List<Warning> more = new ArrayList<>(standing);
    more.add(warning);
    return new Prepared<>(method, options, algorithm, settings, more);
  }

  /** The value in force of each parameter. */
  public Map<String, Object> settings() {
    return settings.byName();
  }

  SettingsInForce inForce() {
    return settings;
  }

  /** Analyses a series, or throws the reason why its result is undefined. */
  public R run(Series series) {
    return run(series, MethodAdvice.forSeries(method, options)::fit);
  }

  private R run(Series series, UnaryOperator<Warning> advisor) {
    Spans stretches = series.stretches();
    if (stretches.count() == 0 && series.flats().count() == 0) {
      throw new FracEegException("noData", "There is no valid sample to analyse.");
    }
    Series usable = stretches.count() == 0 ? series : method.usable(options, series);
    if (usable.stretches().count() == 0 || usable.constant()) {
      throw new FracEegException(
          "constant",
          "The signal is constant, or constant between steps, so"
              + " it has no fluctuation to measure. Check the channel, or leave it out.");
    }
    Notes notes = new Notes(settings, standing, advisor);
    if (stretches.count() > 1 || stretches.total() < series.length()) {
      notes.warn(
          "gap",
          "Gaps leave "
              + Words.count(stretches.total(), "sample")
              + " in "
              + Words.count(stretches.count(), "stretch")
              + ". No segment spans a gap.");
    }
    String gaps =
        usable.equals(series)
            ? ""
            : " "
                + Words.count(series.dropouts().total(), "sample")
                + " of drop-outs count as a gap.";
    if (series.flats().count() > 0) {
      notes.warn(
          Advice.REJECT_FLAT.after(
              Words.count(series.flats().total(), "sample")
                  + " lie in "
                  + Words.count(series.flats().count(), "run")
                  + " of equal values, as from clipping or a drop-out. Scaling fits leave out"
                  + " segments that are over a quarter flat."
                  + gaps));
    } else if (!gaps.isEmpty()) {
      notes.warn(
          Advice.REJECT_FLAT.after(
              "The signal is straight or almost silent in places, as from a loose electrode."
                  + gaps));
    }
    if (!gaps.isEmpty()) {
      notes.warn("segmentsLeftOut", "No segment reaches into a drop-out.");
    }
    return algorithm.run(usable, notes);
  }

  /** Analyses an image, in which runs of equal pixels and masked ones are nothing unusual. */
  R runOnImage(Series image) {
    return algorithm.run(
        image, new Notes(settings, standing, MethodAdvice.forSeries(method, options)::fit));
  }

  /**
   * Writes the features of a series from an offset on, and returns its warnings. Their remedies
   * have yet to pass through {@link MethodAdvice}.
   */
  public List<Warning> features(Series series, double[] into, int offset) {
    R result = run(series, UnaryOperator.identity());
    for (int i = 0; i < columns.size(); i++) {
      into[offset + i] = (Double) columns.get(i).of(result);
    }
    return result.warnings();
  }

  /** The figure of a series. */
  public List<Panel> plot(Series series) {
    return method.plot(method.describe(run(series)));
  }

  Algorithm<R> algorithm() {
    return algorithm;
  }

  List<Warning> standing() {
    return standing;
  }
}
