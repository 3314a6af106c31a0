package org.fraceeg.recording.internal;

import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.spi.ReadOptions;

/** The sizes beyond which a file is taken to be damaged. Each is far above what labs record. */
public final class Limits {
  public static final int CHANNELS = 4096;
  public static final int EVENTS = 1_000_000;

  private Limits() {}

  /** The error for a file that breaks its format. */
  public static FracEegException damaged(String cause) {
    return new FracEegException(
        "badFile", cause + " The file is damaged or of another format; copy or export it again.");
  }

  /** A whole number from a header, within bounds. */
  public static long whole(String text, String field, long min, long max) {
    double value = number(text, field);
    if (value != Math.rint(value) || value < (double) min || value > (double) max) {
      throw damaged(
          "The "
              + field
              + " is "
              + Words.exact(value)
              + ", but must be a whole number from "
              + min
              + " to "
              + max
              + ".");
    }
    return (long) value;
  }

  /** A finite number from a header. The message leaves the text out, which might be personal. */
  public static double number(String text, String field) {
    String plain = text.trim().replace(',', '.');
    double value = Cells.isNumber(plain) ? Cells.number(plain) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw damaged("The " + field + " is not a number.");
    }
    return value;
  }

  public static double rate(double rate) {
    if (!(rate >= ReadOptions.LOWEST_RATE && rate <= ReadOptions.HIGHEST_RATE)) {
      throw damaged("The sampling rate comes to " + Words.rounded(rate, 6) + " Hz.");
    }
    return rate;
  }
}
