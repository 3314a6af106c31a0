package org.fraceeg.recording.internal.labels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Sheet;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Xml;
import org.fraceeg.recording.internal.clock.TimeText;

/** Sleep stages with no column of onsets: one a line, perhaps beside a number; or in XML. */
final class Hypnogram {
  private static final Pattern HEADER =
      Pattern.compile("(?i).*(hypno|stages?$|stage\\b|label|score).*");

  private final Recording recording;
  private final Contents into;

  /** The seconds of a line, as the user gave them. */
  private final Optional<Double> given;

  Hypnogram(Recording recording, Contents into, Optional<Double> given) {
    this.recording = recording;
    this.into = into;
    this.given = given;
  }

  /** Takes the lines that hold something, and the error for one of them. */
  void read(List<String> lines, BiFunction<Integer, String, FracEegException> wrong) {
    // Elan's header states the seconds of a line.
    int list = lines.subList(0, Math.min(8, lines.size())).indexOf("epoch_list");
    Optional<Double> stated =
        lines.stream()
            .limit(list + 1L)
            .filter(line -> line.startsWith("time_base "))
            .findFirst()
            .map(line -> Limits.number(line.substring(10), "time_base"));
    int first =
        list >= 0
            ? list + 1
            : !lines.isEmpty()
                    && HEADER.matcher(lines.get(0)).matches()
                    && !lines.get(0).matches("(?i)(sleep )?stage \\w+([\\t;,].*)?")
                ? 1
                : 0;
    if (lines.size() == first) {
      throw new FracEegException(
          "badLabels", "It holds no label. Give a table of onset, duration and label.");
    }
    List<List<String>> rows =
        lines.stream().skip(first).map(Hypnogram::cells).collect(Collectors.toList());
    int named = first == 1 ? LabelTable.column(cells(lines.get(0)), ".*(stage|hypno|label).*") : -1;
    int width = rows.get(0).size();
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).size() != width || named >= width || (width > 2 && named < 0)) {
        throw wrong.apply(
            first + row,
            "is no single stage, and the file has no header. Name its columns onset, duration and"
                + " label.");
      }
    }
    if (width == 2) {
      pairs(rows, named, stated);
    } else {
      even(column(rows, Math.max(0, named)), stated);
    }
  }

  private static List<String> cells(String line) {
    return Cells.split(
        line.replaceFirst("[\\s,;|]+$", ""),
        line.matches("[\\d.:]+ +[^\\t;,|]*") ? ' ' : Sheet.separator(line));
  }

  /** NumPy writes stage 2 as 2.000000000000000000e+00. */
  private static List<String> column(List<List<String>> rows, int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .map(cell -> Cells.isNumber(cell) ? Words.exact(Cells.number(cell)) : cell)
        .collect(Collectors.toList());
  }

  /** A column's numbers if each is larger than the last; else none. */
  private static double[] rising(List<String> cells) {
    double[] x =
        cells.stream()
            .mapToDouble(cell -> Cells.isNumber(cell) ? Cells.number(cell) : TimeText.clock(cell))
            .toArray();
    return x.length > 1 && IntStream.range(1, x.length).allMatch(i -> x[i] > x[i - 1])
        ? x
        : new double[0];
  }

  private void pairs(List<List<String>> rows, int named, Optional<Double> stated) {
    List<String> left = column(rows, 0);
    List<String> right = column(rows, 1);
    double[] starts = named == 0 ? new double[0] : rising(left);
    double[] ends = named == 1 ? new double[0] : rising(right);
    int last = rows.size() - 1;
    if (ends.length > 0
        && ends[0] > 0
        && Math.abs(ends[last] - duration())
            <= Math.abs(Vectors.sum(ends, 0, ends.length) - duration())) {
      IntStream.rangeClosed(0, last)
          .forEach(
              i ->
                  into.event(
                      i == 0 ? 0 : ends[i - 1], ends[i] - (i == 0 ? 0 : ends[i - 1]), left.get(i)));
      check(ends[last], "The stages' ends");
    } else if (starts.length > 0 && starts[last] - starts[0] != last) {
      double origin = Cells.isNumber(left.get(0)) ? 0 : starts[0];
      IntStream.rangeClosed(0, last)
          .forEach(
              i ->
                  into.event(
                      starts[i] - origin,
                      i < last ? starts[i + 1] - starts[i] : duration() - starts[i] + origin,
                      right.get(i)));
    } else if (starts.length > 0 || named == 1) {
      even(right, stated);
    } else if (right.stream().allMatch(flag -> flag.matches("[01]"))) {
      even(left, stated);
    } else {
      lasting(left, right);
    }
  }

  /**
   * Stages with their durations, which must add up to the recording's: else the numbers may be
   * anything.
   */
  private void lasting(List<String> stages, List<String> durations) {
    double time = 0;
    for (int i = 0; i < stages.size(); i++) {
      double length =
          Cells.isNumber(durations.get(i)) ? Cells.number(durations.get(i)) : Double.NaN;
      into.event(time, length, stages.get(i));
      time += length;
    }
    if (!(Math.abs(time - duration()) <= 30)) {
      throw new FracEegException(
          "badLabels",
          "What its two columns hold is not clear, and it has no header. Name them, such as onset"
              + " and label.");
    }
  }

  private double duration() {
    Channel channel = recording.channels().get(0);
    return channel.samples() / channel.rate()
        + recording.gaps().stream().mapToDouble(Gap::duration).sum();
  }

  private void even(List<String> stages, Optional<Double> stated) {
    boolean eachSecond =
        !given.isPresent() && Math.abs(stages.size() - duration()) <= 1 && stages.size() > 30;
    double seconds =
        stated.orElse(
            given.orElse(eachSecond ? 1 : Double.parseDouble(Common.STAGE.defaultText())));
    // Equal seconds are joined, so that one event can cover an epoch.
    boolean joins = stated.isPresent() ? seconds <= 1 : eachSecond;
    for (int first = 0, next = 1; first < stages.size(); first = next++) {
      while (joins && next < stages.size() && stages.get(next).equals(stages.get(first))) {
        next++;
      }
      into.event(first * seconds, (next - first) * seconds, stages.get(first));
    }
    if (Math.abs(stages.size() * seconds - duration()) > seconds) {
      warn(Words.count(stages.size(), "stage") + " of " + Words.exact(seconds) + " s");
    }
  }

  private void check(double end, String what) {
    if (Math.abs(end - duration()) > 30) {
      warn(what);
    }
  }

  private void warn(String what) {
    into.warn(
        "labelLength",
        what
            + " do not match the recording's "
            + Words.rounded(duration(), 6)
            + " s. Check the file and stageLength.");
  }

  /**
   * Compumedics lists a stage an epoch, and the NSRR has stages among its events. Other events
   * count only if there is no stage.
   */
  void readXml(String xml) {
    List<String> stages = new ArrayList<>();
    Map<String, String> fields = new HashMap<>();
    Map<Boolean, List<Event>> events = new HashMap<>();
    Xml.read(
        xml,
        (path, text) -> {
          String name = path.substring(path.lastIndexOf('/') + 1);
          if (name.equals("SleepStage")) {
            stages.add(text);
          } else if (name.equals("ScoredEvent")) {
            events
                .computeIfAbsent(
                    fields.getOrDefault("EventType", "").startsWith("Stages"),
                    any -> new ArrayList<>())
                .add(
                    new Event(
                        Limits.number(fields.getOrDefault("Start", ""), "start of an event"),
                        Limits.number(fields.getOrDefault("Duration", "0"), "duration of an event"),
                        fields
                            .getOrDefault("EventConcept", fields.getOrDefault("Name", ""))
                            .replaceFirst("\\|.*", "")));
            fields.keySet().retainAll(Collections.singleton("EpochLength"));
          } else {
            fields.put(name, text);
          }
        });
    if (stages.isEmpty() && events.isEmpty()) {
      throw new FracEegException(
          "badLabels",
          "It has neither SleepStage nor ScoredEvent. Give XML of Compumedics or the NSRR, or a"
              + " table.");
    }
    if (stages.isEmpty()) {
      events
          .getOrDefault(true, events.getOrDefault(false, Collections.emptyList()))
          .forEach(event -> into.event(event.onset(), event.duration(), event.label()));
    } else {
      even(
          stages,
          Optional.ofNullable(fields.get("EpochLength"))
              .map(text -> Limits.number(text, "EpochLength")));
    }
  }
}
