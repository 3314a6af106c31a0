package org.fraceeg.preprocess.internal;

import java.util.Arrays;
import org.fraceeg.FracEegException;
import org.fraceeg.host.text.Words;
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

  /** b0, b1, b2, a1 and a2 of each section. */
  private final double[][] sections;

  private final boolean passesLevel;

  private Filter(Track source, double[][] sections, boolean passesLevel) {
    super(source, reach(sections));
    this.sections = sections;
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
    for (int direction = 1; direction >= -1; direction -= 2) {
      for (int s = 0; s < sections.length; s += 2) {
        sweep(sections[s], s + 1 < sections.length ? sections[s + 1] : THROUGH, padded, direction);
      }
    }
    for (int i = 0; i < padded.length && passesLevel; i++) {
      padded[i] += level;
    }
  }

  /**
   * Two sections in direct form I. Each output waits for one product with the last, and meanwhile
   * the other section works.
   */
  private static void sweep(double[] s, double[] t, double[] values, int direction) {
    double x1 = 0;
    double x2 = 0;
    double y1 = 0;
    double y2 = 0;
    double z1 = 0;
    double z2 = 0;
    for (int n = 0, i = direction > 0 ? 0 : values.length - 1;
        n < values.length;
        n++, i += direction) {
      double x = values[i];
      double y = s[0] * x + s[1] * x1 + s[2] * x2 - s[4] * y2 - s[3] * y1;
      double z = t[0] * y + t[1] * y1 + t[2] * y2 - t[4] * z2 - t[3] * z1;
      values[i] = z;
      x2 = x1;
      x1 = x;
      y2 = y1;
      y1 = y;
      z2 = z1;
      z1 = z;
    }
  }
}
