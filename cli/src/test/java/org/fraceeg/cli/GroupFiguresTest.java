package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.ScalpStudy;
import org.fraceeg.testing.StoredStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The maps of a comparison show the channels in which {@link ScalpStudy} has its effect. */
class GroupFiguresTest {
  @TempDir Path folder;

  private String compare(String method, String feature, String channels) throws IOException {
    Path people = ScalpStudy.write(folder.resolve("people"), 8);
    Path table = folder.resolve("table");
    Console.run(
            "analyze",
            people,
            "--names",
            StoredStudy.NAMES,
            "--methods",
            method,
            "--channels",
            channels,
            "--out",
            table)
        .succeeded();
    Console.run(
            "compare",
            table,
            "--by",
            "condition",
            "--states",
            "rest,task",
            "--features",
            feature,
            "--out",
            folder.resolve("out"))
        .succeeded();
    return Files.readString(folder.resolve("out/compare.html"));
  }

  private List<String> significant() throws IOException {
    return Checks.rows(folder.resolve("out/compare.csv")).stream()
        .filter(row -> Double.parseDouble(row.get("t_fwer")) < 0.05)
        .map(row -> row.get("channel"))
        .toList();
  }

  /** The points of the first path that is drawn in some way. */
  private static List<double[]> points(String page, String style) {
    String path =
        Pattern.compile("<path d='([^']+)' " + style)
            .matcher(page)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    return Pattern.compile("[ML]([\\d.]+) ([\\d.]+)")
        .matcher(path)
        .results()
        .map(at -> new double[] {Double.parseDouble(at.group(1)), Double.parseDouble(at.group(2))})
        .toList();
  }

  @Test
  void theScalpMapRingsTheTwoOccipitalChannels() throws IOException {
    String page = compare("higuchi", "higuchi_dimension", "*");
    assertThat(significant()).containsExactly("O1", "O2");
    List<double[]> rings = points(page, "stroke='#ffffff'");
    List<double[]> outline = points(page, "stroke='#1b1b1b' stroke-width='1.6'");
    // The outline begins at the right ear, and is at the left one after half of its 96 steps.
    double[] head = {(outline.get(0)[0] + outline.get(48)[0]) / 2, outline.get(0)[1]};
    // The nose points up, so both lie below the centre, with O1 on the left.
    assertThat(rings).hasSize(2).allMatch(ring -> ring[1] > head[1]);
    assertThat(head[0]).isStrictlyBetween(rings.get(0)[0], rings.get(1)[0]);
  }

  @Test
  void theGridOfPairsShowsTheOneCouplingOnBothSidesOfItsDiagonal() throws IOException {
    String page = compare("dcca,katz", "dcca_rhoMean", "C3,O1,O2");
    assertThat(significant()).containsExactly("O1:O2");
    List<String> cells =
        Pattern.compile("<text [^>]*font-size='11' [^>]*text-anchor='middle'>([^<]*)<")
            .matcher(page)
            .results()
            .map(cell -> cell.group(1))
            .toList();
    assertThat(cells).hasSize(9);
    assertThat(cells.get(5)).isEqualTo(cells.get(7));
    assertThat(Double.parseDouble(cells.get(5))).isGreaterThan(5);
    assertThat(Math.abs(Double.parseDouble(cells.get(1)))).isLessThan(2);
  }
}
