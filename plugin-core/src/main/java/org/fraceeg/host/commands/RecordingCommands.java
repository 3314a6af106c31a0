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

/**
 * The commands besides study that analyse recordings by themselves: sweep, predict and reproduce.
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
          .with(Command.Trait.RESUMES);

  public static final Command PREDICT =
      Command.named("predict", Command.Input.RECORDINGS, RecordingCommands::predict)
          .about(
              "Predict episodes",
              "Apply a model to recordings, and list the episodes that it predicts. For research,"
                  + " not for diagnosis.",
              "events (the episodes) and rows (each channel and epoch).")
          .taking(Collections.singletonList(TrainingOptions.MODEL.picks(Parameter.Pick.FILE)))
          .taking(Predictor.PARAMETERS)
          .previewing(call -> classifier(call).preview(call.source().inputs(), call.progress()))
          .taking(Collections.singletonList(OutputOptions.REUSE))
          .asking("model", "channels", "timeRange")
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

  private static Classifier classifier(Call call) {
    Classifier stored = Classifier.read(Disk.path(call.options().get(TrainingOptions.MODEL)));
    return call.configure(stored, Classifier::with, TrainingOptions.MODEL);
  }

  private static CommandOutput predict(Call call) {
    return new CommandOutput(classifier(call).predict(call.source().inputs(), call.progress()));
  }
}
