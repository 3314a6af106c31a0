package org.fraceeg.timecourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.classifier.Prediction;
import org.fraceeg.classifier.Training;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.option.LabelSource;
import org.fraceeg.option.Preset;
import org.fraceeg.study.Study;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The figures of the manual, on real seizures and nights. */
@NeedsData
class SeizuresAndNightsTest {
  private static Inputs data(String name) {
    return Inputs.of(Shared.path("data/" + name));
  }

  @Test
  void theDepthSeizureIsFoundWhereItBeginsAndTheQuietHourIsQuiet() {
    Timecourse course = Timecourse.withDefaults().with("srate", 256);
    Timecourse.Result depth =
        course.withBaseline(0, 16).run(data("seizure/depth/EEG72s.mat"), share -> true);
    assertThat(depth.table("episodes").numbers("onset")[0]).isCloseTo(22, within(10.0));
    assertThat(
            Arrays.stream(depth.table("onsets").texts("channel"))
                .limit(8)
                .filter(name -> name.matches("ch(1|2|4|5|7|8|12)")))
        .hasSizeGreaterThanOrEqualTo(5);
    assertThat(
            course
                .withBaseline(0, 300)
                .run(data("seizure/chb01-hour"), share -> true)
                .table("episodes")
                .rows())
        .isLessThanOrEqualTo(1);
  }

  @Test
  void aModelOfTheDelhiClipsDoesNotLoseTheDepthSeizureUnsaid() {
    for (String preset : List.of("eeg", "seizure")) {
      Table clips =
          Analysis.of("higuchi", "classic")
              .with("preset", preset)
              .withEpoch(2)
              .with("srate", 200)
              .with("labels", "folder")
              .run(Shared.path("data/seizure/delhi"));
      Prediction prediction =
          Training.withDefaults()
              .with("learner", "logistic")
              .with("explain", false)
              .run(clips)
              .classifier()
              .with("srate", 256)
              .predict(data("seizure/depth/EEG72s.mat"), share -> true);
      double[] p = prediction.rows().numbers("p_1");
      if (preset.equals("eeg")) {
        assertThat(Checks.codes(prediction.warnings())).contains("unscored");
      } else {
        assertThat(Statistics.finite(p).length)
            .isGreaterThanOrEqualTo((int) Math.ceil(0.95 * p.length));
      }
    }
  }

  @Test
  void contextBringsTheNightsToAKappaOf065() throws IOException {
    Rows rows = new Rows();
    for (Path night :
        Disk.list(Shared.path("data/studies/nights"), name -> name.endsWith(".csv"))) {
      List<String> lines = Files.readAllLines(night);
      for (int i = 0; i < lines.size(); i++) {
        String[] cells = lines.get(i).split(",", -1);
        Rows.Row row =
            rows.add(
                "file",
                Disk.name(night),
                "start_s",
                10.24 * i,
                "label",
                cells[0].replace("-6", "-5").replace("-", "stage"));
        IntStream.range(1, 7).forEach(c -> row.put("x" + c, Double.parseDouble(cells[c])));
      }
    }
    Table table = rows.table();
    Training training =
        Training.withDefaults().with("features", "x1,x2,x3,x4,x5,x6").with("explain", false);
    assertThat(training.with("learner", "logistic").run(table).table("summary").numbers("kappa")[0])
        .isCloseTo(0.41, within(0.01));
    assertThat(training.with("context", "90,450").run(table).table("summary").numbers("kappa")[0])
        .isGreaterThan(0.65);
  }

  @Test
  void presetSleepKeepsN2AndReachesAKappaOf047OnAllEpochs(@TempDir Path folder) throws IOException {
    Path design =
        Files.writeString(
            folder.resolve("design.csv"),
            IntStream.rangeClosed(1, 8)
                .mapToObj(
                    k -> "excerpt" + k + ".txt," + k + "," + (k == 1 ? 100 : k == 3 ? 50 : 200))
                .collect(Collectors.joining("\n", "file,subject,srate\n", "\n")));
    Study.Result result =
        Study.withDefaults()
            .withPreset(Preset.SLEEP)
            .withDesign(design)
            .withLabels(LabelSource.BESIDE)
            .with("stageLength", 5)
            .with("rename", "5=W,4=REM,3=N1,2=N2,1=N3,0=N3")
            .with("twins", 0)
            .with("permutations", 99)
            .run(Shared.path("data/studies/sleep"));
    Table all = result.features();
    double[] n2 =
        all.where(row -> all.column("label").text(row).equals("N2")).numbers("higuchi_dimension");
    assertThat(all.rows()).isEqualTo(480);
    assertThat(Statistics.finite(n2).length)
        .isGreaterThanOrEqualTo((int) Math.ceil(0.95 * n2.length));
    assertThat(result.table("classifier").numbers("kappa_all")[0]).isGreaterThanOrEqualTo(0.47);
  }
}
