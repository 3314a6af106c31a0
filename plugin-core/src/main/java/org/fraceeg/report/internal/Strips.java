package org.fraceeg.report.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.episode.internal.Course;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Raster;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.scalp.Electrodes;

/** Panels of one recording through time, which share their axis. */
final class Strips {
  private static final int ROW = 13;
  private static final int MOST_LABELS = 12;

  private final double[] span;

  /** The seconds in a unit of the axis. */
  private final double unit;

  Strips(double from, double to) {
    unit = to - from > 3 * 3600 ? 3600 : to - from > 900 ? 60 : 1;
    span = new double[] {from, to};
  }

  private double[] scaled(double[] seconds) {
    return Vectors.map(seconds, time -> time / unit);
  }

  Panel panel(String title, String vertical, int height) {
    return new Panel(
            title, unit == 1 ? "Time (s)" : unit == 60 ? "Time (min)" : "Time (h)", vertical)
        .asStrip(scaled(span), height);
  }

  /** Adds a line through the middle of each epoch, broken at gaps. */
  Panel line(Panel panel, int colour, String label, Course course, double[] values) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int e = 0; e < values.length; e++) {
      if (e > 0 && !course.continues(e)) {
        x.add(course.starts[e]);
        y.add(Double.NaN);
      }
      x.add((course.starts[e] + course.ends[e]) / 2);
      y.add(values[e]);
    }
    return panel.add(
        values.length < 40 ? Trace.Style.LINE_AND_POINTS : Trace.Style.LINE,
        colour,
        label,
        scaled(x.build().toArray()),
        y.build().toArray());
  }

  Panel level(Panel panel, String label, double level) {
    return panel.add(
        Trace.Style.DASHED, Trace.GREY, label, scaled(span), new double[] {level, level});
  }

  /**
   * A row for each label, with a bar for each event, or a point for one too short to see. Stages
   * are joined, as in a hypnogram.
   */
  Panel events(String title, List<Event> events, List<String> order) {
    List<String> rows = order.subList(0, Math.min(MOST_LABELS, order.size()));
    Panel panel = panel(title, "", Math.max(30, 16 * rows.size())).namingRows(rows);
    List<Event> shown =
        events.stream()
            .filter(event -> rows.contains(event.label()))
            .sorted(Comparator.comparingDouble(Event::onset))
            .collect(Collectors.toList());
    IntToDoubleFunction time =
        i ->
            Math.max(
                    span[0],
                    Math.min(
                        span[1],
                        shown.get(i / 3).onset() + (i % 3 == 0 ? 0 : shown.get(i / 3).duration())))
                / unit;
    IntToDoubleFunction place = i -> -1.0 - rows.indexOf(shown.get(i / 3).label());
    IntPredicate meetsNext =
        e ->
            e + 1 < shown.size()
                && Math.abs(
                        shown.get(e).onset() + shown.get(e).duration() - shown.get(e + 1).onset())
                    < 1e-3;
    double[] x = Vectors.of(3 * shown.size(), time);
    panel.add(
        Trace.Style.LINE,
        Trace.GREY,
        "",
        x,
        Vectors.of(
            x.length,
            i -> i % 3 < 2 || meetsNext.test(i / 3) ? place.applyAsDouble(i) : Double.NaN));
    panel.add(
        Trace.Style.BAR,
        0,
        "",
        x,
        Vectors.of(x.length, i -> i % 3 == 2 ? Double.NaN : place.applyAsDouble(i)));
    int[] brief =
        IntStream.range(0, shown.size())
            .filter(e -> shown.get(e).duration() < (span[1] - span[0]) / 500 && !meetsNext.test(e))
            .toArray();
    return brief.length == 0
        ? panel
        : panel.add(
            Trace.Style.POINTS,
            0,
            "",
            Vectors.of(brief.length, i -> x[3 * brief[i]]),
            Vectors.of(brief.length, i -> place.applyAsDouble(3 * brief[i])));
  }

  Panel image(String title, String key, List<String> channels, Raster raster) {
    return panel(title, key, Math.max(90, Math.min(26, channels.size()) * ROW))
        .namingRows(channels.stream().map(Electrodes::bare).collect(Collectors.toList()))
        .showing(raster);
  }

  /** Channels by time. With a size above 0, the values are signed and their colours end there. */
  Panel image(String title, String key, Course course, double[][] values, double most) {
    double length = course.ends[0] - course.starts[0];
    // Epochs that overlap each show their middle.
    double shift =
        (length
                - IntStream.range(0, course.starts.length)
                    .mapToDouble(e -> course.until(e) - course.starts[e])
                    .min()
                    .orElse(length))
            / 2;
    return image(
        title,
        key,
        course.channels,
        new Raster(
            values,
            Vectors.of(course.starts.length, e -> course.starts[e] + shift),
            Vectors.of(course.starts.length, e -> course.starts[e] + length - shift),
            span,
            most > 0,
            most));
  }
}
