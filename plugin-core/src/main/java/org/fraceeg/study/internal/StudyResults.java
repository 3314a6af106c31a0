package org.fraceeg.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.features.internal.SettingsFile;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.GroupFigures;
import org.fraceeg.inference.internal.Verdicts;
import org.fraceeg.learning.internal.Train;
import org.fraceeg.table.Column;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;
import org.jspecify.annotations.Nullable;

/** Puts the stages of a study together: their tables, their files, and one page. */
final class StudyResults {
  private static final int MOST_SHOWN = 3;

  private final Question question;
  private final Table table;
  private final Options compared;
  private final Answer comparison;
  private final List<Warning> failures;
  private final Answer all;
  private @Nullable Answer classifier;
  private String classifying = "";

  StudyResults(
      Question question, Table table, Options compared, Answer comparison, List<Warning> failures) {
    this.question = question;
    this.table = table;
    this.compared = compared;
    this.comparison = comparison;
    this.failures = failures;
    all = new Answer("a study by " + question.factor);
    take(comparison, "compare", name -> name);
    all.put("features", table);
    all.files().put("features.csv", table::write);
    all.files()
        .put(
            SettingsFile.NAME,
            file -> Disk.write(file, out -> Json.write(table.provenance(), out)));
  }

  private void take(Answer stage, String stem, UnaryOperator<String> naming) {
    stage
        .tables()
        .forEach(
            (name, own) -> {
              all.put(naming.apply(name), own);
              all.files()
                  .put(stem + (own.equals(stage.main()) ? "" : "-" + name) + ".csv", own::write);
            });
  }

  void add(Answer validation, Train train, Options options) {
    classifier = validation;
    take(validation, "train", name -> name.equals("summary") ? "classifier" : name);
    all.files().put("model.json", file -> train.model().write(file));
    classifying = Paragraph.classifier(options, validation);
  }

  Answer answer() {
    List<Warning> grave = grave();
    comparison.notes().stream().filter(note -> !Compare.isAboutColumns(note)).forEach(all::note);
    if (classifier != null) {
      all.note(classifier.notes().get(0));
    }
    all.warnings().addAll(grave);
    all.page()
        .add(
            new Findings(
                all.title(), all.notes(), grave, Collections.emptyMap(), Collections.emptyList()));
    all.page().add(kept());
    List<Table> shown =
        Verdicts.ranked(comparison.main()).stream().limit(MOST_SHOWN).collect(Collectors.toList());
    GroupFigures figures = new GroupFigures(table, compared, question.factor);
    shown.forEach(tests -> all.page().add(figures.of(tests)));
    shown.stream()
        .limit(1)
        .forEach(tests -> Panel.of(figures.of(tests).figures()).forEach(all::draw));
    figures
        .spectra()
        .ifPresent(
            spectra -> {
              all.page().add(spectra);
              Panel.of(spectra.figures()).forEach(all::draw);
            });
    all.page().add(overview());
    Redundancy redundancy = new Redundancy(table, figures.people);
    if (Arrays.stream(redundancy.pairs().has("n") ? redundancy.pairs().numbers("n") : new double[0])
        .anyMatch(n -> n >= 10)) {
      all.page().add(redundancy.findings());
      all.files().put("correlate.csv", redundancy.pairs()::write);
    }
    if (classifier != null) {
      show(classifier);
    }
    if (all.panels().isEmpty()) {
      comparison.panels().forEach(all::draw);
    }
    String paragraph =
        Paragraph.analysis(question.settings, table)
            + " "
            + Paragraph.comparison(compared, comparison)
            + classifying;
    all.files().put("methods.txt", file -> Disk.write(file, out -> out.write(paragraph + "\n")));
    all.page()
        .add(
            new Findings(
                "Methods, for a paper",
                Collections.singletonList(paragraph),
                Collections.emptyList(),
                Collections.emptyMap(),
                Collections.emptyList()));
    all.brief(
        Verdicts.ranked(comparison.main()).isEmpty() ? comparison.table("summary") : strongest());
    passOn(grave);
    return all;
  }

  /** The first of each other kind of warning that the analysis gave. */
  private void passOn(List<Warning> grave) {
    table.warnings().stream()
        .filter(
            warning ->
                grave.stream().noneMatch(known -> known.code().equals(warning.code()))
                    && !warning.code().equals(Codes.UNEQUAL_LOSS))
        .collect(
            Collectors.toMap(
                warning -> warning.code().replaceFirst(".*:", ""),
                warning -> warning,
                (first, later) -> first,
                LinkedHashMap::new))
        .values()
        .forEach(
            warning ->
                all.warn(
                    warning.code().replaceFirst(".*:", ""),
                    warning.code().replaceFirst("[^:]*$", "").replace(":", ", ")
                        + warning.message()));
  }

  private List<Warning> grave() {
    return Stream.of(
            comparison.warnings(),
            question.cohort.design().warnings(),
            failures,
            classifier == null ? Collections.<Warning>emptyList() : classifier.warnings())
        .flatMap(List::stream)
        .collect(
            Collectors.toMap(
                Warning::toString, warning -> warning, (first, same) -> first, LinkedHashMap::new))
        .values()
        .stream()
        .sorted(Codes.byGravity(Warning::code))
        .collect(Collectors.toList());
  }

  private void show(Answer validation) {
    Map<String, Table> tables = new LinkedHashMap<>(validation.tables());
    tables.keySet().retainAll(Arrays.asList("states", "importance"));
    List<String> notes = new ArrayList<>(validation.notes());
    notes.add(
        "A feature's importance is the balanced accuracy that is lost when its values are replaced"
            + " by those of other examples. Features that say the same share it.");
    all.page()
        .add(
            new Findings(
                "Can the state be told from one epoch?",
                notes,
                Collections.emptyList(),
                tables,
                validation.panels()));
    all.draw(validation.panels().get(0));
  }

  private Table people() {
    Layout layout = new Layout(table, compared);
    List<String> states = layout.states();
    int[] state = layout.stateOfRows(states);
    String[] codes = table.texts("warnings");
    String[] channels = table.texts("channel");
    Rows people = new Rows();
    Layout.grouped(
            IntStream.range(0, state.length).filter(row -> state[row] >= 0),
            layout.subjects().orElseGet(() -> table.texts("file")))
        .forEach(
            (person, rows) -> {
              Map<String, Object> line = people.add("subject", person);
              Map<Boolean, List<Integer>> lost =
                  rows.stream()
                      .collect(
                          Collectors.partitioningBy(row -> Codes.has(codes[row], Codes.ARTEFACT)));
              IntStream.range(0, states.size())
                  .forEach(
                      s -> {
                        long count = rows.stream().filter(row -> state[row] == s).count();
                        line.put(
                            states.get(s) + ": rows kept",
                            count == 0
                                ? "none"
                                : rows.stream()
                                        .filter(
                                            row ->
                                                state[row] == s
                                                    && !Codes.has(codes[row], Codes.ARTEFACT))
                                        .count()
                                    + " of "
                                    + count);
                      });
              line.put(
                  "channels that lost most",
                  lost.getOrDefault(true, Collections.emptyList()).stream()
                      .collect(
                          Collectors.groupingBy(
                              row -> channels[row], TreeMap::new, Collectors.counting()))
                      .entrySet()
                      .stream()
                      .sorted(Comparator.comparingLong(channel -> -channel.getValue()))
                      .limit(3)
                      .map(channel -> channel.getKey() + " (" + channel.getValue() + ")")
                      .collect(Collectors.joining(", ")));
            });
    return people.table();
  }

  private Findings kept() {
    String[] codes = table.texts("warnings");
    String[] channels = table.texts("channel");
    Rows warnings = new Rows();
    table.warnings().stream()
        .filter(warning -> !warning.code().equals(Codes.UNEQUAL_LOSS))
        .sorted(Codes.byGravity(Warning::code))
        .forEach(
            warning ->
                warnings.add(
                    "code", warning.code(), "how often, and its first case", warning.message()));
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("People", people());
    if (warnings.table().rows() > 0) {
      tables.put("Warnings of the analysis", warnings.table());
    }
    List<String> names = Arrays.stream(channels).distinct().collect(Collectors.toList());
    long rejected = Arrays.stream(codes).filter(cell -> Codes.has(cell, Codes.ARTEFACT)).count();
    return new Findings(
        "Who and what was kept",
        Arrays.asList(
            Words.count(Arrays.stream(table.texts("file")).distinct().count(), "recording")
                + " gave "
                + Words.count(table.rows(), "row")
                + ", one for each channel and epoch. "
                + rejected
                + " ("
                + Words.rounded(100.0 * rejected / table.rows(), 2)
                + "%) were rejected as artefacts.",
            "The channels are " + String.join(", ", names) + "."),
        Collections.emptyList(),
        tables,
        Collections.emptyList());
  }

  /** Each feature and state at its strongest channel. */
  private Table strongest() {
    List<Table> tops =
        Verdicts.ranked(comparison.main()).stream()
            .map(own -> own.where(row -> row == Verdicts.strongest(own)))
            .collect(Collectors.toList());
    Table joined = Table.concat(tops);
    Table brief = Table.empty();
    for (Column column : joined.columns()) {
      brief =
          column
                  .name()
                  .matches(
                      "feature|state|channel|n|g(_.*)?|t|t_fwer.*|cluster_p|t_adjusted|t_adjusted_fwer")
              ? brief.with(column)
              : brief;
    }
    return brief;
  }

  private Findings overview() {
    boolean tested = !Verdicts.ranked(comparison.main()).isEmpty();
    return new Findings(
        comparison.main().has("t_adjusted")
            ? "All features, and the control for band power"
            : "All features",
        Collections.singletonList(
            !tested
                ? "compare.csv has each channel."
                : "t_fwer is the p value corrected for a feature's channels, and t_fwer_all for all"
                    + " features too. t_adjusted is the same test with the band powers regressed"
                    + " out. It has fewer degrees of freedom, so with few subjects it misses real"
                    + " effects. compare.csv has every channel."),
        Collections.emptyList(),
        Collections.singletonMap(
            tested ? "Each feature at its strongest channel" : "Means over the channels",
            tested ? strongest() : comparison.table("summary")),
        tested ? Collections.emptyList() : comparison.panels());
  }
}
