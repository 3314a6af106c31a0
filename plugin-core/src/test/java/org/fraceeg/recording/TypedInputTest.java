package org.fraceeg.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.analysis.FeatureTable;
import org.fraceeg.recording.file.RecordingReader;
import org.fraceeg.synthetic.Generator;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypedInputTest {
  @Test
  void namesAndEventsOfArraysReachTheTable() {
    double[][] data = {Signals.noise(2000, 1), Signals.noise(2000, 2)};
    Recording recording =
        Recording.of(
            100,
            List.of("O1", "HEOG"),
            data,
            List.of(new Event(0, 10, "open"), new Event(10, 10, "closed")));
    assertThat(recording.channels())
        .extracting(Channel::type)
        .containsExactly(ChannelType.EEG, ChannelType.EOG);
    FeatureTable table = Analysis.of("dfa").with("epoch", 10).run(recording);
    assertThat(table.channels()).containsExactly("O1", "HEOG");
    assertThat(table.labels()).containsExactly("open", "closed");
  }

  @Test
  void arraysThatDoNotFitTheirNamesOrEventsAreRefused() {
    double[][] one = {new double[10]};
    Checks.fails(
        "badInput", () -> Recording.of(100, List.of("O1", "O2"), one), "2 names for 1 channel");
    Checks.fails(
        "badInput",
        () -> Recording.of(100, List.of("O1"), one, List.of(new Event(Double.NaN, 0, "x"))),
        "onset NaN");
    Checks.fails(
        "badInput",
        () -> Recording.of(100, List.of("O1"), one, List.of(new Event(0, -1, "x"))),
        "duration -1");
  }

  @Test
  void aReaderTakesWhatTheFileDoesNotSay(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("signal.txt"), "1,5\n2,25\n3,75\n");
    RecordingReader reader = RecordingReader.withDefaults().withRate(128);
    try (Recording comma = reader.withDecimalMark(RecordingReader.DecimalMark.COMMA).open(file);
        Recording point = reader.withDecimalMark(RecordingReader.DecimalMark.POINT).open(file)) {
      assertThat(comma.read(0)).containsExactly(1.5, 2.25, 3.75);
      assertThat(comma.channels().get(0).rate()).isEqualTo(128);
      assertThat(point.read(point.channels().size() - 1)).containsExactly(5, 25, 75);
    }
  }

  @Test
  void typedGeneratorsGiveTheSeriesOfTheNamedOnes() {
    Map.of(
            Generator.fgn(0.3), Generator.of("fgn").with("hurst", 0.3),
            Generator.fbm(0.3), Generator.of("fbm").with("hurst", 0.3),
            Generator.modulatedFbm(0.3), Generator.of("modfbm").with("hurst", 0.3),
            Generator.modulatedFbm(0.7, 1, 4), Generator.of("modfbm").with("modulation", "1,4"),
            Generator.pModel(0.3), Generator.of("pmodel").with("p", 0.3),
            Generator.binomial(0.8), Generator.of("binomial").with("a", 0.8),
            Generator.logNormal(0.5, -0.1),
                Generator.of("lognormal").with("c1", 0.5).with("c2", -0.1),
            Generator.weierstrass(0.3, 2),
                Generator.of("weierstrass").with("hurst", 0.3).with("ratio", 2))
        .forEach(
            (typed, named) ->
                assertThat(typed.withSeed(7).generate(256))
                    .containsExactly(named.with("seed", 7).generate(256)));
    Checks.fails("badSetting", () -> Generator.fgn(1), "hurst");
  }
}
