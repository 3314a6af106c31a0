package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.trust.internal.Trust;
import org.jspecify.annotations.Nullable;

/**
 * What the twins show of a comparison: whether the signals have more than their power spectrum
 * gives, and whether the states differ in that. All tests are of the mean over channels.
 */
public final class Excess {
  /** The outputs that some method declares as measures of multifractality. */
  private static final Set<String> MEASURES =
      Catalogue.methods().stream()
          .flatMap(method -> method.features().stream())
          .filter(output -> output.source() == Output.Source.CLUSTERING)
          .map(Output::name)
          .collect(Collectors.toSet());

  /**
   * With fewer, the signs of people could not show an effect, and a t would rest on normality
   * alone.
   */
  private static final int FEWEST_PEOPLE = 6;

  private final Compare comparison;
  private final List<String> features;
  private final List<String> measures;
  private final Table table;
  private final List<Level> levels = new ArrayList<>();
  private final @Nullable Compare deciding;
  private final @Nullable Compare byChannel;
  private final double pWithoutArtefacts;

  /** How far a measure lies above its twins, over all people and states. */
  public static final class Level {
    public final String feature;
    public final double value;
    public final double excess;

    /** One-sided, and corrected for the number of measures. NaN for too few people. */
    public final double p;

    Level(String feature, double value, double excess, double p) {
      this.feature = feature;
      this.value = value;
      this.excess = excess;
      this.p = p;
    }
  }

  private Excess(
      Compare comparison, @Nullable PersonTable persons, List<String> features, Progress progress) {
    this.comparison = comparison;
    this.features = features;
    measures = features.stream().filter(Excess::isMeasure).collect(Collectors.toList());
    Function<List<String>, Compare> test =
        names ->
            persons == null
                ? Subtests.onMeans(comparison, Subtests.plain(comparison, names), progress)
                : Subtests.onMeans(
                    comparison, persons, Subtests.plain(comparison, names), progress);
    deciding = measures.isEmpty() ? null : test.apply(ofExcess(measures));
    table =
        table(
            test.apply(features).tests(),
            test.apply(ofExcess(features)).tests(),
            measures.isEmpty() ? Table.empty() : test.apply(measures).tests());
    Table rows = persons == null ? comparison.features() : persons.subjects();
    measures.forEach(feature -> levels.add(level(feature, rows, persons != null)));
    Optional<Effect> leading = effects().stream().findFirst();
    byChannel =
        leading
            .map(
                effect ->
                    new Compare(
                        comparison.designed(),
                        Subtests.plain(comparison, Collections.singletonList(effect.feature())),
                        progress))
            .orElse(null);
    pWithoutArtefacts =
        leading
            .filter(Effect::isFinding)
            .map(effect -> withoutArtefacts(effect, progress))
            .orElse(Double.NaN);
  }

  /** Nothing if no feature that was compared has twins. */
  static Optional<Excess> of(Compare comparison, @Nullable PersonTable persons, Progress progress) {
    Table table = comparison.features();
    List<String> features =
        new Layout(table, comparison.options())
            .features().stream()
                .filter(name -> table.has(name + Trust.EXCESS))
                .collect(Collectors.toList());
    return features.isEmpty() || comparison.lacksSharedChannels()
        ? Optional.empty()
        : Optional.of(new Excess(comparison, persons, features, progress));
  }

  private static boolean isMeasure(String feature) {
    return MEASURES.contains(feature.substring(feature.indexOf('_') + 1));
  }

  private static List<String> ofExcess(List<String> names) {
    return names.stream().map(name -> name + Trust.EXCESS).collect(Collectors.toList());
  }

  private static String key(Table tests, int row) {
    return Stream.of("feature", "state", "reference")
        .map(name -> tests.column(name).text(row))
        .collect(Collectors.joining("\n"));
  }

  private static double cell(Table tests, String column, int row) {
    return row >= 0 && tests.has(column) ? tests.column(column).number(row) : Double.NaN;
  }

  private static double difference(Table tests, int row) {
    return tests.has("difference")
        ? cell(tests, "difference", row)
        : cell(tests, "mean", row) - cell(tests, "mean_reference", row);
  }

  /** The corrected p in some tests of the feature and states of a row, or NaN. */
  private static double corrected(Table tests, String key) {
    return cell(
        tests,
        "t_fwer_skew",
        IntStream.range(0, tests.rows())
            .filter(row -> key(tests, row).equals(key))
            .findFirst()
            .orElse(-1));
  }

  private Table table(Table plain, Table excess, Table ofMeasures) {
    Table decided = deciding == null ? Table.empty() : deciding.tests();
    Rows rows = new Rows();
    for (int row = 0; row < plain.rows(); row++) {
      Rows.Row cells =
          rows.add(
              "feature",
              plain.column("feature").text(row),
              "state",
              plain.column("state").text(row),
              "reference",
              plain.column("reference").text(row));
      cells
          .put("n", cell(excess, "n", row))
          .put("n_reference", cell(excess, "n_reference", row))
          .put("difference", difference(plain, row))
          .put("difference_t", cell(plain, "t", row))
          .put("difference_fwer", corrected(ofMeasures, key(plain, row)))
          .put("twin_difference", difference(plain, row) - difference(excess, row))
          .put("excess_difference", difference(excess, row));
      for (String name : Arrays.asList("g", "g_low", "g_high", "t", "df", "t_p")) {
        cells.put(name, cell(excess, name, row));
      }
      cells.put("t_fwer", corrected(decided, key(excess, row)));
    }
    return rows.table();
  }

  private Level level(String feature, Table rows, boolean ofPeople) {
    double[] excess = rows.numbers(feature + Trust.EXCESS);
    double[] values = rows.numbers(feature);
    double p = Double.NaN;
    if (ofPeople) {
      double[] each =
          Statistics.finite(
              Layout.grouped(IntStream.range(0, rows.rows()), rows.texts("subject"))
                  .values()
                  .stream()
                  .mapToDouble(
                      own ->
                          Vectors.mean(
                              Statistics.finite(
                                  own.stream().mapToDouble(row -> excess[row]).toArray())))
                  .toArray());
      // c2 is negative, and falls where the others rise.
      double t =
          Math.signum(Vectors.mean(Statistics.finite(values)))
              * Vectors.mean(each)
              * Math.sqrt(each.length)
              / Statistics.deviation(each);
      p =
          each.length < FEWEST_PEOPLE || !Double.isFinite(t)
              ? Double.NaN
              : Math.min(
                  1,
                  measures.size()
                      * new TDistribution(null, each.length - 1.0).cumulativeProbability(-t));
    }
    return new Level(
        feature,
        Vectors.mean(Statistics.finite(values)),
        Vectors.mean(Statistics.finite(excess)),
        p);
  }

  private double withoutArtefacts(Effect found, Progress progress) {
    Table all = comparison.designed();
    if (!all.has(Balance.BLINKS) && !all.has(Balance.MUSCLE)) {
      return Double.NaN;
    }
    Options options = Subtests.plain(comparison, ofExcess(measures));
    try {
      Compare clean =
          new Compare(
              all.where(Subtests.contaminated(all).negate()),
              options.with(ComparisonOptions.PERMUTATIONS, 99),
              progress);
      Table again = Subtests.onMeans(clean, options, progress).tests();
      return IntStream.range(0, again.rows())
          .filter(row -> key(again, row).equals(key(found.rows(), 0)))
          .mapToDouble(
              row ->
                  cell(again, "t", row) * cell(found.rows(), "t", 0) < 0
                      ? 1
                      : cell(again, "t_fwer_skew", row))
          .findFirst()
          .orElse(Double.NaN);
    } catch (FracEegException e) {
      if (e.code().equals("cancelled")) {
        throw e;
      }
      return Double.NaN; // Too little is left, such as no row of one state.
    }
  }

  /**
   * A row for each feature and pair of states: its difference, that of its twins, and the test of
   * what is left.
   */
  public Table table() {
    return table;
  }

  /** The features with twins that are measures of multifractality. Only they give a finding. */
  public List<String> measures() {
    return measures;
  }

  /** Whether a feature had twins, and is a function of the power spectrum alone. */
  public boolean isSpectral(String feature) {
    String twins =
        comparison.given().has(feature)
            ? comparison.given().column(feature).method() + "." + Trust.TWINS.name()
            : "";
    return !features.contains(feature)
        && !feature.endsWith(Trust.EXCESS)
        && Provenance.of(comparison.given().provenance())
            .settings()
            .filter(settings -> settings.text(twins).matches("[1-9].*"))
            .isPresent();
  }

  public List<Level> levels() {
    return levels;
  }

  /** The tests of the measures' excess, the strongest first. */
  public List<Effect> effects() {
    return deciding == null || !deciding.tests().has("t_fwer")
        ? Collections.emptyList()
        : Effect.ranked(deciding.tests());
  }

  /** Whether there are enough people for a test of the excess to pass. */
  public boolean couldPass() {
    return deciding != null && deciding.smallestP() < Effect.LEVEL && !effects().isEmpty();
  }

  /** The tests of the strongest excess at each channel. */
  public Optional<Compare> byChannel() {
    return Optional.ofNullable(byChannel);
  }

  /**
   * The corrected p of the strongest excess without the epochs that have blinks or muscle; NaN if
   * it is no finding, or that could not be tested.
   */
  public double pWithoutArtefacts() {
    return pWithoutArtefacts;
  }
}
