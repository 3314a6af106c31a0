package org.fraceeg.foundation.figure;

import java.util.ArrayList;
import java.util.List;
import org.fraceeg.numerics.internal.Vectors;

/** The key to a panel's named traces, in as many lines as it needs, and how a trace is drawn. */
final class Legend {
  private static final double SAMPLE = 20;
  private static final double GAP = 14;

  private final List<Trace> traces = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final List<double[]> places = new ArrayList<>();
  private double width;

  Legend(Panel panel, double room) {
    double x = 0;
    double y = 0;
    for (Trace trace : panel.traces()) {
      if (!trace.label().isEmpty()) {
        Label label = Label.of(trace.label()).within(room - SAMPLE);
        if (x > 0 && x + SAMPLE + label.width() > room) {
          x = 0;
          y += Label.LEADING;
        }
        traces.add(trace);
        labels.add(label);
        places.add(new double[] {x, y});
        width = Math.max(width, x + SAMPLE + label.width());
        x += SAMPLE + label.width() + GAP;
      }
    }
  }

  double width() {
    return width;
  }

  double height() {
    return places.isEmpty() ? 0 : places.get(places.size() - 1)[1] + Label.LEADING;
  }

  void draw(Canvas canvas, double left, double top) {
    for (int i = 0; i < traces.size(); i++) {
      Trace trace = traces.get(i);
      double x = left + places.get(i)[0];
      double y = top + places.get(i)[1] + 8;
      if (trace.style() == Trace.Style.BAND) {
        stroke(
            canvas,
            trace,
            new double[] {x, x + 16, x + 16, x},
            new double[] {y - 5, y - 5, y + 5, y + 5});
      } else {
        stroke(canvas, trace, new double[] {x, x + 16}, new double[] {y, y});
        mark(canvas, trace, new double[] {x + 8}, new double[] {y});
      }
      canvas.text(x + SAMPLE, y + 4, labels.get(i));
    }
  }

  /** Draws a trace through at most about so many points. */
  static void plot(Canvas canvas, Trace trace, Axis horizontal, Axis vertical, int most) {
    int[] kept = trace.outline(most);
    double[] x = Vectors.of(kept.length, i -> horizontal.pixel(trace.x()[kept[i]]));
    double[] y = Vectors.of(kept.length, i -> vertical.pixel(trace.y()[kept[i]]));
    stroke(canvas, trace, x, y);
    mark(canvas, trace, x, y);
  }

  private static void stroke(Canvas canvas, Trace trace, double[] x, double[] y) {
    Trace.Style style = trace.style();
    if (style == Trace.Style.BAND) {
      canvas.fill(x, y, trace.rgb(), 0.2);
    } else if (style != Trace.Style.POINTS) {
      canvas.line(
          x,
          y,
          trace.rgb(),
          style == Trace.Style.BAR ? 7 : x.length > 300 ? 0.8 : 1.3,
          style == Trace.Style.DASHED);
    }
  }

  private static void mark(Canvas canvas, Trace trace, double[] x, double[] y) {
    if (trace.style() == Trace.Style.POINTS || trace.style() == Trace.Style.LINE_AND_POINTS) {
      canvas.dots(x, y, trace.rgb(), trace.x().length == 1 ? 3.6 : 2.5);
    }
  }
}
