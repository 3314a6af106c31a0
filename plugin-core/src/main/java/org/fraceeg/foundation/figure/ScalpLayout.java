package org.fraceeg.foundation.figure;

import java.util.List;
import java.util.function.UnaryOperator;
import org.fraceeg.numerics.internal.Vectors;

/** A map of the scalp with its contours, the head's outline, the electrodes and the key. */
final class ScalpLayout implements PanelLayout {
  /** Half the side of the map. */
  private static final double HALF = 88;

  private static final double MIDDLE = HALF + 16;

  private final Scalp scalp;
  private final List<Label> title;
  private final List<Label> note;
  private final ColourBar bar;
  private final double centre;

  /** The title gets at least so many lines, so that neighbours are level. */
  ScalpLayout(Panel panel, Scalp scalp, int titleLines) {
    this.scalp = scalp;
    title = Label.title(panel.title()).centred().wrapped(2 * MIDDLE - 6);
    bar =
        new ColourBar(panel.vertical(), scalp.range(), scalp::colour, 2 * HALF - 16, 2 * HALF + 16);
    note = Label.of(scalp.note()).in(11, Canvas.INK).wrapped(width() - 16);
    centre = 26 + Math.max(titleLines, title.size()) * Label.LEADING + HALF;
  }

  int titleLines() {
    return title.size();
  }

  @Override
  public double width() {
    return 2 * MIDDLE + bar.width() + 10;
  }

  @Override
  public double height() {
    return centre + HALF + 14 + note.size() * Label.LEADING;
  }

  @Override
  public void draw(Canvas canvas) {
    double radius = HALF / scalp.radius();
    UnaryOperator<double[]> across = x -> Vectors.map(x, value -> MIDDLE + radius * value);
    UnaryOperator<double[]> down = y -> Vectors.map(y, value -> centre - radius * value);
    Label.write(canvas, MIDDLE, centre - HALF - 23 - (title.size() - 1) * Label.LEADING, title);
    int side = (int) Math.round(2 * HALF * canvas.resolution());
    canvas.image(
        new double[] {MIDDLE - HALF, centre - HALF, 2 * HALF, 2 * HALF},
        side,
        scalp.pixels(side),
        true);
    scalp
        .contours()
        .forEach(
            line -> canvas.line(across.apply(line[0]), down.apply(line[1]), 0x404040, 0.5, false));
    double[][] head = Scalp.outline();
    canvas.line(across.apply(head[0]), down.apply(head[1]), Canvas.INK, 1.6, false);
    List<double[]> places = scalp.places();
    double[] x = across.apply(Vectors.of(places.size(), c -> places.get(c)[0]));
    double[] y = down.apply(Vectors.of(places.size(), c -> places.get(c)[1]));
    double[] marked = Vectors.of(x.length, c -> scalp.isMarked(c) ? x[c] : Double.NaN);
    double ring = x.length > 70 ? 2.6 : 4.4;
    canvas.dots(x, y, Canvas.INK, x.length > 70 ? 0.9 : 1.4);
    canvas.dots(marked, y, Canvas.INK, ring);
    canvas.dots(marked, y, Canvas.WHITE, 0.7 * ring);
    bar.draw(canvas, 2 * MIDDLE + 2, centre - HALF + 8);
    Label.write(canvas, 12, centre + HALF + 18, note);
  }
}
