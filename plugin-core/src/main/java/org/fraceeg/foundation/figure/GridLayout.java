package org.fraceeg.foundation.figure;

import java.util.List;
import java.util.stream.IntStream;

/** A square of coloured cells, with their numbers where those have room, and the key. */
final class GridLayout implements PanelLayout {
  private static final double LONGEST_NAME = 290;
  private static final double LARGEST_SIDE = 520;

  private final Grid grid;
  private final List<Label> title;
  private final ColourBar bar;
  private final double cell;
  private final double side;
  private final double left;
  private final double top;
  private final boolean level;

  GridLayout(Panel panel, Grid grid) {
    this.grid = grid;
    int count = grid.names().size();
    cell = Math.min(count > 3 ? 38 : 60, LARGEST_SIDE / count);
    side = count * cell;
    double names = Math.min(LONGEST_NAME, Label.widest(grid.names()));
    level = names < cell - 4;
    left = names + 14;
    bar = new ColourBar(panel.vertical(), grid.range(), grid::colour, side, side + 20);
    title = Label.title(panel.title()).centred().wrapped(width() - 10);
    top = 12 + title.size() * Label.LEADING;
  }

  @Override
  public double width() {
    return left + side + 20 + bar.width();
  }

  @Override
  public double height() {
    return top + side + (level ? 26 : left);
  }

  @Override
  public void draw(Canvas canvas) {
    int count = grid.names().size();
    Label.write(canvas, width() / 2, 18, title);
    canvas.image(
        new double[] {left, top, side, side},
        count,
        IntStream.range(0, count * count).map(i -> grid.colour(i / count, i % count)).toArray(),
        false);
    for (int i = 0; i < count; i += (int) Math.ceil(Label.SIZE / cell)) {
      Label name = Label.of(grid.names().get(i)).within(LONGEST_NAME);
      double middle = (i + 0.5) * cell;
      canvas.text(left - 5, top + middle + 4, name.ending());
      canvas.text(
          left + middle + (level ? 0 : 4),
          top + side + (level ? 16 : 5),
          level ? name.centred() : name.ending().turned());
    }
    for (int i = 0; cell >= 28 && i < count * count; i++) {
      int row = i / count;
      int column = i % count;
      canvas.text(
          left + (column + 0.5) * cell,
          top + (row + 0.5) * cell + 4,
          Label.of(grid.text(row, column))
              .centred()
              .in(
                  cell < 38 ? 9 : 11,
                  Colours.isDark(grid.colour(row, column)) ? Canvas.WHITE : Canvas.INK));
    }
    bar.draw(canvas, left + side + 12, top);
  }
}
