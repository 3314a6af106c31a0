package org.fraceeg.foundation.figure;

import java.util.List;
import java.util.Locale;

/** A square of numbers with one list of names for its rows and columns, shown as coloured cells. */
public final class Grid {
  private final List<String> names;
  private final double[][] values;
  private final double low;
  private final double high;

  public Grid(List<String> names, double[][] values, double low, double high) {
    this.names = names;
    this.values = values;
    this.low = low;
    this.high = high;
  }

  public List<String> names() {
    return names;
  }

  /** The values at the ends of the ramp of colours. */
  public double[] range() {
    return new double[] {low, high};
  }

  /** The place of a cell on the ramp of colours. */
  public double share(int row, int column) {
    return (values[row][column] - low) / (high - low);
  }

  /**
   * The colour of a share of the range. A range as far below zero as above it has diverging
   * colours.
   */
  public int colour(double share) {
    return low == -high ? Colours.signed(share) : Colours.ramp(share);
  }

  public int colour(int row, int column) {
    return colour(share(row, column));
  }

  public String text(int row, int column) {
    double value = values[row][column];
    return !Double.isFinite(value)
        ? ""
        : value == Math.rint(value)
            ? Long.toString((long) value)
            : String.format(Locale.ROOT, "%.2f", value).replace("-0.00", "0.00");
  }
}
