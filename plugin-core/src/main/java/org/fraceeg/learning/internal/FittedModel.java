package org.fraceeg.learning.internal;

import java.util.Map;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/** What a learner has made of its examples. */
interface FittedModel {
  /** The probability of each class. A missing value stands for the median of the training rows. */
  double[] probabilities(double[] row);

  /** The fields of a model's file that hold it. */
  Map<String, Object> stored();

  /** Whether it takes so many inputs and can be run. */
  boolean isSound(int inputs);

  /** The median of each column, or 0 if it has no value. */
  static double[] medians(double[][] rows) {
    return Vectors.of(
        rows[0].length,
        f -> {
          double[] known = Statistics.finite(Vectors.of(rows.length, r -> rows[r][f]));
          return known.length == 0 ? 0 : Statistics.quantile(known, 0.5);
        });
  }
}
