package org.fraceeg.method.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fraceeg.Estimate;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;

/** The settings and the warnings of one result, gathered while it is computed. */
public final class Notes implements Estimate {
  private static final double GOOD_FIT = 0.9;
  private static final int ENOUGH_SEGMENTS = 4;

  private SettingsInForce settings;
  private final int standing;
  private final List<Warning> warnings;

  Notes(SettingsInForce settings, List<Warning> standing) {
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
    return new Notes(settings, Collections.emptyList());
  }

  /** Adds a warning, in the place of an earlier one of its kind. */
  public void warn(String code, String message) {
    warnings
        .subList(Math.min(standing, warnings.size()), warnings.size())
        .removeIf(earlier -> earlier.code().equals(code));
    warnings.add(new Warning(code, message));
  }

  /** Warns if the points of a log-log fit are far from a line. */
  public void checkFit(double r2) {
    if (r2 < GOOD_FIT) {
      warn(
          "poorFit",
          "A log-log fit has R2 = "
              + Math.floor(r2 * 100) / 100
              + ", under "
              + GOOD_FIT
              + ": the signal may not scale over this range. Look at the plot, and choose scales"
              + " where it is straight, or set scales to auto.");
    }
  }

  /** Warns if the largest scale rests on too few values. */
  public void checkCount(int count, String noun, int scale) {
    if (count < ENOUGH_SEGMENTS) {
      warn(
          "fewSegments",
          "The largest scale ("
              + scale
              + ") has only "
              + Words.count(count, noun)
              + "; under "
              + ENOUGH_SEGMENTS
              + " are too few to trust. Use smaller scales or a longer signal.");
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
    return Collections.unmodifiableList(warnings);
  }

  @Override
  public Map<String, Object> settings() {
    return Values.copies(settings.byName());
  }
}
