package org.fraceeg.method.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.numerics.internal.Vectors;

/** The rules for scales and moment orders that all methods share. */
public final class Scales {
  /** How {@link #usual} chooses, for help texts. */
  public static final String USUAL = "log-spaced from 16 to N/10, wider for short signals";

  public static final Parameter<double[]> Q =
      Parameter.numbers(
              "q",
              -1000,
              1000,
              "Moment orders. Negative ones stress small fluctuations, positive ones large.")
          .orElse("-5:0.25:5");

  private static final int USUAL_SMALLEST = 16;
  private static final int MOST = 19;
  private static final int FEWEST = 8;

  private Scales() {}

  public static Parameter<int[]> parameter(String help) {
    return Parameter.integers("scales", help).in("samples");
  }

  /**
   * Ihlen's advice of 16 to N/10. Where that spans under two octaves, the top rises as far as N/4,
   * and then the bottom falls as far as {@code least} + 2.
   */
  public static int[] usual(Setup setup, int least) {
    return usual(setup, least, setup.extent().longest());
  }

  /** As {@link #usual(Setup, int)}, with no scale above {@code most}. */
  public static int[] usual(Setup setup, int least, int most) {
    Extent extent = setup.extent();
    return extent
        .scaleRange()
        .map(Scales::spread)
        .orElseGet(
            () -> {
              int floor = least + 2;
              setup.requireLength(
                  4L * (floor + 1), "Choosing scales", "Use a longer signal or epoch.");
              int smallest = Math.max(USUAL_SMALLEST, 2 * least);
              int largest =
                  Math.max(extent.length() / 10, Math.min(4 * smallest, extent.length() / 4));
              largest = Math.min(largest, most);
              return spread(Math.max(floor, Math.min(smallest, largest / 4)), largest);
            });
  }

  /** The scales for an analysis' {@code scaleRange}. */
  public static int[] spread(double[] range) {
    return spread(Math.max(1, range[0]), Math.max(1, range[1]));
  }

  /** About three scales an octave. */
  public static int[] spread(double smallest, double largest) {
    int count = (int) Math.round(3 * Vectors.log2(largest / smallest)) + 1;
    return unique(Vectors.logSpaced(smallest, largest, Math.max(FEWEST, Math.min(MOST, count))));
  }

  /** Puts the scales in force in ascending order without repeats, and says so if they were not. */
  public static int[] tidy(Setup setup, Parameter<int[]> parameter, Supplier<int[]> rule) {
    int[] given = setup.get(parameter, rule);
    int[] scales = unique(given);
    if (!Arrays.equals(given, scales)) {
      setup.warn(
          "scalesSorted",
          "The scales were sorted and made unique, so that each counts once: "
              + Values.show(scales)
              + ".");
    }
    return setup.use(parameter, scales);
  }

  /** Puts q in force in ascending order without repeats, and says so if it was not. */
  public static double[] orders(Setup setup, Parameter<double[]> parameter) {
    double[] given = Vectors.map(setup.get(parameter), q -> q + 0.0); // -0 becomes 0
    double[] q = Arrays.stream(given).sorted().distinct().toArray();
    if (!Arrays.equals(given, q)) {
      setup.warn("qSorted", "q was sorted and made unique, and the results follow that order.");
    }
    return setup.use(parameter, q);
  }

  /**
   * Checks that each scale fits: at least {@code least}, for the reason given, and within the
   * input.
   */
  public static void checkBounds(Setup setup, int[] scales, int least, String reason) {
    Extent extent = setup.extent();
    int smallest = Arrays.stream(scales).min().getAsInt();
    int largest = Arrays.stream(scales).max().getAsInt();
    if (smallest < least) {
      throw new FracEegException(
          extent.scaleRange().isPresent() ? "tooShort" : FracEegException.BAD_SETTING,
          "The smallest scale ("
              + smallest
              + ") is too small "
              + reason
              + ". Use scales of at least "
              + least
              + ".");
    }
    if (largest > extent.longest()) {
      int advised = Math.min(extent.longest(), extent.length() / 10);
      throw new FracEegException(
          "tooShort",
          "The largest scale ("
              + largest
              + ") is longer than "
              + extent.describe()
              + ". "
              + (advised > least
                  ? "Use scales up to " + advised + ", or leave them out."
                  : "Use a longer signal."));
    }
  }

  /** Checks that a line can be fitted over the scales, and warns if they span under two octaves. */
  public static void checkSpan(Setup setup, int[] scales) {
    int smallest = Arrays.stream(scales).min().getAsInt();
    int largest = Arrays.stream(scales).max().getAsInt();
    if (smallest == largest) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "There is only 1 scale ("
              + smallest
              + "), and a slope needs at least 2. Give several, or leave them out.");
    }
    if (largest < 4L * smallest) {
      setup.warn(
          Advice.WIDER_SCALES.after(
              "The scales ("
                  + smallest
                  + " to "
                  + largest
                  + ") span under two octaves, too little to show scaling. More octaves may take a"
                  + " longer signal."));
    }
  }

  private static int[] unique(int[] scales) {
    return Arrays.stream(scales).sorted().distinct().toArray();
  }
}
