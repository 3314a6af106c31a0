package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Figure;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.inference.internal.Redundancy;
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
          "feature|state|channel|n|g(_.*)?|t|t_fwer.*|cluster_p|t_adjusted|t_adjusted_fwer");

  private final String factor;
  private final Findings understood;
  private final Table features;
  private final Compare comparison;
  private final List<Effect> effects;
  private final Redundancy redundancy;
  private final @Nullable Validation validation;
  private final List<Warning> grave;
  private final String paragraph;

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
      Compare comparison,
      Redundancy redundancy,
      @Nullable Validation validation,
      List<Warning> own) {
    this.factor = factor;
    this.understood = understood;
    this.features = comparison.given();
    this.comparison = comparison;
    this.effects = Effect.ranked(comparison.tests());
    this.redundancy = redundancy;
    this.validation = validation;
    grave =
        new FindingsDraft("")
            .warn(own)
            .warn(comparison.warnings())
            .warn(validation == null ? Collections.emptyList() : validation.warnings())
            .findings()
            .warnings();
    paragraph =
        MethodsText.of(settings, Provenance.of(features.provenance()).inForce())
            + " "
            + StudyMethodsText.comparison(comparison)
            + (validation == null ? "" : " " + StudyMethodsText.classifier(validation));
  }

  /** The paragraph on methods, for a paper. */
  public String paragraph() {
    return paragraph;
  }

  /** The tables of the comparison, the main one first. */
  public Findings comparisonTables() {
    return StatisticsReport.tables(comparison).findings();
  }

  private FindingsDraft opening(String title) {
    FindingsDraft draft = new FindingsDraft(title).warn(grave);
    ComparisonText.of(comparison).forEach(draft::note);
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
    figures.spectra().ifPresent(spectra -> leading.addAll(spectra.figures()));
    if (validation != null) {
      Findings classifier = ClassifierReport.of(validation);
      classifier
          .tables()
          .forEach((name, table) -> draft.put(name.equals("summary") ? "classifier" : name, table));
      leading.add(classifier.figures().get(0));
    }
    (leading.isEmpty() ? StatisticsReport.of(comparison).figures() : leading).forEach(draft::draw);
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
    parts.add(KeptRows.of(features, comparison.options()));
    ComparisonFigures figures = new ComparisonFigures(comparison, factor);
    effects.stream().limit(MOST_SHOWN).map(figures::of).forEach(parts::add);
    figures.spectra().ifPresent(parts::add);
    parts.add(allFeatures());
    if (redundancy.isTelling()) {
      parts.add(StatisticsReport.of(redundancy, features));
    }
    if (validation != null) {
      parts.add(classifier(ClassifierReport.of(validation)));
    }
    parts.add(new FindingsDraft("Methods, for a paper").note(paragraph).findings());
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

  private Findings allFeatures() {
    FindingsDraft draft =
        new FindingsDraft(
            comparison.tests().has("t_adjusted")
                ? "All features, and the control for band power"
                : "All features");
    if (effects.isEmpty()) {
      StatisticsReport.of(comparison).figures().forEach(draft::draw);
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
