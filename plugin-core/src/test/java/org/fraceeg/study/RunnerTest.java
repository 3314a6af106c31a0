package org.fraceeg.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.classifier.Classifier;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dimension.Higuchi;
import org.fraceeg.fluctuation.Dfa;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.statistics.Sweep;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the one runner gives a study: resuming, shards, stored features, and a folder of its own.
 */
class RunnerTest {
  private static final Study STUDY =
      Study.withDefaults().withMethods(Higuchi.withDefaults()).withNames(People.NAMES);
  @TempDir Path folder;
  private Path people;
  private final List<String> said = new ArrayList<>();

  @BeforeEach
  void writePeople() throws IOException {
    people = People.write(folder.resolve("people"), 6);
  }

  private Listener until(double end) {
    return new Listener() {
      @Override
      public boolean advance(double share) {
        return share < end;
      }

      @Override
      public void say(String line) {
        said.add(line);
      }
    };
  }

  private Study into(String out) {
    return STUDY.withOut(folder.resolve(out));
  }

  private Map<String, String> whole() throws IOException {
    into("whole").run(people);
    return People.files(folder.resolve("whole"));
  }

  /**
   * Fills each recording with zeros, but keeps its size and time, so that reading it would fail.
   */
  private void spoilUnseen() throws IOException {
    for (File file : people.toFile().listFiles()) {
      FileTime time = Files.getLastModifiedTime(file.toPath());
      Files.write(file.toPath(), new byte[(int) file.length()]);
      Files.setLastModifiedTime(file.toPath(), time);
    }
  }

  @Test
  void anInterruptedStudyResumesAndGivesTheSameBytes() throws IOException {
    Checks.fails("cancelled", () -> into("out").withThreads(1).run(Inputs.of(people), until(0.45)));
    assertThat(folder.resolve("out/compare.csv")).doesNotExist();
    into("out").run(Inputs.of(people), until(2));
    assertThat(said).anyMatch(line -> line.matches("Resuming: [5-7] recordings.*"));
    assertThat(People.files(folder.resolve("out"))).containsKey("model.json").isEqualTo(whole());
  }

  @Test
  void shardsMergeWithoutTheRecordingsAndGiveTheSameBytes() throws IOException {
    Map<String, String> whole = whole();
    List<Path> shards = new ArrayList<>();
    for (int shard = 1; shard <= 4; shard++) {
      if (shard == 4) {
        Checks.fails(
            "badShards",
            () -> Study.merge(shards, folder.resolve("out"), false, until(2)),
            "input 4");
      }
      assertThat(into("shard" + shard).runShard(Inputs.of(people), shard, 4, until(2))).isEmpty();
      shards.add(folder.resolve("shard" + shard));
    }
    Checks.fails(
        "outputExists",
        () -> into("shard1").withEpoch(2).runShard(Inputs.of(people), 2, 4, until(2)),
        "unfinished");
    Files.move(people, folder.resolve("gone"));
    Study.merge(shards, folder.resolve("out"), false, until(2));
    assertThat(People.files(folder.resolve("out"))).isEqualTo(whole);
  }

  @Test
  void aSecondQuestionReadsNoRecording() throws IOException {
    Path design =
        Files.writeString(
            folder.resolve("ages.csv"), "subject,age\n1,20\n2,31\n3,25\n4,44\n5,38\n6,29\n");
    UnaryOperator<Study> second =
        study -> study.withDesign(design).withCovariates("age").withStates("task", "rest");
    Table expected = second.apply(STUDY).run(people).tests();
    into("out").run(people);
    spoilUnseen();
    assertThat(second.apply(into("out")).withOverwrite(true).run(people).tests().numbers("t"))
        .isEqualTo(expected.numbers("t"));
    assertThat(
            second
                .apply(STUDY)
                .with("reuse", folder.resolve("out"))
                .run(people)
                .tests()
                .numbers("t"))
        .isEqualTo(expected.numbers("t"));
    Checks.fails("badFile", () -> into("out").withOverwrite(true).withEpoch(2).run(people));
  }

  @Test
  void storedFeaturesGiveWayToANewRecordingOrANewLabelFile() throws IOException {
    double before = into("out").run(people).features().numbers("higuchi_dimension")[0];
    Path first = People.record(people.resolve("p1_rest.edf"), 8, 7);
    Files.setLastModifiedTime(first, FileTime.fromMillis(0));
    Files.writeString(
        people.resolve("p2_rest_events.tsv"), "onset\tduration\tlabel\n0\t8\tdrowsy\n");
    Table after = into("out").withOverwrite(true).run(Inputs.of(people), until(2)).features();
    assertThat(said).contains("Resuming: 10 recordings already done.");
    assertThat(after.numbers("higuchi_dimension")[0]).isLessThan(before - 0.1);
    assertThat(after.texts("label")).contains("drowsy");
  }

  @Test
  void aBrokenFileIsNamedAndTheRestGoesOn() throws IOException {
    Files.writeString(people.resolve("p7_rest.edf"), "not yet copied");
    Study.Result result = into("out").run(people);
    assertThat(result.failures())
        .singleElement()
        .matches(failure -> failure.message().startsWith("p7_rest.edf: "));
    assertThat(result.tests().numbers("n")).containsOnly(6);
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("p7_rest.edf");
  }

  @Test
  void aFolderThatCannotBeUsedFailsBeforeTheWork() throws IOException {
    Files.writeString(folder.resolve("file"), "mine");
    Checks.fails("io", () -> into("file/out").run(Inputs.of(people), until(0)), "output folder");
    try (ResultFolder busy =
        ResultFolder.claim(folder.resolve("busy"), ResultKind.COMPARISON, false)) {
      Checks.fails("outputBusy", () -> STUDY.withOut(busy.path()).run(Inputs.of(people), until(0)));
    }
    assertThat(folder.resolve("busy")).doesNotExist();
  }

  @Test
  void filesOfAnotherRunAreReplacedOrNamed() throws IOException {
    Path out = folder.resolve("out");
    Study.Result study = into("out").run(people);
    Checks.fails("outputExists", () -> into("out").run(people));
    assertThat(Comparison.withDefaults().by("condition").run(Table.read(out)).write(out))
        .singleElement()
        .matches(
            warning ->
                warning.code().equals("staleFiles")
                    && warning.message().contains(": methods.txt, report.html."));
    assertThat(
            Checks.codes(
                into("out").withOverwrite(true).withClassifier(false).run(people).warnings()))
        .contains("staleFiles");
    assertThat(People.files(out)).doesNotContainKeys("model.json", "train.csv", "train-rows.csv");
    assertThat(study.write(folder.resolve("copy"))).isEmpty();
    assertThat(
            Analysis.of(Dfa.withDefaults())
                .write(Inputs.of(people), folder.resolve("copy"), true, until(2)))
        .anyMatch(warning -> warning.message().matches(".*compare.csv.*model.json.*train.csv.*"));
  }

  @Test
  void sweepAndPredictResumeToo() throws IOException {
    Sweep sweep =
        Sweep.withDefaults()
            .withMethods(Higuchi.withDefaults())
            .with("names", People.NAMES)
            .by("condition")
            .withRates(128)
            .withLengths(128, 256)
            .withOut(folder.resolve("sweep"))
            .withOverwrite(true);
    into("out").run(people);
    Classifier model =
        Classifier.read(folder.resolve("out/model.json"))
            .withOut(folder.resolve("predict"))
            .withOverwrite(true);
    List<Map<String, String>> runs = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      sweep.run(Inputs.of(people), until(2));
      model.predict(Inputs.of(people), until(2));
      runs.add(People.files(folder.resolve("sweep")));
      runs.get(run).putAll(People.files(folder.resolve("predict")));
      spoilUnseen();
    }
    assertThat(runs.get(1)).containsKeys("sweep.csv", "predict-rows.csv").isEqualTo(runs.get(0));
  }
}
