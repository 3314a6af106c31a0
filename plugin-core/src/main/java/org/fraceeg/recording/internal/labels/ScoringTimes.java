package org.fraceeg.recording.internal.labels;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.clock.TimeText;
import org.jspecify.annotations.Nullable;

/**
 * Turns a scoring's column of times, of whatever kind, into seconds from the recording's first
 * sample.
 */
final class ScoringTimes {
  private static final double DAY = 86_400;
  private static final double LONGEST_RECORDING = 31 * DAY;

  /** A list with so many rows and no stage twice in turn is one of the changes. */
  private static final int FEWEST_CHANGES = 20;

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:\\d{1,4}[-./]\\d\\d?[-./]\\d{1,4}[T"
              + " ]+)?(\\d\\d?)(?::(\\d\\d)(?::(\\d\\d(?:[.,]\\d{1,9})?))?|\\.(\\d\\d)\\.(\\d\\d))"
              + " ?(?:([ap])\\.?m\\.?|Z|[+-]\\d\\d:\\d\\d)?");

  /** The seconds of the recording, gaps included. */
  final double duration;

  /** The seconds of a stage as the user gave them, if they did. */
  final Optional<Double> given;

  private final double rate;
  private final double start;
  private final Contents into;
  private @Nullable Event open;
  private boolean joins;

  ScoringTimes(Recording recording, Optional<Double> given, Contents into) {
    Channel first = recording.channels().get(0);
    this.given = given;
    this.into = into;
    rate = first.rate();
    duration = first.samples() / rate + recording.gaps().stream().mapToDouble(Gap::duration).sum();
    start =
        recording instanceof Contents.FileRecording
            ? ((Contents.FileRecording) recording).start()
            : Double.NaN;
  }

  /** The seconds of a stage, unless the file shows another length. */
  double stage() {
    return given.orElse(Double.parseDouble(Common.STAGE.defaultText()));
  }

  /**
   * The seconds since midnight in a time of day, with or without a date before it; NaN for other
   * text.
   */
  static double ofDay(String cell) {
    Matcher parts = CLOCK.matcher(cell);
    if (!parts.matches()) {
      return Double.NaN;
    }
    int hour = Integer.parseInt(parts.group(1));
    int minutes = parts.group(2) == null ? 4 : 2;
    return 3600.0
            * (parts.group(6) == null
                ? hour
                : hour % 12 + (parts.group(6).equalsIgnoreCase("p") ? 12 : 0))
        + 60 * Cells.number(parts.group(minutes))
        + (parts.group(minutes + 1) == null ? 0 : Cells.number(parts.group(minutes + 1)));
  }

  static boolean countsEpochs(String heading) {
    return heading.matches("(?i)(.*[^a-z])?(epochs?|pages?)(no|nr|num|number|index)?([^a-z].*)?")
        && Double.isNaN(TimeText.unit(heading, ""))
        && !heading.matches("(?i).*(time|start|onset).*(?<!epoch|epochs|epochs[)\\]])");
  }

  /** The seconds in the unit that a heading states, or NaN. */
  double unit(String heading) {
    String words =
        heading
            .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z]+", " ")
            .trim();
    if (countsEpochs(heading)) {
      return stage();
    } else if (words.matches("(.* )?(samples?|points?)( index| number)?|latency")) {
      return 1 / rate;
    } else if (words.matches("(.* )?(mins|minutes?)")) {
      return 60;
    } else if (words.matches("(.* )?(h|hrs?|hours?)")) {
      return 3600;
    }
    return words.matches("(onset|start|begin|end|stop|offset|dur|duration|length)(time)?ms")
        ? 1e-3
        : TimeText.unit(words, "");
  }

  /**
   * The seconds in the unit of rising numbers that state none: seconds, unless they fit the
   * recording only as another kind.
   */
  double unitOf(double[] values, boolean mayCountEpochs) {
    double last = values[values.length - 1];
    double[] steps = Vectors.of(values.length - 1, i -> values[i + 1] - values[i]);
    if (steps.length == 0) {
      return 1;
    } else if (mayCountEpochs
        && Vectors.min(steps) == 1
        && Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
      return epoch(last);
    }
    boolean fits = last <= duration + stage() && last > (duration + stage()) / 60;
    return DoubleStream.of(1 / rate, 1e-3, 60)
        .filter(
            unit ->
                !fits
                    && last * unit <= duration + stage()
                    && (unit < 1 || Vectors.min(steps) < 10)
                    && Arrays.stream(steps)
                        .allMatch(
                            step ->
                                Math.abs(Math.IEEEremainder(step * unit, stage())) < 0.05
                                    && step * unit > 0.05))
        .findFirst()
        .orElse(1);
  }

  /**
   * The seconds of a line, in a list that reaches this number: one if it has a line for each
   * second.
   */
  double epoch(double last) {
    return !given.isPresent() && Math.abs(last - duration) <= 1 && last > 30 ? 1 : stage();
  }

  /** Times in a unit as seconds. Numbers of epochs count from 1, unless there is a 0. */
  double[] scaled(double[] values, double unit, boolean epochs) {
    double first = epochs && Arrays.stream(values).noneMatch(value -> value == 0) ? 1 : 0;
    into.infer(
        "The labels are placed by "
            + (epochs
                ? "numbers of epochs of "
                    + Words.exact(unit)
                    + " s, counted from "
                    + Words.exact(first)
                : (unit == 1
                        ? "seconds"
                        : unit == 60
                            ? "minutes"
                            : unit == 3600
                                ? "hours"
                                : unit == 1 / rate
                                    ? "samples at " + Words.rounded(rate, 8) + " Hz"
                                    : "times in units of " + Words.rounded(unit, 6) + " s")
                    + " from the first sample")
            + ".");
    return Vectors.map(values, value -> (value - first) * unit);
  }

  /**
   * Dates, times of day or elapsed times such as 0:12:30, as seconds. The start itself is never
   * stated, since it may identify a patient.
   */
  double[] clocks(List<String> cells, String heading) {
    double[] dates =
        cells.stream()
            .mapToDouble(cell -> cell.matches("\\d{4}[-/].*") ? TimeText.clock(cell) : Double.NaN)
            .toArray();
    // MNE's dates count from 1970 if the recording has none.
    double origin = cells.get(0).startsWith("1970-") && !(start < 365 * DAY) ? 0 : start;
    if (Arrays.stream(dates).allMatch(date -> Math.abs(date - origin) < LONGEST_RECORDING)) {
      into.infer("The labels are placed by their dates, against the recording's start.");
      return Vectors.map(dates, date -> date - origin);
    }
    double[] times = cells.stream().mapToDouble(ScoringTimes::ofDay).toArray();
    for (int i = 1; i < times.length; i++) {
      times[i] += DAY * Math.rint((times[i - 1] - times[i]) / DAY);
    }
    boolean dated = cells.get(0).matches("(?i).*[T ]\\d.*|.*m\\.?");
    if (cells.get(0).matches("\\d{4}[-/].*") && start > DAY) {
      into.warn(
          "labelClock",
          "The labels have another date than the recording, so only their times of day are used."
              + " Check that they belong to it.");
    }
    double shift =
        heading.matches("(?i).*(elapsed|relative).*")
            ? elapsed()
            : shift(times, !dated && !heading.matches("(?i).*clock.*"));
    return Vectors.map(times, time -> time + shift);
  }

  private double elapsed() {
    into.infer("The labels are placed by the time that has passed since the first sample.");
    return 0;
  }

  /**
   * What is added to times of day: by the reading that puts the most of them within the recording.
   */
  private double shift(double[] times, boolean mayBeElapsed) {
    double midnight = -(start - DAY * Math.floor(start / DAY));
    double byClock =
        DoubleStream.of(0, DAY, -DAY)
            .map(day -> midnight + day)
            .reduce((a, b) -> within(times, b) > within(times, a) ? b : a)
            .orElse(Double.NaN);
    long placed = within(times, byClock);
    long passed = mayBeElapsed && byClock != 0 ? within(times, 0) : 0;
    if (passed > placed || (passed == placed && placed > 0 && times[0] == 0)) {
      if (passed == placed || (Double.isNaN(start) && times[0] > 0)) {
        into.warn(
            "labelClock",
            "The labels' times may be times of day, and are taken for the time since the first"
                + " sample. Name their column clock or elapsed to say which.");
      }
      return elapsed();
    } else if (placed > 0) {
      into.infer("The labels are placed by their times of day, against the recording's start.");
      return byClock;
    }
    boolean asLong =
        Math.abs(Vectors.max(times) - Vectors.min(times) + stage() - duration) <= stage();
    if (!Double.isNaN(start) && !asLong) {
      throw new FracEegException(
          "badLabels",
          "None of its times of day falls within the recording. Check that it belongs to this one,"
              + " or give times as seconds from the first sample.");
    }
    into.warn(
        "labelClock",
        (Double.isNaN(start)
                ? "The recording states no start"
                : "The labels are as long as the recording, but begin at another time of day")
            + ", so the first label is put at the first sample. If that is wrong, give times as"
            + " seconds from there.");
    return -Vectors.min(times);
  }

  private long within(double[] times, double shift) {
    return Arrays.stream(times)
        .filter(time -> time + shift > -1 && time + shift < duration)
        .count();
  }

  /**
   * Adds stages that have an onset and no end. A list with a row for each epoch leaves a hole where
   * a row is missing. In a list of the changes, each stage lasts until the next.
   *
   * @param epoch the seconds of a row if the onsets were numbers of epochs, else NaN
   */
  void stages(double[] onsets, List<String> labels, double epoch) {
    int last = onsets.length - 1;
    double[] steps = Vectors.of(last, i -> onsets[i + 1] - onsets[i]);
    if (Arrays.stream(steps).anyMatch(step -> step <= 0)) {
      throw new FracEegException(
          "badLabels",
          "Its times do not rise from row to row. Sort it, write times of day with 24 hours, or add"
              + " a column duration.");
    }
    double length = rowLength(steps, labels, epoch);
    for (int i = 0; i <= last; i++) {
      double lasts =
          i == last
              ? (length > 0 ? length : duration - onsets[i])
              : steps[i] > 1.5 * length ? length : steps[i];
      add(onsets[i], lasts, labels.get(i));
    }
    flush();
    into.infer(
        length > 0
            ? "Each row lasts "
                + Words.rounded(length, 6)
                + " s, and a missing row leaves its time without a label."
            : "Each stage lasts until the next, and the last to the recording's end. If a row is"
                + " one epoch, give stageLength.");
    if (length > 0) {
      checkEnd(onsets[last] + length, length);
    } else if (last > 0 && duration - onsets[last] > 2 * Vectors.max(steps)) {
      into.warn(
          "labelLength",
          "The last stage has no end, and is taken to last "
              + Words.rounded(duration - onsets[last], 6)
              + " s, far longer than any other. If the scoring stops before the recording does, add"
              + " a column duration.");
    }
  }

  /**
   * The seconds of a row, or NaN for a list of the changes. Such a list hardly repeats a stage, and
   * its steps vary.
   */
  private double rowLength(double[] steps, List<String> labels, double epoch) {
    double least = steps.length == 0 ? Double.NaN : Vectors.min(steps);
    double[] shortest = Arrays.stream(steps).filter(step -> step < 1.2 * least).toArray();
    long repeats =
        IntStream.range(0, steps.length)
            .filter(i -> labels.get(i).equals(labels.get(i + 1)))
            .count();
    boolean mostlyShortest = 2 * shortest.length >= steps.length;
    boolean even = steps.length > 1 && shortest.length == steps.length;
    boolean repeating = repeats > 0 && (mostlyShortest || 4 * repeats >= steps.length);
    if (epoch > 0) {
      return given.isPresent()
              || repeating
              || (mostlyShortest && (even || steps.length < FEWEST_CHANGES))
          ? epoch
          : Double.NaN;
    }
    return given
        .filter(length -> !(least < 0.9 * length))
        .orElse(even || repeating ? Statistics.median(shortest) : Double.NaN);
  }

  /**
   * Adds a stage. Equal ones that the file gives a second or less are joined, so that one event can
   * cover an epoch.
   */
  void add(double onset, double length, String label) {
    if (open != null
        && length <= 1
        && joins
        && open.label().equals(label)
        && Math.abs(open.onset() + open.duration() - onset) < 1e-6) {
      open = new Event(open.onset(), open.duration() + length, label);
    } else {
      flush();
      open = new Event(onset, length, label);
      joins = length <= 1 && !given.isPresent();
    }
  }

  /** Ends a run of {@link #add}. */
  void flush() {
    if (open != null && !open.label().matches("|n/a")) {
      into.event(open.onset(), open.duration(), open.label());
    }
    open = null;
  }

  /** Warns if a scoring ends more than a stage from the recording's end. */
  void checkEnd(double end, double stage) {
    if (Math.abs(end - duration) > Math.max(1, stage)) {
      into.warn(
          Advice.STAGE_LENGTH.after(
              "The stages of "
                  + Words.rounded(stage, 6)
                  + " s end at "
                  + Words.rounded(end, 6)
                  + " s, and the recording at "
                  + Words.rounded(duration, 6)
                  + " s. Check the file, and the unit of its times."));
    }
  }

  /** Warns of labels that lie wholly outside the recording. */
  void checkWithin(List<Event> events) {
    long outside =
        events.stream()
            .filter(event -> event.onset() > duration + 1 || event.onset() + event.duration() < -1)
            .count();
    if (outside > 0) {
      into.warn(
          "labelLength",
          "Of "
              + Words.count(events.size(), "label")
              + ", "
              + outside
              + " lie outside the recording's "
              + Words.rounded(duration, 6)
              + " s. Check that the file belongs to it, and the unit of its times.");
    }
  }
}
