package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Table;

/** Puts the corrected tests of a comparison into sentences. */
public final class ComparisonText {
  /** Why there is no test, where each person has channels of their own. */
  public static final String NO_SHARED_CHANNEL =
      "No two people share a channel, so no channel can be tested over people. Give the channels"
          + " the same names, or compare their means with regions, such as all=*.";

  private static final double LEVEL = Effect.LEVEL;
  private static final int MOST_SPELLED = 6;

  private ComparisonText() {}

  /** What a comparison has found, the verdict first. */
  static List<String> of(Compare comparison) {
    String control =
        Values.show(comparison.options().find(ComparisonOptions.ADJUST).orElse(new String[0]))
            .replaceAll("(?i)\\bbands\\b", "band power")
            .replace(",", ", ");
    List<String> sentences = new ArrayList<>();
    if (comparison.lacksSharedChannels()) {
      sentences.add(NO_SHARED_CHANNEL);
    } else if (!Double.isNaN(comparison.smallestP())) {
      sentences.addAll(of(comparison.tests(), control, comparison.smallestP()));
    }
    if (!comparison.regions().isEmpty()) {
      sentences.add(
          comparison.regions().entrySet().stream()
              .map(
                  region ->
                      Words.printable(
                          region.getKey() + " (" + String.join(", ", region.getValue()) + ")"))
              .collect(Collectors.joining("; ", "The regions are ", ".")));
    }
    comparison.interaction().ifPresent(tests -> sentences.addAll(of(tests, control, 0)));
    return sentences;
  }

  /** How to read the table of tests. */
  static String columns(Compare comparison) {
    Table tests = comparison.tests();
    return "Each state is compared with "
        + Words.quoted(comparison.states().get(0))
        + ". The effect size is the difference of the means over the reference's standard"
        + " deviation, across epochs. "
        + Arrays.stream(tests.numbers("wilcoxon_fdr")).filter(p -> p <= LEVEL).count()
        + " of "
        + Words.count(tests.rows(), "Wilcoxon test")
        + " pass a false discovery rate of 5%."
        + (comparison.hasSubjects() ? " Each subject counts once, by its mean." : "");
  }

  /**
   * The verdict, then each effect that passes, and whether it survives the control, which is named
   * in words.
   */
  private static List<String> of(Table tests, String control, double smallestP) {
    List<Effect> all = Effect.ranked(tests);
    List<Effect> found =
        all.stream().filter(effect -> effect.pOverChannels() < LEVEL).collect(Collectors.toList());
    List<String> sentences = new ArrayList<>();
    String asked = Words.count(Arrays.stream(tests.texts("feature")).distinct().count(), "feature");
    String subject = tests.has("group") ? "The change between the states" : "The states";
    String differ = tests.has("group") ? " differs between the groups" : " differ";
    if (all.isEmpty() && smallestP < LEVEL && Vectors.max(tests.numbers("n")) > 1) {
      sentences.add(
          "No test gave a value, though there are enough subjects. Either the features do not vary,"
              + " or the covariates leave nothing to test: they may be as many as the subjects, or"
              + " the same as the states.");
    } else if (all.isEmpty() || smallestP >= LEVEL) {
      sentences.add(
          "There are too few subjects for any test over subjects to pass"
              + (tests.has("group") ? " between the groups" : "")
              + ". That takes 6 pairs, or 4 subjects in each group.");
    } else if (found.isEmpty()) {
      sentences.add(
          "No evidence that "
              + subject.toLowerCase(Locale.ROOT)
              + differ
              + ": in none of "
              + asked
              + " does a channel pass the correction over channels (smallest t_fwer "
              + p(Vectors.min(tests.numbers("t_fwer")))
              + "). That does not show that there is no effect: see the intervals of g.");
    } else if (all.get(0).pOverAll() < LEVEL) {
      sentences.add(
          subject
              + differ
              + ", and that holds after correcting for all channels and all "
              + asked
              + " together (p = "
              + p(all.get(0).pOverAll())
              + ").");
    } else {
      sentences.add(
          "No firm evidence that "
              + subject.toLowerCase(Locale.ROOT)
              + differ
              + ": what passes within one feature does not pass once all "
              + asked
              + " are allowed for (p = "
              + p(all.get(0).pOverAll())
              + "). Count it only if you chose that feature beforehand.");
    }
    found.stream()
        .limit(MOST_SPELLED)
        .forEach(
            own ->
                sentences.add(
                    effect(own) + (own.isControlled() ? " " + survival(own, control) : "")));
    if (found.size() > MOST_SPELLED) {
      sentences.add(
          "The table of tests has "
              + Words.count(found.size() - MOST_SPELLED, "further effect")
              + " with t_fwer under 0.05.");
    }
    return sentences;
  }

  private static String p(double value) {
    return Words.rounded(value, 2);
  }

  private static String channels(Table own, IntPredicate test) {
    List<String> names =
        IntStream.range(0, own.rows())
            .filter(test)
            .mapToObj(own.column("channel")::text)
            .map(Electrodes::bare)
            .collect(Collectors.toList());
    return own.rows() == 1
        ? ""
        : " at "
            + names.size()
            + " of "
            + own.rows()
            + (names.size() > 12
                ? " channels"
                : " channels (" + Words.printable(String.join(", ", names)) + ")");
  }

  private static String effect(Effect effect) {
    Table own = effect.rows();
    int top = effect.strongest();
    Function<String, String> text = name -> own.column(name).text(top);
    Function<String, String> number = name -> Plots.number(own.column(name).number(top));
    double[] t = own.numbers("t");
    IntPredicate passes = effect::passes;
    IntPredicate opposed = passes.and(c -> t[c] * t[top] < 0);
    String contrast =
        own.has("group")
            ? "The change of "
                + text.apply("feature")
                + " from "
                + Words.quoted(text.apply("reference"))
                + " to "
                + Words.quoted(text.apply("state"))
                + " is "
                + (t[top] > 0 ? "more positive" : "more negative")
                + " in "
                + Words.quoted(text.apply("group"))
                + " than in "
                + Words.quoted(text.apply("group_reference"))
            : text.apply("feature")
                + " is "
                + (t[top] > 0 ? "higher" : "lower")
                + " in "
                + Words.quoted(text.apply("state"))
                + " than in "
                + Words.quoted(text.apply("reference"));
    return contrast
        + channels(own, passes.and(opposed.negate()))
        + (IntStream.range(0, t.length).anyMatch(opposed)
            ? ", and the reverse" + channels(own, opposed)
            : "")
        + (own.rows() == 1
            ? ": "
            : ". At "
                + Words.printable(Electrodes.bare(text.apply("channel")))
                + ", the strongest, ")
        + "g = "
        + number.apply("g")
        + " (95% interval "
        + number.apply("g_low")
        + " to "
        + number.apply("g_high")
        + "), t = "
        + number.apply("t")
        + ", t_fwer = "
        + p(own.column("t_fwer").number(top))
        + ".";
  }

  private static String survival(Effect effect, String control) {
    Table own = effect.rows();
    IntPredicate survives = effect::survives;
    double best = effect.pUnderControl();
    if (Double.isNaN(best)) {
      return "It cannot be tested apart from "
          + control
          + ": it is one of them, or the subjects are too few.";
    }
    return IntStream.range(0, own.rows()).anyMatch(survives)
        ? "It survives the control for "
            + control
            + channels(own, survives)
            + " (t_adjusted_fwer = "
            + p(best)
            + ")."
        : "It does not survive the control for "
            + control
            + " (t_adjusted_fwer = "
            + p(best)
            + " at best), so it is not shown to add to that.";
  }
}
