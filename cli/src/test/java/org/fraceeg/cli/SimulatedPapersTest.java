package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The papers that need recordings, on simulated ones whose answer is known. */
class SimulatedPapersTest {
  private static final int RATE = 256;

  @TempDir Path folder;
  private Path data;
  private List<CSVRecord> results;

  @BeforeEach
  void makeFolder() throws IOException {
    data = Files.createDirectory(folder.resolve("data"));
  }

  private void reproduce(String paper) throws IOException {
    Path out = folder.resolve("out");
    Console.run("reproduce", paper, "--data", data, "--out", out).succeeded();
    assertThat(out.resolve("report.html")).content(StandardCharsets.UTF_8).contains("<svg");
    results = Checks.rows(out.resolve("results.csv"));
  }

  private double[] measured(String pattern) {
    return Checks.column(
        results.stream()
            .filter(row -> (row.get("table") + "/" + row.get("row")).matches(pattern))
            .toList(),
        "measured");
  }

  private void edf(String name, double gain, double[] first, double[] second) throws IOException {
    new EdfFile(first.length / RATE)
        .channel("C3", RATE, i -> gain * first[(int) i])
        .channel("C4", RATE, i -> gain * second[(int) i])
        .write(data.resolve(name));
  }

  private static void text(Path file, double[] series) throws IOException {
    Files.write(file, Arrays.stream(series).mapToObj(x -> "" + Math.round(100 * x)).toList());
  }

  /** The seizures are white noise, whose dimension is 2, and the rest has that of a walk, 1.5. */
  private void seizures() throws IOException {
    int length = 48 * RATE;
    for (int person = 0; person < 2; person++) {
      long seed = 4L * person;
      edf(
          "p" + person + "_seizure.edf",
          3000,
          Signals.noise(length, seed),
          Signals.noise(length, seed + 1));
      edf(
          "p" + person + "_nonseizure.edf",
          20,
          Signals.walk(Signals.noise(length, seed + 2)),
          Signals.walk(Signals.noise(length, seed + 3)));
    }
  }

  @Test
  void liFindsTheDimensionToRiseInEveryChannel() throws IOException {
    seizures();
    reproduce("li");
    assertThat(measured("following.*")).hasSize(10).containsOnly(100);
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("seizures in 2 recordings");
  }

  @Test
  void francaRanksTheMethodsAndFindsTheWidthToFollowTheAmplitude() throws IOException {
    seizures();
    reproduce("franca");
    assertThat(measured(".*rank.*")).containsExactly(1, 2, 3);
    assertThat(measured(".*amplitude of the steps")).containsExactly(new double[2], within(0.1));
    // The seizures are the larger, and the width follows that unless each epoch is standardised.
    double[] withAmplitude = measured("experiment 3.*");
    assertThat(withAmplitude[0]).isGreaterThan(0.9);
    assertThat(withAmplitude[1]).isLessThan(withAmplitude[0] - 0.2);
    CSVRecord strongest =
        Checks.rows(folder.resolve("out/results-sweep.csv")).stream()
            .filter(row -> !row.get("effect").equals("NaN"))
            .max(Comparator.comparingDouble(row -> Math.abs(Double.parseDouble(row.get("effect")))))
            .orElseThrow();
    assertThat(measured("experiment 4.*"))
        .containsExactly(Double.parseDouble(strongest.get("seconds")));
  }

  /** The five sets of Bonn, in which only the seizures are large and only the healthy are rough. */
  @Test
  void dominguesSeparatesSetsThatDifferInAmplitudeAndInRoughness() throws IOException {
    for (int set = 0; set < 5; set++) {
      Path own = Files.createDirectory(data.resolve("ZONFS".substring(set, set + 1)));
      for (int file = 0; file < 5; file++) {
        double[] series = Signals.autoregressive(4097, set < 2 ? 0 : 0.99, 5 * set + file);
        double peak = Arrays.stream(series).map(Math::abs).max().orElseThrow();
        double gain = (set == 4 ? 100 : 10) / peak;
        text(own.resolve(file + ".txt"), Arrays.stream(series).map(x -> gain * x).toArray());
      }
    }
    reproduce("domingues");
    // A row is named problem/features. Problem 1 finds the seizures, and problem 2 the healthy.
    // Features 1 are the roughness c1, features 4 the amplitude, and features 7 hold both.
    assertThat(measured("\\d/\\d")).hasSize(21);
    assertThat(measured("1/4|2/1")).containsExactly(100, 100);
    assertThat(Arrays.stream(measured("1/1|2/4"))).hasSize(2).allMatch(accuracy -> accuracy < 80);
    assertThat(measured("3/7")[0]).isGreaterThan(90);
  }

  /** An excerpt of DREAMS lasts half an hour, states no rate, and has codes for stages of 5 s. */
  @Test
  void zorickReadsAnExcerptOfDreams() throws IOException {
    double[] noise = Signals.noise(1800 * 50, 1);
    double[] walk = Signals.walk(noise);
    text(
        data.resolve("excerpt1.txt"),
        IntStream.range(0, noise.length)
            .mapToDouble(i -> (i < 45_000 ? noise : walk)[i])
            .toArray());
    Files.writeString(
        data.resolve("Hypnogram_excerpt1.txt"),
        "[hypnogram]\n" + "5\n".repeat(180) + "1\n".repeat(90) + "0\n".repeat(90));
    reproduce("zorick");
    assertThat(measured("figures 4 and 5.*")).hasSize(1);
    assertThat(measured(".*N3 against W")[0]).isGreaterThan(5);
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("60 epochs of 30 s");
  }
}
