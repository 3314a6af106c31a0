package org.fraceeg.recording.internal.labels;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Sheet;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Xml;

/** Sleep stages with no column of onsets: one a line, perhaps beside a number; or in XML. */
final class Hypnogram {
  private static final Pattern HEADER =
      Pattern.compile("(?i).*(hypno|stages?$|stage\\b|label|score).*");

  private final ScoringTimes times;
  private final Contents into;

  Hypnogram(ScoringTimes times, Contents into) {
    this.times = times;
    this.into = into;
  }

  /**
   * Takes the lines that hold something, the number of empty lines above each, and the error for
   * one of them.
   */
  void read(List<String> lines, int[] empty, BiFunction<Integer, String, FracEegException> wrong) {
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
      even(
          withHoles(
              column(rows, Math.max(0, named)),
              Arrays.copyOfRange(empty, first, empty.length),
              stated),
          stated);
    }
  }

  /**
   * Empty lines among the stages are unscored epochs, if the scoring fits the recording only with
   * them.
   */
  private List<String> withHoles(List<String> stages, int[] empty, Optional<Double> stated) {
    double room = times.duration / stated.orElse(times.stage());
    List<String> all = new ArrayList<>();
    for (int i = 0; i < stages.size(); i++) {
      all.addAll(Collections.nCopies(empty[i] - (i == 0 ? 0 : empty[i - 1]), ""));
      all.add(stages.get(i));
    }
    return Math.abs(all.size() - Math.floor(room)) < Math.abs(stages.size() - Math.floor(room))
            && all.size() < Math.min(room + 1, 2 * stages.size() - 1)
        ? all
        : stages;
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
            .mapToDouble(cell -> Cells.isNumber(cell) ? Cells.number(cell) : Double.NaN)
            .toArray();
    return x.length > 1 && IntStream.range(1, x.length).allMatch(i -> x[i] > x[i - 1])
        ? x
        : new double[0];
  }

  private void pairs(List<List<String>> rows, int named, Optional<Double> stated) {
    List<String> left = column(rows, 0);
    List<String> right = column(rows, 1);
    if (isClock(left) || isClock(right)) {
      times.stages(
          times.clocks(isClock(left) ? left : right, ""), isClock(left) ? right : left, Double.NaN);
    } else {
      besideNumbers(left, right, named, stated);
    }
  }

  private static boolean isClock(List<String> cells) {
    return cells.stream().allMatch(cell -> ScoringTimes.ofDay(cell) >= 0);
  }

  private void besideNumbers(
      List<String> left, List<String> right, int named, Optional<Double> stated) {
    double[] starts = named == 0 ? new double[0] : rising(left);
    double[] ends = named == 1 ? new double[0] : rising(right);
    int last = left.size() - 1;
    if (ends.length > 0
        && ends[0] > 0
        && Math.abs(ends[last] - times.duration)
            <= Math.abs(Vectors.sum(ends, 0, ends.length) - times.duration)) {
      IntStream.rangeClosed(0, last)
          .forEach(
              i ->
                  into.event(
                      i == 0 ? 0 : ends[i - 1], ends[i] - (i == 0 ? 0 : ends[i - 1]), left.get(i)));
      into.infer("The second column is taken for the second at which each stage ends.");
      times.checkEnd(ends[last], times.stage());
    } else if (starts.length > 0) {
      numbered(starts, right);
    } else if (ends.length > 0 && ends[0] == 0 && left.stream().noneMatch(Cells::isNumber)) {
      numbered(ends, left);
    } else if (named == 1) {
      even(right, stated);
    } else if (right.stream().allMatch(flag -> flag.matches("[01]"))) {
      even(left, stated);
    } else {
      lasting(left, right);
    }
  }

  /** Stages beside numbers that have no heading. */
  private void numbered(double[] numbers, List<String> stages) {
    double unit = times.unitOf(numbers, true);
    boolean epochs =
        unit == times.stage()
            && unit > 1
            && IntStream.range(1, numbers.length).anyMatch(i -> numbers[i] - numbers[i - 1] == 1);
    boolean seconds = unit == 1 && numbers[0] == 1 && numbers[1] == 2;
    times.stages(
        times.scaled(numbers, unit, epochs || seconds), stages, epochs ? unit : Double.NaN);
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
    into.infer("The second column is taken for the seconds that each stage lasts.");
    if (!(Math.abs(time - times.duration) <= 30)) {
      throw new FracEegException(
          "badLabels",
          "What its two columns hold is not clear, and it has no header. Name them, such as onset"
              + " and label.");
    }
  }

  private void even(List<String> stages, Optional<Double> stated) {
    double seconds = stated.orElse(times.epoch(stages.size()));
    IntStream.range(0, stages.size()).forEach(i -> times.add(i * seconds, seconds, stages.get(i)));
    times.flush();
    into.infer("Each line is a stage of " + Words.exact(seconds) + " s, from the first sample on.");
    times.checkEnd(stages.size() * seconds, seconds);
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
