package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.fluctuation.FluctuationSpectrum;
import org.fraceeg.fluctuation.Mfdfa;
import org.fraceeg.synthetic.Generator;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void estimatePrintsOneFullResult() throws IOException {
    double[] x = Signals.noise(2000, 1);
    Path file =
        Files.write(folder.resolve("x.txt"), Arrays.stream(x).mapToObj(Double::toString).toList());
    JsonObject result =
        Console.json("estimate", "MFdfa", file, "--q", "-5:0.25:5", "--scales", "16,32,64");
    FluctuationSpectrum expected = Mfdfa.withDefaults().withScales(16, 32, 64).estimate(x);
    assertThat(Checks.numbers(result.get("alpha"))).isEqualTo(expected.alpha());
    assertThat(Checks.numbers(result.get("Fq"))).isEqualTo(Checks.numbers(expected.fq()));
    assertThat(result.getAsJsonObject("settings").get("order").getAsInt()).isEqualTo(1);
    Console.refused(
        Console.run("estimate", "dfa", file, "--scales", "16,4096"),
        1,
        "(4096)",
        "2000 samples",
        "up to 200");
  }

  @Test
  void estimateNeverGuessesAChannel() throws IOException {
    Path edf = new EdfFile(4).noise("Fp1", 256).noise("Cz", 256).write(folder.resolve("a.edf"));
    Console.refused(Console.run("estimate", "dfa", edf), 2, "--channel", "analyze");
    assertThat(Console.json("estimate", "dfa", edf, "--channel", "cz"))
        .isEqualTo(Console.json("estimate", "dfa", edf, "--channel", 2))
        .isNotEqualTo(Console.json("estimate", "dfa", edf, "--channel", 1));
  }

  @Test
  void generateWritesWhatJavaGivesAndSparesAnExistingFile() throws IOException {
    String lines =
        Console.run("generate", "pmodel", "--length", 64, "--p", 0.3, "--seed", 5)
            .succeeded()
            .out();
    assertThat(lines.lines().mapToDouble(Double::parseDouble).toArray())
        .isEqualTo(Generator.of("pmodel").with("p", 0.3).with("seed", 5).generate(64));
    Path file = Files.writeString(folder.resolve("mine.txt"), "mine");
    Console.refused(Console.run("generate", "fgn", "--out", file), 2, "--overwrite");
    assertThat(file).hasContent("mine");
  }

  @Test
  void infoDescribesTheChannels() throws IOException {
    Path edf = new EdfFile(2).channel("Cz", 10, i -> i % 2 * 8).write(folder.resolve("a.edf"));
    JsonObject channel =
        Console.json("info", edf, "--json", "--stats")
            .getAsJsonArray("channels")
            .get(0)
            .getAsJsonObject();
    assertThat(channel.toString())
        .startsWith("{\"name\":\"Cz\",\"rate\":10,\"samples\":20,\"unit\":\"uV\"");
    assertThat(channel.get("mean").getAsDouble()).isCloseTo(2, within(1e-12));
    assertThat(channel.get("sd").getAsDouble()).isCloseTo(2, within(1e-12));
    assertThat(Console.run("info", edf).out()).contains("1 channel", "Cz", "0 events");
  }

  @Test
  void theDemoSaysThatItIsSimulatedAndFindsItsEpisode() throws IOException {
    Console.run("demo", "--out", folder).succeeded();
    assertThat(Console.run("demo", "--out", folder).succeeded().out())
        .contains("simulated", "report.html");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("This recording is simulated");
    Map<Boolean, Double> means =
        Checks.rows(folder.resolve("features.csv")).stream()
            .filter(row -> row.get("channel").equals("C3"))
            .collect(
                Collectors.partitioningBy(
                    row -> row.get("label").equals("episode"),
                    Collectors.averagingDouble(row -> Double.parseDouble(row.get("mfdfa_h2")))));
    assertThat(means.get(false)).isCloseTo(0.6, within(0.06));
    assertThat(means.get(true)).isCloseTo(0.9, within(0.08));
  }

  @ParameterizedTest
  @ValueSource(strings = {"demo", "analyze", "estimate", "info", "generate", "merge"})
  void everyCommandHasHelp(String command) {
    assertThat(Console.run(command, "--help").succeeded().out())
        .contains("Usage: fraceeg " + command);
  }
}
