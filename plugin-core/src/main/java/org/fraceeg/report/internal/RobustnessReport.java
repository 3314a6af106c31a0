package org.fraceeg.report.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Robustness;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;

/** The specification curve of a finding, and what it says. */
final class RobustnessReport {
  private RobustnessReport() {}

  private static String what(Robustness.Target target) {
    return FeatureNames.inSentence(target.feature)
        + (target.channels.isEmpty()
            ? " on its mean over channels"
            : " at "
                + Words.listed(
                    target.channels.stream().map(Electrodes::bare).collect(Collectors.toList()),
                    6));
  }

  static String verdict(Robustness robustness) {
    Table table = robustness.table();
    Robustness.Target target = robustness.target();
    return "Over "
        + Words.count(table.rows(), "combination")
        + " of nearby settings, "
        + (target.isFinding ? "" : "the strongest effect, which is no finding, in ")
        + what(target)
        + " keeps its sign in "
        + IntStream.range(0, table.rows()).filter(robustness::keepsSign).count()
        + ", and also has an uncorrected p under 0.05 in "
        + IntStream.range(0, table.rows()).filter(robustness::holds).count()
        + ". g runs from "
        + Plots.number(Vectors.min(table.numbers("g")))
        + " to "
        + Plots.number(Vectors.max(table.numbers("g")))
        + "."
        + (robustness.failed() == 0
            ? ""
            : " Another " + robustness.failed() + " did not suit the recordings.");
  }

  static String method(Robustness robustness) {
    return "The test of "
        + what(robustness.target())
        + " was repeated over "
        + Words.count(robustness.table().rows(), "combination")
        + " of "
        + Words.listed(robustness.settings(), robustness.settings().size())
        + ".";
  }

  private static int[] order(Table table) {
    return IntStream.range(0, table.rows())
        .boxed()
        .sorted(Comparator.comparingDouble(table.column("g")::number))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Each effect with its interval, from the lowest to the highest. */
  static Panel curve(Robustness robustness) {
    Table table = robustness.table();
    int[] order = order(table);
    int count = order.length;
    Panel panel =
        new Panel("Specification curve", "Combination, by its effect", "Hedges' g, 95% interval")
            .captioned(
                "The effect in "
                    + what(robustness.target())
                    + " under each combination of nearby settings. It holds where it keeps its sign"
                    + " and has an uncorrected p under 0.05.")
            .addZero(count)
            .addIntervals(
                Trace.GREY,
                Vectors.of(count, i -> i + 1),
                Vectors.of(count, i -> table.column("g_low").number(order[i])),
                Vectors.of(count, i -> table.column("g_high").number(order[i])));
    List<String> labels = Arrays.asList("holds", "does not", "as analysed");
    for (int kind = 0; kind < labels.size(); kind++) {
      int wanted = kind;
      int[] places =
          IntStream.range(0, count)
              .filter(i -> (order[i] == 0 ? 2 : robustness.holds(order[i]) ? 0 : 1) == wanted)
              .toArray();
      if (places.length > 0) {
        panel.add(
            Trace.Style.POINTS,
            kind,
            labels.get(kind),
            Vectors.of(places.length, i -> places[i] + 1),
            Vectors.of(places.length, i -> table.column("g").number(order[places[i]])));
      }
    }
    return panel;
  }

  private static double leadingNumber(String value) {
    String start = value.replaceFirst("^(-?[\\d.]*).*", "$1");
    return Cells.isNumber(start) ? Cells.number(start) : 0;
  }

  /** The effects under each value of one setting. */
  private static Panel by(Table table, String setting) {
    List<String> cells = Arrays.asList(table.texts(setting));
    List<String> values =
        cells.stream()
            .distinct()
            .sorted(
                Comparator.comparingDouble(RobustnessReport::leadingNumber)
                    .thenComparing(NaturalOrder.OF_NAMES))
            .collect(Collectors.toList());
    return new Panel(
            Words.capitalised(
                setting.replaceAll("([a-z])([A-Z])", "$1 $2").toLowerCase(Locale.ROOT)),
            "",
            "Hedges' g")
        .naming(values)
        .addZero(values.size())
        .add(
            Trace.Style.POINTS,
            0,
            "",
            Vectors.of(
                cells.size(),
                row ->
                    1 + values.indexOf(cells.get(row)) + 0.3 * (row / (double) cells.size() - 0.5)),
            table.numbers("g"));
  }

  static Findings of(Robustness robustness) {
    Table table = robustness.table();
    FindingsDraft draft =
        new FindingsDraft("Does it hold under other settings?")
            .note(verdict(robustness))
            .note(
                "The feature and its channels were chosen under the study's own settings, which"
                    + " flatters those. The same people are in every combination, so this is no"
                    + " replication. robustness.csv has each one.")
            .draw(curve(robustness));
    Panel.figure(
            "The same effects, by the value of each setting.",
            robustness.settings().stream()
                .filter(name -> Arrays.stream(table.texts(name)).distinct().count() > 1)
                .map(name -> by(table, name))
                .collect(Collectors.toList()))
        .forEach(draft::draw);
    return draft.findings();
  }
}
