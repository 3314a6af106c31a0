package org.fraceeg.classifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Figure;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.LabelSource;
import org.fraceeg.option.Reject;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.SimulatedEeg;
import org.fraceeg.testing.SimulatedSeizures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Predictions that account for every second, and their score. */
class ScoredPredictionTest {
  private static final double NONE = Double.NaN;

  @TempDir Path folder;

  /** Four recordings with a seizure in all channels, and the rest labelled too. */
  private static Table features(String preset) {
    return Table.concat(
        IntStream.range(0, 4)
            .mapToObj(
                k -> {
                  Recording recording =
                      Recording.of(
                          SimulatedSeizures.RATE,
                          SimulatedSeizures.CHANNELS,
                          SimulatedSeizures.signals(3, k, 90, 90, 90, 90, 90, 90, 90, 90),
                          List.of(
                              new Event(0, 90, "interictal"),
                              new Event(90, 30, "ictal"),
                              new Event(120, 60, "interictal")));
                  Table rows =
                      Analysis.of("higuchi", "classic")
                          .with("preset", preset)
                          .withEpoch(2)
                          .run(recording)
                          .table();
                  return rows.with("file", rows.rows(), row -> "file" + k);
                })
            .toList());
  }

  private static Training training() {
    return Training.withDefaults()
        .with("learner", "logistic")
        .with("explain", false)
        .with("features", "higuchi_*,classic_sd,classic_*ta,classic_alpha");
  }

  @Test
  void aRejectedSeizureIsSaidAndTechnicalKeepsIt() {
    Training.Result trained = training().run(features("eeg"));
    assertThat(trained.table("summary").numbers("unscored")[0]).isBetween(0.1, 0.2);
    assertThat(trained.table("summary").numbers("kappa_all")[0]).isLessThan(0.6);
    Classifier model = trained.classifier().withLabels(LabelSource.ANNOTATIONS);
    Recording seizure = SimulatedSeizures.recording(3, 9, 60, 60, 60, 60, 60, 60, 60, 60);
    Prediction blind = model.predict(seizure);
    assertThat(blind.warnings())
        .anyMatch(
            warning ->
                warning.code().equals("unscored") && warning.message().contains("technical"));
    assertThat(blind.table("unscored").numbers("onset")).contains(60);
    Table score = model.withReject(Reject.TECHNICAL).predict(seizure).table("score");
    assertThat(
            Stream.of("sensitivity", "precision", "false_alarms_per_day", "latency", "unscored")
                .map(name -> score.numbers(name)[1]))
        .containsExactly(1.0, 1.0, 0.0, 0.0, 0.0);
  }

  @Test
  void poolingFindsAFocalSeizureThatTheMeanHides() {
    Classifier model = training().run(features("seizure")).classifier();
    Recording focal = SimulatedSeizures.recording(3, 9, NONE, NONE, 60, NONE, 60);
    assertThat(model.predict(focal).table("episodes").rows()).isZero();
    assertThat(Checks.codes(model.predict(focal).warnings())).containsExactly("focalEpisode");
    Table episodes = model.with("pool", 2).with("minDuration", 10).predict(focal).table("episodes");
    assertThat(episodes.numbers("onset")).containsExactly(60);
    assertThat(episodes.numbers("duration")).containsExactly(30);
  }

  @Test
  void aStoredModelWithContextPredictsAlikeAndOneThatLacksAPartIsRefused() throws IOException {
    Classifier model =
        training()
            .with("context", "10,30")
            .with("smooth", true)
            .run(features("seizure"))
            .classifier();
    Path file = folder.resolve("model.json");
    model.write(file);
    Recording recording = SimulatedSeizures.recording(3, 9, 60, 60, 60, 60, 60, 60, 60, 60);
    assertThat(Classifier.read(file).predict(recording).rows().numbers("p_2"))
        .isEqualTo(model.predict(recording).rows().numbers("p_2"));
    String text = Files.readString(file);
    assertThat(text).contains("classic_alpha_share");
    for (String part : List.of("logs", "normalize", "smooth", "transitions", "context")) {
      Files.writeString(file, text.replace("\"" + part + "\":", "\"lost\":"));
      Checks.fails("badModel", () -> Classifier.read(file), "train wrote");
    }
  }

  @Test
  void aModelWarnsOfRecordingsThatItDoesNotSuit() {
    Table table = features("seizure");
    Recording loud =
        Recording.of(
            SimulatedSeizures.RATE,
            SimulatedSeizures.CHANNELS,
            Vectors.map(SimulatedSeizures.signals(1, 9), x -> 1000 * x));
    assertThat(Checks.codes(training().run(table).classifier().predict(loud).warnings()))
        .contains("modelMismatch");
    assertThat(
            Checks.codes(
                training()
                    .with("normalize", "subject")
                    .run(table)
                    .classifier()
                    .predict(loud)
                    .warnings()))
        .containsExactly("needsAllStates");
  }

  @Test
  void contextStaysWithinARecordingAndSoNeedsSeveral() {
    Table table = features("seizure");
    Table one = table.where(row -> table.column("file").text(row).equals("file0"));
    Checks.fails("badInput", () -> training().with("context", 10).run(one), "whole recordings");
    Classifier model = training().with("context", 60).with("smooth", true).run(table).classifier();
    Recording quiet = SimulatedSeizures.recording(1, 9);
    double[] alone = model.predict(quiet).rows().numbers("p_2");
    double[] first = model.withChannels("F3").predict(quiet).rows().numbers("p_2");
    assertThat(Vectors.of(first.length, e -> alone[8 * e])).isEqualTo(first);
  }

  @Test
  void technicalRejectsWhatNoBrainDoesAndNothingElse() {
    double[] x = SimulatedSeizures.signals(1, 1, 0)[0];
    double[] fast = Vectors.of(2 * x.length, i -> x[i / 2] + 0.3 * (i % 2));
    Arrays.fill(fast, 256 * 40, 256 * 41, 3);
    IntStream.range(256 * 44, 256 * 46)
        .forEach(i -> fast[i] = Math.max(-10, Math.min(10, fast[i])));
    IntStream.range(256 * 48, 256 * 58)
        .forEach(i -> fast[i] = 5000 * Math.sin(2 * Math.PI * 50 * i / 256) + 0.1 * fast[i]);
    String[] codes =
        Analysis.of("higuchi")
            .with("preset", "seizure")
            .run(Recording.of(256, fast))
            .table()
            .texts("warnings");
    assertThat(IntStream.range(0, 30).filter(e -> Codes.has(codes[e], "artefact")))
        .contains(20, 22, 26)
        .allMatch(e -> e >= 20);
  }

  @Test
  void stagesAreScoredByKappaWithBothHypnograms() {
    IntFunction<Recording> night =
        seed -> {
          Random random = new Random(seed);
          List<Event> stages =
              IntStream.range(0, 9)
                  .mapToObj(k -> new Event(60 * k, 60, List.of("W", "N2", "N3").get(k % 3)))
                  .toList();
          double[] x =
              IntStream.range(0, 9)
                  .mapToObj(
                      k ->
                          SimulatedEeg.channel(
                              new SimulatedEeg.Person(1 + k % 3, 10, 0.1),
                              SimulatedEeg.Change.NOTHING,
                              random))
                  .flatMapToDouble(Arrays::stream)
                  .toArray();
          return Recording.of(SimulatedEeg.RATE, List.of("Cz"), new double[][] {x}, stages);
        };
    Table table =
        Table.concat(
            IntStream.range(0, 3)
                .mapToObj(
                    k -> {
                      Table rows =
                          Analysis.of("higuchi", "classic")
                              .with("preset", "sleep")
                              .run(night.apply(k))
                              .table();
                      return rows.with("file", rows.rows(), row -> "night" + k);
                    })
                .toList());
    Prediction prediction =
        training()
            .run(table)
            .classifier()
            .withLabels(LabelSource.ANNOTATIONS)
            .predict(night.apply(7));
    assertThat(prediction.table("score").numbers("kappa")).containsOnly(1);
    assertThat(prediction.table("confusion").numbers("as N3")).containsExactlyInAnyOrder(0, 0, 6);
    assertThat(prediction.figures())
        .extracting(Figure::title)
        .containsSequence("Marks", "Prediction");
  }
}
