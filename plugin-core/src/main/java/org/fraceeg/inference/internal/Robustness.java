package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Progress;
import org.fraceeg.Role;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** The leading effect of a comparison, tested again under each of some combinations of settings. */
public final class Robustness {
  private final Target target;
  private final Table table;
  private final List<String> settings;
  private final int failed;

  /** The effect that is repeated: one feature's mean over some channels, between two states. */
  public static final class Target {
    public final String feature;
    public final String state;
    public final String reference;

    /** None stands for all. */
    public final List<String> channels = new ArrayList<>();

    public final boolean isFinding;
    private final double sign;

    private Target(Effect effect, Compare tested, boolean onMean) {
      Table rows = effect.rows();
      feature = effect.feature();
      state = rows.column("state").text(0);
      reference = rows.column("reference").text(0);
      isFinding = effect.isFinding();
      double[] t = rows.numbers("t");
      sign = Math.signum(t[effect.strongest()]);
      IntStream.range(0, onMean ? 0 : t.length)
          .filter(row -> row == effect.strongest() || (effect.passes(row) && t[row] * sign > 0))
          .mapToObj(rows.column("channel")::text)
          .forEach(
              name ->
                  channels.addAll(
                      tested.regions().getOrDefault(name, Collections.singleton(name))));
    }

    /**
     * The primary feature; else the strongest finding; else an excess that is one; else the
     * strongest effect. Nothing if no test over people gave a value.
     */
    public static Optional<Target> of(Evidence evidence) {
      Compare all = evidence.comparison();
      if (!all.isOfPeople()) {
        return Optional.empty();
      }
      boolean primary = evidence.primary().isPresent();
      Optional<Target> plain =
          Effect.ranked(evidence.deciding().tests()).stream()
              .findFirst()
              .map(effect -> new Target(effect, all, primary && all.regions().isEmpty()));
      Optional<Target> left =
          evidence
              .excess()
              .flatMap(excess -> excess.effects().stream().filter(Effect::isFinding).findFirst())
              .map(effect -> new Target(effect, all, true));
      return primary || !left.isPresent() || plain.filter(own -> own.isFinding).isPresent()
          ? plain
          : left;
    }
  }

  /**
   * Tests the target under each combination.
   *
   * @param combinations a row for each, with a column for each setting; the first is the study's
   *     own
   * @param values by file and then by label, the target's mean under each combination
   */
  public Robustness(
      Compare done,
      Target target,
      Table combinations,
      Map<String, Map<String, double[]>> values,
      Progress progress) {
    this.target = target;
    settings = combinations.names();
    Table designed = done.designed();
    Column files = designed.column("file");
    Column labels = designed.column("label");
    Set<String> seen = new HashSet<>();
    Set<Integer> firsts =
        IntStream.range(0, designed.rows())
            .filter(row -> seen.add(files.text(row) + "\n" + labels.text(row)))
            .boxed()
            .collect(Collectors.toSet());
    Table kept = designed.where(firsts::contains);
    Table rows = kept.with("channel", kept.rows(), row -> "mean");
    List<String> names = new ArrayList<>();
    List<Integer> used = new ArrayList<>();
    Set<String> distinct = new HashSet<>();
    int empty = 0;
    for (int c = 0; c < combinations.rows(); c++) {
      double[] column = column(kept, values, c);
      empty += Statistics.finite(column).length == 0 ? 1 : 0;
      // A setting that does not move the feature would count each of the others several times.
      if (Statistics.finite(column).length > 0
          && distinct.add(Arrays.toString(Vectors.map(column, value -> (float) value)))) {
        names.add("combination" + c);
        used.add(c);
        rows = rows.with(Column.of("combination" + c, Role.ESTIMATE, column));
      }
    }
    failed = empty;
    Table all =
        new Compare(
                rows,
                Subtests.plain(done, names)
                    .without(ComparisonOptions.REGIONS)
                    .with(ComparisonOptions.PERMUTATIONS, 99),
                progress)
            .tests();
    Table tests =
        all.where(
            row ->
                all.column("state").text(row).equals(target.state)
                    && all.column("reference").text(row).equals(target.reference));
    Table result = combinations.where(used::contains);
    for (String name : Arrays.asList("n", "n_reference", "g", "g_low", "g_high", "t", "t_p")) {
      result = result.with(tests.column(name));
    }
    table = result.with("feature", used.size(), row -> target.feature);
  }

  private static double[] column(
      Table rows, Map<String, Map<String, double[]>> values, int combination) {
    return Vectors.of(
        rows.rows(),
        row -> {
          double[] own =
              values
                  .getOrDefault(rows.column("file").text(row), Collections.emptyMap())
                  .get(rows.column("label").text(row));
          return own == null ? Double.NaN : own[combination];
        });
  }

  public Target target() {
    return target;
  }

  /** A row for each combination, the study's own first. */
  public Table table() {
    return table;
  }

  /** The names of the columns that hold settings. */
  public List<String> settings() {
    return settings;
  }

  /** The number of combinations that suit no recording. */
  public int failed() {
    return failed;
  }

  /** Whether a row has the sign of the target. */
  public boolean keepsSign(int row) {
    return table.column("t").number(row) * target.sign > 0;
  }

  /** Whether it also has an uncorrected p under the level. */
  public boolean holds(int row) {
    return keepsSign(row) && table.column("t_p").number(row) < Effect.LEVEL;
  }
}
