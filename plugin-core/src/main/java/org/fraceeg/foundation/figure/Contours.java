package org.fraceeg.foundation.figure;

import java.util.stream.DoubleStream;

/** Lines of equal value through a square of numbers, by marching squares. */
final class Contours {
  /** The corners of a cell in turn, as steps in row and column. */
  private static final int[][] CORNERS = {{0, 0}, {0, 1}, {1, 1}, {1, 0}, {0, 0}};

  private Contours() {}

  /**
   * The columns and the rows of the segments at one level, with NaN after each. A cell with NaN has
   * none.
   */
  static double[][] at(double level, double[][] values) {
    DoubleStream.Builder columns = DoubleStream.builder();
    DoubleStream.Builder rows = DoubleStream.builder();
    for (int row = 0; row + 1 < values.length; row++) {
      for (int column = 0; column + 1 < values.length; column++) {
        boolean whole =
            !Double.isNaN(
                values[row][column]
                    + values[row][column + 1]
                    + values[row + 1][column]
                    + values[row + 1][column + 1]);
        for (int edge = 0, crossings = 0; whole && edge < 4; edge++) {
          int[] from = CORNERS[edge];
          int[] to = CORNERS[edge + 1];
          double a = values[row + from[0]][column + from[1]] - level;
          double b = values[row + to[0]][column + to[1]] - level;
          if ((a < 0) != (b < 0)) {
            rows.add(row + from[0] + a / (a - b) * (to[0] - from[0]));
            columns.add(column + from[1] + a / (a - b) * (to[1] - from[1]));
            if (++crossings % 2 == 0) {
              rows.add(Double.NaN);
              columns.add(Double.NaN);
            }
          }
        }
      }
    }
    return new double[][] {columns.build().toArray(), rows.build().toArray()};
  }
}
