package org.fraceeg.method.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fraceeg.Estimate;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.host.declaration.Output;
import org.fraceeg.host.figure.Panel;
import org.fraceeg.host.text.Words;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;

/** A method with all its settings settled, ready for any number of epochs on any thread. */
public final class Prepared<R extends Estimate> {
  private final Method<R> method;

  private final Algorithm<R> algorithm;
  private final Map<String, Object> settings;
  private final List<Warning> standing;

  private final List<Output<R>> columns;

  Prepared(
      Method<R> method,
      List<Output<R>> columns,
      Algorithm<R> algorithm,
      Map<String, Object> settings,
      List<Warning> standing) {
    this.method = method;
    this.columns = columns;

    this.algorithm = algorithm;
    this.settings = settings;
    this.standing = standing;
  }

  /** This plan with one more warning on each of its results. */
  public Prepared<R> with(Warning warning) {
    List<Warning> more = new ArrayList<>(standing);
    more.add(warning);
    return new Prepared<>(method, columns, algorithm, settings, more);
  }

  /** The value in force of each parameter. */
  public Map<String, Object> settings() {
    return settings;
  }

  /** Analyses a series, or throws the reason why its result is undefined. */
  public R run(Series series) {
    Spans stretches = series.stretches();
    if (stretches.count() == 0) {
      throw new FracEegException("noData", "There is no valid sample to analyse.");
    }
    if (series.constant()) {
      throw new FracEegException(
          "constant",
          "The signal is constant, or constant between steps, so"
              + " it has no fluctuation to measure. Check the channel, or leave it out.");
    }
    Notes notes = new Notes(settings, standing);
    if (stretches.count() > 1 || stretches.total() < series.length()) {
      notes.warn(
          "gap",
          "Gaps leave "
              + Words.count(stretches.total(), "sample")
              + " in "
              + Words.count(stretches.count(), "stretch")
              + ". No segment spans a gap.");
    }
    if (series.flats().count() > 0) {
      notes.warn(
          "flat",
          Words.count(series.flats().total(), "sample")
              + " lie in "
              + Words.count(series.flats().count(), "run")
              + " of equal values, as from clipping or a drop-out."
              + " Scaling fits leave out segments that are over a quarter flat.");
    }
    return algorithm.run(series, notes);
  }

  /** Analyses an image, in which runs of equal pixels and masked ones are nothing unusual. */
  R runOnImage(Series image) {
    return algorithm.run(image, new Notes(settings, standing));
  }

  /** Writes the features of a series from an offset on, and returns its warnings. */
  public List<Warning> features(Series series, double[] into, int offset) {
    R result = run(series);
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
