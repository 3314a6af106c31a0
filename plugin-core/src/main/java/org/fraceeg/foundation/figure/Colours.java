package org.fraceeg.foundation.figure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Vectors;

/** The colours of all figures, chosen so that people with colour blindness can read them. */
public final class Colours {
  /** Okabe and Ito's colours, then grey. */
  private static final int[] DISTINCT = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x808080
  };

  /** Evenly spaced stops of viridis. */
  private static final int[] RAMP = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  /** From blue through near white to red, after ColorBrewer's RdBu. */
  private static final int[] SIGNED = {
    0x2166AC, 0x67A9CF, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xEF8A62, 0xB2182B
  };

  private static final int SHADES = 128;
  static final int UNDEFINED = 0xDDDDDD;
  private static final int PALE = 0xCCCCCC;

  private Colours() {}

  public static int distinct(int index) {
    return index == Trace.BLACK ? Canvas.INK : index < 0 ? PALE : DISTINCT[index % DISTINCT.length];
  }

  /** Whether text on a colour should be white. */
  public static boolean isDark(int rgb) {
    return 0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 0xFF) + 0.11 * (rgb & 0xFF) < 135;
  }

  /** The place of a share among the {@link #shades}. */
  static int shade(double share) {
    return (int) Math.rint(Math.max(0, Math.min(1, share)) * SHADES);
  }

  /** All colours of a scale, from its low end. */
  static int[] shades(boolean signed) {
    return IntStream.rangeClosed(0, SHADES)
        .map(i -> between(signed ? SIGNED : RAMP, i / (double) SHADES))
        .toArray();
  }

  /** The colour of a share from 0 to 1, beyond which it stays; light grey for NaN. */
  public static int ramp(double share) {
    return between(RAMP, share);
  }

  /** As {@link #ramp}, for values whose sign matters. */
  public static int signed(double share) {
    return between(SIGNED, share);
  }

  private static int between(int[] stops, double share) {
    if (Double.isNaN(share)) {
      return UNDEFINED;
    }
    double place = shade(share) / (double) SHADES * (stops.length - 1);
    int stop = Math.min(stops.length - 2, (int) place);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int low = (stops[stop] >> shift) & 0xFF;
      int high = (stops[stop + 1] >> shift) & 0xFF;
      rgb |= (int) Math.round(low + (place - stop) * (high - low)) << shift;
    }
    return rgb;
  }

  /** The values at the ends of a map's colours: the 1st and 99th percentile, never equal. */
  public static double[] range(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return new double[] {0, 1};
    }
    double low = sorted[sorted.length / 100];
    double high = sorted[sorted.length - 1 - sorted.length / 100];
    double room = high - low > 1e-6 * Math.abs(high) ? 0 : high == 0 ? 1 : 0.05 * Math.abs(high);
    return new double[] {low - room, high + room};
  }

  /** A range from as far below zero as above it, which holds all values and at least some size. */
  public static double[] aboutZero(double[] values, double least) {
    double most =
        Arrays.stream(values).filter(Double::isFinite).map(Math::abs).reduce(least, Math::max);
    return new double[] {-most, most};
  }

  /** Whether values lie on both sides of zero, so that their colours should part there. */
  public static boolean areSigned(double[] values) {
    double[] range = range(values);
    return Vectors.min(values) < 0 && Vectors.max(values) > 0 && range[0] < 0 && range[1] > 0;
  }
}
