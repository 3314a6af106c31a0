package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.inference.internal.Evidence;
import org.fraceeg.inference.internal.Excess;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.trust.internal.Trust;

/** Says what the twins show, for a reader who has not heard of surrogates. */
final class ExcessText {
  static final String TITLE = "Is it multifractal, or only the power spectrum?";

  static final String EXPLANATION =
      "Even plain noise has a multifractal spectrum with a width, and a stronger alpha rhythm makes"
          + " it wider. So each epoch was also given random phases. These copies, its twins, have"
          + " its power spectrum and nothing else. What a feature has beyond its twins is its"
          + " excess. All tests here are of the mean over channels.";

  /** An excess under this share of its measure may come from the ends of the epochs. */
  private static final double SLIGHT = 0.02;

  /** Twins that have this share of a difference reproduce it. */
  private static final double MOST = 0.7;

  private final Evidence evidence;
  private final Excess excess;
  private final Table table;

  ExcessText(Evidence evidence, Excess excess) {
    this.evidence = evidence;
    this.excess = excess;
    table = excess.table();
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  private static String p(double value) {
    return value < 1e-4 ? "p < 0.0001" : "p = " + Words.rounded(value, 2);
  }

  /** The answers to the three questions. None if no measure of multifractality had twins. */
  List<String> answers() {
    return excess.measures().isEmpty()
        ? Collections.emptyList()
        : Arrays.asList(
            "Is the EEG multifractal? " + level(),
            "Do the states differ in those measures? " + differences(),
            "Is any difference left beyond the power spectrum? " + remainder());
  }

  private String level() {
    List<String> parts = new ArrayList<>();
    boolean shown = false;
    boolean tested = false;
    for (Excess.Level level : excess.levels()) {
      double share = level.excess / level.value;
      shown |= level.p < Effect.LEVEL && share >= SLIGHT;
      tested |= !Double.isNaN(level.p);
      parts.add(
          FeatureNames.opening(level.feature)
              + " is "
              + Words.rounded(level.value, 3)
              + ", and in copies with the same power spectrum and random phases "
              + Words.rounded(level.value - level.excess, 3)
              + (share < 0.005 ? ", so none of it" : ", so " + percent(share) + " of it")
              + " is more than the power spectrum gives"
              + (Double.isNaN(level.p) || share < 0.005 ? "." : " (" + p(level.p) + ")."));
    }
    return (!tested
            ? "That takes at least six people to test.  "
            : shown
                ? "It has more than noise with its power spectrum would. "
                : "That is not shown. ")
        + String.join(" ", parts);
  }

  private double cell(String column, int row) {
    return table.column(column).number(row);
  }

  private String contrast(int row, double sign) {
    return (sign > 0 ? " is higher in " : " is lower in ")
        + Words.quoted(table.column("state").text(row))
        + " than in "
        + Words.quoted(table.column("reference").text(row));
  }

  private IntStream measureRows() {
    return IntStream.range(0, table.rows())
        .filter(row -> excess.measures().contains(table.column("feature").text(row)));
  }

  /**
   * A plain difference is stated only where the study has a finding, so that it is no second chance
   * of a false one.
   */
  private String differences() {
    boolean found = Effect.ranked(evidence.deciding().tests()).stream().anyMatch(Effect::isFinding);
    List<String> parts =
        measureRows()
            .filter(row -> found && cell("difference_fwer", row) < Effect.LEVEL)
            .limit(6)
            .mapToObj(
                row ->
                    FeatureNames.opening(table.column("feature").text(row))
                        + contrast(row, cell("difference", row))
                        + " on its mean over channels (corrected "
                        + p(cell("difference_fwer", row))
                        + "). "
                        + share(row))
            .collect(Collectors.toList());
    return parts.isEmpty()
        ? "That is not shown for the mean over channels of "
            + excess.measures().stream()
                .map(FeatureNames::inSentence)
                .collect(Collectors.joining(" or "))
            + "."
        : "Yes. " + String.join(" ", parts);
  }

  private String share(int row) {
    double share = cell("twin_difference", row) / cell("difference", row);
    return "The copies have "
        + (share >= 1 ? "all" : share <= 0 ? "none" : percent(share))
        + " of that difference"
        + (share >= MOST && !(cell("t_fwer", row) < Effect.LEVEL && share < 1)
            ? ", so the power spectrum explains it."
            : ".");
  }

  /** What the twins say of a feature that is a finding, with a blank before it; or nothing. */
  String of(Effect effect) {
    if (excess.isSpectral(effect.feature())) {
      return " It is a function of the power spectrum, and no sign of multifractality.";
    }
    return IntStream.range(0, table.rows())
        .filter(
            row ->
                Stream.of("feature", "state", "reference")
                    .allMatch(
                        name ->
                            table
                                .column(name)
                                .text(row)
                                .equals(effect.rows().column(name).text(0))))
        .filter(row -> Math.abs(cell("difference_t", row)) >= 2)
        .mapToObj(
            row ->
                " "
                    + share(row)
                        .replace(
                            "The copies have",
                            "On the mean over channels, copies with random phases have"))
        .findFirst()
        .orElse("");
  }

  private String remainder() {
    if (!excess.couldPass()) {
      return "There are too few people, or too few epochs, for that test to pass.";
    }
    List<Effect> effects = excess.effects();
    if (!effects.get(0).isFinding()) {
      return "Nothing is shown to be left (corrected "
          + p(Vectors.min(table.numbers("t_fwer")))
          + "), so no difference here should be called multifractal.";
    }
    String found =
        measureRows()
            .filter(row -> cell("t_fwer", row) < Effect.LEVEL)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -Math.abs(cell("t", row))))
            .limit(6)
            .map(
                row ->
                    FeatureNames.inSentence(table.column("feature").text(row) + Trust.EXCESS)
                        + " over the copies"
                        + contrast(row, cell("t", row))
                        + " (g = "
                        + Plots.number(cell("g", row))
                        + ", 95% interval "
                        + Plots.number(cell("g_low", row))
                        + " to "
                        + Plots.number(cell("g_high", row))
                        + "; t("
                        + Words.rounded(cell("df", row), 3)
                        + ") = "
                        + Plots.number(cell("t", row))
                        + ", corrected "
                        + p(cell("t_fwer", row))
                        + ")")
            .collect(Collectors.joining("; "));
    return "Something is left: " + found + ".";
  }

  private boolean isLeft() {
    return excess.couldPass() && excess.effects().get(0).isFinding();
  }

  /** The last sentence of the answer, with a blank before it; or nothing. */
  String brief(List<Effect> findings) {
    if (isLeft()) {
      Effect left = excess.effects().get(0);
      return " Beyond what the power spectrum explains, "
          + (findings.isEmpty() ? "however, " : "")
          + FeatureNames.inSentence(left.feature().replaceFirst(Trust.EXCESS + "$", ""))
          + " is "
          + (left.rows().column("t").number(0) > 0 ? "higher" : "lower")
          + " in "
          + Words.quoted(left.contrast().get(0))
          + " (corrected "
          + p(Vectors.min(table.numbers("t_fwer")))
          + ").";
    }
    return findings.isEmpty() || !excess.couldPass()
        ? ""
        : " No difference is shown to go beyond the power spectrum, so none should be called"
            + " multifractal.";
  }

  /** What a remainder does not show, if there is one. */
  Optional<String> caveat() {
    double clean = excess.pWithoutArtefacts();
    return !isLeft()
        ? Optional.empty()
        : Optional.of(
            "What goes beyond the power spectrum shows that amplitudes cluster in time, and not"
                + " why: bursts of a rhythm and artefacts do that, as a cascade does. "
                + (Double.isNaN(clean)
                    ? "It could not be tested without blinks and muscle activity."
                    : "Without the epochs that have blinks or muscle activity it is "
                        + (clean < Effect.LEVEL ? "still there (" : "no longer shown (")
                        + p(clean)
                        + ")."));
  }

  /** The sentence for the paragraph on methods. */
  String method() {
    return "Each feature's excess over its twins was averaged over channels and tested in the same"
        + " way"
        + (excess.measures().isEmpty()
            ? "."
            : ", with the family-wise error controlled over "
                + Features.listed(excess.measures(), excess.measures().size())
                + ".");
  }
}
