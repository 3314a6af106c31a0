package org.fraceeg.recording.internal.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.Contents;

/** The rows of a table of labels that concern one recording, with their columns of times. */
final class LabelColumns {
  private final List<String> header;
  private final List<Integer> numbers;
  private final List<List<String>> rows;
  private final ScoringTimes times;
  private final ToDoubleBiFunction<Integer, Integer> number;
  private final BiFunction<Integer, String, FracEegException> wrong;

  /** The seconds in the unit of the onsets, or NaN if they are times of day. */
  private double unit = Double.NaN;

  /** Takes the rows by their numbers, the number in a row and a column, and the error for a row. */
  LabelColumns(
      List<String> header,
      Map<Integer, List<String>> rows,
      ScoringTimes times,
      ToDoubleBiFunction<Integer, Integer> number,
      BiFunction<Integer, String, FracEegException> wrong) {
    this.header = header;
    this.numbers = new ArrayList<>(rows.keySet());
    this.rows = new ArrayList<>(rows.values());
    this.times = times;
    this.number = number;
    this.wrong = wrong;
  }

  /** Adds the events, as stages that follow each other or with their own lengths. */
  void read(int place, int label, boolean stages, Contents into) {
    double[] onsets = onsets(place, stages);
    List<String> labels =
        rows.stream()
            .map(cells -> cells.get(label).replace('\n', ' '))
            .collect(Collectors.toList());
    if (stages) {
      // NumPy writes stage 2 as 2.000000000000000000e+00.
      labels.replaceAll(
          cell ->
              Cells.isNumber(cell) && LabelTable.column(header, LabelTable.ONSET) < 0
                  ? Words.exact(Cells.number(cell))
                  : cell);
      times.stages(
          onsets, labels, ScoringTimes.countsEpochs(header.get(place)) ? unit : Double.NaN);
      return;
    }
    double[] lengths = lengths(onsets, place);
    for (int i = 0; i < onsets.length; i++) {
      if (lengths[i] < 0) {
        throw wrong.apply(numbers.get(i), "ends before it starts. Mend it.");
      }
      into.event(onsets[i], lengths[i], labels.get(i));
    }
  }

  private List<String> cells(int column) {
    return rows.stream().map(cells -> cells.get(column)).collect(Collectors.toList());
  }

  private double number(int row, int column) {
    return number.applyAsDouble(numbers.get(row), column);
  }

  private double[] onsets(int place, boolean stages) {
    List<String> cells = cells(place);
    String heading = header.get(place);
    if (cells.stream().allMatch(cell -> ScoringTimes.ofDay(cell) >= 0)) {
      return times.clocks(cells, heading);
    }
    // A row of BIDS events may have only its sample.
    int sample = LabelTable.column(header, "sample");
    double[] values =
        Vectors.of(
            cells.size(),
            i ->
                sample >= 0 && cells.get(i).matches("(?i)|n/?a|nan")
                    ? number(i, sample) * times.unit("sample")
                    : number(i, place));
    boolean epochs = ScoringTimes.countsEpochs(heading);
    unit = epochs ? times.epoch(Vectors.max(values)) : times.unit(heading);
    if (Double.isNaN(unit)) {
      unit = stages ? times.unitOf(values, false) : 1;
    }
    return times.scaled(values, unit, epochs);
  }

  private double[] lengths(double[] onsets, int place) {
    int duration = LabelTable.column(header, LabelTable.DURATION);
    int end = LabelTable.column(header, LabelTable.END);
    if (duration >= 0) {
      return durations(duration, onsets);
    } else if (end < 0) {
      return new double[onsets.length];
    } else if (Double.isNaN(unit)) {
      return Vectors.of(onsets.length, i -> clockLength(i, place, end));
    }
    double own = Double.isNaN(times.unit(header.get(end))) ? unit : times.unit(header.get(end));
    // The epoch in which a stage ends belongs to it.
    return ScoringTimes.countsEpochs(header.get(place))
        ? Vectors.of(onsets.length, i -> (number(i, end) - number(i, place) + 1) * unit)
        : Vectors.of(onsets.length, i -> number(i, end) * own - onsets[i]);
  }

  private double clockLength(int row, int place, int end) {
    double length =
        ScoringTimes.ofDay(rows.get(row).get(end)) - ScoringTimes.ofDay(rows.get(row).get(place));
    if (Double.isNaN(length)) {
      throw wrong.apply(
          numbers.get(row), "begins at a time of day and does not end at one. Mend it.");
    }
    return length < -43_200 ? length + 86_400 : length;
  }

  /**
   * Durations that state no unit are seconds, unless they fill the steps between the onsets better
   * in the unit of those.
   */
  private double[] durations(int column, double[] onsets) {
    List<String> cells = cells(column);
    if (cells.stream().allMatch(cell -> ScoringTimes.ofDay(cell) >= 0)) {
      return cells.stream().mapToDouble(ScoringTimes::ofDay).toArray();
    }
    double[] values =
        Vectors.of(cells.size(), i -> Cells.isMissing(cells.get(i)) ? 0 : number(i, column));
    double filled =
        Statistics.median(
            Vectors.of(values.length - 1, i -> values[i] / (onsets[i + 1] - onsets[i])));
    double stated = times.unit(header.get(column));
    double own =
        !Double.isNaN(stated)
            ? stated
            : Math.abs(Math.log(filled * unit)) < Math.abs(Math.log(filled)) ? unit : 1;
    return Vectors.map(values, value -> value * own);
  }
}
