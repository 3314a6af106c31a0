package org.fraceeg.episode.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/** Counts by truth and prediction, in which an example may have no prediction. */
public final class Confusion {
  /** The last column counts what was left unscored. */
  private final double[][] counts;

  public Confusion(int states) {
    counts = new double[states][states + 1];
  }

  /** Counts so many examples. A prediction of −1 is none. */
  public void add(int truth, int predicted, double weight) {
    counts[truth][predicted < 0 ? counts.length : predicted] += weight;
  }

  public double count(int truth, int predicted) {
    return counts[truth][predicted < 0 ? counts.length : predicted];
  }

  private double size(int truth) {
    return Vectors.sum(counts[truth], 0, counts.length + 1);
  }

  public double total() {
    return IntStream.range(0, counts.length).mapToDouble(this::size).sum();
  }

  public double accuracy() {
    return IntStream.range(0, counts.length).mapToDouble(c -> counts[c][c]).sum() / total();
  }

  /** The mean over the states that occur of the share of each that is recognised. */
  public double balancedAccuracy() {
    return Vectors.mean(Statistics.finite(Vectors.of(counts.length, c -> counts[c][c] / size(c))));
  }

  /**
   * Cohen's kappa. What is unscored counts as wrong. It is undefined if the truth is all one state.
   */
  public double kappa() {
    double total = total();
    double chance =
        IntStream.range(0, counts.length)
            .mapToDouble(
                c ->
                    size(c)
                        * Arrays.stream(counts).mapToDouble(row -> row[c]).sum()
                        / total
                        / total)
            .sum();
    boolean several = IntStream.range(0, counts.length).filter(c -> size(c) > 0).count() > 1;
    return several ? (accuracy() - chance) / (1 - chance) : Double.NaN;
  }
}
