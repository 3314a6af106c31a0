package org.fraceeg.episode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.episode.internal.Confusion;
import org.fraceeg.episode.internal.EventScore;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;

/** Events are scored as the field's own program scores them. */
class EventScoreTest {
  private static double[] numbers(String text) {
    return Stream.of(text.split(" "))
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static List<double[]> events(String text) {
    double[] times = numbers(text);
    return IntStream.range(0, times.length / 2)
        .mapToObj(i -> Arrays.copyOfRange(times, 2 * i, 2 * i + 2))
        .toList();
  }

  private static Rows.Row score(String marks, String detections, double seconds) {
    Rows.Row row = new Rows().add();
    new EventScore().add(events(marks), events(detections), seconds, 0).addTo(row);
    return row;
  }

  @Test
  void theCountsAreThoseOfTimescoring() throws IOException {
    List<String> lines =
        Files.readAllLines(Shared.ROOT.resolve("plugin-core/src/test/resources/szcore.txt"));
    assertThat(lines.stream().filter(line -> !line.startsWith("#")))
        .hasSize(200)
        .allSatisfy(
            line -> {
              String[] cells = line.split("\\|", -1);
              Rows.Row row = score(cells[1], cells[2], Double.parseDouble(cells[0]));
              assertThat(
                      new double[] {
                        row.number("marked"), row.number("hits"), row.number("false_alarms")
                      })
                  .isEqualTo(numbers(cells[3]));
            });
  }

  @Test
  void theRatesFollowFromTheCounts() {
    Rows.Row row = score("100 130 1000 1040", "112 120 2000 2010", 3600);
    assertThat(
            Stream.of("sensitivity", "precision", "false_alarms_per_day", "latency")
                .map(row::number))
        .containsExactly(0.5, 0.5, 24.0, 12.0);
  }

  @Test
  void aPauseDoesNotLowerTheRateAndAnEarlierAlarmIsNotTheLatency() {
    Rows.Row row = new Rows().add();
    new EventScore().add(events("130 160"), events("60 70 122 150 900 910"), 7200, 3600).addTo(row);
    assertThat(Stream.of("false_alarms_per_day", "latency").map(row::number))
        .containsExactly(24.0, -8.0);
  }

  @Test
  void whatIsUnscoredCountsAgainstKappa() {
    Confusion counts = new Confusion(2);
    counts.add(0, 0, 20);
    counts.add(0, 1, 5);
    counts.add(1, 0, 10);
    counts.add(1, 1, 15);
    assertThat(counts.kappa()).isCloseTo(0.4, within(1e-12));
    counts.add(1, -1, 50);
    assertThat(counts.kappa()).isCloseTo((0.35 - 0.225) / (1 - 0.225), within(1e-12));
  }
}
