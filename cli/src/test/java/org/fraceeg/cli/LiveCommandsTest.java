package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import org.fraceeg.host.LiveMonitor;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.FakeLsl;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveCommandsTest {
  @TempDir Path folder;

  @Test
  void theMonitorShowsItsRowsAndWritesItsReport() throws Exception {
    FakeLsl lsl = new FakeLsl();
    lsl.stream("amp\u009b2J", 128, 0, 99, "Fz", "Cz")
        .samples(2, 128, 0, Signals.noise(2000, 1), Signals.noise(2000, 2));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    LiveMonitor monitor =
        LiveMonitor.start(lsl::library, Map.of("duration", 12, "out", folder, "overwrite", true));

    assertThat(MonitorCommand.follow(monitor, folder, new PrintWriter(out), new PrintWriter(err)))
        .isZero();
    assertThat(err.toString())
        .contains(
            "4.0 s  mfdfa_width", "2 of 2 channels", "3 epochs of 2 channels", "never an alarm")
        .doesNotContain("\u009b");
    assertThat(out.toString()).contains("report.html");
    assertThat(Checks.rows(folder.resolve("features.csv"))).hasSize(6);
  }

  @Test
  void wrongSettingsAreRefusedBeforeAnyStreamIsSought() throws IOException {
    Console.refused(
        Console.run("monitor", "--zscore", "channel"), 2, "zscore channel", "whole recording");
    Console.refused(Console.run("replay", folder.resolve("none.edf")), 1, "none.edf");
  }
}
