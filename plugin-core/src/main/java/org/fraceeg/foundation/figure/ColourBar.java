package org.fraceeg.foundation.figure;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;

/** An upright key to some colours, with its numbers and its name to the right. */
final class ColourBar {
  private static final double THICKNESS = 10;
  private static final int SHADES = 128;

  private final double[] range;
  private final DoubleToIntFunction colour;
  private final double height;
  private final double[] ticks;
  private final double numbers;
  private final List<Label> name;

  /** The name may be as long as the room, which reaches beyond the bar at both ends. */
  ColourBar(String key, double[] range, DoubleToIntFunction colour, double height, double room) {
    this.range = range;
    this.colour = colour;
    this.height = height;
    ticks = new Axis(range[0], range[1], 0, 1).ticks(height > 100 ? 7 : 4);
    numbers = Label.widest(Axis.numbers(ticks));
    name = Label.of(key).centred().turned().wrapped(room);
  }

  double width() {
    return THICKNESS + 8 + numbers + name.size() * Label.LEADING;
  }

  void draw(Canvas canvas, double left, double top) {
    canvas.image(
        new double[] {left, top, THICKNESS, height},
        1,
        IntStream.rangeClosed(0, SHADES)
            .map(i -> colour.applyAsInt(1 - i / (double) SHADES))
            .toArray(),
        true);
    Axis axis = new Axis(range[0], range[1], top + height, top);
    List<String> texts = Axis.numbers(ticks);
    for (int i = 0; i < ticks.length; i++) {
      double y = axis.pixel(ticks[i]);
      canvas.segment(left + THICKNESS, y, left + THICKNESS + 3, y, Canvas.INK);
      canvas.text(left + THICKNESS + 5, y + 4, Label.of(texts.get(i)));
    }
    Label.write(canvas, left + THICKNESS + numbers + 19, top + height / 2, name);
  }
}
