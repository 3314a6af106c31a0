package org.fraceeg.study.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.Batch;
import org.fraceeg.batch.internal.Job;
import org.fraceeg.batch.internal.OutputOptions;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.batch.internal.Shard;
import org.fraceeg.batch.internal.StoredFeatures;
import org.fraceeg.batch.internal.Workplace;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Memory;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.table.Findings;
import org.fraceeg.table.internal.FindingsDraft;

/** A study from its recordings to its results: whole, as a shard, or as the merge of shards. */
public final class StudyRun {
  /** The share of the time that the analysis takes. */
  private static final double ANALYSING = 0.85;

  private final StudyStages stages;
  private final List<Warning> stale;

  private StudyRun(StudyStages stages, List<Warning> stale) {
    this.stages = stages;
    this.stale = stale;
  }

  /** Takes the settings of the analysis, and {@link StudyOptions}. */
  public static StudyRun of(Inputs inputs, UserSettings analysis, Options own, Progress progress) {
    Optional<Path> model =
        own.find(TrainingOptions.MODEL).map(name -> Disk.path(name).toAbsolutePath());
    model.ifPresent(file -> Disk.checkVacant(file, own.get(Common.OVERWRITE)));
    try (Workplace place = new Workplace(ResultKind.STUDY, own, null)) {
      Question question = begin(inputs, analysis, own, place, progress);
      boolean repeats = own.get(StudyOptions.ROBUSTNESS);
      double analysing = repeats ? ANALYSING / 3 : ANALYSING;
      StoredFeatures features =
          new Batch(question.dataset, question.settings, place.store())
              .sampling()
              .run(Listener.part(progress, 0, analysing));
      StudyStages stages =
          new StudyStages(
              features,
              own.with(StudyOptions.BY, question.factor),
              repeats ? new RobustnessRun(question.dataset, place.store()) : null,
              Listener.part(progress, analysing, 1));
      model.ifPresent(stages::writeModel);
      return new StudyRun(stages, place.publish(stages.files()));
    }
  }

  /** What is understood of the recordings and the question, without analysing them. */
  public static Findings preview(
      Inputs inputs, UserSettings analysis, Options own, Progress progress) {
    return new Question(inputs, analysis, own, Memory.NONE, progress).preview(progress).findings();
  }

  /** Analyses one share for a later merge, and returns the recordings that failed. */
  public static List<Warning> shard(
      Inputs inputs, UserSettings analysis, Options own, Shard shard, Progress progress) {
    if (own.get(StudyOptions.ROBUSTNESS)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "robustness needs the finding, which no shard has. Merge the shards first, and then run"
              + " the study with robustness and reuse.");
    }
    try (Workplace place = new Workplace(ResultKind.STUDY, own, shard)) {
      Question question = begin(inputs, analysis, own, place, progress);
      return new Batch(question.dataset, question.settings, place.store())
          .sampling()
          .runShard(shard, progress);
    }
  }

  /** Asks the question of the parts that the shards of a job left in some folders. */
  public static StudyRun merge(Job job, List<Path> shards, ResultFolder folder, Progress progress) {
    StudyStages stages =
        new StudyStages(
            StoredFeatures.merged(job, folder.store(shards)),
            job.options(StudyOptions.PARAMETERS),
            null,
            progress);
    return new StudyRun(stages, folder.publish(stages.files()));
  }

  private static Question begin(
      Inputs inputs, UserSettings analysis, Options own, Workplace place, Progress listener) {
    Question question = new Question(inputs, analysis, own, place.store(), listener);
    question.understanding(listener).sayTo(listener);
    Options asked = own.with(StudyOptions.BY, question.factor);
    for (Parameter<?> parameter : OutputOptions.PARAMETERS) {
      asked = asked.without(parameter);
    }
    place.begin(Job.of(ResultKind.STUDY, question.dataset, question.settings, asked, ""));

    return question;
  }

  public StudyStages stages() {
    return stages;
  }

  /** The findings, with a warning if the results made other files in their folder stale. */
  public Findings findings() {
    return FindingsDraft.warned(stages.report().findings(), stale);
  }
}
