package org.fraceeg.measure;

import java.util.Arrays;
import org.fraceeg.FracEegException;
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
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Vectors;

/**
 * The box-counting spectrum of an image whose pixels are masses, as in {@link ChhabraJensen}. f at
 * q = 0 is the box-counting dimension of the pixels above 0.
 *
 * @since 0.1.0
 */
public final class ChhabraJensen2d implements ImageEstimator<MeasureSpectrum> {
  private static final Parameter<int[]> SCALES =
      Parameter.integers("scales", "Sides of the boxes.")
          .in("pixels")
          .byDefault("2, 4, ... a quarter of the image");

  private static final Method<MeasureSpectrum> METHOD =
      Method.named("chhabrajensen2d", ChhabraJensen2d::plan)
          .declaredBy(ChhabraJensen2d.class, estimator -> estimator.options)
          .about(
              "Box-counting spectrum",
              "Measures how unevenly an image's brightness is spread over boxes of many sizes.",
              "Chhabra and Jensen (1989), Phys. Rev. Lett. 62, 1327")
          .parameters(SCALES, Scales.Q, ChhabraJensen.MIN_R2)
          .with(MeasureSpectrum::declareOutputs)
          .feature(
              "dimension",
              "The box-counting dimension, f at q = 0; NaN unless 0 is among the q.",
              ChhabraJensen2d::dimension)
          .plottedBy(MeasureSpectrum::plot);

  private final Options options;

  private ChhabraJensen2d(Options options) {
    this.options = options;
  }

  /** q from −5 to 5, sides that double from 2, and R² from 0.9. */
  public static ChhabraJensen2d withDefaults() {
    return new ChhabraJensen2d(METHOD.defaults());
  }

  /** The sides of the boxes, in pixels. They need not divide the image. */
  public ChhabraJensen2d withScales(int... scales) {
    return new ChhabraJensen2d(options.with(SCALES, scales));
  }

  /** Moment orders, at any spacing. */
  public ChhabraJensen2d withQ(double... q) {
    return new ChhabraJensen2d(options.with(Scales.Q, q));
  }

  /** The R² that both fits of a q must reach for it to count. */
  public ChhabraJensen2d withMinR2(double minR2) {
    return new ChhabraJensen2d(options.with(ChhabraJensen.MIN_R2, minR2));
  }

  @Override
  public MeasureSpectrum estimate(double[][] rows) {
    return METHOD.estimateImage(options, rows);
  }

  private static double dimension(MeasureSpectrum spectrum) {
    int zero = Arrays.binarySearch(spectrum.q(), 0);
    return zero < 0 ? Double.NaN : spectrum.f()[zero];
  }

  private static Algorithm<MeasureSpectrum> plan(Setup setup) {
    int[] scales = Squares.sides(setup, SCALES, 2, 1, "for a box");
    double[] q = Scales.orders(setup, Scales.Q);
    Moments moments = new Moments(q);
    double minR2 = setup.get(ChhabraJensen.MIN_R2);
    return (image, notes) -> {
      double least = Vectors.min(image.values());
      if (least < 0) {
        throw new FracEegException(
            "negativeMass",
            "A pixel is "
                + Words.rounded(least, 6)
                + ", and a mass cannot be negative. Subtract the minimum, or use mfdfa2d.");
      }
      BoxSums sums = new BoxSums(scales, q, moments, image.workspace());
      int count = 0;
      for (int k = 0; k < scales.length; k++) {
        int side = scales[k];
        double[] boxes = Squares.measure(image, side, corner -> weigh(image, corner, side));
        count = Notes.some(boxes.length, side);
        sums.put(k, boxes, count, (double) count * side * side / image.length());
      }
      notes.checkCount(count, "box", scales[scales.length - 1]);
      return sums.spectrum(notes, minR2, 2);
    };
  }

  private static double weigh(Series image, int corner, int side) {
    double mass = 0;
    for (int row = corner; row < corner + side * image.width(); row += image.width()) {
      mass += Vectors.sum(image.values(), row, row + side);
    }
    return mass;
  }
}
