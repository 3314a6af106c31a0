package org.fraceeg.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.host.Demonstration;
import org.fraceeg.host.FolderAnalysis;
import org.fraceeg.host.Recipe;
import org.fraceeg.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fraceeg demo}. */
@Command(name = "demo", header = "Simulate a recording, analyse it, and sum up. Needs no file.")
final class DemoCommand extends Subcommand {
  private static final String RECORDING = "fraceeg-simulated.csv";
  private static final String FEATURE = "mfdfa_h2";
  private static final int EPOCH = 4;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the recording and the results. Default: fraceeg-demo.")
  private Path out = Paths.get("fraceeg-demo");

  @Option(
      names = "--overwrite",
      description = "Replace results in DIR that are not the demo's own.")
  private boolean overwrite;

  @Override
  public Integer call() throws IOException {
    Path recording = out.resolve(RECORDING).toAbsolutePath();
    Recipe settings =
        Recipe.of(Json.object("methods", "mfdfa", "epoch", EPOCH, "labels", "beside"));
    BatchConsole console = new BatchConsole(err());
    FolderAnalysis analysis =
        Demonstration.run(recording, settings, out, overwrite || holdsOwnResults(), console);
    if (analysis.rows() == 0) {
      console.failed(analysis.failures());
      return Main.FAILED;
    }
    out().println(Demonstration.describe().replace(". ", ".\n") + "\n");
    out().println("Mean Hurst exponent h(2) by MF-DFA, over epochs of " + EPOCH + " s:");
    summarise(Table.read(out));
    out()
        .println(
            "\nOpen "
                + out.resolve(FolderAnalysis.REPORT)
                + " in a browser. To do the same yourself:");
    out()
        .println(
            "  fraceeg analyze "
                + out.resolve(RECORDING)
                + " --methods mfdfa --epoch "
                + EPOCH
                + " --labels beside --out DIR");
    out().println("\nFor real EEG, add the recipe that makes recordings comparable:");
    out().println("  fraceeg analyze FOLDER --preset eeg --epoch " + EPOCH + " --out DIR");
    return Main.DONE;
  }

  private boolean holdsOwnResults() throws IOException {
    Path table = out.resolve(FolderAnalysis.FEATURES);
    if (!Files.isRegularFile(table)) {
      return false;
    }
    try (Stream<String> lines = Files.lines(table, StandardCharsets.ISO_8859_1)) {
      return Files.exists(out.resolve(RECORDING))
          && lines.skip(1).allMatch(line -> line.startsWith(RECORDING + ","));
    }
  }

  private void summarise(Table rows) {
    List<List<String>> table = new ArrayList<>();
    table.add(Arrays.asList("channel", "background", "episode"));
    for (String channel : Demonstration.CHANNELS) {
      table.add(
          Arrays.asList(
              channel, mean(rows, channel, "background"), mean(rows, channel, "episode")));
    }
    Aligned.print(table, out());
  }

  private static String mean(Table rows, String channel, String label) {
    Table own =
        rows.where(
            row ->
                rows.column("channel").text(row).equals(channel)
                    && rows.column("label").text(row).equals(label));
    return String.format(
        Locale.ROOT, "%.2f", Arrays.stream(own.numbers(FEATURE)).average().orElse(Double.NaN));
  }
}
