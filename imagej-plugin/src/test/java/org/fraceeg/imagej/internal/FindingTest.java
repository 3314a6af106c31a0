package org.fraceeg.imagej.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.fraceeg.foundation.figure.Drawing;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.host.Commands;
import org.fraceeg.host.ResultFolders;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.host.command.Source;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.ScalpStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the buttons of a finding lead to. */
class FindingTest {
  @TempDir Path folder;

  @Test
  void aStudyWithoutAFolderStillHasItsReportAndItsFigures() throws IOException {
    Command study = Commands.find("study");
    Map<String, Object> settings =
        Map.of(
            "names",
            "{subject}_{condition}.edf",
            "methods",
            "katz",
            "twins",
            0,
            "classify",
            false,
            "channels",
            "O1,O2");
    CommandOutput output =
        study.run(
            Source.files(List.of(ScalpStudy.write(folder.resolve("people"), 4))),
            settings,
            share -> true);
    Finding finding = new CommandFinding(study, output, "people", settings).finding("Study");
    assertThat(finding.questions)
        .containsOnlyKeys(
            "Compare states...",
            "Correlate features...",
            "Train a classifier...",
            "Study again...");

    Path page = finding.report.get();
    assertThat(page).content().contains("<svg", "Katz");
    assertThat(ResultFolders.isOccupied(page.getParent(), study)).isTrue();
    assertThat(ResultFolders.isOccupied(folder, study)).isFalse();
    try (var files = Files.walk(page.getParent())) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }

    List<Panel> figure = finding.figures.get(0);
    Figures.save(figure, folder.resolve("a.svg"));
    Figures.save(figure, folder.resolve("a.png"));
    assertThat(folder.resolve("a.svg")).content().contains("<svg");
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth())
        .isGreaterThan(2 * Drawing.image(figure, 1).getWidth());
    Checks.fails(
        "io", () -> Figures.save(figure, folder.resolve("none/a.png")), "cannot be written");
  }

  @Test
  void aReportThatHasBeenReplacedIsRefused() throws IOException {
    Path page = Files.writeString(folder.resolve("report.html"), "first");
    Finding finding = new Finding("Study");
    finding.reportIn(page);
    assertThat(finding.report.get()).isEqualTo(page);
    Files.writeString(page, "of another run");
    Checks.fails("dataChanged", finding.report::get, "Run the command again");
  }
}
