package org.fraceeg.fluctuation;

import java.util.Arrays;
import org.fraceeg.ImageEstimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.method.internal.Squares;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.SurfaceDetrender;

/**
 * MF-DFA of an image (Gu and Zhou 2006). The pixels of each square are summed from its corner, a
 * polynomial surface is taken out, and F_q(s) ~ s^h(q) as in {@link Mfdfa}, with τ(q) = q h(q) − 2.
 * White noise has h = 1, and a fractional Brownian surface H + 2.
 *
 * @since 0.1.0
 */
public final class Mfdfa2d implements ImageEstimator<FluctuationSpectrum> {
  private static final Parameter<int[]> SCALES =
      Parameter.integers("scales", "Sides of the squares.")
          .in("pixels")
          .byDefault("8, 16, ... a quarter of the image");
  private static final Parameter<Integer> ORDER =
      Parameter.integer(
              "order",
              1,
              10,
              "Degree of the surface that is taken out of each square. From 2 up, an offset does"
                  + " not matter.")
          .orElse(2);
  private static final Parameter<Boolean> INTEGRATE =
      Parameter.flag(
          "integrate",
          true,
          "Sum the pixels of each square. Without it, h of a rough surface is its H, which is lower"
              + " by 2.");

  private static final Parameter<Boolean> MIDPOINT =
      Parameter.flag(
          "midpoint",
          false,
          "Sum up to the centre of each pixel, not its far corner. That suits a measure, such as a"
              + " cascade, and not noise.");

  private static final Method<FluctuationSpectrum> METHOD =
      Method.named("mfdfa2d", Mfdfa2d::plan)
          .declaredBy(Mfdfa2d.class, estimator -> estimator.options)
          .about(
              "Two-dimensional MF-DFA",
              "Measures how the roughness of an image grows with scale.",
              "Gu and Zhou (2006), Phys. Rev. E 74, 061104")
          .parameters(SCALES, Scales.Q, ORDER, INTEGRATE, MIDPOINT)
          .with(FluctuationSpectrum::declareOutputs)
          .plottedBy(FluctuationSpectrum::plot);

  private final Options options;

  private Mfdfa2d(Options options) {
    this.options = options;
  }

  /** A quadratic surface, q from −5 to 5, and sides that double from 8. */
  public static Mfdfa2d withDefaults() {
    return new Mfdfa2d(METHOD.defaults());
  }

  /** The sides of the squares, in pixels. */
  public Mfdfa2d withScales(int... scales) {
    return new Mfdfa2d(options.with(SCALES, scales));
  }

  /** Moment orders, at any spacing. */
  public Mfdfa2d withQ(double... q) {
    return new Mfdfa2d(options.with(Scales.Q, q));
  }

  /** The degree of the surface: 1 is a plane. */
  public Mfdfa2d withOrder(int order) {
    return new Mfdfa2d(options.with(ORDER, order));
  }

  /** False analyses the pixels themselves rather than their sums. */
  public Mfdfa2d withIntegrate(boolean integrate) {
    return new Mfdfa2d(options.with(INTEGRATE, integrate));
  }

  /** True sums up to the centre of each pixel, which suits a measure such as a cascade. */
  public Mfdfa2d withMidpoint(boolean midpoint) {
    return new Mfdfa2d(options.with(MIDPOINT, midpoint));
  }

  @Override
  public FluctuationSpectrum estimate(double[][] rows) {
    return METHOD.estimateImage(options, rows);
  }

  private static Algorithm<FluctuationSpectrum> plan(Setup setup) {
    int order = setup.get(ORDER);
    boolean integrate = setup.get(INTEGRATE);
    boolean midpoint = setup.get(MIDPOINT);
    int[] scales =
        Squares.sides(
            setup,
            SCALES,
            order > 6 ? 16 : 8,
            order + 2,
            "to leave a residual around a surface of degree " + order);
    double[] q = Scales.orders(setup, Scales.Q);
    Moments moments = new Moments(q);
    return (image, notes) -> {
      SurfaceDetrender detrender = new SurfaceDetrender(image, order, integrate, midpoint);
      MomentTable table = new MomentTable(image, scales, moments);
      long leftOut = 0;
      int count = 0;
      for (int k = 0; k < scales.length; k++) {
        int side = scales[k];
        double[] variances =
            Arrays.stream(Squares.measure(image, side, corner -> detrender.variance(corner, side)))
                .filter(v -> v > 0)
                .toArray();
        count = Notes.some(variances.length, side);
        leftOut += Squares.count(image, side) - count;
        table.put(k, variances, 0, count);
      }
      notes.checkCount(count, "square", scales[scales.length - 1]);
      if (leftOut > 0) {
        notes.warn(
            "segmentsLeftOut",
            "Left out "
                + Words.count(leftOut, "square")
                + " over all scales: with NaN, or with no fluctuation around the surface.");
      }
      return FluctuationSpectrum.of(notes, scales, q, table);
    };
  }
}
