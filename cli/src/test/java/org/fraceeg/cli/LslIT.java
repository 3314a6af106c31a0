package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.LslNamespace;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Outcome;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar with real liblsl and with peers in C, in a network namespace that has only loopback. */
@org.junit.jupiter.api.Tag("lsl")
class LslIT {
  @TempDir Path folder;

  /** Runs a script, in which $fraceeg is the command line and ./peer the program in C. */
  private Outcome run(String script) throws Exception {
    return Outcome.of(
            LslNamespace.around(
                folder,
                "fraceeg='" + String.join(" ", Outcome.fraceeg("256m").command()) + "'\n" + script))
        .succeeded();
  }

  /** The signal that the peer sends in one of its runs. */
  private static Table expected(int run, int seconds) {
    double[][] data = new double[2][100 * seconds];
    long state = run;
    for (int i = 0; i < 2 * data[0].length; i++) {
      state = (state * 1103515245 + 12345) % 2147483648L;
      data[i % 2][i / 2] = state % 2001 - 1000;
    }
    return Analysis.of("higuchi")
        .withEpoch(1)
        .run(Inputs.of(Recording.of(100, List.of("Fz", "Cz"), data)), share -> true);
  }

  @Test
  void anOutletThatIsKilledAndRestartedLeavesAGapAndAnInletGetsTheFeatures() throws Exception {
    run(
        """
        ./peer send 1 & sender=$!
        ./peer receive amp-features > received.txt &
        $fraceeg monitor --stream amp --methods higuchi --epoch 1 --out out 2> log.txt & monitor=$!
        rows 8; kill -9 $sender; sleep 1; wait_for 'is lost' log.txt
        before=$(wc -l < out/features.csv); echo $before > before.txt
        ./peer send 2 &
        rows $((before + 8)); kill -TERM $monitor; wait $monitor
        """);
    Table rows = Table.read(folder.resolve("out"));
    int before = Integer.parseInt(Files.readString(folder.resolve("before.txt")).trim()) - 1;
    double[] got = rows.numbers("higuchi_dimension");

    assertThat(Arrays.copyOf(got, before))
        .isEqualTo(expected(1, before / 2).numbers("higuchi_dimension"));
    assertThat(Arrays.copyOfRange(got, before, got.length))
        .isEqualTo(expected(2, (got.length - before) / 2).numbers("higuchi_dimension"));
    assertThat(rows.numbers("start_s")[before] - rows.numbers("end_s")[before - 1])
        .isGreaterThan(1);
    assertThat(rows.texts("channel")).startsWith("Fz", "Cz");
    assertThat(rows.texts("label")).contains("tick");
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("The stream had 1 gap");
    assertThat(Files.readAllLines(folder.resolve("received.txt")))
        .hasSizeGreaterThan(3)
        .allMatch(line -> Arrays.stream(got).anyMatch(value -> value == Double.parseDouble(line)));
  }

  @Test
  void aMonitorThatIsKilledLeavesWholeRows() throws Exception {
    run(
        """
        ./peer send 1 &
        $fraceeg monitor --epoch 1 --step 0.02 --out out 2> log.txt & monitor=$!
        rows 200; kill -9 $monitor
        """);
    assertThat(Files.readString(folder.resolve("out/features.csv"))).endsWith("\n");
    assertThat(Checks.rows(folder.resolve("out/features.csv"))).allMatch(CSVRecord::isConsistent);
  }

  @Test
  @NeedsData
  void theDepthSeizureIsAnnouncedWhenItIsReplayed() throws Exception {
    Path depth = Shared.path("data/seizure/depth/EEG72s.mat");
    run(
        """
        $fraceeg timecourse '%1$s' --srate 256 --baseline 0,16 --out whole &> /dev/null
        ./peer listen depth-episodes > markers.txt &
        $fraceeg replay '%1$s' --srate 256 --stream depth --speed 4 &
        $fraceeg monitor --stream depth --baseline 0,16 --duration 70 --wait 60 --out out 2> log.txt
        """
            .formatted(depth));
    double onset = Table.read(folder.resolve("whole/episodes.csv")).numbers("onset")[0];

    assertThat(Table.read(folder.resolve("out/episodes.csv")).numbers("onset"))
        .containsExactly(onset);
    assertThat(Files.readAllLines(folder.resolve("markers.txt")))
        .startsWith("change began at " + Math.round(onset) + " s");
  }
}
