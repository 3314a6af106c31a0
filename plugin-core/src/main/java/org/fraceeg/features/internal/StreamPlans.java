package org.fraceeg.features.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fraceeg.epoch.internal.artefact.EarlierEpochs;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.Settings;

/**
 * Analyses a stream one epoch at a time. Each epoch is a short recording with its margins, and gets
 * a plan of its own. This holds what those plans hand on to each other.
 */
public final class StreamPlans {
  /** reject judges an epoch against those of so many seconds before it. */
  public static final int MEMORY_SECONDS = 300;

  private static final int FEWEST_REMEMBERED = 10;

  final Map<List<Object>, PreparedMethods> batteries = new LinkedHashMap<>();

  /** The channels as stored, which decide who is in a reference, and as they are analysed. */
  final EarlierEpochs stored;

  final EarlierEpochs analysed;

  private final Settings settings;
  private final Series series = new Series();
  private double[] range = {};
  private double remembered = Double.NEGATIVE_INFINITY;

  public StreamPlans(Settings settings) {
    this.settings = settings;
    int most =
        (int)
            Math.max(
                FEWEST_REMEMBERED,
                MEMORY_SECONDS / Math.max(2, settings.general().get(Common.EPOCH)));
    stored = new EarlierEpochs(most);
    analysed = new EarlierEpochs(most);
  }

  /**
   * The plan of one epoch.
   *
   * @param span its start and end within the window, in seconds
   * @param start its start in the stream; NaN for an epoch that is only a trial
   */
  public Plan plan(Recording window, double[] span, double start) {
    range = span;
    boolean remembers = start >= remembered + Math.max(2, span[1] - span[0]) - 1e-6;
    remembered = remembers ? start : remembered;
    stored.remember(remembers);
    analysed.remember(remembers);
    return new Plan(window, settings, this);
  }

  /** The general options, confined to the epoch. */
  Options options() {
    return settings.general().with(Common.TIME_RANGE, range);
  }

  /** The seconds of the epoch, less a little, so that it also fits at a rate other than its own. */
  double span() {
    return 0.98 * (range[1] - range[0]);
  }

  /** The rows of a plan's epoch, channel by channel. */
  public List<Row> rows(Plan plan) {
    return new EpochRunner(plan).first(new Loader(plan, series));
  }
}
