package org.fraceeg.method.internal;

import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Series;

/** The rules for the squares into which methods cut an image. */
public final class Squares {
  private Squares() {}

  /** Measures the square whose first pixel has this index; NaN leaves it out. */
  @FunctionalInterface
  public interface Measure {
    double of(int corner);
  }

  /**
   * The sides in force, checked: those given, or else the powers of two from {@code usual} to a
   * quarter of the image.
   */
  public static int[] sides(
      Setup setup, Parameter<int[]> parameter, int usual, int least, String reason) {
    int side = setup.extent().longest();
    int[] sides =
        Scales.tidy(
            setup,
            parameter,
            () -> {
              if (side < 8 * usual) {
                throw new FracEegException(
                    "tooShort",
                    "The image's shorter side has "
                        + Words.count(side, "pixel")
                        + ", and choosing scales needs "
                        + 8 * usual
                        + ". Select a larger region, or give scales.");
              }
              return IntStream.range(0, 30)
                  .map(j -> 1 << j)
                  .filter(s -> s >= usual && s <= side / 4)
                  .toArray();
            });
    Scales.checkBounds(setup, sides, least, reason);
    Scales.checkSpan(setup, sides);
    return sides;
  }

  /** The measures, other than NaN, of the squares that tile an image from its first corner. */
  public static double[] measure(Series image, int side, Measure measure) {
    int across = image.width() / side;
    return IntStream.range(0, count(image, side))
        .mapToDouble(k -> measure.of(k / across * side * image.width() + k % across * side))
        .filter(Double::isFinite)
        .toArray();
  }

  public static int count(Series image, int side) {
    return (image.width() / side) * (image.length() / image.width() / side);
  }
}
