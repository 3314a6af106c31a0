package org.fraceeg.host.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.fraceeg.batch.internal.AnalysisRun;
import org.fraceeg.batch.internal.Batch;
import org.fraceeg.batch.internal.FeatureStore;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.batch.internal.StoredFeatures;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.Understanding;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.host.command.Call;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;

/**
 * An analysis of several recordings into one table, for a host whose own analyze gives the matrices
 * of one.
 */
public final class AnalyzeManyCommand {
  public static final Command COMMAND =
      Command.named("analyze", Command.Input.RECORDINGS, AnalyzeManyCommand::run)
          .about(
              "Analyze", "Analyse recordings into a table of features.", "features and recordings.")
          .taking(Dataset.CHOOSING)
          .previewing(
              call ->
                  Understanding.ofAnalysis(call.source().inputs(), settings(call), call.progress())
                      .findings())
          .analysing(Settings.PARAMETERS)
          .with(Command.Trait.RESUMES)
          .with(Command.Trait.NO_MENU);

  private AnalyzeManyCommand() {}

  private static Settings settings(Call call) {
    return Settings.of(
            call.configure(UserSettings.NONE, UserSettings::with, Common.OUT, Common.OVERWRITE))
        .checked();
  }

  private static CommandOutput run(Call call) {
    Settings settings = settings(call);
    Inputs inputs = call.source().inputs();
    FindingsDraft draft = new FindingsDraft("Features");
    Optional<Path> out = call.options().find(Common.OUT).map(Disk::path);
    if (out.isPresent()) {
      try (ResultFolder folder =
          ResultFolder.claim(
              out.get(), ResultKind.ANALYSIS, call.options().get(Common.OVERWRITE))) {
        AnalysisRun run =
            AnalysisRun.into(
                folder,
                AnalysisRun.dataset(inputs, settings, folder, call.progress()),
                settings,
                "",
                call.progress());
        run.checkSomeSucceeded();
        draft
            .warn(run.failures())
            .warn(run.doubts())
            .warn(run.warnings())
            .put("features", Table.read(out.get()))
            .put("recordings", run.files());
      }
    } else {
      try (FeatureStore store = FeatureStore.temporary()) {
        Dataset dataset = Dataset.of(inputs, settings, store, call.progress());
        Understanding.ofAnalysis(dataset.design(), dataset.foreseen(settings), settings)
            .lines()
            .forEach(line -> Listener.say(call.progress(), line));
        StoredFeatures features = new Batch(dataset, settings, store).run(call.progress());
        Table table = features.table();
        draft
            .warn(features.failures())
            .warn(table.warnings())
            .put("features", table)
            .put("recordings", features.recordings());
      }
    }
    return new CommandOutput(draft.findings());
  }
}
