package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.inference.internal.Evidence;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/** Puts the corrected tests of a comparison into sentences. */
public final class ComparisonText {
  /** Why there is no test, where each person has channels of their own. */
  public static final String NO_SHARED_CHANNEL =
      "No two people share a channel, so no channel can be tested over people. Give the channels"
          + " the same names, or compare their means with regions, such as all=*.";

  private static final double LEVEL = Effect.LEVEL;
  private static final int MOST_SPELLED = 6;

  private final Evidence evidence;
  private final Table tests;
  private final List<Effect> effects;
  private final DistinctEffects found;
  private final String control;
  private final boolean ofGroups;
  private final double smallestP;
  private final @Nullable ExcessText twins;

  ComparisonText(Evidence evidence) {
    this(evidence, evidence.deciding().tests(), evidence.deciding().smallestP());
  }

  private ComparisonText(Evidence evidence, Table tests, double smallestP) {
    this.evidence = evidence;
    this.tests = tests;
    this.smallestP = smallestP;
    effects = Effect.ranked(tests);
    found =
        new DistinctEffects(
            effects.stream().filter(Effect::isFinding).collect(Collectors.toList()),
            evidence.comparison());
    ofGroups = tests.has("group");
    control =
        Values.show(
                evidence
                    .comparison()
                    .options()
                    .find(ComparisonOptions.ADJUST)
                    .orElse(new String[0]))
            .replaceAll("(?i)\\bbands\\b", "band power");
    twins =
        ofGroups
            ? null
            : evidence.excess().map(excess -> new ExcessText(evidence, excess)).orElse(null);
  }

  private String control() {
    return Features.listed(Arrays.asList(control.split(",", -1)), MOST_SPELLED);
  }

  private boolean isTested() {
    return !evidence.deciding().lacksSharedChannels()
        && evidence.deciding().unit() != Compare.Unit.EPOCH
        && !effects.isEmpty()
        && smallestP < LEVEL;
  }

  private Optional<ComparisonText> between() {
    return ofGroups
        ? Optional.empty()
        : evidence
            .deciding()
            .interaction()
            .map(
                table ->
                    new ComparisonText(evidence, table, evidence.deciding().smallestBetweenP()));
  }

  /** The findings, without those that say the same as a stronger one. */
  List<Effect> findings() {
    return found.leaders();
  }

  /**
   * The answer in at most three sentences. Only what passes the correction over all that was tried
   * is stated.
   */
  String answer() {
    Compare deciding = evidence.deciding();
    if (deciding.lacksSharedChannels()) {
      return NO_SHARED_CHANNEL;
    } else if (deciding.unit() == Compare.Unit.EPOCH) {
      return ofEpochs();
    }
    int regions = evidence.comparison().regions().size();
    String scope =
        evidence.primary().isPresent()
            ? FeatureNames.inSentence(deciding.tests().column("feature").text(0))
                + ", the feature that was chosen beforehand, on its mean over "
                + (regions == 0 ? "the channels" : regions == 1 ? "the region" : "each region")
            : "";
    String verdict =
        verdict(
            evidence.comparison().unit(),
            scope,
            ofGroups ? Collections.emptyList() : BalanceText.causes(evidence));
    return !isTested()
        ? verdict
        : verdict
            + findings().stream()
                .findFirst()
                .map(
                    effect ->
                        " "
                            + new EffectText(effect)
                                .brief(
                                    evidence
                                        .excess()
                                        .filter(excess -> excess.isSpectral(effect.feature()))
                                        .isPresent()))
                .orElse("")
            + (twins == null ? "" : twins.brief(findings()));
  }

  /** What limits the answer, or goes with it. */
  List<String> qualifiers() {
    List<String> sentences = new ArrayList<>();
    between().ifPresent(text -> sentences.add(text.answer()));
    if (isTested() && findings().isEmpty()) {
      ruledOut().ifPresent(sentences::add);
    } else if (isTested()) {
      sentences.addAll(BalanceText.consequences(evidence));
    }
    if (isTested() && twins != null) {
      twins.caveat().ifPresent(sentences::add);
    }
    return sentences;
  }

  /** Whether the leading finding is there once the control is regressed out. */
  Optional<String> leadUnderControl() {
    return findings().stream()
        .findFirst()
        .filter(effect -> isTested() && effect.isControlled())
        .map(
            effect ->
                new EffectText(effect)
                    .survival(
                        "The difference in " + FeatureNames.inSentence(effect.feature()),
                        control()));
  }

  /** Each finding with its numbers, then what is only exploratory. */
  List<String> details() {
    List<String> sentences = isTested() ? findingsAndHints() : new ArrayList<>();
    Compare all = evidence.comparison();
    if (evidence.primary().isPresent()) {
      List<String> others = features(Effect.ranked(all.tests()), Effect::isFinding);
      sentences.add(
          "All other tests are exploratory. "
              + (others.isEmpty() ? "None" : "Of them, " + Features.listed(others, MOST_SPELLED))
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
    between()
        .filter(ComparisonText::isTested)
        .ifPresent(
            text -> {
              if (text.findings().isEmpty()) {
                text.ruledOut()
                    .ifPresent(
                        sentence -> sentences.add("Between the groups' changes: " + sentence));
              }
              sentences.addAll(text.findingsAndHints());
            });
    return sentences;
  }

  /** The three questions on the twins with their answers, if there are twins. */
  List<String> ofTwins() {
    return twins == null ? Collections.emptyList() : twins.answers();
  }

  /** All of it, the answer first. */
  List<String> all() {
    return Stream.of(Collections.singletonList(answer()), qualifiers(), details(), ofTwins())
        .flatMap(List::stream)
        .collect(Collectors.toList());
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

  private String whyNoTest(boolean ofPeople) {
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
  private String verdict(Compare.Unit unit, String scope, List<String> causes) {
    boolean ofPeople = unit == Compare.Unit.SUBJECT || unit == Compare.Unit.FILE;
    if (effects.isEmpty() || smallestP >= LEVEL) {
      return whyNoTest(ofPeople);
    }
    String claim =
        (ofGroups
                ? "the change between the states differs between the groups"
                : "the states differ")
            + (ofPeople ? "" : " within these recordings")
            + (scope.isEmpty() ? "" : " in " + scope);
    int count = features(effects, any -> true).size();
    String asked =
        "all channels and "
            + (count > 2
                ? "all " + count + " features"
                : count == 2 ? "both features" : "the one feature");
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

  private List<String> findingsAndHints() {
    List<String> sentences = new ArrayList<>();
    for (Effect effect : findings().subList(0, Math.min(MOST_SPELLED, findings().size()))) {
      EffectText text = new EffectText(effect);
      List<String> alike = found.alikeTo(effect);
      sentences.add(
          text.full()
              + (twins == null ? "" : twins.of(effect))
              + (effect.isControlled() ? " " + text.survival("It", control()) : "")
              + (alike.isEmpty()
                  ? ""
                  : " "
                      + Words.capitalised(Features.listed(alike, MOST_SPELLED))
                      + (alike.size() > 1 ? " differ too, and say" : " differs too, and says")
                      + " much the same."));
    }
    if (findings().size() > MOST_SPELLED) {
      sentences.add(
          "The table of tests has "
              + Words.count(findings().size() - MOST_SPELLED, "further finding")
              + ".");
    }
    List<String> hints =
        features(effects, effect -> !effect.isFinding() && effect.pOverChannels() < LEVEL);
    if (!hints.isEmpty() && tests.rows() > 1) {
      sentences.add(
          "Exploratory, and no finding: "
              + Features.listed(hints, MOST_SPELLED)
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
}
