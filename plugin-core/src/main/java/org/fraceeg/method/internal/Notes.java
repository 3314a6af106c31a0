package org.fraceeg.method.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fraceeg.Estimate;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;

/** The settings and the warnings of one result, gathered while it is computed. */
public final class Notes implements Estimate {
  private static final double GOOD_FIT = 0.9;
  private static final int ENOUGH_SEGMENTS = 4;

  private SettingsInForce settings;
  private final int standing;
  private final List<Warning> warnings;

  private final UnaryOperator<Warning> advisor;

  /** The advisor fits the remedies of each warning to the caller, once they are asked for. */
  Notes(SettingsInForce settings, List<Warning> standing, UnaryOperator<Warning> advisor) {
    this.advisor = advisor;
    this.settings = settings;
    this.standing = standing.size();
    this.warnings = new ArrayList<>(standing);
  }

  /**
   * Takes over the settings and warnings of a plan that was made once the samples were seen, and
   * returns its computation.
   */
  public <R extends Estimate> Algorithm<R> replan(Prepared<R> plan) {
    settings = plan.inForce();
    warnings.subList(0, standing).clear();
    warnings.addAll(0, plan.standing());
    return plan.algorithm();
  }

  /** Notes for a run on a surrogate or a resample, whose warnings are discarded. */
  public Notes discarding() {
    return new Notes(settings, Collections.emptyList(), advisor);
  }

  /** Adds a warning, in the place of an earlier one of its kind. */
  public void warn(String code, String message) {
    warn(new Warning(code, message));
  }

  /** Adds a warning, in the place of an earlier one of its kind. */
  public void warn(Warning warning) {
    warnings
        .subList(Math.min(standing, warnings.size()), warnings.size())
        .removeIf(earlier -> earlier.code().equals(warning.code()));
    warnings.add(warning);
  }

  /** Adds a warning, and advises a narrow q unless the orders in force are as narrow. */
  void warnOfOrders(Advice narrower, String cause) {
    Object orders = settings.byName().get("q");
    boolean wide =
        orders instanceof double[]
            && (Vectors.min((double[]) orders) < -1 || Vectors.max((double[]) orders) > 2);
    warn(wide ? narrower.after(cause) : new Warning(narrower.remedy().code(), cause));
  }

  /** Warns if the points of a log-log fit are far from a line. */
  public void checkFit(double r2) {
    if (r2 < GOOD_FIT) {
      warn(
          Advice.STRAIGHT_SCALES.after(
              "A log-log fit has R2 = "
                  + Math.floor(r2 * 100) / 100
                  + ", under "
                  + GOOD_FIT
                  + ": the signal may not scale over this range.",
              Advice.AUTOMATIC_SCALES));
    }
  }

  /** Warns if the largest scale rests on too few values. */
  public void checkCount(int count, String noun, int scale) {
    if (count < ENOUGH_SEGMENTS) {
      warn(
          Advice.SMALLER_SCALES.after(
              "The largest scale ("
                  + scale
                  + ") has only "
                  + Words.count(count, noun)
                  + "; under "
                  + ENOUGH_SEGMENTS
                  + " are too few to trust. A longer signal would give more."));
    }
  }

  /** The error for a scale at which nothing could be measured. */
  public static FracEegException nothingLeft(int scale) {
    return new FracEegException(
        "noSegments",
        "Nothing can be measured at scale "
            + scale
            + ": every segment is cut by a gap, is flat, or has no fluctuation to measure."
            + " Check the signal, or use other scales.");
  }

  /** The count of what was measured at a scale, which must not be 0. */
  public static int some(int count, int scale) {
    if (count == 0) {
      throw nothingLeft(scale);
    }
    return count;
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> fitted = new ArrayList<>(warnings);
    fitted.replaceAll(advisor);
    return Collections.unmodifiableList(fitted);
  }

  @Override
  public Map<String, Object> settings() {
    return Values.copies(settings.byName());
  }
}
