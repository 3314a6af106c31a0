package org.fraceeg.inference.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;

/** The effect size of one feature at each sampling rate and length of epoch. */
public final class SweepEffects {
  private final String feature;
  private final List<String> states;
  private final double[] rates;
  private final int[] lengths;
  private final double[][] effects;

  /** Takes the reference and the other state, and the effects by rate and length. */
  public SweepEffects(
      String feature, List<String> states, double[] rates, int[] lengths, double[][] effects) {
    this.feature = feature;
    this.states = states;
    this.rates = rates;
    this.lengths = lengths;
    this.effects = effects;
  }

  public String feature() {
    return feature;
  }

  public List<String> states() {
    return states;
  }

  public double[] rates() {
    return rates;
  }

  /** The durations of the epochs at the rate of an index. */
  public double[] seconds(int rate) {
    return Vectors.of(lengths.length, l -> lengths[l] / rates[rate]);
  }

  public double[] effects(int rate) {
    return effects[rate];
  }

  /** A row for each rate and length. */
  public Table table() {
    Rows rows = new Rows();
    for (int r = 0; r < rates.length; r++) {
      for (int l = 0; l < lengths.length; l++) {
        rows.add(
            "rate",
            rates[r],
            "samples",
            lengths[l],
            "seconds",
            lengths[l] / rates[r],
            "effect",
            effects[r][l]);
      }
    }
    return rows.table();
  }

  /** The mean seconds and effect of the half-octave of durations whose mean effect is largest. */
  public Optional<Table> best() {
    Table all = table();
    double[] seconds = all.numbers("seconds");
    double[] sizes = all.numbers("effect");
    ToDoubleBiFunction<List<Integer>, double[]> mean =
        (rows, column) -> rows.stream().mapToDouble(row -> column[row]).average().orElse(0);
    return IntStream.range(0, sizes.length)
        .filter(row -> Double.isFinite(sizes[row]))
        .boxed()
        .collect(
            Collectors.groupingBy(
                row -> Math.round(2 * Vectors.log2(seconds[row])),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .max(Comparator.comparingDouble(rows -> Math.abs(mean.applyAsDouble(rows, sizes))))
        .map(
            rows ->
                Table.empty()
                    .with("seconds", new double[] {mean.applyAsDouble(rows, seconds)})
                    .with("effect", new double[] {mean.applyAsDouble(rows, sizes)}));
  }
}
