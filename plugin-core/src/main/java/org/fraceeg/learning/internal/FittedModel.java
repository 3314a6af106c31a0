package org.fraceeg.learning.internal;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What a learner has made of its examples. */
interface FittedModel {
  /** The probability of each class. A missing value stands for the median of the training rows. */
  double[] probabilities(double[] row);

  /** The same for so many rows. */
  default double[][] probabilities(int count, IntFunction<double[]> rows) {
    return IntStream.range(0, count)
        .mapToObj(rows)
        .map(this::probabilities)
        .toArray(double[][]::new);
  }

  /** The fields of a model's file that hold it. */
  Map<String, Object> toJson();

  /** Whether it takes so many inputs and can be run. */
  boolean isSound(int inputs);

  /** Whether its fit ended at the optimum, rather than at the limit of its steps. */
  default boolean converged() {
    return true;
  }
}
