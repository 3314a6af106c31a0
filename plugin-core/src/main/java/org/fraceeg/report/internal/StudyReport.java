package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Figure;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Balance;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.inference.internal.Evidence;
import org.fraceeg.inference.internal.Excess;
import org.fraceeg.inference.internal.Redundancy;
import org.fraceeg.inference.internal.Robustness;
import org.fraceeg.learning.internal.Validation;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Column;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;
import org.jspecify.annotations.Nullable;

/** Puts the numbers of a study's stages into its findings, and into the parts of one page. */
public final class StudyReport {
  private static final int MOST_SHOWN = 3;
  private static final Pattern OVERVIEW =
      Pattern.compile(
          "feature|state|reference|channel|n|n_reference|g(_.*)?|t|t_fwer|t_fwer_all|cluster_p|t_adjusted|t_adjusted_fwer");

  private final String factor;
  private final Findings understood;
  private final Table features;
  private final Evidence evidence;
  private final Compare comparison;
  private final List<Effect> effects;
  private final Redundancy redundancy;
  private final @Nullable Validation validation;
  private final List<Warning> grave;
  private final String paragraph;
  private @Nullable Robustness robustness;

  /**
   * Takes the stages' numbers.
   *
   * @param factor what the user calls the column of the states
   * @param understood what was understood of the files, with their table
   * @param own the study's own warnings, beside those of its stages
   */
  public StudyReport(
      String factor,
      Findings understood,
      Settings settings,
      Evidence evidence,
      Redundancy redundancy,
      @Nullable Validation validation,
      List<Warning> own) {
    this.factor = factor;
    this.understood = understood;
    this.evidence = evidence;
    this.comparison = evidence.comparison();
    this.features = comparison.given();
    this.effects = Effect.ranked(comparison.tests());
    // The feature that was chosen beforehand leads, whatever came of it.
    evidence
        .primary()
        .ifPresent(
            primary ->
                effects.sort(
                    Comparator.comparing(
                        effect ->
                            !effect.feature().equals(primary.tests().column("feature").text(0)))));
    this.redundancy = redundancy;
    this.validation = validation;
    grave =
        new FindingsDraft("")
            .warn(own)
            .warn(StatisticsReport.warnings(evidence))
            .warn(validation == null ? Collections.emptyList() : validation.warnings())
            .findings()
            .warnings();
    paragraph =
        MethodsText.of(settings, Provenance.of(features.provenance()).inForce())
            + " "
            + StudyMethodsText.comparison(evidence)
            + (validation == null ? "" : " " + StudyMethodsText.classifier(validation));
  }

  /** Adds the leading finding under other settings. */
  public StudyReport with(@Nullable Robustness repeated) {
    robustness = repeated;
    return this;
  }

  /** The paragraph on methods, for a paper. */
  public String paragraph() {
    return paragraph + (robustness == null ? "" : " " + RobustnessReport.method(robustness));
  }

  /** The tables of the comparison, the main one first. */
  public Findings comparisonTables() {
    FindingsDraft draft = StatisticsReport.tables(evidence);
    return (robustness == null ? draft : draft.put("robustness", robustness.table())).findings();
  }

  private FindingsDraft opening(String title) {
    FindingsDraft draft = new FindingsDraft(title).warn(grave);
    ComparisonText.of(evidence).forEach(draft::note);
    if (robustness != null) {
      draft.note(RobustnessReport.verdict(robustness));
    }
    return validation == null ? draft : draft.note(ClassifierReport.verdict(validation));
  }

  /** The verdicts with all tables, all warnings and the leading figures. */
  public Findings findings() {
    FindingsDraft draft = opening("a study by " + factor).warn(ofTheAnalysis());
    comparisonTables().tables().forEach(draft::put);
    draft.put("features", features);
    understood.tables().forEach(draft::put);
    ComparisonFigures figures = new ComparisonFigures(comparison, factor);
    List<Figure> leading = new ArrayList<>();
    effects.stream().limit(1).forEach(effect -> leading.addAll(figures.of(effect).figures()));
    List<Figure> twins = evidence.excess().map(figures::ofTwins).orElse(Collections.emptyList());
    leading.addAll(
        twins.isEmpty() ? figures.spectra().map(Findings::figures).orElse(twins) : twins);
    if (robustness != null) {
      leading.add(RobustnessReport.curve(robustness));
    }
    if (validation != null) {
      Findings classifier = ClassifierReport.of(validation);
      classifier
          .tables()
          .forEach((name, table) -> draft.put(name.equals("summary") ? "classifier" : name, table));
      leading.add(classifier.figures().get(0));
    }
    (leading.isEmpty() ? StatisticsReport.of(evidence).figures() : leading).forEach(draft::draw);
    return draft.findings();
  }

  /** The first of each other kind of warning that the analysis gave. */
  private List<Warning> ofTheAnalysis() {
    Map<String, Warning> kinds = new LinkedHashMap<>();
    for (Warning warning : features.warnings()) {
      if (grave.stream().noneMatch(known -> known.code().equals(warning.code()))
          && !warning.code().equals(Codes.UNEQUAL_LOSS)) {
        int colon = warning.code().lastIndexOf(':');
        String kind = warning.code().substring(colon + 1);
        String method = colon < 0 ? "" : warning.code().substring(0, colon) + ", ";
        kinds.putIfAbsent(kind, new Warning(kind, method + warning.message()));
      }
    }
    return new ArrayList<>(kinds.values());
  }

  /** The parts of the page, in their order. */
  public List<Findings> page() {
    List<Findings> parts = new ArrayList<>();
    FindingsDraft head = new FindingsDraft("a study by " + factor);
    understood.notes().forEach(head::note);
    parts.add(head.findings());
    parts.add(opening("Findings").findings());
    ComparisonFigures figures = new ComparisonFigures(comparison, factor);
    evidence.excess().ifPresent(excess -> parts.add(twins(excess, figures)));
    if (robustness != null) {
      parts.add(RobustnessReport.of(robustness));
    }
    parts.add(KeptRows.of(features, comparison.options()));
    effects.stream().limit(MOST_SHOWN).map(figures::of).forEach(parts::add);
    figures.spectra().ifPresent(parts::add);
    parts.add(allFeatures());
    parts.addAll(forAPaper());
    if (redundancy.isTelling()) {
      parts.add(StatisticsReport.of(redundancy, features));
    }
    if (validation != null) {
      parts.add(classifier(ClassifierReport.of(validation)));
    }
    parts.add(new FindingsDraft("Methods, for a paper").note(paragraph()).findings());
    return parts;
  }

  /**
   * Each feature and state at its strongest channel; or their means, if nothing could be tested.
   */
  public Table overview() {
    if (effects.isEmpty()) {
      return comparison.summary();
    }
    Table joined =
        Table.concat(
            effects.stream()
                .map(effect -> effect.rows().where(row -> row == effect.strongest()))
                .collect(Collectors.toList()));
    Table brief = Table.empty();
    for (Column column : joined.columns()) {
      brief = OVERVIEW.matcher(column.name()).matches() ? brief.with(column) : brief;
    }
    return brief;
  }

  private static Findings twins(Excess excess, ComparisonFigures figures) {
    FindingsDraft draft = new FindingsDraft(ExcessText.TITLE).note(ExcessText.EXPLANATION);
    List<Figure> panels = figures.ofTwins(excess);
    if (panels.size() > 1) {
      draft.note(
          "Where a dashed spectrum lies on its solid one, the power spectrum gives all of it. The"
              + " next figure has each person's excess, and the last where that differs between the"
              + " states, corrected for the channels alone.");
    }
    panels.forEach(draft::draw);
    Table table = excess.table();
    Table brief = Table.empty();
    for (String name :
        Arrays.asList(
            "feature",
            "state",
            "reference",
            "difference",
            "twin_difference",
            "g",
            "t",
            "t_p",
            "t_fwer")) {
      brief = brief.with(table.column(name));
    }
    return draft
        .put("The difference, that of the twins, and the test of what is left", brief)
        .findings();
  }

  private List<Findings> forAPaper() {
    List<Findings> parts = new ArrayList<>();
    evidence
        .balance()
        .map(Balance::table)
        .filter(table -> table.rows() > 0)
        .ifPresent(
            table ->
                parts.add(
                    new FindingsDraft("Are the states alike in all else?")
                        .note(
                            "Each person counts once in each state. A thing differs if its p is"
                                + " under "
                                + Words.exact(Balance.LEVEL)
                                + ", or if a way of recording goes wholly with one state.")
                        .put("balance.csv", table)
                        .findings()));
    evidence
        .reliability()
        .ifPresent(
            table ->
                parts.add(
                    new FindingsDraft("Does a person's value repeat?")
                        .note(
                            "The intraclass correlation of each person's mean over channels,"
                                + " between the two halves of their recordings"
                                + (table.has("icc_sessions")
                                    ? " and between the first two sessions"
                                    : "")
                                + ". Under 0.5 a feature says little about one person. subjects.csv"
                                + " has each person's values, and groups.csv each state's mean.")
                        .put("reliability.csv", table)
                        .findings()));
    return parts;
  }

  private Findings allFeatures() {
    FindingsDraft draft =
        new FindingsDraft(
            comparison.tests().has("t_adjusted")
                ? "All features, and the control for band power"
                : "All features");
    if (effects.isEmpty()) {
      StatisticsReport.of(evidence).figures().forEach(draft::draw);
      return draft
          .note("compare.csv has each channel.")
          .put("Means over the channels", overview())
          .findings();
    }
    return draft
        .note(
            "t_fwer is the p value corrected for a feature's channels, and t_fwer_all for all"
                + " features too. t_adjusted is the same test with the band powers regressed"
                + " out. It has fewer degrees of freedom, so with few subjects it misses real"
                + " effects. compare.csv has every channel.")
        .put("Each feature at its strongest channel", overview())
        .findings();
  }

  private static Findings classifier(Findings whole) {
    FindingsDraft draft = new FindingsDraft("Can the state be told from one epoch?");
    whole.notes().forEach(draft::note);
    whole.figures().forEach(draft::draw);
    Stream.of("states", "importance")
        .filter(whole.tables()::containsKey)
        .forEach(name -> draft.put(name, whole.table(name)));
    return draft
        .note(
            "A feature's importance is the balanced accuracy that is lost when its values are"
                + " replaced by those of other examples. Features that say the same share it.")
        .findings();
  }
}
