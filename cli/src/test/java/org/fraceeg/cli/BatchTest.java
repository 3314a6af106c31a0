package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void writeAStudy() throws IOException {
    study = folder.resolve("study");
    for (int i = 0; i < 5; i++) {
      Path group = Files.createDirectories(study.resolve(i % 2 == 0 ? "awake" : "deep/asleep"));
      new EdfFile(4 + i).noise("Cz", 128).write(group.resolve("s" + i + ".EDF"));
    }
    Files.writeString(study.resolve("README.txt"), "Five people.");
  }

  private Outcome analyze(String out, Object... more) {
    return Console.run(
        Stream.concat(
                Stream.of(
                    "analyze",
                    study,
                    "--methods",
                    "dfa",
                    "--epoch",
                    2,
                    "--labels",
                    "folder",
                    "--out",
                    folder.resolve(out)),
                Stream.of(more))
            .toArray());
  }

  private List<CSVRecord> rows(String out) throws IOException {
    return Checks.rows(folder.resolve(out).resolve("features.csv"));
  }

  @Test
  void oneBadFileIsReportedAndOnlyItIsDoneAgain() throws IOException {
    Path bad = Files.writeString(study.resolve("awake/bad.edf"), "not yet copied");
    Outcome first = analyze("out");
    assertThat(first.status()).isEqualTo(1);
    assertThat(first.err()).contains("awake/bad.edf: ", "1 failed");
    assertThat(rows("out").stream().map(row -> row.get("file") + " " + row.get("label")).distinct())
        .containsExactly(
            "awake/s0.EDF awake",
            "awake/s2.EDF awake",
            "awake/s4.EDF awake",
            "deep/asleep/s1.EDF asleep",
            "deep/asleep/s3.EDF asleep");
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Not analysed (1)");
    new EdfFile(2).noise("Cz", 128).write(bad);
    assertThat(analyze("out", "--overwrite").succeeded().err()).contains("Resuming: 5 recordings");
    assertThat(rows("out")).hasSize(15);
  }

  @Test
  void aFileThatChangedSinceIsNotResumed() throws IOException {
    analyze("out", "--shard", "1/1").succeeded();
    new EdfFile(20).noise("Cz", 128).write(study.resolve("awake/s0.EDF"));
    assertThat(analyze("out").succeeded().err()).contains("Resuming: 4 recordings");
    assertThat(rows("out")).hasSize(22);
  }

  @Test
  void shardsMergeOnlyWhenAllAreThereAndAlike() throws IOException {
    analyze("whole").succeeded();
    analyze("one", "--shard", "1/2").succeeded();
    Console.refused(
        Console.run("merge", folder.resolve("one")), 1, "No shard has finished input 2");
    analyze("other", "--shard", "2/2", "--order", 2).succeeded();
    Console.refused(
        Console.run("merge", folder.resolve("one"), folder.resolve("other")), 1, "differ");
    analyze("two", "--shard", "2/2").succeeded();
    Console.run(
            "merge",
            folder.resolve("one"),
            folder.resolve("two"),
            "--out",
            folder.resolve("merged"))
        .succeeded();
    assertThat(folder.resolve("merged/features.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/features.csv"));
  }

  @Test
  void namesAndLabelsStayTextAndThePatientStaysOut() throws IOException {
    String[] lists = {"+0||\0+0~2|@SUM(A1)|", "+1||", "+2||\0+2~2|<b onload='x'>&|", "+3||"};
    Path edf =
        new EdfFile(4)
            .noise("=1+1", 128)
            .noise("<script>", 128)
            .noise("Fp1, \"ref\"", 128)
            .annotated("EDF+C", r -> lists[r])
            .write(folder.resolve("+a&b.edf"));
    Outcome outcome =
        Console.run("analyze", edf, "--epoch", 2, "--out", folder.resolve("out")).succeeded();
    assertThat(rows("out"))
        .allMatch(CSVRecord::isConsistent)
        .extracting(row -> row.get("channel"))
        .startsWith("'=1+1", "<script>", "Fp1, \"ref\"");
    assertThat(rows("out").get(0).toList()).startsWith("'+a&b.edf").contains("'@SUM(A1)");
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("&lt;script&gt;", "&lt;b onload", "+a&amp;b")
        .doesNotContain("<script", "<b ");
    String said = outcome.toString() + Console.run("info", edf, "--json");
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      for (Path written : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(written, StandardCharsets.ISO_8859_1) + said)
            .doesNotContain(EdfFile.PATIENT, "01.02.03");
      }
    }
  }

  @Test
  void theBarShowsTheTimeLeft() {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    BatchConsole console = new BatchConsole(new PrintWriter(err), clock::get, true);
    clock.set(25_000);
    console.advance(0.25);
    assertThat(err).hasToString("\r[#######.......................]  25%, 0:01:15 left");
  }
}
