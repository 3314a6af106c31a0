package org.fraceeg.testing;

import java.util.Random;
import java.util.stream.IntStream;
import org.fraceeg.classifier.Training;
import org.fraceeg.table.Table;

/**
 * Null studies for the classifier: 15 people against 15, who differ from each other in 12 features,
 * with 8 epochs each.
 */
public final class SimulatedClassifiers {
  private static final int PEOPLE = 30;
  private static final int EPOCHS = 8;

  private SimulatedClassifiers() {}

  /**
   * The shares of so many studies in which the interval for an epoch and that for a person lie
   * above chance, and the permutation p is under 0.05. The second group is higher by so many SD in
   * each feature.
   */
  public static double[] run(double effect, int studies, long seed) {
    double[] shares = new double[3];
    for (int study = 0; study < studies; study++) {
      Random random = new Random(seed * 1_000_003 + study * 7919L);
      int rows = PEOPLE * EPOCHS;
      Table table =
          Table.empty()
              .with("file", rows, row -> "f" + row / EPOCHS)
              .with("subject", rows, row -> "s" + row / EPOCHS)
              .with("label", rows, row -> row < rows / 2 ? "a" : "b");
      for (int f = 0; f < 12; f++) {
        double[] own =
            IntStream.range(0, PEOPLE)
                .mapToDouble(person -> random.nextGaussian() + (person < PEOPLE / 2 ? 0 : effect))
                .toArray();
        table =
            table.with(
                "x" + f,
                IntStream.range(0, rows)
                    .mapToDouble(row -> own[row / EPOCHS] + 0.5 * random.nextGaussian())
                    .toArray());
      }
      Table summary =
          Training.withDefaults()
              .with("learner", "logistic")
              .with("balance", true)
              .with("folds", 15)
              .with("explain", false)
              .with("seed", study)
              .run(table)
              .table("summary");
      shares[0] += summary.numbers("balanced_accuracy_low")[0] > 0.5 ? 1.0 / studies : 0;
      shares[1] += summary.numbers("subject_balanced_accuracy_low")[0] > 0.5 ? 1.0 / studies : 0;
      shares[2] += summary.numbers("permutation_p")[0] < 0.05 ? 1.0 / studies : 0;
    }
    return shares;
  }
}
