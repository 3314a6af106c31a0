package org.fraceeg.entropy;

import java.util.Arrays;

/**
 * A changing set of points in a plane, no two in one row or column, that counts those in a box in
 * about √N steps: whole cells of a coarse grid by a Fenwick tree, and the strips at the box's edges
 * one by one.
 */
final class Boxes {
  private final int side;
  private final int cells;
  private final int[] tree;
  private final int[] rows;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;

  /** For rows and columns below a size. */
  Boxes(int size) {
    side = Math.max(32, (int) Math.sqrt(size));
    cells = size / side + 2;
    tree = new int[cells * cells];
    rows = new int[size + 1];
    columnOfRow = new int[size];
    Arrays.fill(columnOfRow, -1);
    rowOfColumn = columnOfRow.clone();
  }

  /** Adds a point with 1, and takes it out with −1. */
  void change(int row, int column, int by) {
    columnOfRow[row] = by > 0 ? column : -1;
    rowOfColumn[column] = by > 0 ? row : -1;
    for (int r = row + 1; r < rows.length; r += r & -r) {
      rows[r] += by;
    }
    int first = column / side + 1;
    for (int r = row / side + 1; r < cells; r += r & -r) {
      for (int c = first; c < cells; c += c & -c) {
        tree[r * cells + c] += by;
      }
    }
  }

  /** The points from the top row on, short of the bottom. */
  int count(int top, int bottom) {
    int count = 0;
    for (int r = bottom; r > 0; r -= r & -r) {
      count += rows[r];
    }
    for (int r = top; r > 0; r -= r & -r) {
      count -= rows[r];
    }
    return count;
  }

  /** The points from the top row and the left column on, short of the bottom and the right. */
  int count(int top, int bottom, int left, int right) {
    int firstRow = (top + side - 1) / side;
    int lastRow = bottom / side;
    int firstColumn = (left + side - 1) / side;
    int lastColumn = right / side;
    if (firstRow >= lastRow) {
      return scan(columnOfRow, top, bottom, left, right);
    } else if (firstColumn >= lastColumn) {
      return scan(rowOfColumn, left, right, top, bottom);
    }
    return scan(columnOfRow, top, firstRow * side, left, right)
        + scan(columnOfRow, lastRow * side, bottom, left, right)
        + scan(rowOfColumn, left, firstColumn * side, firstRow * side, lastRow * side)
        + scan(rowOfColumn, lastColumn * side, right, firstRow * side, lastRow * side)
        + above(lastRow, firstColumn, lastColumn)
        - above(firstRow, firstColumn, lastColumn);
  }

  private int above(int row, int left, int right) {
    int count = 0;
    for (int r = row; r > 0; r -= r & -r) {
      for (int c = right; c > 0; c -= c & -c) {
        count += tree[r * cells + c];
      }
      for (int c = left; c > 0; c -= c & -c) {
        count -= tree[r * cells + c];
      }
    }
    return count;
  }

  /**
   * By sign bits, since a branch would be mispredicted and would keep the loop from being
   * vectorised.
   */
  private static int scan(int[] values, int from, int to, int low, int high) {
    int outside = 0;
    for (int i = from; i < to; i++) {
      outside += ((values[i] - low) | (high - 1 - values[i])) >>> 31;
    }
    return to - from - outside;
  }
}
