package org.fraceeg.fluctuation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.FittedScales;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Segments;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Local Hurst exponents (Ihlen 2012), as the author's MFDFA2 computes them.
 *
 * <p>A window of s samples slides along the profile. With L the number of positions and R the line
 * of log F_0 against log scale, H_t = h(0) + (R(s) − log RMS_t(s)) / (log L − log s). An even s
 * takes s + 1 samples, so that the window has a centre.
 *
 * <p>H_t is NaN where its window spans a gap, is over a quarter flat or has no residual.
 *
 * @since 0.1.0
 */
public final class LocalHurst implements Estimator<LocalExponents> {
  private static final Parameter<int[]> SCALES =
      Scales.parameter("Lengths of the sliding window. Small odd ones work best.")
          .byDefault("7:2:17, moved up for orders above 3");

  private static final Parameter<int[]> FIT =
      Parameter.integers("fitScales", "Segment lengths of the line at q = 0.")
          .in("samples")
          .byDefault("20 from 10 to N/10");
  private static final int FIT_SCALES = 20;
  private static final int FIT_SMALLEST = 10;
  private static final Moments GEOMETRIC_MEAN = new Moments(new double[] {0});

  private static final Method<LocalExponents> METHOD =
      Method.named("localhurst", LocalHurst::plan)
          .declaredBy(LocalHurst.class, estimator -> estimator.options)
          .about(
              "Local Hurst exponents",
              "Gives an exponent for each moment in time, and their distribution. It shows when the"
                  + " structure of a signal changes.",
              "Ihlen (2012), Front. Physiol. 3, 141")
          .parameters(SCALES, FIT, Detrending.ORDER, Detrending.MIN_RMS)
          .fitsOver(FittedScales.listedIn(FIT))
          .with(LocalExponents::declareOutputs)
          .traits(Method.Trait.SUMS)
          .plottedBy(LocalHurstPlots::summary);

  private final Options options;

  private LocalHurst(Options options) {
    this.options = options;
  }

  /** Order 1 and windows of 7, 9, ... 17 samples. */
  public static LocalHurst withDefaults() {
    return new LocalHurst(METHOD.defaults());
  }

  /** Lengths of the sliding window in samples, each at least order + 2. */
  public LocalHurst withScales(int... scales) {
    return new LocalHurst(options.with(SCALES, scales));
  }

  /** The order of the polynomial that is taken out of each window. */
  public LocalHurst withOrder(int order) {
    return new LocalHurst(options.with(Detrending.ORDER, order));
  }

  /** Leaves out windows whose RMS is below the precision of the device, in the signal's unit. */
  public LocalHurst withMinRms(double minRms) {
    return new LocalHurst(options.with(Detrending.MIN_RMS, minRms));
  }

  @Override
  public LocalExponents estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<LocalExponents> plan(Setup setup) {
    int order = setup.get(Detrending.ORDER);
    int first = Math.max(7, (order + 4) | 1);
    int[] scales =
        Scales.tidy(setup, SCALES, () -> IntStream.range(0, 6).map(i -> first + 2 * i).toArray());
    return planFor(setup, new Detrending(setup, order), scales);
  }

  /** The plan for scales in any order, repeats included. */
  static Algorithm<LocalExponents> planFor(Setup setup, Detrending how, int[] scales) {
    Extent extent = setup.extent();
    how.checkBounds(setup, scales);
    int largest = Arrays.stream(scales).max().getAsInt();
    int smallestFit = Math.max(FIT_SMALLEST, how.order + 2);
    setup.requireLength(
        10L * (smallestFit + 1), "Fitting the line at q = 0", "Use a longer signal or epoch.");
    setup.requireLength(
        2L * largest + 1,
        "A window of " + largest,
        "Use scales up to " + extent.longest() / 10 + ".");
    int[] fitScales =
        setup.get(
            FIT,
            () ->
                Vectors.logSpaced(
                    smallestFit, Math.min(extent.length() / 10.0, extent.longest()), FIT_SCALES));
    how.checkBounds(setup, fitScales);
    Scales.checkSpan(setup, fitScales);
    return (series, notes) -> {
      Fluctuations fluctuations = new Fluctuations(series, how);
      MomentTable table = fluctuations.moments(fitScales, GEOMETRIC_MEAN, notes);
      LineFit line = table.fits()[0];
      notes.checkFit(line.r2());
      double[][] exponents = new double[scales.length][];
      Arrays.setAll(exponents, k -> exponents(series, fluctuations, scales[k], largest / 2, line));
      fluctuations.report(notes);
      return new LocalExponents(
          notes, scales, exponents, fitScales, table.logF().logMeans()[0], line);
    };
  }

  private static double[] exponents(
      Series series, Fluctuations fluctuations, int scale, int margin, LineFit line) {
    int half = scale / 2;
    Segments windows = series.workspace().segments();
    Spans stretches = series.stretches();
    for (int s = 0; s < stretches.count(); s++) {
      int first = Math.max(stretches.start(s) + half, margin);
      int end = Math.min(stretches.end(s) - half, series.length() - margin);
      windows.add(first - half, 1, end - first);
    }
    double[] variances = fluctuations.variances(windows.close(2 * half + 1));
    int kept = Notes.some(fluctuations.sift(variances, windows, 0), scale);
    double[] exponents = new double[series.length() - 2 * margin];
    Arrays.fill(exponents, Double.NaN);
    double expected = line.at(Math.log(scale)) + series.logGain();
    double lever = Math.log(exponents.length) - Math.log(scale);
    series
        .workspace()
        .kernel()
        .logs(variances, kept, -0.5 / lever, line.slope() + expected / lever);
    for (int v = 0; v < kept; v++) {
      exponents[windows.start(v) + half - margin] = variances[v];
    }
    return exponents;
  }
}
