package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.inference.internal.Evidence;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Statistics;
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

  private final Table tests;
  private final List<Effect> effects;
  private final String control;
  private final boolean ofGroups;

  private ComparisonText(Table tests, Options options) {
    this.tests = tests;
    effects = Effect.ranked(tests);
    ofGroups = tests.has("group");
    control =
        Values.show(options.find(ComparisonOptions.ADJUST).orElse(new String[0]))
            .replaceAll("(?i)\\bbands\\b", "band power")
            .replace(",", ", ");
  }

  /**
   * What a comparison has found, the verdict first. Only what passes the correction over all that
   * was tried is stated.
   */
  static List<String> of(Evidence evidence) {
    Compare all = evidence.comparison();
    Compare deciding = evidence.deciding();
    ComparisonText text = new ComparisonText(deciding.tests(), all.options());
    String scope =
        evidence.primary().isPresent()
            ? deciding.tests().column("feature").text(0)
                + ", the feature that was chosen beforehand, on its mean over "
                + (all.regions().isEmpty()
                    ? "the channels"
                    : all.regions().size() == 1 ? "the region" : "each region")
            : "";
    List<String> sentences = new ArrayList<>();
    if (deciding.lacksSharedChannels()) {
      sentences.add(NO_SHARED_CHANNEL);
    } else if (deciding.unit() == Compare.Unit.EPOCH) {
      sentences.add(text.ofEpochs());
    } else {
      sentences.add(
          text.verdict(deciding.smallestP(), all.unit(), scope, BalanceText.causes(evidence)));
      if (text.effects.stream().anyMatch(Effect::isFinding)) {
        sentences.addAll(BalanceText.consequences(evidence));
      }
      Optional<ExcessText> twins =
          evidence.excess().map(excess -> new ExcessText(evidence, excess));
      sentences.addAll(
          text.details(
              deciding.smallestP(), effect -> twins.map(own -> own.of(effect)).orElse("")));
    }
    evidence
        .excess()
        .ifPresent(excess -> sentences.addAll(new ExcessText(evidence, excess).answers()));
    if (evidence.primary().isPresent()) {
      List<String> others = features(Effect.ranked(all.tests()), Effect::isFinding);
      sentences.add(
          "All other tests are exploratory. "
              + (others.isEmpty() ? "None" : "Of them, " + Words.listed(others, MOST_SPELLED))
              + (others.size() > 1 ? " pass" : " passes")
              + " the correction over all features and channels.");
    }
    if (!all.regions().isEmpty()) {
      sentences.add(
          all.regions().entrySet().stream()
              .map(
                  region ->
                      Words.printable(
                          region.getKey() + " (" + String.join(", ", region.getValue()) + ")"))
              .collect(Collectors.joining("; ", "The regions are ", ".")));
    }
    deciding
        .interaction()
        .map(table -> new ComparisonText(table, all.options()))
        .ifPresent(
            between -> {
              sentences.add(
                  between.verdict(
                      deciding.smallestBetweenP(), all.unit(), scope, Collections.emptyList()));
              sentences.addAll(between.details(deciding.smallestBetweenP(), effect -> ""));
            });
    return sentences;
  }

  /** How to read the table of tests. */
  static String columns(Compare comparison) {
    return (comparison.options().get(ComparisonOptions.PAIRWISE)
            ? "Every two states are compared"
            : "Each state is compared with " + Words.quoted(comparison.states().get(0)))
        + ". The effect size is the difference of the means over the reference's standard"
        + " deviation, across epochs."
        + (comparison.hasSubjects() ? " Each subject counts once, by its mean." : "")
        + (comparison.unit() == Compare.Unit.BLOCK
            ? " Neighbouring epochs resemble each other, so the tests take the means of blocks of"
                + " them."
            : "");
  }

  private static List<String> features(List<Effect> effects, Predicate<Effect> test) {
    return effects.stream()
        .filter(test)
        .map(Effect::feature)
        .distinct()
        .collect(Collectors.toList());
  }

  private String ofEpochs() {
    long passing = Arrays.stream(tests.numbers("wilcoxon_fdr")).filter(p -> p <= LEVEL).count();
    return (passing == 0
            ? "No evidence that the states differ within these recordings: "
            : "The states differ within these recordings: ")
        + passing
        + " of "
        + Words.count(tests.rows(), "Wilcoxon test")
        + " pass a false discovery rate of 5%.";
  }

  private String whyNoTest(double smallestP, boolean ofPeople) {
    if (smallestP < LEVEL
        && Vectors.max(tests.numbers("n")) > 1
        && Vectors.max(tests.numbers("n_reference")) > 1) {
      return "No test gave a value, though there are enough subjects. Either the features do not"
          + " vary, or the covariates leave nothing to test: they may be as many as the"
          + " subjects, or the same as the states.";
    }
    return !ofPeople
        ? "There are too few epochs for any test to pass. Neighbours resemble each other, and"
            + " count as one."
        : "There are too few subjects for any test over subjects to pass"
            + (ofGroups ? " between the groups" : "")
            + ". That takes 6 pairs, or 4 subjects in each group, and more for several states.";
  }

  /**
   * The first sentence. The scope names the primary feature, if there is one, and the causes are
   * what else differs.
   */
  private String verdict(double smallestP, Compare.Unit unit, String scope, List<String> causes) {
    boolean ofPeople = unit == Compare.Unit.SUBJECT || unit == Compare.Unit.FILE;
    if (effects.isEmpty() || smallestP >= LEVEL) {
      return whyNoTest(smallestP, ofPeople);
    }
    String claim =
        (ofGroups
                ? "the change between the states differs between the groups"
                : "the states differ")
            + (ofPeople ? "" : " within these recordings")
            + (scope.isEmpty() ? "" : " in " + scope);
    String asked =
        "all channels and "
            + (features(effects, any -> true).size() > 1
                ? "all " + features(effects, any -> true).size() + " features"
                : "the one feature");
    Effect best = effects.get(0);
    String unlike =
        causes.isEmpty()
            ? ""
            : " The states are unlike in "
                + Words.listed(causes, MOST_SPELLED)
                + ", which can hide a difference as well as make one.";
    if (best.isFinding()) {
      return "T"
          + claim.substring(1)
          + (scope.isEmpty() ? ", and that holds after correcting for " + asked + " together" : "")
          + " (p = "
          + p(best.pOverAll())
          + ")"
          + (causes.isEmpty()
              ? "."
              : ", but they are also unlike in " + Words.listed(causes, MOST_SPELLED) + ".");
    } else if (best.pOverAll() < LEVEL) {
      return "No firm evidence that "
          + claim
          + ": the test passes (p = "
          + p(best.pOverAll())
          + "), but the values are skewed, and it does not once that is allowed for (p = "
          + p(Vectors.min(tests.numbers("t_fwer_skew")))
          + ")."
          + unlike;
    }
    return "No "
        + (Vectors.min(tests.numbers("t_fwer")) < LEVEL ? "firm " : "")
        + "evidence that "
        + claim
        + (scope.isEmpty() ? ", once " + asked + " are allowed for" : "")
        + " (p = "
        + p(best.pOverAll())
        + ")."
        + unlike;
  }

  /**
   * Each finding, and whether it survives the control; or what a null result rules out. Then what
   * is only exploratory.
   */
  private List<String> details(double smallestP, Function<Effect, String> ofTwins) {
    List<String> sentences = new ArrayList<>();
    if (effects.isEmpty() || smallestP >= LEVEL) {
      return sentences;
    }
    List<Effect> found = effects.stream().filter(Effect::isFinding).collect(Collectors.toList());
    found.stream()
        .limit(MOST_SPELLED)
        .forEach(
            own ->
                sentences.add(
                    effect(own)
                        + ofTwins.apply(own)
                        + (own.isControlled() ? " " + survival(own, control) : "")));
    if (found.size() > MOST_SPELLED) {
      sentences.add(
          "The table of tests has "
              + Words.count(found.size() - MOST_SPELLED, "further finding")
              + ".");
    } else if (found.isEmpty()) {
      ruledOut().ifPresent(sentences::add);
    }
    List<String> hints =
        features(effects, effect -> !effect.isFinding() && effect.pOverChannels() < LEVEL);
    if (!hints.isEmpty() && tests.rows() > 1) {
      sentences.add(
          "Exploratory, and no finding: "
              + Words.listed(hints, MOST_SPELLED)
              + (hints.size() > 1 ? " pass" : " passes")
              + " the correction over channels, but not once all features and the skew of the"
              + " values are allowed for. To test one, name it in primary for new data.");
    }
    return sentences;
  }

  private Optional<String> ruledOut() {
    double[] low = tests.numbers("g_low");
    double[] high = tests.numbers("g_high");
    double[] furthest =
        Statistics.finite(Vectors.of(low.length, row -> Math.max(-low[row], high[row])));
    if (furthest.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        furthest.length == 1
            ? "The 95% interval rules out an effect below g = "
                + Plots.number(Vectors.min(low))
                + " or above "
                + Plots.number(Vectors.max(high))
                + ", and no smaller one."
            : "The 95% intervals rule out an effect larger than g = "
                + Plots.number(Vectors.max(furthest))
                + " in every test, and larger than "
                + Plots.number(Statistics.quantile(furthest, 0.5))
                + " in half of them. Smaller effects remain possible.");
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
        + "), t("
        + Words.rounded(own.column("df").number(top), 3)
        + ") = "
        + number.apply("t")
        + ", n = "
        + text.apply("n")
        + (own.has("unit") && text.apply("unit").equals("pairs")
            ? " pairs"
            : " and " + text.apply("n_reference"))
        + ", corrected p = "
        + p(own.column("t_fwer_all").number(top))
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
            + channels(own, survives).replaceFirst(" of \\d+ channels", " of those channels")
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
