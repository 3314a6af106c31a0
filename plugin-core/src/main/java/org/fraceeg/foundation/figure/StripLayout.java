package org.fraceeg.foundation.figure;

import java.util.List;

/**
 * A panel of the page's full width. All strips have the same margins, so that their times line up.
 */
final class StripLayout implements PanelLayout {
  static final int WIDTH = 1150;
  private static final int LEFT = 110;
  private static final int RIGHT = WIDTH - 110;

  private final Panel panel;
  private final List<Label> title;
  private final Legend legend;
  private final List<Label> vertical;
  private final double top;
  private final double bottom;

  StripLayout(Panel panel) {
    this.panel = panel;
    title = Label.title(panel.title()).wrapped(RIGHT - LEFT);
    legend = new Legend(panel, RIGHT - LEFT);
    boolean beside =
        title.stream().mapToDouble(Label::width).sum() + 20 + legend.width() < RIGHT - LEFT;
    top = 12 + Math.max(1, title.size()) * Label.LEADING + (beside ? 0 : legend.height());
    bottom = top + panel.height();
    vertical =
        Label.of(panel.raster().isPresent() ? "" : panel.vertical())
            .centred()
            .turned()
            .wrapped(panel.height() + 30);
  }

  @Override
  public double width() {
    return WIDTH;
  }

  @Override
  public double height() {
    return bottom + (panel.horizontal().isEmpty() ? 24 : 40);
  }

  @Override
  public void draw(Canvas canvas) {
    Label.write(canvas, LEFT, 18, title);
    legend.draw(canvas, RIGHT - legend.width(), top - 6 - legend.height());
    Axis x = new Axis(panel.span()[0], panel.span()[1], LEFT, RIGHT);
    Axis y = panel.verticalAxis(bottom, top);
    List<String> rows = panel.rows();
    if (rows.isEmpty()) {
      AxesLayout.gridLines(canvas, y, y.ticks(5), LEFT, RIGHT);
    }
    for (int row = 0; row < rows.size(); row += panel.rowsBetweenNames()) {
      canvas.text(
          LEFT - 5,
          y.pixel(-1.0 - row) + 4,
          Label.of(rows.get(row)).ending().within(LEFT - 8 - vertical.size() * Label.LEADING));
    }
    panel
        .raster()
        .ifPresent(
            raster -> {
              canvas.image(
                  new double[] {LEFT, top, RIGHT - LEFT, panel.height()},
                  raster.columns(),
                  raster.pixels(),
                  false);
              new ColourBar(
                      panel.vertical(),
                      raster.range(),
                      raster::colour,
                      panel.height(),
                      panel.height() + 50)
                  .draw(canvas, RIGHT + 10, top);
            });
    Label.write(
        canvas,
        rows.isEmpty() ? Math.max(14, 66 - vertical.size() * Label.LEADING) : 14,
        (top + bottom) / 2,
        vertical);
    AxesLayout.ticks(canvas, x, x.namedTicks(RIGHT - LEFT), bottom);
    AxesLayout.frame(canvas, LEFT, top, RIGHT, bottom);
    canvas.text((LEFT + RIGHT) / 2.0, bottom + 33, Label.of(panel.horizontal()).centred());
    panel.traces().forEach(trace -> Legend.plot(canvas, trace, x, y, 2 * (RIGHT - LEFT)));
  }
}
