package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.jspecify.annotations.Nullable;

/**
 * A comparison with all that bears on whether to believe it: the primary test, the balance of the
 * states, and the tests repeated without what is out of balance.
 */
public final class Evidence {
  private final Compare comparison;
  private final @Nullable PersonTable persons;
  private final @Nullable Compare primary;
  private final @Nullable Balance balance;
  private final @Nullable Table reliability;
  private final @Nullable Excess excess;
  private final Map<Balance.Kind, Recheck> rechecks = new EnumMap<>(Balance.Kind.class);

  /** What became of the finding once a cause of imbalance was taken out. */
  public static final class Recheck {
    /**
     * The smallest corrected p of what was found, with the same sign; NaN if the test could not be
     * made.
     */
    public final double p;

    /** Whether the first test had already left that cause out. */
    public final boolean needless;

    Recheck(double p, boolean needless) {
      this.p = p;
      this.needless = needless;
    }
  }

  /**
   * Compares the states of a feature table.
   *
   * @param recordings the table of recordings.csv, or one with no columns
   */
  public Evidence(Table features, Options options, Table recordings, Progress progress) {
    comparison = new Compare(features, withPrimaryAmongFeatures(features, options), progress);
    boolean ofPeople = comparison.isOfPeople();
    persons = ofPeople ? new PersonTable(comparison) : null;
    Progress waiting = share -> progress.advance(1);
    primary = options.isGiven(ComparisonOptions.PRIMARY) ? primary(comparison, waiting) : null;
    balance = ofPeople ? new Balance(comparison, recordings) : null;
    reliability = ofPeople ? Reliability.of(comparison) : null;
    excess = Excess.of(comparison, persons, waiting).orElse(null);
    if (balance != null && Effect.ranked(deciding().tests()).stream().anyMatch(Effect::isFinding)) {
      recheck(balance.differences(), waiting);
    }
  }

  private static String primaryFeature(Table table, Options options) {
    List<String> named =
        new Layout(table, options.with(Layout.FEATURES, options.get(ComparisonOptions.PRIMARY)))
            .features();
    if (named.size() > 1) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "primary is one feature, but "
              + Words.quoted(options.get(ComparisonOptions.PRIMARY))
              + " fits "
              + Words.listed(named, 3)
              + ". Name one.");
    }
    return named.get(0);
  }

  private static Options withPrimaryAmongFeatures(Table table, Options options) {
    if (!options.isGiven(ComparisonOptions.PRIMARY)) {
      return options;
    }
    Set<String> features = new LinkedHashSet<>(new Layout(table, options).features());
    features.add(primaryFeature(table, options));
    return options.with(Layout.FEATURES, features, options.origin(Layout.FEATURES));
  }

  /**
   * The test of the primary feature alone: in each region, or else on each unit's mean over the
   * channels.
   */
  private static Compare primary(Compare done, Progress progress) {
    Options options =
        Subtests.settled(done)
            .with(Layout.FEATURES, primaryFeature(done.designed(), done.options()));
    if (!done.regions().isEmpty()) {
      return new Compare(done.designed(), options, progress);
    }
    return Subtests.onMeans(done, new PersonTable(done), options, progress);
  }

  private void recheck(List<Balance.Item> differences, Progress progress) {
    Table table = comparison.designed();
    Options options =
        Subtests.settled(comparison)
            .without(ComparisonOptions.ADJUST)
            .without(ComparisonOptions.BETWEEN);
    if (differences.stream().anyMatch(item -> item.kind == Balance.Kind.ARTEFACT)) {
      IntPredicate marked = Subtests.contaminated(table);
      Column feature = table.column(Effect.ranked(deciding().tests()).get(0).feature());
      boolean needless =
          IntStream.range(0, table.rows())
              .noneMatch(marked.and(row -> Double.isFinite(feature.number(row))));
      rechecks.put(
          Balance.Kind.ARTEFACT,
          new Recheck(
              needless ? Double.NaN : repeated(table.where(marked.negate()), options, progress),
              needless));
    }
    Set<String> covariates =
        Arrays.stream(options.find(ComparisonOptions.COVARIATES).orElse(new String[0]))
            .map(name -> table.column(name).name())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    List<String> columns =
        differences.stream()
            .filter(item -> item.kind == Balance.Kind.DESIGN)
            .map(item -> item.what)
            .collect(Collectors.toList());
    if (!columns.isEmpty()) {
      boolean needless = !covariates.addAll(columns);
      rechecks.put(
          Balance.Kind.DESIGN,
          new Recheck(
              needless
                  ? Double.NaN
                  : repeated(
                      table, options.with(ComparisonOptions.COVARIATES, covariates), progress),
              needless));
    }
  }

  private double repeated(Table table, Options options, Progress progress) {
    Map<String, Double> signs = new HashMap<>();
    Function<Effect, String> key =
        effect ->
            Stream.of("feature", "state", "reference")
                .map(name -> effect.rows().column(name).text(0))
                .collect(Collectors.joining("\n"));
    ToDoubleFunction<Effect> sign =
        effect -> Math.signum(effect.rows().column("t").number(effect.strongest()));
    Effect.ranked(deciding().tests()).stream()
        .filter(Effect::isFinding)
        .forEach(effect -> signs.put(key.apply(effect), sign.applyAsDouble(effect)));
    try {
      Compare again = new Compare(table, options, progress);
      Compare tested = primary == null ? again : primary(again, progress);
      return tested.smallestP() >= Effect.LEVEL
          ? Double.NaN
          : Effect.ranked(tested.tests()).stream()
              .filter(effect -> signs.containsKey(key.apply(effect)))
              .mapToDouble(
                  effect ->
                      sign.applyAsDouble(effect) == signs.getOrDefault(key.apply(effect), 0.0)
                          ? Vectors.min(effect.rows().numbers("t_fwer_skew"))
                          : 1)
              .min()
              .orElse(Double.NaN);
    } catch (FracEegException e) {
      if (e.code().equals("cancelled")) {
        throw e;
      }
      return Double.NaN; // Too little is left, such as no row of one state.
    }
  }

  /** The tests of all features and channels. */
  public Compare comparison() {
    return comparison;
  }

  public Optional<Compare> primary() {
    return Optional.ofNullable(primary);
  }

  /** The tests that give the finding: the primary one, or else all. */
  public Compare deciding() {
    return primary == null ? comparison : primary;
  }

  public Optional<PersonTable> persons() {
    return Optional.ofNullable(persons);
  }

  /** What the twins show, if the table has them. */
  public Optional<Excess> excess() {
    return Optional.ofNullable(excess);
  }

  public Optional<Balance> balance() {
    return Optional.ofNullable(balance);
  }

  public Optional<Table> reliability() {
    return Optional.ofNullable(reliability)
        .filter(
            table ->
                Statistics.finite(table.numbers("icc")).length > 0 || table.has("icc_sessions"));
  }

  /**
   * The test repeated without one kind of imbalance, if there is a finding and that can be done.
   */
  public Optional<Recheck> recheck(Balance.Kind kind) {
    return Optional.ofNullable(rechecks.get(kind));
  }
}
