package org.fraceeg.matlab.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.host.LiveDisplay;
import org.fraceeg.host.LiveMonitor;
import org.fraceeg.host.LiveNews;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.ResultFolders;
import org.fraceeg.host.StreamSource;
import org.fraceeg.host.Wording;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.live.MonitorSession;
import org.fraceeg.live.MonitorUpdate;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/** The monitors that monitor.m has started: of a stream, or of samples that the host pushes. */
final class Monitors {
  private final StreamSource source;
  private final Map<Integer, Started> started = new HashMap<>();
  private int last;

  /** One monitor. It has either a stream or a session to push into. */
  private static final class Started {
    final Set<String> raised = new HashSet<>();
    @Nullable LiveMonitor stream;
    @Nullable MonitorSession pushed;
    @Nullable CommandOutput output;
  }

  Monitors(StreamSource source) {
    this.source = source;
  }

  /** Answers a request whose {@code step} says what to do. */
  Object answer(Request request) {
    switch (request.text("step")) {
      case "dialog":
        return Json.object(
            "streams",
            source.streams(),
            "methods",
            MethodSpec.names(MethodSpec.ofAnalyses()),
            "page",
            ResultFolders.MONITOR_PAGE);
      case "start":
        return start(request.options());
      case "news":
        return news(find(request));
      case "panels":
        return Figures.panels(
            Panel.of(
                Objects.requireNonNull(find(request).stream)
                    .session()
                    .map(MonitorSession::figures)
                    .orElse(Collections.emptyList())));
      case "end":
        return end(find(request));
      case "forget":
        return forget(request.whole("id"));
      default:
        return push(find(request), request);
    }
  }

  private Started find(Request request) {
    return Optional.ofNullable(started.get(request.whole("id")))
        .orElseThrow(
            () -> new FracEegException("badInput", "The monitor has finished. Start a new one."));
  }

  /** What a monitor that has ended gave. */
  CommandOutput output(Request request) {
    return Objects.requireNonNull(find(request).output);
  }

  private Map<String, Object> start(Map<String, Object> options) {
    Started one = new Started();
    List<Channel> channels = Collections.emptyList();
    Optional<Object> rate = Request.take(options, ReadOptions.SRATE.name());
    List<String> notes = Collections.emptyList();
    if (rate.isPresent()) {
      channels = channels(ReadOptions.SRATE.read(rate.get()), options);
      one.pushed = LiveMonitor.monitor(options).start("data", channels);
      notes = one.pushed.notes();
    } else {
      one.stream = source.start(options);
    }
    started.put(++last, one);
    return Json.object(
        "id",
        last,
        "pushed",
        rate.isPresent(),
        "width",
        channels.size(),
        "notes",
        notes,
        "delay",
        one.pushed == null ? Double.NaN : one.pushed.delay(),
        "seeking",
        LiveDisplay.SEEKING,
        "waiting",
        LiveDisplay.WAITING,
        "caution",
        LiveDisplay.NO_ALARM);
  }

  /** Takes the names of the channels out of the options. */
  private static List<Channel> channels(double rate, Map<String, Object> options) {
    Set<String> ofStream = Options.take(options, LiveMonitor.OF_THE_NETWORK).keySet();
    Optional<Object> names = Request.take(options, ReadOptions.CHANNEL_NAMES.name());
    if (!ofStream.isEmpty()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          ofStream.iterator().next()
              + " is for a stream, and srate is for samples that you push. Leave out one of them.");
    } else if (!names.isPresent()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "Samples that you push need channelNames beside srate. Give a name for each row.");
    }
    List<Channel> channels =
        Arrays.stream(ReadOptions.CHANNEL_NAMES.read(names.get()))
            .map(name -> new Channel(name, rate, 0, ""))
            .collect(Collectors.toList());
    ChannelChoice.typeByNames(channels);
    return channels;
  }

  private static Map<String, Object> push(Started one, Request request) {
    MonitorSession session = Objects.requireNonNull(one.pushed);
    List<MonitorUpdate> updates = new ArrayList<>();
    if (request.text("step").equals("push")) {
      updates.add(session.push(byChannel(request.numbers("samples"), request.whole("rows"))));
    } else if (request.text("step").equals("gap")) {
      updates.add(session.gap(seconds(request, "seconds")));
    } else {
      session.mark(
          new Event(
              seconds(request, "onset"), seconds(request, "duration"), request.text("label")));
    }
    return struct(one, updates);
  }

  private static double seconds(Request request, String name) {
    double[] given = request.numbers(name);
    if (given.length != 1 || !Double.isFinite(given[0]) || given[0] < 0) {
      throw new FracEegException("badInput", name + " must be one number of seconds, from 0.");
    }
    return given[0];
  }

  /** The host sends its matrix column by column. */
  private static double[][] byChannel(double[] flat, int rows) {
    double[][] samples = new double[rows][flat.length / Math.max(1, rows)];
    for (int i = 0; i < flat.length; i++) {
      samples[i % rows][i / rows] = flat[i];
    }
    return samples;
  }

  private static Map<String, Object> news(Started one) {
    LiveMonitor stream = Objects.requireNonNull(one.stream);
    LiveNews news = new LiveNews(stream, Wording.of(Wording.Host.DIALOG));
    Map<String, Object> struct = struct(one, news.updates());
    struct.put("said", news.withoutWarnings());
    struct.put("lines", news.lines());
    struct.put("status", news.status().orElse(""));
    struct.put("found", stream.session().isPresent());
    struct.put("running", stream.isRunning());
    return struct;
  }

  /** Ends it, and gives the last news with the warnings that only the findings have. */
  private static Map<String, Object> end(Started one) {
    Map<String, Object> struct;
    CommandOutput output;
    if (one.pushed != null) {
      struct = struct(one, Collections.singletonList(one.pushed.end()));
      output = new CommandOutput(one.pushed.finish());
    } else {
      output = Objects.requireNonNull(one.stream).stop();
      struct = news(one);
    }
    one.output = output;
    LiveDisplay.withRows(output);
    struct.put(
        "summed",
        Warnings.records(
            output.warnings().stream()
                .filter(warning -> !one.raised.contains(warning.code()))
                .collect(Collectors.toList())));
    return struct;
  }

  /**
   * Releases it. One that was interrupted writes its report here.
   *
   * @return the reason if that fails, since the host calls this where it can raise no error
   */
  private String forget(int id) {
    Started one = started.remove(id);
    try {
      if (one != null && one.output == null && one.pushed != null) {
        one.pushed.finish();
      } else if (one != null && one.stream != null && one.stream.isRunning()) {
        one.stream.stop();
      }
      return "";
    } catch (FracEegException e) {
      return e.code().equals("cancelled") ? "" : String.valueOf(e.getMessage());
    }
  }

  private static Map<String, Object> struct(Started one, List<MonitorUpdate> updates) {
    List<Object> rows = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    List<String> said = new ArrayList<>();
    for (MonitorUpdate update : updates) {
      List<String> episodes = LiveMonitor.announcements(update);
      List<Table> epochs = update.epochs();
      for (int e = 0; e < epochs.size(); e++) {
        rows.add(row(epochs.get(e), e == epochs.size() - 1 ? episodes : Collections.emptyList()));
      }
      warnings.addAll(update.warnings());
      episodes.forEach(text -> said.add(LiveNews.episode(text)));
    }
    warnings.forEach(warning -> one.raised.add(warning.code()));
    return Json.object("rows", rows, "warnings", Warnings.records(warnings), "said", said);
  }

  /** An epoch with the fields of an analysis, so that a feature is a column of channels. */
  private static Map<String, Object> row(Table epoch, List<String> episodes) {
    Map<String, Object> row =
        Json.object(
            "start", epoch.column("start_s").number(0),
            "stop", epoch.column("end_s").number(0),
            "label", epoch.column("label").text(0),
            "channels", epoch.texts("channel"));
    Map<String, Object> features = new LinkedHashMap<>();
    for (Column column : epoch.columns()) {
      if (!column.method().isEmpty()) {
        features.put(
            column.name().replaceFirst("_", "."),
            Arrays.stream(epoch.numbers(column.name()))
                .mapToObj(value -> new double[] {value})
                .toArray(double[][]::new));
      }
    }
    row.putAll(Analyses.nested(features));
    row.put("warnings", epoch.texts("warnings"));
    row.put("episodes", episodes);
    return row;
  }
}
