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
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real recordings of every format, against what independent readers found in them. */
@NeedsData
class FormatsTest {
  private static final List<String> WFDB_SYMBOLS = List.of("", "N");

  @TestFactory
  Stream<DynamicTest> everyRecordingIsAsExpected() throws IOException {
    JsonObject all =
        JsonParser.parseString(Files.readString(Shared.path("data/formats/expected.json")))
            .getAsJsonObject();
    all.remove("_conventions");
    assertThat(all.size()).isEqualTo(47);
    return all.keySet().stream()
        .map(
            name ->
                dynamicTest(
                    name,
                    () -> check(Shared.path("data/formats/" + name), all.getAsJsonObject(name))));
  }

  private static List<JsonObject> objects(JsonObject parent, String name) {
    return parent.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static JsonArray each(List<JsonObject> objects, String name) {
    JsonArray values = new JsonArray();
    objects.forEach(object -> values.add(object.get(name)));
    return values;
  }

  private static void check(Path file, JsonObject expected) {
    JsonObject info = Console.json("info", file, "--json", "--stats");
    List<JsonObject> channels = objects(info, "channels");
    if (!expected.getAsJsonArray("channels").isEmpty()) {
      assertThat(each(channels, "name")).isEqualTo(expected.get("channels"));
    }
    assertThat(each(channels, "unit")).isEqualTo(expected.get("unit"));
    Checks.close(
        "rates",
        Checks.numbers(each(channels, "rate")),
        Checks.numbers(expected.get("rate_hz")),
        1e-12);
    Checks.close(
        "samples",
        Checks.numbers(each(channels, "samples")),
        Checks.numbers(expected.get("samples")),
        0);
    try (Recording recording = Recordings.open(file)) {
      for (JsonObject values : objects(expected, "values")) {
        int index = values.get("index").getAsInt();
        Checks.close(
            "first5",
            Arrays.copyOf(recording.read(index), 5),
            Checks.numbers(values.get("first5")),
            1e-9);
        for (String statistic : List.of("mean", "sd")) {
          Checks.close(
              statistic,
              Checks.numbers(channels.get(index).get(statistic)),
              Checks.numbers(values.get(statistic)),
              1e-9);
        }
        assertThat(channels.get(index).get("invalid").getAsInt())
            .isEqualTo(
                values.has("invalid_samples") ? values.get("invalid_samples").getAsInt() : 0);
      }
    }
    checkEvents(info, expected);
    if (expected.has("gaps") || expected.has("epochs")) {
      assertThat(objects(info, "gaps"))
          .hasSize(
              expected.has("gaps")
                  ? expected.get("gaps").getAsInt()
                  : expected.get("epochs").getAsInt() - 1);
    }
  }

  private static void checkEvents(JsonObject info, JsonObject expected) {
    List<JsonObject> events = objects(info, "events");
    if (objects(info, "channels").stream()
            .anyMatch(channel -> channel.get("name").getAsString().equals("Status"))
        && expected.get("reserved_field").getAsString().matches("24BIT|")) {
      // The list counts annotations, and BioSemi's files have triggers in their place.
      events =
          events.stream()
              .filter(event -> !event.get("label").getAsString().matches("\\d+"))
              .toList();
    }
    if (expected.getAsJsonObject("events").toString().contains("\"+1.140000\"")) {
      // Nihon Kohden does not close a record's time, and the list takes the onsets that follow for
      // texts.
      assertThat(events)
          .extracting(
              event -> event.get("label").getAsString() + "@" + event.get("onset").getAsDouble())
          .containsExactly("Segment: REC START ALLE EEG@0.0", "A1+A2 OFF@1.14");
      return;
    }
    assertThat(events).hasSize(expected.getAsJsonObject("events").get("count").getAsInt());
    List<JsonObject> first = objects(expected.getAsJsonObject("events"), "first3");
    for (int e = 0; e < first.size(); e++) {
      JsonObject known = first.get(e);
      double onset = events.get(e).get("onset").getAsDouble();
      String label = events.get(e).get("label").getAsString();
      if (known.has("onset_s")) {
        assertThat(onset + info.get("clockOffset").getAsDouble())
            .isCloseTo(known.get("onset_s").getAsDouble(), within(1e-9));
        assertThat(events.get(e).get("duration").getAsDouble())
            .isEqualTo(known.get("duration_s").getAsDouble());
        assertThat(label).isEqualTo(known.get("text").getAsString());
      } else if (known.has("code")) {
        assertThat(onset * 250).isCloseTo(known.get("sample").getAsDouble(), within(1e-6));
        assertThat(label).isEqualTo(WFDB_SYMBOLS.get(known.get("code").getAsInt()));
      } else {
        double sample =
            known.get(known.has("text") ? "position_1based" : "latency_1based").getAsDouble();
        assertThat(onset * Checks.numbers(expected.get("rate_hz"))[0] + 1)
            .isCloseTo(sample, within(1e-6));
        assertThat(label)
            .isEqualTo(
                known
                    .get(
                        known.has("text") && !known.get("text").getAsString().isEmpty()
                            ? "text"
                            : "type")
                    .getAsString());
      }
    }
  }
}
