package org.fraceeg.foundation.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A pair of axes with curves and points, and the legend below it. */
final class AxesLayout implements PanelLayout {
  private static final double USUAL_WIDTH = 225;
  private static final double WIDEST = 780;
  private static final double USUAL_HEIGHT = 180;
  private static final int MOST_POINTS = 1200;
  static final int GRID = 0xECECEC;

  private final Panel panel;
  private final List<Label> title;
  private final List<Label> vertical;
  private final List<Label> horizontal;
  private final List<List<Label>> categories = new ArrayList<>();
  private final Legend legend;
  private final double left;
  private final double right;
  private final double top;
  private final double bottom;
  private final double below;

  /** The title gets at least so many lines, so that the axes of neighbours are level. */
  AxesLayout(Panel panel, int titleLines) {
    this.panel = panel;
    int count = panel.categories().size();
    double tall = panel.height() > 0 ? panel.height() : USUAL_HEIGHT;
    double wide = Math.min(WIDEST, Math.max(panel.height() > 0 ? 370 : USUAL_WIDTH, 14.0 * count));
    vertical = Label.of(panel.vertical()).centred().turned().wrapped(tall + 20);
    left =
        14
            + vertical.size() * Label.LEADING
            + Math.max(24, Label.widest(Axis.numbers(yTicks(panel.verticalAxis(0, tall), tall))));
    right = left + wide;
    title = Label.title(panel.title()).centred().wrapped(wide + 20);
    top = 12 + Math.max(titleLines, title.size()) * Label.LEADING;
    bottom = top + tall;
    horizontal = Label.of(panel.horizontal()).centred().wrapped(wide + 20);
    legend = new Legend(panel, right - 10);
    below = count == 0 ? Label.LEADING : placeCategories(wide / count);
  }

  private static double[] yTicks(Axis axis, double height) {
    return axis.ticks(height > 120 ? 7 : 5);
  }

  /** Names lie level if each word has room, and else run upwards. Returns their height. */
  private double placeCategories(double room) {
    List<String> names = panel.categories();
    boolean level =
        names.stream()
            .flatMap(name -> Arrays.stream(name.split(" ", -1)))
            .allMatch(word -> Label.of(word).width() <= room - 4);
    int every = (int) Math.ceil(Label.SIZE / room);
    for (int i = 0; i < names.size(); i++) {
      Label name = Label.of(names.get(i));
      categories.add(
          level
              ? name.centred().wrapped(room - 4)
              : i % every == 0
                  ? Collections.singletonList(name.ending().turned().within(150))
                  : Collections.emptyList());
    }
    return categories.stream()
        .filter(lines -> !lines.isEmpty())
        .mapToDouble(lines -> level ? lines.size() * Label.LEADING : lines.get(0).width() + 4)
        .max()
        .orElse(0);
  }

  int titleLines() {
    return title.size();
  }

  @Override
  public double width() {
    return right + 16;
  }

  @Override
  public double height() {
    return bottom + below + horizontal.size() * Label.LEADING + legend.height() + 18;
  }

  @Override
  public void draw(Canvas canvas) {
    Axis x =
        categories.isEmpty()
            ? Axis.around(
                panel.traces().stream().flatMapToDouble(trace -> Arrays.stream(trace.x())),
                left,
                right)
            : new Axis(0.5, categories.size() + 0.5, left, right);
    Axis y = panel.verticalAxis(bottom, top);
    double middle = (left + right) / 2;
    Label.write(canvas, middle, top - 9 - (title.size() - 1) * Label.LEADING, title);
    gridLines(canvas, y, yTicks(y, bottom - top), left, right);
    for (int i = 0; i < categories.size(); i++) {
      boolean upright = categories.get(i).stream().anyMatch(line -> line.upright);
      Label.write(
          canvas,
          x.pixel(i + 1.0) + (upright ? 4 : 0),
          bottom + (upright ? 6 : 16),
          categories.get(i));
    }
    if (categories.isEmpty()) {
      ticks(
          canvas,
          x,
          panel.horizontalTicks().isEmpty() ? x.namedTicks(right - left) : panel.horizontalTicks(),
          bottom);
    }
    frame(canvas, left, top, right, bottom);
    Label.write(canvas, middle, bottom + below + 19, horizontal);
    Label.write(canvas, 15, (top + bottom) / 2, vertical);
    panel.traces().forEach(trace -> Legend.plot(canvas, trace, x, y, MOST_POINTS));
    legend.draw(
        canvas,
        Math.max(8, Math.min(middle - legend.width() / 2, right - legend.width())),
        height() - legend.height() - 6);
  }

  static void gridLines(Canvas canvas, Axis y, double[] ticks, double left, double right) {
    List<String> numbers = Axis.numbers(ticks);
    for (int i = 0; i < ticks.length; i++) {
      canvas.segment(left, y.pixel(ticks[i]), right, y.pixel(ticks[i]), GRID);
      canvas.text(left - 5, y.pixel(ticks[i]) + 4, Label.of(numbers.get(i)).ending());
    }
  }

  static void ticks(Canvas canvas, Axis x, Map<Double, String> ticks, double bottom) {
    ticks.forEach(
        (place, name) -> {
          canvas.segment(x.pixel(place), bottom, x.pixel(place), bottom + 4, Canvas.INK);
          canvas.text(x.pixel(place), bottom + 16, Label.of(name).centred());
        });
  }

  static void frame(Canvas canvas, double left, double top, double right, double bottom) {
    canvas.line(
        new double[] {left, left, right}, new double[] {top, bottom, bottom}, Canvas.INK, 1, false);
  }
}
