package org.fraceeg.host.commands;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.Progress;
import org.fraceeg.batch.internal.Job;
import org.fraceeg.batch.internal.OutputOptions;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.batch.internal.Shard;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.host.command.Call;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.study.Study;
import org.fraceeg.study.internal.StudyOptions;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.table.internal.Layout;

/** The command study, and the merge of its shards. */
public final class StudyCommand {
  private static final List<Parameter<?>> OWN =
      Parameter.join(
              Dataset.CHOOSING,
              Arrays.asList(
                  StudyOptions.BY,
                  Layout.STATES,
                  Layout.FEATURES,
                  Common.RENAME,
                  Common.EPOCH,
                  StudyOptions.CLASSIFY,
                  StudyOptions.ROBUSTNESS),
              OutputOptions.PARAMETERS,
              Collections.singletonList(Command.SHARD))
          .stream()
          .map(StudyOptions::restated)
          .collect(Collectors.toList());

  public static final Command COMMAND =
      Command.named("study", Command.Input.RECORDINGS, StudyCommand::run)
          .about(
              "Study",
              "From a folder of people to a finding: analyse, compare over subjects, control for"
                  + " band power, and classify.",
              "tests and summary as compare gives them, features, and classifier with the other"
                  + " tables of train.")
          .taking(OWN)
          .previewing(
              call ->
                  call.configure(Study.withDefaults(), Study::with, Command.SHARD)
                      .preview(call.source().inputs(), call.progress()))
          .analysing(
              Parameter.join(StudyOptions.PARAMETERS, Settings.PARAMETERS).stream()
                  .filter(
                      p ->
                          !Options.of(OWN).parameter(p.name()).isPresent()
                              && !p.equals(TrainingOptions.MODEL))
                  .map(StudyOptions::restated)
                  .collect(Collectors.toList()))
          .with(Command.Trait.MANY)
          .with(Command.Trait.RESUMES)
          .asking("names", "by", "states", "methods", "epoch", "out", "classify", "robustness");

  private StudyCommand() {}

  private static CommandOutput run(Call call) {
    Study study = call.configure(Study.withDefaults(), Study::with, Command.SHARD);
    Inputs inputs = call.source().inputs();
    if (!call.options().isGiven(Command.SHARD)) {
      return output(study.run(inputs, call.progress()));
    }
    String share = call.options().get(Command.SHARD);
    Shard shard = Shard.parse(share);
    return new CommandOutput(
        new FindingsDraft("Shard " + share)
            .warn(study.runShard(inputs, shard.number(), shard.count(), call.progress()))
            .note(
                "Shard "
                    + share
                    + " is done. When all are, run: fraceeg merge "
                    + call.options().get(Common.OUT))
            .findings());
  }

  /** Whether the shards in some folders are those of a study. */
  public static boolean hasShardsIn(List<Path> folders) {
    return Job.ofShards(folders).kind() == ResultKind.STUDY;
  }

  public static CommandOutput merge(
      List<Path> shards, Path out, boolean overwrite, Progress progress) {
    return output(Study.merge(shards, out, overwrite, progress));
  }

  private static CommandOutput output(Study.Result result) {
    return new CommandOutput(result).summedUpBy(result.overview());
  }
}
