package org.fraceeg.imagej.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.List;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The keys of a macro, on a scripted stream and with no display. */
class MonitorStreamTest {
  @TempDir Path folder;

  @AfterEach
  void clearResults() {
    ResultsTable.getResultsTable().reset();
  }

  private static void run(String options) {
    new MonitorStream(MonitorUser.amplifier()).run(Given.parse(options, true).forCommand());
  }

  @Test
  void aDurationEndsItWithTheRowsOfAnAnalysis() {
    run("methods=higuchi epoch=2 duration=60 out=[" + folder + "]");
    Recording whole = Recording.of(128, List.of("Fz", "Cz", "Pz", "Oz"), MonitorUser.samples());
    Table expected = Analysis.of("higuchi").withEpoch(2).run(Inputs.of(whole), share -> true);
    assertThat(Table.read(folder).numbers("higuchi_dimension"))
        .isEqualTo(expected.numbers("higuchi_dimension"));
    assertThat(ResultsTable.getResultsTable().size()).isEqualTo(30);
    assertThat(folder.resolve("report.html")).exists();
  }

  @Test
  void whatCannotWorkIsRefused() {
    assertThatThrownBy(() -> run("epoch=2")).hasMessageContaining("Give duration");
    assertThatThrownBy(() -> run("duration=1")).hasMessageContaining("No epoch was complete");
    assertThatThrownBy(() -> run("duration=9 stream=other wait=0"))
        .hasMessageContainingAll("other", "<html>amp");
    assertThatThrownBy(() -> run("duration=9 epohc=2")).hasMessageContaining("epohc");
  }
}
