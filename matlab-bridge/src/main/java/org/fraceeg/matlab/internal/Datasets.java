package org.fraceeg.matlab.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.HostData;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.Recipe;
import org.fraceeg.host.Suggestions;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.spi.BadMarks;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.EventFields;
import org.fraceeg.recording.spi.Latencies;

/** Reads the events and cuts of an EEGLAB dataset, as fraceeg.eeglab.describe gives them. */
final class Datasets {
  private Datasets() {}

  static List<Event> events(Request source, double rate) {
    List<String> types = source.texts("types");
    double[] type = source.numbers("type");
    double[] latencies = source.numbers("latencies");
    double[] durations = source.numbers("durations");
    return IntStream.range(0, latencies.length)
        .filter(e -> Double.isFinite(latencies[e]))
        .mapToObj(
            e -> Latencies.event(types.get((int) type[e] - 1), latencies[e], durations[e], rate))
        .collect(Collectors.toList());
  }

  /** The calls that made the dataset, among them its filters; nothing for other data. */
  static String history(Request source) {
    return source.has("history") ? String.join("\n", source.texts("history")) : "";
  }

  /**
   * The trials that are marked for rejection, and the events that were BrainVision's bad intervals.
   */
  static List<Event> marks(Request source, double rate) {
    double[] latencies = source.numbers("latencies");
    double[] durations = source.numbers("durations");
    return Stream.concat(
            Arrays.stream(source.numbers("rejected"))
                .mapToObj(trial -> BadMarks.trial((long) trial - 1, source.whole("points"), rate)),
            Arrays.stream(source.numbers("badEvents"))
                .mapToInt(e -> (int) e - 1)
                .filter(e -> Double.isFinite(latencies[e]))
                .mapToObj(
                    e -> Latencies.event(BadMarks.INTERVAL, latencies[e], durations[e], rate)))
        .collect(Collectors.toList());
  }

  /** The events' further fields. The host has sent the values of those that its options name. */
  static EventFields fields(Request source, double rate) {
    double[] latencies = source.numbers("latencies");
    int points = source.whole("points");
    return new EventFields(
        events(source, rate),
        source.texts("fields"),
        name -> {
          List<String> values = new Request(source.get("values")).texts(name);
          return IntStream.range(0, latencies.length)
              .filter(e -> Double.isFinite(latencies[e]))
              .mapToObj(values::get)
              .collect(Collectors.toList());
        },
        points < source.whole("samples")
            ? new double[] {points / rate, -source.numbers("xmin")[0], 1 / rate}
            : new double[0]);
  }

  /** The label that a field of the events gives each epoch of a stored analysis. */
  static List<String> labels(Request request) {
    Request source = new Request(request.get("source"));
    return HostData.labels(
        fields(source, source.numbers("srate")[0]).labelledBy(request.text("field")),
        request.numbers("start"),
        request.numbers("stop"));
  }

  /** The index of each sample that follows a boundary or begins a trial. */
  private static int[] breaks(Request source) {
    int samples = source.whole("samples");
    int points = source.whole("points");
    IntStream boundaries =
        events(source, 1).stream()
            .filter(event -> Latencies.isBoundary(event.label()))
            .mapToInt(event -> (int) Latencies.cut(event.onset() + 1, 1));
    IntStream trials =
        IntStream.range(1, samples / Math.max(1, points)).map(trial -> trial * points);
    return IntStream.concat(boundaries, trials)
        .filter(index -> index > 0 && index < samples)
        .sorted()
        .distinct()
        .toArray();
  }

  static List<Gap> gaps(Request source, double rate) {
    return Arrays.stream(breaks(source))
        .mapToObj(index -> new Gap(index / rate, 0))
        .collect(Collectors.toList());
  }

  /** The epoch to offer for a dataset under a preset, in seconds, or NaN. */
  static double epoch(Request request) {
    return Suggestions.epoch(
        request.text("preset"), request.numbers("srate")[0], request.whole("longest"));
  }

  /** The setting locations, from theta, radius and Z of each of a dataset's channels. */
  static List<String> locations(Request request) {
    List<String> names = request.texts("names");
    double[] all = request.numbers("places");
    return HostData.locations(
        names,
        IntStream.range(0, names.size())
            .mapToObj(c -> Arrays.copyOfRange(all, 3 * c, 3 * c + 3))
            .collect(Collectors.toList()));
  }

  /** What dialogs and plots need to know of a dataset and of the catalogue. */
  static Map<String, Object> survey(Request request) {
    Request source = new Request(request.get("source"));
    double rate = source.numbers("srate")[0];
    int[] breaks = breaks(source);
    int[] edges =
        IntStream.concat(
                IntStream.of(0),
                IntStream.concat(Arrays.stream(breaks), IntStream.of(source.whole("samples"))))
            .toArray();
    int longest =
        IntStream.range(1, edges.length).map(s -> edges[s] - edges[s - 1]).max().orElse(0);
    List<String> labels = source.texts("channels");
    List<Channel> channels =
        IntStream.range(0, labels.size())
            .mapToObj(c -> new Channel(Words.channelName(labels.get(c), c), rate, 0, ""))
            .collect(Collectors.toList());
    return Json.object(
        "names",
        ChannelChoice.uniqueNames(channels),
        "breaks",
        breaks,
        "longest",
        longest,
        "events",
        source.texts("types").stream().filter(type -> !Latencies.isBoundary(type)).toArray(),
        "fields",
        fields(source, rate).names(),
        "methods",
        MethodSpec.names(MethodSpec.ofAnalyses()),
        "titles",
        MethodSpec.ofAnalyses().stream().map(MethodSpec::title).toArray(),
        "usual",
        MethodSpec.names(Recipe.of(Collections.emptyMap()).methods()),
        "version",
        Build.version(),
        "formatVersion",
        Recipe.FORMAT_VERSION);
  }
}
