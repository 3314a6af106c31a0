package org.fraceeg.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.classifier.Training;
import org.fraceeg.host.Commands;
import org.fraceeg.host.command.Source;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.Preprocessor;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.report.FirstScreen;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.table.Table;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Rest against mental arithmetic in 18 people: the effect is found, and none where there is none.
 */
@NeedsData
class ArithmeticTest {
  private static final String NAMES = "Subject{subject}_{condition}.edf";
  private static Study.Result study;

  private static Path folder() {
    return Shared.path("data/studies/arithmetic");
  }

  private static synchronized Study.Result study() {
    if (study == null) {
      study = Study.withDefaults().withNames(NAMES).by("condition").run(folder());
    }
    return study;
  }

  @Test
  void findsTheEffectAndSaysWhetherItSurvivesBandPower() {
    assertThat(study().features().texts("channel")).noneMatch(name -> name.contains("ECG"));
    assertThat(Vectors.min(study().tests().numbers("t_fwer_all"))).isLessThan(0.05);
    assertThat(study().notes().get(0)).startsWith("The states differ");
    assertThat(study().notes()).anyMatch(note -> note.contains("the control for band power"));
    assertThat(study().table("classifier").numbers("balanced_accuracy")[0])
        .isGreaterThanOrEqualTo(0.70);
  }

  @Test
  void theReportOpensOnItsAnswer(@TempDir Path scratch) throws Exception {
    FirstScreen.of(study().report(), scratch).checkIsReadable();
  }

  @Test
  void halvesOfARestingFileRarelyDiffer() {
    Table all = study().features();
    long differing =
        Arrays.stream(all.texts("file"))
            .distinct()
            .filter(file -> file.endsWith("_1.edf"))
            .filter(
                file -> {
                  Table own = all.where(row -> all.column("file").text(row).equals(file));
                  double middle = Vectors.max(own.numbers("start_s")) / 2;
                  Table halves =
                      own.with(
                          "label",
                          own.rows(),
                          row -> own.column("start_s").number(row) < middle ? "first" : "second");
                  return Comparison.withDefaults()
                      .withSubject("none")
                      .withFeatures("mfdfa_*", "higuchi_*", "dfa*")
                      .run(halves)
                      .notes()
                      .get(0)
                      .startsWith("The states differ");
                })
            .count();
    assertThat(differing).isLessThanOrEqualTo(2);
  }

  @Test
  void swappedConditionsGiveNothing() {
    String feature = "mfdfa_width";
    Table all = study().features();
    String[] subjects = all.texts("subject");
    String[] conditions = all.texts("condition");
    Table table =
        Table.empty()
            .with(all.column("subject"))
            .with(all.column("channel"))
            .with(all.column(feature));
    Random random = new Random(1);
    long alarms =
        IntStream.range(0, 200)
            .filter(
                run -> {
                  Map<String, Boolean> swapped = new HashMap<>();
                  Table shuffled =
                      table.with(
                          "label",
                          table.rows(),
                          row ->
                              conditions[row].equals("1")
                                      == swapped.computeIfAbsent(
                                          subjects[row], any -> random.nextBoolean())
                                  ? "a"
                                  : "b");
                  return Vectors.min(
                          Comparison.withDefaults()
                              .with("permutations", 499)
                              .with("seed", run)
                              .run(shuffled)
                              .tests()
                              .numbers("t_fwer"))
                      < 0.05;
                })
            .count();

    assertThat(alarms).isBetween(1L, 16L);
  }

  @Test
  void aPartOfItselfAtAnotherRateAndUnitGivesNothing(@TempDir Path copies) throws IOException {
    try (Stream<Path> files = Files.list(folder())) {
      for (Path file : files.filter(one -> one.toString().endsWith("_1.edf")).toList()) {
        Files.copy(file, copies.resolve(file.getFileName()));
        try (Recording rest = Recordings.open(file)) {
          Recording slower = Preprocessor.withDefaults().withResample(256).apply(rest);
          EdfFile part = new EdfFile(60).inUnit("mV", 1000);
          IntStream.range(0, 20)
              .forEach(
                  c -> {
                    double[] x = slower.read(c);
                    part.channel(rest.channels().get(c).name(), 256, i -> 20 * x[(int) i]);
                  });
          part.write(copies.resolve(file.getFileName().toString().replace("_1", "_2")));
        }
      }
    }
    Study.Result same = Study.withDefaults().withNames(NAMES).with("classify", false).run(copies);
    assertThat(Vectors.min(same.tests().numbers("t_fwer"))).isGreaterThan(0.05);
  }

  @Test
  void aStoredModelTellsTheStatesOfNewPeople(@TempDir Path out) {
    Table all = study().features();
    Path file = out.resolve("model.json");
    Training.withDefaults()
        .by("condition")
        .withStates("1", "2")
        .with("examples", "epoch")
        .with("learner", "logistic")
        .with("normalize", "subject")
        .with("balance", true)
        .with("explain", false)
        .run(all.where(row -> all.column("subject").text(row).compareTo("24") < 0))
        .classifier()
        .write(file);
    List<Path> others =
        Arrays.stream(all.texts("file"))
            .distinct()
            .filter(name -> name.compareTo("Subject24") > 0)
            .map(folder()::resolve)
            .toList();
    Table rows =
        Commands.find("predict")
            .run(Source.files(others), Map.of("model", file.toString()), share -> true)
            .table("rows");
    double recall =
        Stream.of("1", "2")
            .mapToDouble(
                state -> {
                  Table own =
                      rows.where(
                          row ->
                              rows.column("file").text(row).endsWith(state + ".edf")
                                  && !rows.column("predicted").text(row).isEmpty());
                  return Arrays.stream(own.texts("predicted")).filter(state::equals).count()
                      / (double) own.rows();
                })
            .average()
            .orElseThrow();

    assertThat(recall).isGreaterThanOrEqualTo(0.70);
  }
}
