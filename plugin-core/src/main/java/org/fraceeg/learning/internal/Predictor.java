package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.RecordingMarks;
import org.fraceeg.episode.internal.Course;
import org.fraceeg.episode.internal.EpisodeRule;
import org.fraceeg.episode.internal.EventFiles;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Matrix;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.table.internal.StateNames;
import org.jspecify.annotations.Nullable;

/**
 * Applies a model to a feature table: a state for each row, episodes, and their score against any
 * marks.
 */
public final class Predictor {
  /** The settings that say where the marks are. They reach no feature. */
  public static final List<Parameter<?>> MARKING =
      Collections.unmodifiableList(
          Arrays.asList(
              Common.LABELS.byDefault("no score"),
              Common.STAGE,
              Common.EVENTS,
              Common.LABEL_COLUMN,
              Common.RENAME));

  /** The settings of an analysis that a prediction may change, and those of its episodes. */
  public static final List<Parameter<?>> PARAMETERS =
      Parameter.join(
          Arrays.asList(
              Common.CHANNELS.byDefault("the model's"),
              Common.TIME_RANGE,
              Common.REJECT.byDefault("the model's")),
          Arrays.asList(
              EpisodeRule.THRESHOLD.byDefault("0.5"),
              EpisodeRule.MIN_DURATION.byDefault("0"),
              EpisodeRule.MERGE.byDefault("0"),
              EpisodeRule.POOL.byDefault("mean")),
          MARKING,
          Dataset.CHOOSING,
          Collections.singletonList(Common.THREADS),
          ReadOptions.PARAMETERS);

  private final StoredModel model;
  private final Table table;
  private final List<Warning> warnings = new ArrayList<>();
  private final String[] subjects;
  private final double[][] shares;
  private final EpisodeRule rule;
  private final boolean ruled;
  private final List<Predicted> recordings = new ArrayList<>();
  private final Unscored unscored;
  private final @Nullable PredictionScore score;

  /** Takes the features, the marks and length of each recording, and {@link #PARAMETERS}. */
  public Predictor(
      StoredModel model, Table table, Map<String, RecordingMarks> marks, Options options) {
    this.model = model;
    this.table = table;
    rule = rule(options);
    ruled =
        Stream.of(EpisodeRule.THRESHOLD, EpisodeRule.MIN_DURATION, EpisodeRule.MERGE)
            .anyMatch(options::isGiven);
    checkChannels(model, table).ifPresent(warnings::add);
    subjects = model.encoder.bySubject ? model.origin.subjects(table) : new String[0];
    shares = probabilities(model, table, subjects);
    Course.each(table, course -> recordings.add(new Predicted(course, shares, classes(), rule)));
    if (recordings.stream().allMatch(one -> one.runs.isEmpty())) {
      throw new FracEegException(
          "noData",
          "No epoch has any of the model's features. Check the channels, or set reject to"
              + " technical.");
    }
    Column first = table.column(Encoder.source(model.encoder.features.get(0)));
    unscored = new Unscored(recordings, marks, table, row -> Double.isFinite(first.number(row)));
    unscored
        .warning(model.origin.settings(options).find(Common.REJECT).orElse("none"))
        .ifPresent(warnings::add);
    score = isScored(options) ? new PredictionScore(classes(), recordings, marks, unscored) : null;
    Optional.ofNullable(score).flatMap(PredictionScore::warning).ifPresent(warnings::add);
    marks.values().stream().flatMap(own -> own.warnings().stream()).forEach(warnings::add);
    warnOfDoubts(options);
  }

  private static boolean isScored(Options options) {
    return !options.find(Common.LABELS).orElse("none").equalsIgnoreCase("none");
  }

  /** The rule for episodes that some options give, or the reason why they give none. */
  public static EpisodeRule rule(Options options) {
    if (options.find(EpisodeRule.THRESHOLD).orElse(0.0) >= 1) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "threshold is a probability here, so nothing could exceed it. Give one under 1.");
    } else if (!isScored(options) && MARKING.stream().skip(1).anyMatch(options::isGiven)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "stageLength, events, labelColumn and rename are for the marks that a prediction is"
              + " scored against. Give labels too.");
    }
    return new EpisodeRule(
        options
            .orElse(EpisodeRule.THRESHOLD, 0.5, SetBy.COMMAND)
            .orElse(EpisodeRule.MIN_DURATION, 0, SetBy.COMMAND)
            .orElse(EpisodeRule.MERGE, 0, SetBy.COMMAND)
            .orElse(EpisodeRule.POOL, "mean", SetBy.COMMAND));
  }

  private void warnOfDoubts(Options options) {
    warnings.addAll(model.suits.doubts(table, model.encoder.bySubject));
    if (model.encoder.bySubject) {
      warnings.add(
          Advice.TRAIN_UNSCALED.after(
              "The model sets each person's epochs against each other, so it expects all of "
                  + Words.listed(classes(), 6)
                  + " in each person, in shares like those of training. In a recording that lacks a"
                  + " state it finds that state all the same."));
    }
    if (!options.isGiven(EpisodeRule.POOL)
        && recordings.stream().anyMatch(one -> one.hidesFocalEpisode)) {
      warnings.add(
          Advice.POOL_TWO.after(
              "The two highest channels show an episode that the mean over all does not, as a focal"
                  + " seizure would."));
    }
  }

  /** Refuses a table that lacks most of a model's channels, and warns of one that lacks some. */
  public static Optional<Warning> checkChannels(StoredModel model, Table table) {
    List<String> missing = model.encoder.missingFrom(table);
    if (2 * missing.size() * model.encoder.features.size() > model.encoder.inputs()) {
      throw new FracEegException(
          "modelMismatch",
          "The recording lacks most of the model's channels, such as "
              + Words.quoted(missing.get(0))
              + ". Train on channels that both have.");
    }
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "modelMismatch",
                "The recording lacks the model's "
                    + Words.printable(String.join(", ", missing))
                    + ", for which usual values stand in."));
  }

  /** For each row the probability of each class; NaN for a row with no feature at all. */
  public static double[][] probabilities(StoredModel model, Table table, String[] subjects) {
    List<List<Integer>> members = model.encoder.members(table);
    double[][] ofExamples = new double[members.size()][];
    try (Matrix inputs = model.encoder.encode(table, subjects, row -> false)) {
      for (int e = 0; e < inputs.rows(); e++) {
        double[] input = inputs.row(e);
        ofExamples[e] =
            Statistics.finite(input).length == 0
                ? Vectors.of(model.classes().size(), c -> Double.NaN)
                : model.learnt.probabilities(input);
      }
    }
    if (model.transitions != null) {
      int[] heads = members.stream().mapToInt(rows -> rows.get(0)).toArray();
      Table examples = table.where(row -> Arrays.binarySearch(heads, row) >= 0);
      model.transitions.apply(
          Sequences.of(
              model.encoder.takesEpochs()
                  ? examples.with("channel", heads.length, e -> "")
                  : examples),
          ofExamples);
    }
    double[][] all = new double[table.rows()][];
    IntStream.range(0, members.size())
        .forEach(e -> members.get(e).forEach(row -> all[row] = ofExamples[e]));
    return all;
  }

  public List<String> classes() {
    return model.classes();
  }

  private Table table(Function<Predicted, List<Event>> part) {
    List<Predicted> owners =
        recordings.stream()
            .flatMap(one -> part.apply(one).stream().map(event -> one))
            .collect(Collectors.toList());
    List<Event> events =
        recordings.stream().flatMap(one -> part.apply(one).stream()).collect(Collectors.toList());
    return EventFiles.table(events, row -> owners.get(row).course.file)
        .with(
            Rows.column(
                "probability",
                Vectors.of(
                    events.size(),
                    row -> owners.get(row).certainty.getOrDefault(events.get(row), Double.NaN))));
  }

  /**
   * The runs of epochs with one likeliest state; or the episodes, if the user has given a rule for
   * them.
   */
  public Table events() {
    return table(one -> ruled ? one.episodes : one.runs);
  }

  /** The episodes by rule; for stages of sleep without a rule, their runs. */
  public Table episodes() {
    return table(one -> !ruled && isOfStages() ? one.runs : one.episodes);
  }

  /** Whether the states are stages that follow each other, and not events against a background. */
  public boolean isOfStages() {
    return score != null
        ? score.isOfStages()
        : classes().stream().noneMatch(StateNames::isSeizure)
            && (classes().size() > 2 || classes().stream().anyMatch(StateNames::isSleep));
  }

  /** Each channel and epoch, with its likeliest state and the probability of each. */
  public Table rows() {
    Table rows =
        Table.empty()
            .with(table.column("file"))
            .with(table.column("channel"))
            .with(table.column("start_s"))
            .with(table.column("end_s"))
            .with(
                "predicted",
                shares.length,
                r -> Double.isNaN(shares[r][0]) ? "" : classes().get(Vectors.argMax(shares[r])));
    for (int c = 0; c < classes().size(); c++) {
      int state = c;
      rows = rows.with("p_" + (c + 1), Vectors.of(shares.length, r -> shares[r][state]));
    }
    return rows.with(table.column("warnings"));
  }

  public List<Predicted> recordings() {
    return recordings;
  }

  public EpisodeRule rule() {
    return rule;
  }

  public Unscored unscored() {
    return unscored;
  }

  public Optional<PredictionScore> score() {
    return Optional.ofNullable(score);
  }

  /** The people within whom features were z-scored; 0 if the model does not do that. */
  public long normalizedSubjects() {
    return Arrays.stream(subjects).distinct().count();
  }

  /** Those of the prediction, and those of the analysis that concern whole recordings. */
  public List<Warning> warnings() {
    return Stream.concat(
            warnings.stream(), table.warnings().stream().filter(one -> !Codes.isOfRows(one.code())))
        .collect(Collectors.toList());
  }
}
