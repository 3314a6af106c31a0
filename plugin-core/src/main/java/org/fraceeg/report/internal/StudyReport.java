package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.Understanding;
import org.fraceeg.foundation.figure.Panel;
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
import org.fraceeg.table.internal.Layout;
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
  private final ComparisonText text;
  private final Redundancy redundancy;
  private final @Nullable Validation validation;
  private final List<Warning> grave;
  private final String paragraph;
  private @Nullable Robustness robustness;
  private Map<String, QualitySample> samples = Collections.emptyMap();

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
    this.effects = StatisticsReport.ranked(evidence);
    text = new ComparisonText(evidence);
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

  /** Adds what each recording's signals look like, by the recording's name. */
  public StudyReport with(Map<String, QualitySample> seen) {
    samples = seen;
    return this;
  }

  private String title() {
    return "A study by " + factor;
  }

  /** The figure of the strongest effect, or else of the means. */
  private List<Panel> leading() {
    return effects.isEmpty()
        ? StatisticsReport.figures(evidence, factor)
        : new ComparisonFigures(comparison, factor).of(effects.get(0));
  }

  private List<Panel> ofTwins() {
    return evidence
        .excess()
        .map(new ComparisonFigures(comparison, factor)::ofTwins)
        .orElse(Collections.emptyList());
  }

  /** The verdicts with all tables, all warnings and the leading figures. */
  public Findings findings() {
    FindingsDraft draft = new FindingsDraft(title()).warn(grave).warn(ofTheAnalysis());
    text.all().forEach(draft::note);
    comparisonTables().tables().forEach(draft::put);
    draft.put("features", features);
    understood.tables().forEach(draft::put);
    ComparisonFigures figures = new ComparisonFigures(comparison, factor);
    leading().forEach(draft::draw);
    figures.interaction().forEach(draft::draw);
    List<Panel> twins = ofTwins();
    (twins.isEmpty() && !effects.isEmpty() ? figures.spectra() : twins).forEach(draft::draw);
    if (robustness != null) {
      draft.note(RobustnessReport.verdict(robustness)).draw(RobustnessReport.curve(robustness));
    }
    if (validation != null) {
      Findings classifier = ClassifierReport.of(validation);
      classifier
          .tables()
          .forEach((name, table) -> draft.put(name.equals("summary") ? "classifier" : name, table));
      draft
          .note(String.join(" ", ClassifierReport.verdict(validation)))
          .draw(classifier.figures().get(0));
    }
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
        kinds.putIfAbsent(kind, new Warning(kind, method + warning.cause(), warning.remedies()));
      }
    }
    return new ArrayList<>(kinds.values());
  }

  /** The page: the answer, and then the rest in order of need. */
  public Page page() {
    Page page =
        new Page(title()).about(understood.notes().get(0) + compared()).answer(text.answer());
    grave.forEach(page::qualifier);
    text.qualifiers().forEach(page::qualifier);
    text.leadUnderControl().ifPresent(page::qualifier);
    effects.stream()
        .findFirst()
        .flatMap(lead -> FoldText.of(comparison, lead.feature()))
        .ifPresent(page::qualifier);
    if (robustness != null) {
      page.qualifier(RobustnessReport.verdict(robustness));
    }
    List<Panel> twins = ofTwins();
    boolean twinsLead =
        text.findings().isEmpty()
            && !evidence.primary().isPresent()
            && evidence
                .excess()
                .filter(excess -> excess.effects().stream().anyMatch(Effect::isFinding))
                .isPresent();
    List<Panel> rest = page.lead(twinsLead ? twins : leading());
    details(page, twinsLead ? leading() : rest);
    evidence.excess().ifPresent(excess -> twins(page, excess, twinsLead ? rest : twins));
    page.section(Understanding.TITLE);
    understood.notes().forEach(page::paragraph);
    if (robustness != null) {
      page.section(RobustnessReport.of(robustness));
    }
    balance().ifPresent(page::section);
    quality(page);
    allFeatures(page, twins.isEmpty());
    if (validation != null) {
      page.section(classifier(ClassifierReport.of(validation)));
    }
    reliability().ifPresent(page::section);
    if (redundancy.isTelling()) {
      page.section(StatisticsReport.of(redundancy, features));
    }
    return page.section("Methods, for a paper").paragraph(paragraph());
  }

  /** How many recordings have a state that is compared, after a blank; nothing if all have. */
  private String compared() {
    Table table = comparison.features();
    int[] state = comparison.stateOfRows();
    String[] files = table.texts("file");
    long count =
        IntStream.range(0, state.length)
            .filter(row -> state[row] >= 0)
            .mapToObj(row -> files[row])
            .distinct()
            .count();
    return count < Arrays.stream(features.texts("file")).distinct().count()
        ? " The states that are compared lie in " + Words.count(count, "recording") + "."
        : "";
  }

  private void details(Page page, List<Panel> strongest) {
    ComparisonFigures figures = new ComparisonFigures(comparison, factor);
    List<Panel> panels = new ArrayList<>(strongest);
    if (!effects.isEmpty()) {
      panels.addAll(figures.interaction());
    }
    text.findings().stream()
        .skip(1)
        .limit(MOST_SHOWN - 1)
        .filter(effect -> !evidence.primary().isPresent())
        .forEach(effect -> panels.addAll(figures.of(effect)));
    List<String> details = text.details();
    if (!details.isEmpty() || !panels.isEmpty()) {
      page.section("The tests in detail");
      details.forEach(page::paragraph);
      page.figures(panels);
    }
  }

  private void quality(Page page) {
    Findings kept = KeptRows.of(features, comparison.options());
    page.section(QualityFigures.TITLE);
    kept.notes().forEach(page::paragraph);
    Layout layout = new Layout(features, comparison.options());
    List<String> states = layout.states();
    int[] state = layout.stateOfRows(states);
    Column files = features.column("file");
    Column labels = features.column("label");
    Map<List<String>, String> stateOf = new HashMap<>();
    IntStream.range(0, state.length)
        .filter(row -> state[row] >= 0)
        .forEach(
            row ->
                stateOf.putIfAbsent(
                    Arrays.asList(files.text(row), labels.text(row)), states.get(state[row])));
    page.figures(
        new QualityFigures(
                samples,
                states,
                (file, label) -> stateOf.getOrDefault(Arrays.asList(file, label), ""))
            .panels());
    kept.tables().forEach(page::table);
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

  private void twins(Page page, Excess excess, List<Panel> panels) {
    page.section(ExcessText.TITLE).paragraph(ExcessText.EXPLANATION);
    text.ofTwins().forEach(page::paragraph);
    page.figures(panels);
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
    page.table("The difference, that of the twins, and the test of what is left", brief);
  }

  private Optional<Findings> balance() {
    return evidence
        .balance()
        .map(Balance::table)
        .filter(table -> table.rows() > 0)
        .map(
            table ->
                new FindingsDraft("Are the states alike in all else?")
                    .note(
                        "Each person counts once in each state. A thing differs if its p is under "
                            + Words.exact(Balance.LEVEL)
                            + ", or as small as so few people allow, or if a way of recording goes"
                            + " wholly with one state.")
                    .put("What was checked (balance.csv)", table)
                    .findings());
  }

  private Optional<Findings> reliability() {
    return evidence
        .reliability()
        .map(
            table ->
                new FindingsDraft("Does a person's value repeat?")
                    .note(
                        "The table has the intraclass correlation (ICC) of each person's mean over"
                            + " channels, between the two halves of their recordings"
                            + (table.has("icc_sessions")
                                ? " and between the first two sessions"
                                : "")
                            + ". Under 0.5 a feature says little about one person. subjects.csv has"
                            + " each person's values, and groups.csv each state's mean.")
                    .put("Reliability (reliability.csv)", table)
                    .findings());
  }

  private void allFeatures(Page page, boolean withSpectra) {
    page.section("All features");
    if (effects.isEmpty()) {
      page.paragraph("compare.csv has each channel.").table("Means over the channels", overview());
      return;
    }
    page.paragraph(
            "The corrected p allows for a feature's channels, and the next column for all features"
                + " too. "
                + (comparison.tests().has("t_adjusted")
                    ? "The control is the same test with the band powers regressed out. It has"
                        + " fewer degrees of freedom, so with few subjects it misses real"
                        + " effects. "
                    : "")
                + "compare.csv has every channel.")
        .table("Each feature at its strongest channel", overview())
        .figures(
            withSpectra
                ? new ComparisonFigures(comparison, factor).spectra()
                : Collections.emptyList());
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
