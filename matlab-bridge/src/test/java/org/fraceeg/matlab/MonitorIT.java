package org.fraceeg.matlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fraceeg.testing.Octave;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** fraceeg.monitor in Octave. */
class MonitorIT {
  @TempDir Path folder;

  private Octave octave() {
    return new Octave(folder, Path.of("target/toolbox").toAbsolutePath());
  }

  @Test
  void pushedSamplesGiveTheRowsOfAnAnalysis() throws Exception {
    octave().run("test_push");
  }

  @Test
  @Tag("lsl")
  void theCallbackGetsTheRowsOfARealStream() throws Exception {
    octave().besideLsl("./peer send 1 &\n\"$@\"").run("test_stream");
  }

  @Test
  @Tag("lsl")
  void ctrlCStillWritesTheReport() throws Exception {
    // An interrupt ends the script, so Octave's status and its last line cannot be asked for.
    octave()
        .besideLsl(
            """
            ./peer send 1 &
            set -m
            "$@" 2> log.txt & octave=$!
            rows 2; kill -INT $octave; wait $octave || true
            """)
        .attempt("fraceeg.monitor('epoch', 1, 'methods', 'higuchi', 'out', 'out')")
        .succeeded();
    assertThat(folder.resolve("out/report.html")).exists();
  }
}
