package org.fraceeg.host.commands;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Collectors;
import org.fraceeg.batch.internal.OutputOptions;
import org.fraceeg.classifier.Classifier;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.host.command.Call;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.learning.internal.Predictor;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.reproduce.internal.Reproduction;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.statistics.Sweep;
import org.fraceeg.statistics.internal.RateSweep;
import org.fraceeg.table.Findings;
import org.fraceeg.timecourse.Timecourse;
import org.fraceeg.timecourse.internal.CourseOptions;

/**
 * The commands besides study that analyse recordings by themselves: sweep, predict, timecourse and
 * reproduce.
 */
public final class RecordingCommands {
  public static final Command SWEEP =
      Command.named("sweep", Command.Input.RECORDINGS, RecordingCommands::sweep)
          .about(
              "Sweep rates and epochs",
              "Find the sampling rate and epoch length at which two states differ most.",
              "effects and best.")
          .taking(RateSweep.PARAMETERS)
          .previewing(
              call ->
                  call.configure(Sweep.withDefaults(), Sweep::with)
                      .preview(call.source().inputs(), call.progress()))
          .taking(Collections.singletonList(OutputOptions.REUSE))
          .analysing(
              Settings.PARAMETERS.stream()
                  .filter(
                      p ->
                          !Arrays.asList(Common.EPOCH, Common.STEP, Preprocessing.RESAMPLE)
                              .contains(p))
                  .map(p -> p.equals(Common.METHODS) ? Common.METHODS.orElse(RateSweep.METHOD) : p)
                  .collect(Collectors.toList()))
          .asking("by", "states", "methods", "feature", "rates", "lengths", "types")
          // The paper's method needs longer epochs than most states hold.
          .suggesting(Common.METHODS, "higuchi")
          .suggesting(RateSweep.LENGTHS, "64,128,256,512,1024,2048")
          .suggesting(Common.TYPES, "eeg")
          .with(Command.Trait.RESUMES);

  public static final Command PREDICT =
      Command.named("predict", Command.Input.RECORDINGS, RecordingCommands::predict)
          .about(
              "Predict episodes",
              "Apply a model to recordings, and list the episodes that it predicts. For research,"
                  + " not for diagnosis.",
              "events (the runs of each state), episodes, unscored, and rows (each channel and"
                  + " epoch); score and confusion with labels.")
          .taking(Collections.singletonList(TrainingOptions.MODEL.picks(Parameter.Pick.FILE)))
          .taking(Predictor.PARAMETERS)
          .previewing(call -> classifier(call).preview(call.source().inputs(), call.progress()))
          .taking(Collections.singletonList(OutputOptions.REUSE))
          .asking("model", "channels", "timeRange", "reject", "labels")
          .with(Command.Trait.MARKS_EVENTS)
          .with(Command.Trait.RESUMES);

  public static final Command TIMECOURSE =
      Command.named("timecourse", Command.Input.RECORDINGS, RecordingCommands::timecourse)
          .about(
              "Time course",
              "Follow a feature through a recording: its episodes of change from a baseline, where"
                  + " they begin, and its mean about an event.",
              "course (each epoch's mean over channels); episodes and onsets with baseline; around"
                  + " with around.")
          .taking(CourseOptions.PARAMETERS)
          .previewing(
              call ->
                  call.configure(Timecourse.withDefaults(), Timecourse::with)
                      .preview(call.source().inputs(), call.progress()))
          .taking(Collections.singletonList(OutputOptions.REUSE))
          .analysing(
              Settings.PARAMETERS.stream()
                  .map(CourseOptions::restated)
                  .collect(Collectors.toList()))
          .asking("baseline", "around", "window", "methods", "preset", "labels", "out")
          .with(Command.Trait.MARKS_EVENTS)
          .with(Command.Trait.RESUMES);

  public static final Command REPRODUCE =
      Command.named(
              "reproduce",
              Command.Input.NONE,
              call -> new CommandOutput(Reproduction.run(call.options(), call.progress())))
          .about(
              "Reproduce a paper",
              "Repeat a paper's results, and set them beside the published ones.",
              "results, and for some papers more.")
          .taking(Reproduction.PARAMETERS)
          .with(Command.Trait.NO_MENU);

  private RecordingCommands() {}

  private static CommandOutput sweep(Call call) {
    return new CommandOutput(
        call.configure(Sweep.withDefaults(), Sweep::with)
            .run(call.source().inputs(), call.progress()));
  }

  private static CommandOutput timecourse(Call call) {
    Findings findings =
        call.configure(Timecourse.withDefaults(), Timecourse::with)
            .run(call.source().inputs(), call.progress());
    return new CommandOutput(findings)
        .summedUpBy(
            findings
                .tables()
                .getOrDefault(
                    "episodes",
                    findings.tables().getOrDefault("around", findings.table("course"))));
  }

  private static Classifier classifier(Call call) {
    Classifier stored = Classifier.read(Disk.path(call.options().get(TrainingOptions.MODEL)));
    return call.configure(stored, Classifier::with, TrainingOptions.MODEL);
  }

  private static CommandOutput predict(Call call) {
    return new CommandOutput(classifier(call).predict(call.source().inputs(), call.progress()));
  }
}
