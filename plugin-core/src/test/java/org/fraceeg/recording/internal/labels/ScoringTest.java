package org.fraceeg.recording.internal.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.host.HostData;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoringTest {
  private static final int RATE = 8;
  private static final List<String> STAGES = List.of("W", "N1", "N2", "N3", "R");

  @TempDir Path folder;

  private static Path night(Path folder, int epochs, LocalTime start) throws IOException {
    Path file = new EdfFile(30 * epochs).noise("Cz", RATE).write(folder.resolve("night.edf"));
    byte[] bytes = Files.readAllBytes(file);
    System.arraycopy(
        start.format(DateTimeFormatter.ofPattern("HH.mm.ss")).getBytes(StandardCharsets.US_ASCII),
        0,
        bytes,
        176,
        8);
    return Files.write(file, bytes);
  }

  private static Plan plan(Path night, String scoring, Object... more) {
    try (Recording recording = Recordings.open(night)) {
      Map<String, Object> given =
          Json.object(
              "methods",
              "higuchi",
              "epoch",
              30,
              "labels",
              Files.writeString(night.resolveSibling("scoring.csv"), scoring).toString());
      given.putAll(Json.object(more));
      return new Plan(recording, Settings.of(given));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each header with the text of a row's place, from the number of its epoch. */
  private static List<Map.Entry<String, IntFunction<Object>>> forms(LocalTime start) {
    Function<String, IntFunction<Object>> clock =
        pattern ->
            e -> start.plusSeconds(30L * e).format(DateTimeFormatter.ofPattern(pattern, Locale.US));
    return List.of(
        Map.entry("Epoch,Stage\n", e -> e + 1),
        Map.entry("", e -> e + 1),
        Map.entry("time,stage\n", e -> 30 * e),
        Map.entry("onset,stage\n", e -> 30 * e),
        Map.entry("", e -> 30 * e),
        Map.entry("time (min),stage\n", e -> e / 2.0),
        Map.entry("onset_minutes,sleep stage\n", e -> e / 2.0),
        Map.entry("sample,stage\n", e -> 30 * RATE * e),
        Map.entry("Start (samples),Hypnogram\n", e -> 30 * RATE * e),
        Map.entry("time (ms),label\n", e -> 30_000 * e),
        Map.entry("Clock time,Stage\n", clock.apply("HH:mm:ss")),
        Map.entry("Time,Stage\n", clock.apply("h:mm:ss a")),
        Map.entry("Epoch,Clock,Stage\n", e -> (e + 1) + "," + clock.apply("HH:mm:ss").apply(e)),
        Map.entry(
            "elapsed time,stage\n", e -> "%d:%02d:%02d".formatted(e / 120, e / 2 % 60, e % 2 * 30)),
        Map.entry(
            "start,duration,stage\n", e -> clock.apply("'02.03.2020' HH:mm:ss").apply(e) + ",30"),
        Map.entry("onset (min),duration,label\n", e -> e / 2.0 + ",0.5"),
        Map.entry("onset (min),duration,label\n", e -> e / 2.0 + ",30"));
  }

  @Property(tries = 25)
  void oneScoringLabelsTheSameEpochsInEveryForm(
      @ForAll @IntRange(min = 20, max = 60) int epochs,
      @ForAll @IntRange(max = 6) int offset,
      @ForAll @IntRange(min = -1800, max = 60) int fromMidnight,
      @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    String[] expected = new String[epochs];
    int end = epochs - random.nextInt(5);
    int stage = 0;
    for (int e = 0; e < epochs; e++) {
      // The first two rows show the length of an epoch.
      boolean settled = e < offset + 2;
      stage = settled || random.nextInt(3) > 0 ? stage : random.nextInt(STAGES.size());
      expected[e] =
          e < offset || e >= end || (!settled && random.nextInt(7) == 0) ? "" : STAGES.get(stage);
    }
    Path own = Files.createTempDirectory("scoring");
    try {
      LocalTime start = LocalTime.MIDNIGHT.plusSeconds(fromMidnight);
      Path night = night(own, epochs, start);
      for (var form : forms(start)) {
        String text =
            IntStream.range(0, epochs)
                .filter(e -> !expected[e].isEmpty())
                .mapToObj(e -> form.getValue().apply(e) + "," + expected[e] + "\n")
                .collect(Collectors.joining("", form.getKey(), ""));
        assertThat(plan(night, text).labels()).as(text).containsExactly(expected);
      }
    } finally {
      for (Path file : Disk.list(own, name -> true)) {
        Files.delete(file);
      }
      Files.delete(own);
    }
  }

  /** The labels of eight epochs from 23:59, and then the codes of the warnings. */
  private String labels(String scoring, Object... more) {
    try {
      Plan plan = plan(night(folder, 8, LocalTime.of(23, 59)), scoring, more);
      return String.join("/", plan.labels()) + Checks.codes(plan.warnings());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aListOfChangesHasNoHoles() {
    assertThat(labels("0,W\n30,N1\n150,N2\n")).isEqualTo("W/N1/N1/N1/N1/N2/N2/N2[]");
    assertThat(labels("0,W\n30,N1\n150,N2\n", "stageLength", 30))
        .isEqualTo("W/N1////N2//[labelLength]");
    assertThat(labels("0,W\n30,N1\n")).isEqualTo("W/N1/N1/N1/N1/N1/N1/N1[labelLength]");
    assertThat(labels("start epoch,end epoch,stage\n2,3,W\n6,8,R\n")).isEqualTo("/W/W///R/R/R[]");
    assertThat(labels("start,end,stage\n23:59:30,00:00:30,W\n00:01:00,00:02:00,R\n"))
        .isEqualTo("/W/W//R/R//[]");
  }

  @Test
  void numbersWithoutAUnitAreReadAsWhatFits() {
    for (String scoring :
        List.of(
            "0,W\n0.5,W\n1.5,R\n",
            "0,W\n240,W\n720,R\n",
            "time,stage\n0,W\n30000,W\n90000,R\n",
            "W,0\nW,30\nR,90\n",
            "00:00:00,W\n00:00:30,W\n00:01:30,R\n")) {
      assertThat(labels(scoring)).as(scoring).startsWith("W/W//R////[").contains("labelLength");
    }
  }

  @Test
  void anEmptyLineIsAHoleIfTheNightNeedsIt() {
    assertThat(labels("W\nW\n\nN2\nN2\nN2\nR\nR\n")).isEqualTo("W/W//N2/N2/N2/R/R[]");
    assertThat(labels("W\nW\n\nN2\nN2\nN2\nR\nR\nW\n")).isEqualTo("W/W/N2/N2/N2/R/R/W[]");
  }

  @Test
  void aScoringThatDoesNotFitIsSaidNotTo() {
    Checks.fails("badLabels", () -> labels("14:00:00,W\n14:00:30,W\n"), "None of its times of day");
    Checks.fails("badLabels", () -> labels("time,stage\n60,W\n30,W\n"), "do not rise");
    assertThat(labels("Epoch,Stage\n7,W\n8,W\n9,R\n10,R\n11,R\n"))
        .isEqualTo("//////W/W[labelLength]");
    assertThat(labels("Time,Stage\n14:00:00,W\n14:00:30,W\n14:03:30,R\n"))
        .isEqualTo("W/W//////R[labelClock]");
  }

  @Test
  void aRowWithoutAnOnsetIsLeftOut() {
    assertThat(labels("onset,duration,label\nNaN,1,a\n,1,b\n0,60,rest\n"))
        .isEqualTo("rest/rest//////[badAnnotation]");
    Checks.fails("badLabels", () -> labels("onset,duration,label\n#DIV/0!,1,a\n"), "Line 2");
  }

  @Test
  void infoShowsThePlacementButNotTheStart() throws IOException {
    Path scoring =
        Files.writeString(folder.resolve("s.csv"), "Time,Stage\n23:59:30,W\n00:00:00,W\n");
    Map<String, Object> info =
        HostData.describe(
            night(folder, 3, LocalTime.of(23, 59)), Map.of("labels", scoring.toString()), false);
    assertThat(info.get("inferred").toString())
        .contains("times of day", "Each row lasts 30 s")
        .doesNotContain("23:59");
    assertThat((List<?>) info.get("labels"))
        .first()
        .isEqualTo(Json.object("onset", 30.0, "duration", 30.0, "label", "W"));
  }
}
