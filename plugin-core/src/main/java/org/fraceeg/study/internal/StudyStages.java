package org.fraceeg.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Role;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.ResultFiles;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.batch.internal.StoredFeatures;
import org.fraceeg.dataset.internal.Understanding;
import org.fraceeg.dataset.internal.design.Design;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Renaming;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.inference.internal.Evidence;
import org.fraceeg.inference.internal.Redundancy;
import org.fraceeg.inference.internal.Robustness;
import org.fraceeg.inference.internal.SubjectMeans;
import org.fraceeg.learning.internal.Trainer;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.learning.internal.Validation;
import org.fraceeg.option.Normalize;
import org.fraceeg.option.Preset;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.report.internal.ClassifierReport;
import org.fraceeg.report.internal.ComparisonText;
import org.fraceeg.report.internal.StudyReport;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.People;
import org.fraceeg.table.internal.SharedChannels;
import org.jspecify.annotations.Nullable;

/** Asks a study's question of its stored features: the comparison, and then the classifier. */
public final class StudyStages {

  private final Options own;
  private final String by;
  private final boolean ofSleep;
  private final Table recordings;
  private final Table table;
  private final List<Warning> failures;
  private final List<Warning> warnings = new ArrayList<>();
  private final Redundancy redundancy;
  private final @Nullable Validation validation;
  private final StudyReport report;

  /** The options hold the factor in {@code by}. With a run, the leading finding is repeated. */
  StudyStages(StoredFeatures features, Options own, @Nullable RobustnessRun again, Progress whole) {
    Progress progress = again == null ? whole : Listener.part(whole, 0, 0.1);
    this.own = own;
    String factor = own.get(StudyOptions.BY);
    Design design = features.design();
    by = Question.column(design, factor);
    table =
        SharedChannels.singlesAsOne(
            renamed(SharedChannels.merged(features.table()), by, features.settings()), by);
    Options asked = asked(table, by, own, row -> 1);
    recordings = features.recordings();
    ofSleep = features.settings().find(Common.PRESET).orElse(Preset.NONE) == Preset.SLEEP;
    failures = features.failures();
    warnings.addAll(features.inventory().warnings());
    warnings.addAll(failures);
    List<String> estimates = usableEstimates();
    if (!table.has("subject")
        && asked.get(Layout.SUBJECT).equals("file")
        && asked.origin(Layout.SUBJECT) == SetBy.COMMAND) {
      warnings.add(
          Advice.NAME_SUBJECT_FIELD.after(
              "No subjects are given, so each file counts as one person. If people have several"
                  + " files, the test is unpaired and counts them twice."));
    }
    Evidence evidence =
        new Evidence(
            table, comparing(asked, estimates), recordings, Listener.part(progress, 0, 0.3));
    Compare comparison = evidence.comparison();
    redundancy = new Redundancy(table, SubjectMeans.of(table, comparison.options()));
    if (comparison.lacksSharedChannels()) {
      throw new FracEegException("noSharedChannel", ComparisonText.NO_SHARED_CHANNEL);
    }
    validation =
        own.get(StudyOptions.CLASSIFY)
            ? validate(
                training(asked, estimates, comparison.people()),
                comparison.hasSubjects() && !comparison.people().arePaired(0, 1),
                Listener.part(progress, 0.3, 1))
            : null;
    Robustness robustness =
        again == null
            ? null
            : again.of(evidence, features, Listener.part(whole, 0.1, 1)).orElse(null);
    if (again != null && robustness == null) {
      warnings.add(
          new Warning(
              "noRobustness",
              "There is no test over people to repeat under other settings. That takes several"
                  + " people or recordings in each state."));
    }
    Understanding understood = new Understanding(design, features.inventory());
    if (comparison.hasSubjects()) {
      understood.of(comparison.people(), by);
    }
    understood.asking(Question.sentence(factor, comparison.states(), features.settings()));
    report =
        new StudyReport(
                factor,
                understood.findings(),
                features.settings(),
                evidence,
                redundancy,
                validation,
                warnings)
            .with(robustness)
            .with(features.samples());
  }

  /** The design has renamed its conditions and the analysis its labels, and this does the rest. */
  static Table renamed(Table table, String by, Settings settings) {
    return by.matches("label|condition")
        ? table
        : table.with(
            Column.of(by, Role.DESIGN, new Renaming(settings.general()).apply(table.texts(by))));
  }

  /**
   * The options with the column of the states, the states and the subjects settled.
   *
   * @param rows how many rows of features each row of the table stands for
   */
  static Options asked(Table table, String by, Options own, IntToLongFunction rows) {
    List<String> states = new Layout(table, own.with(Layout.BY, by)).states(rows);
    if (!own.isGiven(Layout.STATES)) {
      Collections.sort(states.subList(1, states.size()));
    }
    // One recording has no other to be set against, so its epochs are all the units that there are.
    String subject =
        table.has("subject")
            ? "subject"
            : Arrays.stream(table.texts("file")).distinct().count() > 1 ? "file" : "none";
    return own.with(Layout.BY, by)
        .with(Layout.STATES, states)
        .orElse(Layout.SUBJECT, subject, SetBy.COMMAND);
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
          Advice.TEST_ALL_THE_SAME.after(
              "The tests leave out "
                  + String.join(", ", saturated)
                  + ", which runs to its bound in most rows, so does not fit these signals."));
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
  private Options training(Options asked, List<String> estimates, People people) {
    boolean within = !by.equals("label") && people.haveAllStates();
    List<String> features = new ArrayList<>(estimates);
    features.remove(StudyOptions.CONTROL + "_mean");
    Options given = Options.of(TrainingOptions.PARAMETERS).withAll(asked);
    // A hypnogram is judged by kappa, for which the stages must count as often as they occur.
    Options options =
        StudyOptions.withDefaults(
                ofSleep ? given.orElse(TrainingOptions.BALANCE, false, SetBy.COMMAND) : given)
            .orElse(Layout.FEATURES, features, SetBy.COMMAND)
            .orElse(
                TrainingOptions.NORMALIZE,
                within ? Normalize.SUBJECT : Normalize.NONE,
                SetBy.COMMAND);
    return people.count() > 1
        ? options.orElse(
            TrainingOptions.FOLDS, Math.min(StudyOptions.MOST_FOLDS, people.count()), SetBy.COMMAND)
        : options;
  }

  private @Nullable Validation validate(Options options, boolean ofGroups, Progress progress) {
    try {
      return new Validation(new Trainer(table, options), ofGroups, progress);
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
            .recordings(ResultKind.STUDY, recordings)
            .file(Provenance.FILE, Provenance.of(table.provenance())::write)
            .text(ResultKind.METHODS, out -> out.write(report.paragraph() + "\n"))
            .page(ResultKind.STUDY, report.page());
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
