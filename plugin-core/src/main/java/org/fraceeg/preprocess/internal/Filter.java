package org.fraceeg.preprocess.internal;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.FilterResponse;
import org.fraceeg.numerics.internal.Spares;
import org.fraceeg.numerics.internal.Vectors;
import uk.me.berndporr.iirj.Biquad;
import uk.me.berndporr.iirj.Butterworth;

/**
 * A Butterworth filter run forward and backward: no shift of phase, and half the amplitude at each
 * edge.
 */
final class Filter extends Step {
  /** The margin lets the slowest pole decay by this much. */
  private static final double DECAY = 1e-12;

  private static final double NOTCH_WIDTH = 2;
  private static final int NOTCH_ORDER = 2;
  private static final double[] THROUGH = {1, 0, 0, 0, 0};
  static final int MOST_REACH = 4 << 20;

  /**
   * b0, b1, b2, a1 and a2 of each section, with one that changes nothing if their number is odd.
   */
  private final double[] pairs;

  private final boolean passesLevel;

  private Filter(Track source, double[][] sections, boolean passesLevel) {
    super(source, reach(sections));
    pairs =
        Stream.concat(
                Arrays.stream(sections),
                Stream.of(new double[][] {THROUGH}).limit(sections.length % 2))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    this.passesLevel = passesLevel;
  }

  /**
   * Passes what lies between two edges in Hz, of which the low one may be 0 or the high one
   * infinite.
   */
  static Track pass(Track source, int order, double low, double high) {
    checkBelowNyquist(source, Double.isInfinite(high) ? low : high);
    Butterworth design = new Butterworth();
    if (low == 0) {
      design.lowPass(order, source.rate(), high);
    } else if (Double.isInfinite(high)) {
      design.highPass(order, source.rate(), low);
    } else {
      design.bandPass(order, source.rate(), (low + high) / 2, high - low);
    }
    return new Filter(source, sections(design), low == 0);
  }

  static Track notch(Track source, double frequency) {
    checkBelowNyquist(source, frequency + NOTCH_WIDTH / 2);
    Butterworth design = new Butterworth();
    design.bandStop(NOTCH_ORDER, source.rate(), frequency, NOTCH_WIDTH);
    return new Filter(source, sections(design), true);
  }

  static FilterResponse notchResponse(double frequency, double rate) {
    return FilterResponse.notch(frequency, NOTCH_WIDTH, NOTCH_ORDER, rate);
  }

  private static void checkBelowNyquist(Track source, double edge) {
    if (edge >= source.rate() / 2) {
      throw new FracEegException(
          "badFilter",
          "A filter's edge at "
              + Words.exact(edge)
              + " Hz is not below half the sampling rate ("
              + Words.rounded(source.rate() / 2, 6)
              + " Hz). Lower it, or leave the filter out.");
    }
  }

  private static double[][] sections(Butterworth design) {
    double[][] sections = new double[design.getNumBiquads()][];
    Arrays.setAll(
        sections,
        i -> {
          Biquad b = design.getBiquad(i);
          return Vectors.map(
              new double[] {b.getB0(), b.getB1(), b.getB2(), b.getA1(), b.getA2()},
              value -> value / b.getA0());
        });
    return sections;
  }

  private static int reach(double[][] sections) {
    double radius = 0;
    for (double[] s : sections) {
      double discriminant = s[3] * s[3] - 4 * s[4];
      radius =
          Math.max(
              radius,
              discriminant < 0 ? Math.sqrt(s[4]) : (Math.abs(s[3]) + Math.sqrt(discriminant)) / 2);
    }
    return checkedReach(
        radius < 1
            ? Math.log(DECAY) / Math.log(radius) + 4 * sections.length
            : Double.POSITIVE_INFINITY);
  }

  static int checkedReach(double samples) {
    if (!(samples <= MOST_REACH)) {
      throw new FracEegException(
          "badFilter",
          "A filter would reach over "
              + MOST_REACH
              + " samples. Use a higher edge, a wider band, a lower filterOrder, or a smaller"
              + " change of rate.");
    }
    return (int) samples;
  }

  @Override
  void apply(double[] padded, double level) {
    Spares.withWorkspace(workspace -> workspace.kernel().filter(pairs, padded));
    for (int i = 0; i < padded.length && passesLevel; i++) {
      padded[i] += level;
    }
  }
}
