package org.fraceeg.host.commands;

import java.nio.file.Path;
import java.util.function.Function;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.classifier.Classifier;
import org.fraceeg.classifier.Training;
import org.fraceeg.dataset.internal.design.TableDesign;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Call;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.inference.internal.CorrelationOptions;
import org.fraceeg.learning.internal.ModelOrigin;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.option.Examples;
import org.fraceeg.option.Learner;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.statistics.Correlation;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;

/** The commands that work on a table of features: compare, correlate and train. */
public final class TableCommands {
  public static final Command COMPARE =
      Command.named("compare", Command.Input.TABLE, TableCommands::compare)
          .about(
              "Compare states",
              "Compare labelled states with each other, by feature and channel.",
              "tests and summary; balance, groups, subjects and reliability; omnibus for several"
                  + " states, interaction with between, and primary.")
          .taking(ComparisonOptions.PARAMETERS)
          .previewing(TableCommands::preview)
          .asking("by", "states", "features", "out");

  public static final Command CORRELATE =
      Command.named("correlate", Command.Input.TABLE, TableCommands::correlate)
          .about(
              "Correlate features",
              "Correlate the features with each other, or with a column such as age.",
              "pairs.")
          .taking(CorrelationOptions.PARAMETERS)
          .asking("features", "channels", "with", "out");

  public static final Command TRAIN =
      Command.named("train", Command.Input.TABLE, TableCommands::train)
          .about(
              "Train a classifier",
              "Validate a classifier on labelled features, and save it as a model.",
              "summary, states, confusion, rows (each held-out prediction) and importance.")
          .taking(TrainingOptions.PARAMETERS)
          .previewing(TableCommands::preview)
          .asking("by", "states", "features", "learner", "examples", "balance", "model", "out")
          .suggesting(TrainingOptions.LEARNER, Learner.LOGISTIC)
          .suggesting(TrainingOptions.EXAMPLES, Examples.EPOCH)
          .suggesting(TrainingOptions.BALANCE, true);

  private static final String NO_MODEL =
      "No model is saved, since the table has no settings.json beside it. For a model, train on the"
          + " folder that analyze wrote.";

  private TableCommands() {}

  private static Findings preview(Call call) {
    return TableDesign.preview(call.source().table(), call.options());
  }

  private static CommandOutput compare(Call call) {
    Comparison comparison =
        call.configure(Comparison.withDefaults(), Comparison::with, Common.OUT, Common.OVERWRITE);
    Table table = call.source().table();
    return new CommandOutput(comparison.run(table, call.progress())).madeFrom(table);
  }

  private static CommandOutput correlate(Call call) {
    Correlation correlation =
        call.configure(Correlation.withDefaults(), Correlation::with, Common.OUT, Common.OVERWRITE);
    Table table = call.source().table();
    return new CommandOutput(correlation.run(table)).madeFrom(table);
  }

  /** Validates, and saves the model if it is named or there is a folder for it. */
  private static CommandOutput train(Call call) {
    Training training =
        call.configure(
            Training.withDefaults(),
            Training::with,
            Common.OUT,
            Common.OVERWRITE,
            TrainingOptions.MODEL);
    Table table = call.source().table();
    Options options = call.options();
    Function<String, Path> whole = name -> Disk.path(name).toAbsolutePath().normalize();
    Path usual =
        options.find(Common.OUT).map(whole).map(out -> out.resolve(ResultKind.MODEL)).orElse(null);
    Path file =
        options
            .find(TrainingOptions.MODEL)
            .map(whole)
            .orElse(table.provenance().isEmpty() ? null : usual);
    if (file != null) {
      // Both fail before the long work, if at all.
      Disk.checkVacant(file, options.get(Common.OVERWRITE));
      ModelOrigin.of(Provenance.of(table.provenance()));
    }
    Training.Result result = training.run(table, call.progress());
    FindingsDraft draft = FindingsDraft.from(result);
    if (file == null) {
      return new CommandOutput(usual == null ? result : draft.note(NO_MODEL).findings())
          .madeFrom(table);
    }
    Classifier classifier = result.classifier();
    draft.note("The model in " + Words.printable(Disk.name(file)) + " is trained on all of those.");
    CommandOutput output = new CommandOutput(draft.findings()).madeFrom(table);
    if (file.equals(usual)) {
      return output.withModel(classifier::write);
    }
    classifier.write(file);
    return output;
  }
}
