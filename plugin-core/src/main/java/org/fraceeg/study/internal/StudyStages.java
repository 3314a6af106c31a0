package org.fraceeg.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Role;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.ResultFiles;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.batch.internal.StoredFeatures;
import org.fraceeg.dataset.internal.design.Design;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Renaming;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.inference.internal.Redundancy;
import org.fraceeg.inference.internal.SubjectMeans;
import org.fraceeg.learning.internal.Trainer;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.learning.internal.Validation;
import org.fraceeg.option.Normalize;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.report.internal.ClassifierReport;
import org.fraceeg.report.internal.FindingsPage;
import org.fraceeg.report.internal.StudyReport;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.jspecify.annotations.Nullable;

/** Asks a study's question of its stored features: the comparison, and then the classifier. */
public final class StudyStages {
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?i).*(rest|base|background|control|healthy|inter-?ictal|non-?seizure|sham|placebo|wake|before).*|pre|hc|w|.*stage"
              + " w");

  private final Options own;
  private final String by;
  private final Table table;
  private final List<Warning> failures;
  private final List<Warning> warnings = new ArrayList<>();
  private final Redundancy redundancy;
  private final @Nullable Validation validation;
  private final StudyReport report;

  /** The options hold the factor in {@code by}. */
  StudyStages(StoredFeatures features, Options own, Progress progress) {
    this.own = own;
    String factor = own.get(StudyOptions.BY);
    Design design = features.design();
    by = Question.column(design, factor);
    table = renamed(Layout.withOneName(features.table()), by, features.settings());
    failures = features.failures();
    warnings.addAll(design.warnings());
    warnings.addAll(failures);
    List<String> estimates = usableEstimates();
    // One recording has no other to be set against, so its epochs are all the units that there are.
    String subject = table.has("subject") ? "subject" : design.names().size() > 1 ? "file" : "none";
    Options asked =
        own.with(Layout.BY, by)
            .with(Layout.STATES, states(table, by, own))
            .orElse(Layout.SUBJECT, subject, SetBy.COMMAND);
    if (!table.has("subject")
        && design.names().size() > 1
        && asked.get(Layout.SUBJECT).equals("file")) {
      warnings.add(
          new Warning(
              "noSubjects",
              "No subjects are given, so each file counts as one person. If people have several"
                  + " files, give names with a field {subject}: else the test is unpaired and"
                  + " counts them twice."));
    }
    Compare comparison =
        new Compare(table, comparing(asked, estimates), Listener.part(progress, 0, 0.3));
    redundancy = new Redundancy(table, SubjectMeans.of(table, comparison.options()));
    validation =
        own.get(StudyOptions.CLASSIFY)
            ? validate(training(asked, estimates), Listener.part(progress, 0.3, 1))
            : null;
    report =
        new StudyReport(
            factor, features.settings(), table, comparison, redundancy, validation, warnings);
  }

  /** The design has renamed its conditions and the analysis its labels, and this does the rest. */
  static Table renamed(Table table, String by, Settings settings) {
    return by.matches("label|condition")
        ? table
        : table.with(
            Column.of(by, Role.DESIGN, new Renaming(settings.general()).apply(table.texts(by))));
  }

  /**
   * The states that were asked for; or else all, with the one that is named like a reference first.
   */
  static List<String> states(Table table, String by, Options own) {
    List<String> states = new ArrayList<>(new Layout(table, own.with(Layout.BY, by)).states());
    if (!own.isGiven(Layout.STATES)) {
      states.sort(
          Comparator.comparing((String state) -> !REFERENCE.matcher(state).matches())
              .thenComparing(state -> state));
    }
    return states;
  }

  /**
   * The estimates, less those of a method that mostly runs to its bound. What differs there is how
   * often that happens, and no estimate.
   */
  private List<String> usableEstimates() {
    String[] codes = table.texts("warnings");
    Set<String> saturated =
        table.columns().stream()
            .map(Column::method)
            .distinct()
            .filter(method -> !method.isEmpty())
            .filter(
                method ->
                    2
                            * Arrays.stream(codes)
                                .filter(cell -> cell.contains(method + ":atBound"))
                                .count()
                        > codes.length)
            .collect(Collectors.toCollection(TreeSet::new));
    if (!saturated.isEmpty() && !own.isGiven(Layout.FEATURES)) {
      warnings.add(
          new Warning(
              "methodLeftOut",
              "The tests leave out "
                  + String.join(", ", saturated)
                  + ", which runs to its bound in most rows, so does not fit these signals. To test"
                  + " it all the same, name it in features."));
    }
    return table.names(Role.ESTIMATE).stream()
        .filter(name -> !saturated.contains(table.column(name).method()))
        .collect(Collectors.toList());
  }

  private Options comparing(Options asked, List<String> estimates) {
    List<String> fractal =
        estimates.stream()
            .filter(name -> !table.column(name).method().equals(StudyOptions.CONTROL))
            .collect(Collectors.toList());
    Options options =
        Options.of(ComparisonOptions.PARAMETERS)
            .withAll(asked)
            .orElse(
                Layout.FEATURES,
                fractal.isEmpty() ? table.names(Role.ESTIMATE) : fractal,
                SetBy.COMMAND);
    return new Layout(table, options).subjects().isPresent() && !Layout.bands(table).isEmpty()
        ? options.orElse(ComparisonOptions.ADJUST, "bands", SetBy.COMMAND)
        : options;
  }

  /**
   * The classifier has the band powers too, so that its baseline shows what the rest adds to them.
   * It does not have the signal's mean, since an offset means nothing.
   */
  private Options training(Options asked, List<String> estimates) {
    Layout layout = new Layout(table, asked);
    List<String> states = layout.states();
    int[] state = layout.stateOfRows(states);
    String[] subjects = layout.subjects().orElseGet(() -> table.texts("file"));
    Map<String, BitSet> people = new HashMap<>();
    IntStream.range(0, state.length)
        .filter(row -> state[row] >= 0)
        .forEach(
            row -> people.computeIfAbsent(subjects[row], name -> new BitSet()).set(state[row]));
    boolean within =
        people.size() > 1
            && !by.equals("label")
            && people.values().stream().allMatch(had -> had.cardinality() == states.size());
    List<String> features = new ArrayList<>(estimates);
    features.remove(StudyOptions.CONTROL + "_mean");
    Options options =
        StudyOptions.withDefaults(Options.of(TrainingOptions.PARAMETERS).withAll(asked))
            .orElse(Layout.FEATURES, features, SetBy.COMMAND)
            .orElse(
                TrainingOptions.NORMALIZE,
                within ? Normalize.SUBJECT : Normalize.NONE,
                SetBy.COMMAND);
    return people.size() > 1
        ? options.orElse(
            TrainingOptions.FOLDS, Math.min(StudyOptions.MOST_FOLDS, people.size()), SetBy.COMMAND)
        : options;
  }

  private @Nullable Validation validate(Options options, Progress progress) {
    try {
      return new Validation(new Trainer(table, options), progress);
    } catch (FracEegException e) {
      if (!e.code().matches("badLabels|badInput")) {
        throw e;
      }
      warnings.add(new Warning("noClassifier", "There is no classifier. " + e.getMessage()));
      return null;
    }
  }

  public StudyReport report() {
    return report;
  }

  public List<Warning> failures() {
    return failures;
  }

  /** Writes the model that all rows give, if there is a classifier. */
  void writeModel(Path file) {
    if (validation != null) {
      validation.trainer().model().write(file);
    }
  }

  /** All that goes into the folder of results. */
  public ResultFiles files() {
    ResultFiles files =
        new ResultFiles()
            .tables(ResultKind.COMPARISON, report.comparisonTables())
            .table(ResultKind.FEATURES, table)
            .file(Provenance.FILE, Provenance.of(table.provenance())::write)
            .text(ResultKind.METHODS, out -> out.write(report.paragraph() + "\n"))
            .text(ResultKind.STUDY.pageFile(), out -> out.write(FindingsPage.of(report.page())));
    if (redundancy.isTelling()) {
      files.table(ResultKind.CORRELATION.tableFile(), redundancy.pairs());
    }
    if (validation != null) {
      files
          .tables(ResultKind.TRAINING, ClassifierReport.of(validation))
          .file(ResultKind.MODEL, this::writeModel);
    }
    return files;
  }
}
