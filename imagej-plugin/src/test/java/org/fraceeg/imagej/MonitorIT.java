package org.fraceeg.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.imagej.internal.MonitorUser;
import org.fraceeg.table.Table;
import org.fraceeg.testing.LslNamespace;
import org.fraceeg.testing.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The live window on a scripted stream, and a macro on a real one. */
class MonitorIT {
  @TempDir Path folder;

  @Test
  void stopEscAndClosingEachEndTheMonitorWithItsReport() throws Exception {
    List<String> command =
        new ImageJ(folder)
            .command(true, List.of(Path.of("target/FracEEG_.jar")), MonitorUser.class.getName());
    Outcome outcome = Outcome.of(new ProcessBuilder(command).directory(folder.toFile()));
    assertThat(outcome.out() + outcome.err())
        .contains("All three have stopped.", "4 of 4 channels", "never an alarm")
        .containsPattern("Episode: change began at (29|30) s")
        .contains("Stop leaves null", "Close leaves null", "Esc leaves null")
        .contains("Stop finds: Monitoring of <html>amp", "It found 1 episode")
        .containsPattern("run\\(\"FracEEG Monitor\", \".*baseline=0,20 .*merge=2")
        .doesNotContain("Exception", "\"Close\"");
    assertThat(folder.resolve("live/report.html")).exists();
    assertThat(Table.read(folder.resolve("live-2/episodes.csv")).rows()).isEqualTo(1);
  }

  @Test
  @Tag("lsl")
  void aMacroMonitorsARealStreamBesideAnOlderJna() throws Exception {
    // The macro first starts the older JNA with its native part, as a plugin of Fiji may have.
    Files.writeString(
        folder.resolve("macro.ijm"),
        """
        print('older JNA ' + call('com.sun.jna.Native.getDefaultStringEncoding'));
        run('FracEEG Monitor', 'stream=amp methods=higuchi epoch=1 duration=3 out=out plot');
        print('rows ' + nResults + ', images ' + nImages);
        """);
    String imagej =
        new ImageJ(folder)
                .command(
                    true,
                    List.of(Path.of("target/dependency/older-jna.jar")),
                    "ij.ImageJ",
                    "-batch",
                    "macro.ijm")
                .stream()
                .map(word -> "'" + word + "'")
                .collect(Collectors.joining(" "));
    Outcome outcome =
        Outcome.of(LslNamespace.around(folder, "./peer send 1 &\n" + imagej + " 2> log.txt"));
    assertThat(outcome.succeeded().out()).contains("older JNA ", "rows 3, images 1");
    assertThat(Table.read(folder.resolve("out")).texts("channel"))
        .hasSize(6)
        .startsWith("Fz", "Cz");
  }
}
