package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fraceeg.Figure;
import org.fraceeg.Warning;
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
    ComparisonText.of(evidence).forEach(draft::note);
    draft.note(ComparisonText.columns(comparison));
    ComparisonFigures figures =
        new ComparisonFigures(comparison, comparison.options().get(Layout.BY));
    if (comparison.hasSubjects()) {
      Effect.ranked(comparison.tests()).stream()
          .limit(1)
          .forEach(effect -> figures.of(effect).figures().forEach(draft::draw));
    } else if (comparison.unit() != Compare.Unit.FILE) {
      figures.ofEpochs(comparison.tests()).forEach(draft::draw);
    }
    List<Figure> spectra =
        new ArrayList<>(figures.spectra().map(Findings::figures).orElse(Collections.emptyList()));
    Collections.reverse(spectra);
    spectra.forEach(draft::draw);
    Arrays.stream(comparison.summary().texts("feature"))
        .distinct()
        .limit(MOST_FEATURES_DRAWN)
        .forEach(feature -> draft.draw(effects(comparison, feature)));
    return draft.findings();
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

  /** The effect size of each state at each channel. */
  private static Panel effects(Compare comparison, String feature) {
    Table tests = comparison.tests();
    List<String> states = comparison.states();
    Table own =
        tests.where(
            row ->
                tests.column("feature").text(row).equals(feature)
                    && tests.column("reference").text(row).equals(states.get(0)));
    int channels = own.rows() / (states.size() - 1);
    Panel panel =
        new Panel(feature, channels > 1 ? "channel number" : "state number", "effect size");
    for (int s = 1; s < states.size(); s++) {
      int state = s;
      double[] effects =
          own.where(row -> own.column("state").text(row).equals(states.get(state)))
              .numbers("effect");
      panel.add(
          Trace.Style.POINTS,
          s - 1,
          states.get(s),
          Vectors.of(effects.length, c -> channels > 1 ? c + 1 : state),
          effects);
    }
    double[] ends = {0.5, 0.5 + (channels > 1 ? channels : states.size() - 1)};
    return panel.add(Trace.Style.DASHED, Trace.GREY, "", ends, new double[2]);
  }

  public static Findings of(Correlate correlation, List<Warning> warnings) {
    return new FindingsDraft("Correlation of features")
        .warn(warnings)
        .put("pairs", correlation.pairs())
        .note(
            "Over "
                + Words.count(correlation.rows(), "row")
                + ", each pair on those where both have a value. Mutual information is that of a"
                + " Gaussian copula, in bits.")
        .draw(
            new Panel(
                "Pearson correlation",
                new Grid(correlation.features(), correlation.pearson(), -1, 1)))
        .draw(
            new Panel(
                "Mutual information (bits)",
                new Grid(correlation.features(), correlation.information(), 0, 2)))
        .findings();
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
                    + text.apply("feature")
                    + " at "
                    + Words.printable(text.apply("channel"))
                    + "; the largest of many is optimistic.");
    double[][] points = correlation.points(top);
    if (points[0].length > 1) {
      draft.draw(
          new Panel(text.apply("channel"), text.apply("with"), text.apply("feature"))
              .addFit(0, "", points[0], points[1]));
    }
    return draft.findings();
  }

  /** A sweep that has a best duration. */
  public static Findings of(SweepEffects sweep, List<Warning> warnings) {
    Table best = sweep.best().orElseThrow(IllegalArgumentException::new);
    Panel panel =
        new Panel(sweep.feature(), "log₂ epoch duration (s)", "effect size, mean of channels");
    for (int r = 0; r < sweep.rates().length; r++) {
      panel.add(
          Trace.Style.LINE_AND_POINTS,
          r,
          Words.exact(sweep.rates()[r]) + " Hz",
          Vectors.map(sweep.seconds(r), Vectors::log2),
          sweep.effects(r));
    }
    return new FindingsDraft("Sweep of " + sweep.feature())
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
                      features.get(k)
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
            Arrays.stream(order).mapToObj(features::get).collect(Collectors.toList()),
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
        .draw(new Panel("Pearson correlation", grid))
        .findings();
  }
}
