package org.fraceeg.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.batch.internal.Batch;
import org.fraceeg.batch.internal.Results;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.synthetic.internal.Demonstration;
import org.fraceeg.text.internal.Csv;
import org.fraceeg.text.internal.Disk;
import org.fraceeg.text.internal.Json;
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
    Settings settings =
        Settings.of(Json.object("methods", "mfdfa", "epoch", EPOCH, "labels", "beside"));
    Batch batch =
        new Batch(
            Collections.singletonMap(RECORDING, recording),
            settings,
            out,
            overwrite || holdsOwnResults(),
            Demonstration.describe());
    Disk.write(
        recording,
        writer ->
            Csv.writeSignals(
                writer, Demonstration.CHANNELS, Demonstration.simulate(), Demonstration.RATE));
    Disk.write(
        out.resolve(Disk.stem(recording) + "_events.tsv"),
        writer -> writer.write(Demonstration.events()));
    BatchConsole console = new BatchConsole(err());
    if (batch.run(console).get(0).rows() == 0) {
      return Main.FAILED;
    }
    out().println(Demonstration.describe().replace(". ", ".\n") + "\n");
    out().println("Mean Hurst exponent h(2) by MF-DFA, over epochs of " + EPOCH + " s:");
    summarise(rows());
    out()
        .println(
            "\nOpen " + out.resolve(Results.REPORT) + " in a browser. To do the same yourself:");
    out()
        .println(
            "  fraceeg analyze "
                + out.resolve(RECORDING)
                + " --methods mfdfa --epoch "
                + EPOCH
                + " --labels beside --out DIR");
    return Main.DONE;
  }

  private boolean holdsOwnResults() throws IOException {
    Path table = out.resolve(Results.FEATURES);
    if (!Files.isRegularFile(table)) {
      return false;
    }
    try (Stream<String> lines = Files.lines(table, StandardCharsets.ISO_8859_1)) {
      return Files.exists(out.resolve(RECORDING))
          && lines.skip(1).allMatch(line -> line.startsWith(RECORDING + ","));
    }
  }

  private List<CSVRecord> rows() throws IOException {
    try (Reader in = Files.newBufferedReader(out.resolve(Results.FEATURES))) {
      return CSVFormat.RFC4180.builder().setHeader().get().parse(in).getRecords();
    }
  }

  private void summarise(List<CSVRecord> rows) {
    List<List<String>> table = new ArrayList<>();
    table.add(Arrays.asList("channel", "background", "episode"));
    for (String channel : Demonstration.CHANNELS) {
      table.add(
          Arrays.asList(
              channel, mean(rows, channel, "background"), mean(rows, channel, "episode")));
    }
    Aligned.print(table, out());
  }

  private static String mean(List<CSVRecord> rows, String channel, String label) {
    return Plots.number(
        rows.stream()
            .filter(row -> row.get("channel").equals(channel))
            .filter(row -> row.get("label").equals(label))
            .mapToDouble(row -> Double.parseDouble(row.get(FEATURE)))
            .average()
            .orElse(Double.NaN));
  }
}
