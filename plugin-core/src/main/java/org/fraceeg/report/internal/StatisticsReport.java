package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fraceeg.Warning;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.foundation.figure.Grid;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Balance;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.Correlate;
import org.fraceeg.inference.internal.CorrelateWith;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.inference.internal.Evidence;
import org.fraceeg.inference.internal.Redundancy;
import org.fraceeg.inference.internal.SweepEffects;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/** Puts the numbers of a comparison, a correlation or a sweep into sentences and figures. */
public final class StatisticsReport {
  private static final int MOST_FEATURES_DRAWN = 12;

  private StatisticsReport() {}

  public static Findings of(Evidence evidence) {
    Compare comparison = evidence.comparison();
    FindingsDraft draft = tables(evidence).warn(warnings(evidence));
    ComparisonText text = new ComparisonText(evidence);
    text.all().forEach(draft::note);
    draft.note(ComparisonText.columns(comparison));
    figures(evidence, comparison.options().get(Layout.BY)).forEach(draft::draw);
    return draft.findings();
  }

  /** The leading effect, the spectra, and each feature's effect by channel. */
  static List<Panel> figures(Evidence evidence, String factor) {
    Compare comparison = evidence.comparison();
    ComparisonFigures figures = new ComparisonFigures(comparison, factor);
    List<Panel> panels = new ArrayList<>();
    if (comparison.hasSubjects()) {
      ranked(evidence).stream().limit(1).forEach(effect -> panels.addAll(figures.of(effect)));
    } else if (comparison.unit() != Compare.Unit.FILE) {
      panels.addAll(figures.ofEpochs());
    }
    panels.addAll(figures.interaction());
    panels.addAll(figures.spectra());
    panels.addAll(
        Panel.figure(
            "The effect size of each feature: the difference of the means, over the reference's"
                + " standard deviation across epochs.",
            Arrays.stream(comparison.summary().texts("feature"))
                .distinct()
                .limit(MOST_FEATURES_DRAWN)
                .map(figures::effects)
                .collect(Collectors.toList())));
    return panels;
  }

  /**
   * The effects from the strongest down. The feature that was chosen beforehand leads, whatever
   * came of it.
   */
  static List<Effect> ranked(Evidence evidence) {
    List<Effect> effects = Effect.ranked(evidence.comparison().tests());
    evidence
        .primary()
        .ifPresent(
            primary ->
                effects.sort(
                    Comparator.comparing(
                        effect ->
                            !effect.feature().equals(primary.tests().column("feature").text(0)))));
    return effects;
  }

  private static List<String> headings(List<String> features) {
    return features.stream().map(FeatureNames::of).collect(Collectors.toList());
  }

  /** A draft that holds the tables of a comparison under their names. */
  static FindingsDraft tables(Evidence evidence) {
    Compare comparison = evidence.comparison();
    FindingsDraft draft =
        new FindingsDraft("Comparison of states")
            .put("tests", comparison.tests())
            .put("summary", comparison.summary());
    comparison.omnibus().ifPresent(table -> draft.put("omnibus", table));
    comparison.interaction().ifPresent(table -> draft.put("interaction", table));
    evidence.primary().ifPresent(primary -> draft.put("primary", primary.tests()));
    evidence.excess().ifPresent(excess -> draft.put("excess", excess.table()));
    evidence
        .balance()
        .map(Balance::table)
        .filter(table -> table.rows() > 0)
        .ifPresent(table -> draft.put("balance", table));
    evidence
        .persons()
        .ifPresent(
            persons -> draft.put("groups", persons.groups()).put("subjects", persons.subjects()));
    evidence.reliability().ifPresent(table -> draft.put("reliability", table));
    return draft;
  }

  static List<Warning> warnings(Evidence evidence) {
    List<Warning> warnings = new ArrayList<>(evidence.comparison().warnings());
    BalanceText.warning(evidence).ifPresent(warnings::add);
    return warnings;
  }

  public static Findings of(Correlate correlation, List<Warning> warnings) {
    return new FindingsDraft("Correlation of features")
        .warn(warnings)
        .put("pairs", correlation.pairs())
        .note(closest(correlation))
        .note(
            "Each pair is taken over the rows in which both have a value, of "
                + correlation.rows()
                + " in all. Mutual information is that of a Gaussian copula, in bits.")
        .draw(
            new Panel(
                    "Correlation",
                    "Pearson's r",
                    new Grid(headings(correlation.features()), correlation.pearson(), -1, 1))
                .captioned("The correlation of every two features over the rows of the table."))
        .draw(
            new Panel(
                    "Mutual information",
                    "Bits",
                    new Grid(headings(correlation.features()), correlation.information(), 0, 2))
                .captioned(
                    "The mutual information of every two features. The colours end at 2 bits."))
        .findings();
  }

  private static String closest(Correlate correlation) {
    Table pairs = correlation.pairs();
    double[] sizes = Vectors.map(pairs.numbers("pearson"), Math::abs);
    int top = Vectors.argMax(sizes);
    return Double.isNaN(sizes[top])
        ? "No two features have enough values in common for a correlation."
        : "Of "
            + Words.count(sizes.length, "pair")
            + " of features, "
            + Arrays.stream(sizes).filter(size -> size >= Redundancy.ALIKE).count()
            + " correlate at "
            + Redundancy.ALIKE
            + " or more in size, and so say much the same. The closest are "
            + Features.listed(
                Arrays.asList(pairs.column("feature").text(top), pairs.column("other").text(top)),
                2)
            + " (r = "
            + Plots.number(pairs.column("pearson").number(top))
            + ").";
  }

  public static Findings of(CorrelateWith correlation, List<Warning> warnings) {
    Table pairs = correlation.pairs();
    int top = Vectors.argMax(Vectors.map(pairs.numbers("pearson"), Math::abs));
    UnaryOperator<String> text = column -> pairs.column(column).text(top);
    FindingsDraft draft =
        new FindingsDraft("Correlation of features")
            .warn(warnings)
            .warn(correlation.warnings())
            .put("pairs", pairs)
            .note(
                "Over "
                    + Words.count(correlation.subjects(), "subject")
                    + ", each by its mean, "
                    + Arrays.stream(pairs.numbers("pearson_fwer"))
                        .filter(p -> p < Effect.LEVEL)
                        .count()
                    + " of "
                    + Words.count(pairs.rows(), "correlation")
                    + " with "
                    + Words.quoted(text.apply("with"))
                    + " pass the correction over channels, which is within each feature. The"
                    + " largest, r = "
                    + Plots.number(pairs.column("pearson").number(top))
                    + ", is of "
                    + FeatureNames.inSentence(text.apply("feature"))
                    + " at "
                    + Words.printable(text.apply("channel"))
                    + "; the largest of many is optimistic.");
    double[][] points = correlation.points(top);
    if (points[0].length > 1) {
      draft.draw(
          new Panel(
                  Electrodes.bare(text.apply("channel")) + " (n = " + points[0].length + ")",
                  text.apply("with"),
                  FeatureNames.withUnit(text.apply("feature"), ""))
              .addFit(0, "", points[0], points[1])
              .captioned(
                  "The largest correlation. A point is a person's mean, and the line is the"
                      + " least-squares fit."));
    }
    return draft.findings();
  }

  /** A sweep that has a best duration. */
  public static Findings of(SweepEffects sweep, List<Warning> warnings) {
    Table best = sweep.best().orElseThrow(IllegalArgumentException::new);
    Panel panel =
        new Panel(
                FeatureNames.of(sweep.feature()),
                "Length of an epoch (s)",
                "Effect size, mean of channels")
            .captioned(
                "How far "
                    + Words.quoted(sweep.states().get(1))
                    + " lies from "
                    + Words.quoted(sweep.states().get(0))
                    + " at each sampling rate and length of epoch.");
    for (int r = 0; r < sweep.rates().length; r++) {
      double[] seconds = sweep.seconds(r);
      double[] effects = sweep.effects(r);
      panel.add(
          Trace.Style.LINE_AND_POINTS,
          r,
          Words.exact(sweep.rates()[r]) + " Hz",
          Vectors.of(
              seconds.length,
              i -> Double.isNaN(effects[i]) ? Double.NaN : Vectors.log2(seconds[i])),
          effects);
    }
    double[] all =
        panel.traces().stream().flatMapToDouble(trace -> Arrays.stream(trace.x())).toArray();
    int low = (int) Math.ceil(Vectors.min(all) - 1e-9);
    int high = (int) Math.floor(Vectors.max(all) + 1e-9);
    Map<Double, String> ticks = new TreeMap<>();
    for (int power = low; power <= high; power += 1 + (high - low) / 6) {
      ticks.put((double) power, Words.rounded(Math.pow(2, power), 3));
    }
    if (ticks.size() < 2) {
      ticks.clear();
      DoubleStream.of(Vectors.min(all), Vectors.max(all))
          .forEach(end -> ticks.put(end, Words.rounded(Math.pow(2, end), 3)));
    }
    panel.ticking(ticks);
    return new FindingsDraft("Sweep of " + FeatureNames.inSentence(sweep.feature()))
        .warn(warnings)
        .put("effects", sweep.table())
        .put("best", best)
        .draw(panel)
        .note(
            Words.quoted(sweep.states().get(1))
                + " differs most from "
                + Words.quoted(sweep.states().get(0))
                + " with epochs of about "
                + Words.rounded(best.numbers("seconds")[0], 3)
                + " s: a mean effect size of "
                + Plots.number(best.numbers("effect")[0])
                + ". The best of many is optimistic, so confirm it on other data.")
        .findings();
  }

  /** Which features of a study's table say the same. */
  static Findings of(Redundancy redundancy, Table table) {
    List<String> features = redundancy.features();
    List<List<Integer>> families = redundancy.families();
    Rows rows = new Rows();
    for (List<Integer> family : families) {
      String others =
          family.stream()
              .skip(1)
              .map(
                  k ->
                      FeatureNames.of(features.get(k))
                          + " ("
                          + Plots.number(redundancy.correlation(family.get(0), k))
                          + ")")
              .collect(Collectors.joining(", "));
      rows.add(
          "feature",
          features.get(family.get(0)),
          "says much the same as",
          others.isEmpty() ? "none of the rest" : others);
    }
    // The figure has room for one feature of each method, and the bands.
    Set<String> methods = new HashSet<>();
    Set<String> shown =
        features.stream()
            .filter(
                name ->
                    methods.add(table.column(name).method()) || name.matches("classic_.*|mfdfa_h2"))
            .collect(Collectors.toSet());
    int[] order =
        families.stream()
            .flatMap(List::stream)
            .mapToInt(Integer::intValue)
            .filter(i -> shown.contains(features.get(i)))
            .toArray();
    Grid grid =
        new Grid(
            headings(Arrays.stream(order).mapToObj(features::get).collect(Collectors.toList())),
            Arrays.stream(order)
                .mapToObj(i -> Vectors.of(order.length, k -> redundancy.correlation(i, order[k])))
                .toArray(double[][]::new),
            -1,
            1);
    return new FindingsDraft("Which measures say the same?")
        .note(
            "The "
                + Words.count(features.size(), "feature")
                + " fall into "
                + Words.count(families.size(), "group")
                + ", in which each correlates with the first at "
                + Redundancy.ALIKE
                + " or more in size. Findings within a group are one finding. The values are each"
                + " person's means by channel and state, and powers enter as logarithms."
                + " correlate.csv has every pair.")
        .put("Groups of features", rows.table())
        .draw(
            new Panel("Correlation", "Pearson's r", grid)
                .captioned(
                    "The correlation of one feature of each method and of the band powers, over"
                        + " people, states and channels."))
        .findings();
  }
}
