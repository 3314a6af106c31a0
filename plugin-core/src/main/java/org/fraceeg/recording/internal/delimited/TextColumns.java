package org.fraceeg.recording.internal.delimited;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.Samples;
import org.fraceeg.recording.internal.clock.Counter;
import org.fraceeg.recording.internal.clock.Markers;
import org.fraceeg.recording.internal.clock.SampleTimes;
import org.fraceeg.recording.internal.clock.TimeColumn;
import org.fraceeg.recording.internal.clock.TimeText;

/**
 * Tells the columns of a table apart: clocks, counters, markers, signals, and what else a device
 * logs.
 */
final class TextColumns {
  private static final int LOOKED_AT = 4096;
  private static final Pattern ROW_NUMBER =
      Pattern.compile("(?i)|#|index|idx|n|no\\.?|row|samples?([ _]?(index|number|#))?");
  private static final Pattern COUNTER =
      Pattern.compile(
          "(?i)|.*(counter|sequence|packet|package).*|samples?([ _]?(index|number|#))?");

  private final TextLayout layout;
  private final TextRows rows;
  private final SampleGrid grid;
  private final Contents contents;
  private final List<Integer> columns;

  /** What the columns without a name turn out to be. */
  private final Map<Integer, String> roles = new TreeMap<>();

  TextColumns(TextLayout layout, TextRows rows, SampleGrid grid, Contents contents) {
    this.layout = layout;
    this.rows = rows;
    this.grid = grid;
    this.contents = contents;
    columns =
        IntStream.range(0, layout.numeric.length)
            .filter(rows::filled)
            .boxed()
            .collect(Collectors.toList());
  }

  private Samples samples(int column) {
    return grid.interleaved(column, layout.numeric.length);
  }

  private double[] first(int column) {
    return samples(column).first(LOOKED_AT, rows.count());
  }

  private TimeColumn times(int column) {
    return new TimeColumn(samples(column), rows.count());
  }

  private String name(int column) {
    return layout.names.get(column);
  }

  private boolean isDates(int column) {
    return !Double.isNaN(times(column).dateUnit());
  }

  private boolean holdsTimes(int column) {
    if (!layout.numeric[column] || (TimeText.isName(name(column)) && !name(column).equals("T"))) {
      return true;
    }
    return column == 0
        && (!layout.headed || name(0).equals("T"))
        && (times(0).isEven() || isDates(0));
  }

  /** Adds the channels, events and gaps. Takes the unit of signals that state none. */
  void read(String unit) {
    List<Integer> clocks =
        columns.stream()
            .filter(c -> columns.size() > 1 && (holdsTimes(c) || (name(c).isEmpty() && isDates(c))))
            .collect(Collectors.toList());
    Optional<Integer> clock =
        Stream.concat(
                clocks.stream().filter(c -> layout.numeric[c] && !layout.headed && isDates(c)),
                clocks.stream())
            .findFirst();
    Optional<TimeColumn> times = clock.map(this::times);
    clock.filter(c -> !layout.numeric[c]).ifPresent(c -> contents.start(first(c)[0]));
    double stated = layout.preamble.rate();
    double rate =
        clock
            .map(
                c ->
                    times
                        .get()
                        .rate(
                            layout.numeric[c] ? TimeText.unit(name(c), layout.units.get(c)) : 1,
                            stated,
                            contents))
            .orElse(stated);
    if (rate == stated) {
      contents.infer("The rate is stated in the header.");
    }
    SampleTimes known = new SampleTimes(contents.inForce(rate));
    times.ifPresent(own -> own.losses(contents.inForce(rate), known));
    count(known);
    known.settle(contents);
    clocks.stream().filter(c -> !holdsTimes(c)).forEach(c -> roles.put(c, "Clock"));
    columns.removeIf(c -> !layout.numeric[c] || (clocks.contains(c) && holdsTimes(c)));
    if (columns.size() > 1
        && ROW_NUMBER.matcher(name(columns.get(0))).matches()
        && times(columns.get(0)).isEven()) {
      contents.warn("columnSkipped", "The first column only numbers the rows, and is left out.");
      columns.remove(0);
    }
    if (columns.isEmpty()) {
      throw TextLayout.noNumbers();
    }
    channels(rate, unit, known);
    rows.notes.forEach(
        note ->
            contents.event(
                known.of((long) note.onset()),
                note.duration() > 1
                    ? known.of((long) (note.onset() + note.duration()))
                        - known.of((long) note.onset())
                    : 0,
                note.label()));
  }

  /** Finds the lost packets by the first counter. One without a name stands first. */
  private void count(SampleTimes known) {
    columns.stream()
        .filter(
            c ->
                columns.size() > 1
                    && COUNTER.matcher(name(c)).matches()
                    && (c == 0 || !name(c).isEmpty())
                    && !holdsTimes(c)
                    && Counter.step(first(c)) > 0)
        .findFirst()
        .ifPresent(
            c -> {
              Counter.losses(samples(c), rows.count(), Counter.step(first(c)), known);
              contents.infer(
                  "Column " + (c + 1) + " counts packets, and where it skips there is a gap.");
              if (name(c).isEmpty()) {
                roles.put(c, "Counter");
              }
            });
  }

  private void channels(double rate, String unit, SampleTimes known) {
    int lastSignal = layout.headed || roles.isEmpty() ? Integer.MAX_VALUE : lastSignal();
    columns.stream()
        .filter(c -> c > lastSignal && isMarker(c))
        .collect(Collectors.toList())
        .forEach(c -> roles.put(c, "Marker"));
    for (int c : columns) {
      String name = roles.getOrDefault(c, name(c));
      contents.channel(name, rate, rows.count(), layout.units.get(c), samples(c));
      if (c > lastSignal) {
        contents.amend(channel -> channel.withType(ChannelType.OTHER));
      }
      contents.amend(
          channel ->
              channel.type() == ChannelType.EEG && channel.unit().isEmpty()
                  ? new Channel(channel.name(), channel.rate(), channel.samples(), unit)
                  : channel);
      if (TextLayout.NOTES.matcher(name).matches() && !name.matches("(?i).*rate|labels?")) {
        Markers.read(samples(c), rows.count(), known, contents);
      }
    }
    IntStream.range(0, layout.numeric.length)
        .filter(
            c ->
                !rows.filled(c)
                    && (!layout.numeric[c] || !name(c).isEmpty())
                    && !name(c).matches("(?i)(event|marker).*")
                    && !TextLayout.NOTES.matcher(name(c)).matches())
        .findFirst()
        .ifPresent(
            c ->
                contents.warn(
                    "columnSkipped",
                    "Columns without numbers are left out, first number " + (c + 1) + "."));
  }

  /** Devices write their markers beside the clock. */
  private boolean isMarker(int column) {
    return !roles.containsKey(column)
        && Stream.of(column - 1, column + 1).map(roles::get).anyMatch("Clock"::equals)
        && Arrays.stream(first(column)).allMatch(code -> code == Math.rint(code));
  }

  /**
   * In a device's log without a header the signals come first. Motion and codes follow: they are
   * small, or seldom change.
   */
  private int lastSignal() {
    List<Integer> rest =
        columns.stream().filter(c -> !roles.containsKey(c)).collect(Collectors.toList());
    ToDoubleFunction<Integer> size =
        c -> Arrays.stream(Statistics.finite(first(c))).map(Math::abs).max().orElse(0);
    List<Integer> lively =
        rest.stream()
            .filter(
                c -> {
                  double[] x = first(c);
                  return 2 * IntStream.range(1, x.length).filter(i -> x[i] != x[i - 1]).count()
                      > x.length;
                })
            .collect(Collectors.toList());
    double largest = lively.stream().mapToDouble(size).max().orElse(0);
    int stated = layout.preamble.channels();
    int last =
        stated > 0 && stated <= rest.size()
            ? rest.get(stated - 1)
            // A signal at its rail does not change either, but it is large.
            : rest.stream()
                .filter(
                    c ->
                        lively.contains(c)
                            ? size.applyAsDouble(c) > Math.min(16, largest / 10)
                            : size.applyAsDouble(c) > Math.max(2000, largest))
                .reduce(-1, Math::max);
    contents.infer(
        "With no header, the columns up to number "
            + (last + 1)
            + " are taken for signals, and the rest for motion and codes. channels with types all"
            + " takes any.");
    return last;
  }
}
