package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Outcome;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole nights and whole folders, through the jar. */
class LargeRunsIT {
  @TempDir Path folder;

  private ProcessBuilder bonn(String out, String... more) {
    return Outcome.fraceeg(
        "128m",
        Stream.concat(
                Stream.of(
                    "analyze",
                    Shared.path("data/bonn"),
                    "--srate",
                    173.61,
                    "--methods",
                    "mfdfa,leaders",
                    "--labels",
                    "folder",
                    "--out",
                    folder.resolve(out)),
                Stream.of(more))
            .toArray());
  }

  @Test
  @NeedsData
  void aKilledRunAndThreeShardsBothGiveTheUnbrokenTable() throws Exception {
    Outcome.of(bonn("whole")).succeeded();
    Path whole = folder.resolve("whole/features.csv");
    assertThat(Checks.rows(whole)).hasSize(500);

    Process doomed =
        bonn("killed")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (doomed.isAlive() && !halfWay(folder.resolve("killed/fraceeg-parts").toFile())) {
      Thread.sleep(1);
    }
    doomed.destroyForcibly().waitFor();
    assertThat(folder.resolve("killed/features.csv")).doesNotExist();
    assertThat(Outcome.of(bonn("killed")).succeeded().err()).contains("Resuming");
    assertThat(folder.resolve("killed/features.csv")).hasSameBinaryContentAs(whole);

    for (int shard = 1; shard <= 3; shard++) {
      Outcome.of(bonn("shared", "--shard", shard + "/3")).succeeded();
    }
    Outcome.of(Outcome.fraceeg("128m", "merge", folder.resolve("shared"))).succeeded();
    assertThat(folder.resolve("shared/features.csv")).hasSameBinaryContentAs(whole);
  }

  private static boolean halfWay(File parts) {
    File[] shelves = parts.listFiles(File::isDirectory);
    return Stream.of(shelves == null ? new File[0] : shelves)
        .map(shelf -> shelf.list((folder, name) -> name.endsWith(".rows")))
        .anyMatch(rows -> rows != null && rows.length >= 250);
  }

  /** As doubles, the samples would take over ten times the heap. */
  @Test
  void aRecordingFarLargerThanTheHeapIsFilteredAndAnalysed() throws Exception {
    EdfFile night = new EdfFile(3 * 3600);
    IntStream.range(0, 23).forEach(c -> night.noise("E" + c, 256));
    Outcome.of(
            Outcome.fraceeg(
                "48m",
                "analyze",
                night.write(folder.resolve("night.edf")),
                "--methods",
                "dfa",
                "--epoch",
                4,
                "--bandpass",
                "0.5,40",
                "--out",
                folder))
        .succeeded();
    try (Stream<String> lines = Files.lines(folder.resolve("features.csv"))) {
      assertThat(lines.count()).isEqualTo(1 + 23 * 2700);
    }
  }
}
