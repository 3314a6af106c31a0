package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files as devices and other programs write them, against what independent readers found in them.
 */
@NeedsData
class ExportsTest {
  @TestFactory
  Stream<DynamicTest> everyExportIsAsExpected() throws IOException {
    JsonObject all =
        JsonParser.parseString(Files.readString(Shared.path("data/exports/expected.json")))
            .getAsJsonObject();
    assertThat(all.size()).isEqualTo(36);
    return all.keySet().stream()
        .map(
            name ->
                dynamicTest(
                    name,
                    () -> {
                      JsonObject expected = all.getAsJsonObject(name);
                      if (expected.has("labelRuns")) {
                        labels(
                            Shared.path("data/exports/" + name),
                            expected.getAsJsonArray("labelRuns"));
                      } else {
                        signals(Shared.path("data/exports/" + name), expected);
                      }
                    }));
  }

  private static List<JsonObject> channels(JsonObject parent) {
    return parent.getAsJsonArray("channels").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static void signals(Path file, JsonObject expected) {
    List<JsonObject> all = channels(Console.json("info", file, "--json", "--stats"));
    List<JsonObject> eeg =
        all.stream().filter(channel -> channel.get("type").getAsString().equals("eeg")).toList();
    if (expected.has("eegChannels")) {
      assertThat(eeg).hasSize(expected.get("eegChannels").getAsInt());
    }
    for (int c = 0; c < channels(expected).size(); c++) {
      JsonObject due = channels(expected).get(c);
      JsonObject found =
          due.get("name").isJsonNull()
              ? eeg.get(c)
              : all.stream()
                  .filter(channel -> channel.get("name").equals(due.get("name")))
                  .findFirst()
                  .orElseThrow();
      // A rate from a clock is due within 2%; the FIF and GDF references are of single precision.
      Map.of("rate", 0.02, "samples", 0.0, "mean", 1e-6, "sd", 1e-6)
          .forEach(
              (field, tolerance) -> {
                if (!due.get(field).isJsonNull()) {
                  Checks.close(
                      field,
                      Checks.numbers(found.get(field)),
                      Checks.numbers(due.get(field)),
                      tolerance);
                }
              });
    }
  }

  private static Table labelled(Path recording, double rate, double epoch, Path labels) {
    try (Recording signal = Recordings.open(recording, Map.of("srate", rate))) {
      return Analysis.of("higuchi")
          .with("epoch", epoch)
          .with("labels", labels.toString())
          .run(signal)
          .table();
    }
  }

  private static void labels(Path file, JsonArray runs) {
    assertThat(labelled(file.resolveSibling("rec.txt"), 4, 30, file).texts("label"))
        .containsExactlyElementsOf(
            runs.asList().stream()
                .map(JsonElement::getAsJsonArray)
                .flatMap(
                    run ->
                        Collections.nCopies(run.get(1).getAsInt(), run.get(0).getAsString())
                            .stream())
                .toList());
  }

  private static Path awkward(String name) {
    return Shared.path("data/awkward/" + name);
  }

  private static <T> T of(String name, Function<Recording, T> question) {
    try (Recording recording = Recordings.open(awkward(name))) {
      return question.apply(recording);
    }
  }

  private static List<String> events(String name) {
    return of(
        name,
        recording ->
            recording.events().stream().map(event -> event.label() + "@" + event.onset()).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "comma.vhdr,Cz,2,250,0.504125",
    "vamp.ahdr,Cz,2,250,4.033",
    "bvneurone.vhdr,Cz,2,250,-2.047",
    "thousands.csv,O2,3,100,1498.023",
    "time-cell-empty.csv,Cz,1,100,-0.268"
  })
  void awkwardSignals(String name, String channel, int count, double rate, double mean) {
    List<JsonObject> all = channels(Console.json("info", awkward(name), "--json", "--stats"));
    assertThat(all)
        .hasSize(count)
        .filteredOn(one -> one.get("name").getAsString().equals(channel))
        .singleElement()
        .satisfies(
            one -> {
              assertThat(one.get("rate").getAsDouble()).isEqualTo(rate);
              assertThat(one.get("mean").getAsDouble()).isCloseTo(mean, within(1e-3));
            });
  }

  @Test
  void awkwardEvents() {
    assertThat(of("edfc-clock-jump.edf", Recording::gaps))
        .singleElement()
        .matches(gap -> gap.onset() == 4 && gap.duration() == 56);
    assertThat(events("tal-unterminated.edf")).containsExactly("photic@2.5", "comma@5.5");
    assertThat(events("bvtwo.vhdr")).containsExactly("Stimulus/1@0.036", "Response/1@0.076");
    assertThat(Checks.codes(of("gbk-annotations.edf", Recording::warnings)))
        .containsExactly("codePage");
    assertThat(
            Stream.of(
                    labelled(awkward("rec.txt"), 100, 2, awkward("labels-quoted-newline.csv"))
                        .texts("label"))
                .filter(label -> !label.isEmpty())
                .distinct())
        .hasSize(4);
    Checks.fails(
        "badLabels",
        () -> labelled(awkward("rec.txt"), 100, 2, awkward("labels-error-cell.csv")),
        "Line 2");
  }

  @Test
  void awkwardRefusals() throws IOException {
    Checks.fails("badFile", () -> events("record-duration-zero.edf"), "duration of a record");
    Checks.fails("noChannels", () -> events("tables_only_v7.mat"), "table2array", "table_numeric");
    Checks.fails("noChannels", () -> events("mapped_after_close_v73.mat"), "string_array");
    Path maps = Path.of("/proc/self/maps");
    assertThat(Files.exists(maps) ? Files.readString(maps) : "")
        .doesNotContain("mapped_after_close");
  }
}
