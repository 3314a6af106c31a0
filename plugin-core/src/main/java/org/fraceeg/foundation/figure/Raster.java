package org.fraceeg.foundation.figure;

import java.util.Arrays;
import org.fraceeg.numerics.internal.Vectors;

/** A number for each of some named rows at each time, shown as colours. */
public final class Raster {
  private static final int MOST_COLUMNS = 1000;
  private static final char NONE = ' ';
  private static final char FIRST_SHADE = '#';

  private final int columns;

  /** A letter for each cell, row after row, so that a stored image is small. */
  private final String shades;

  private final double[] range;
  private final boolean signed;

  /**
   * Lays epochs out over a span of time. Where several fall into a column it shows their mean, or
   * with {@code signed} the one furthest from zero, so that a brief change stays visible.
   *
   * @param values by row and epoch
   * @param most with {@code signed}, the size at which the colours end
   */
  public Raster(
      double[][] values,
      double[] starts,
      double[] ends,
      double[] span,
      boolean signed,
      double most) {
    this.signed = signed;
    columns = MOST_COLUMNS;
    double[][] cells = new double[values.length][];
    double each = (span[1] - span[0]) / columns;
    for (int row = 0; row < values.length; row++) {
      double[] sums = new double[columns];
      int[] counts = new int[columns];
      for (int e = 0; e < starts.length; e++) {
        double value = values[row][e];
        int first =
            (int) Math.max(0, Math.min(columns - 1, Math.round((starts[e] - span[0]) / each)));
        for (int c = first;
            Double.isFinite(value)
                && c < columns
                && (c == first || c + 0.5 < (ends[e] - span[0]) / each);
            c++) {
          sums[c] =
              !signed ? sums[c] + value : Math.abs(value) > Math.abs(sums[c]) ? value : sums[c];
          counts[c]++;
        }
      }
      cells[row] =
          Vectors.of(
              columns, c -> counts[c] == 0 ? Double.NaN : signed ? sums[c] : sums[c] / counts[c]);
    }
    double[] all = Arrays.stream(cells).flatMapToDouble(Arrays::stream).toArray();
    range = signed ? new double[] {-most, most} : Colours.range(all);
    shades = letters(all, range);
  }

  /**
   * Takes the cells themselves, row after row. If they lie about zero, their colours part there.
   */
  public Raster(double[] cells, int columns) {
    this.columns = columns;
    signed = Colours.areSigned(cells);
    range = signed ? Colours.aboutZero(Colours.range(cells), 0) : Colours.range(cells);
    shades = letters(cells, range);
  }

  private static String letters(double[] cells, double[] range) {
    char[] letters = new char[cells.length];
    for (int i = 0; i < cells.length; i++) {
      letters[i] =
          Double.isNaN(cells[i])
              ? NONE
              : (char) (FIRST_SHADE + Colours.shade((cells[i] - range[0]) / (range[1] - range[0])));
    }
    return new String(letters);
  }

  public int columns() {
    return columns;
  }

  /** The values at the ends of the colours. */
  public double[] range() {
    return range.clone();
  }

  /** The colour of a share of the range. */
  public int colour(double share) {
    return signed ? Colours.signed(share) : Colours.ramp(share);
  }

  /** The colours, row after row from the top. */
  public int[] pixels() {
    int[] colours = Colours.shades(signed);
    return shades
        .chars()
        .map(letter -> letter == NONE ? Colours.UNDEFINED : colours[letter - FIRST_SHADE])
        .toArray();
  }
}
