package org.fraceeg.foundation.work;

/** Rows of numbers that are all of one length, and that need not fit in the heap. */
public final class Matrix implements AutoCloseable {
  private final Doubles cells;
  private final int rows;
  private final int width;

  /** Zeros. */
  public Matrix(int rows, int width) {
    this.cells = Doubles.scratch((long) rows * width);
    this.rows = rows;
    this.width = width;
  }

  public int rows() {
    return rows;
  }

  public int width() {
    return width;
  }

  public double get(int row, int column) {
    return cells.get(row * width + column);
  }

  public void set(int row, int column, double value) {
    cells.set(row * width + column, value);
  }

  /** A copy of a row. */
  public double[] row(int row) {
    return row(row, new double[width]);
  }

  /** Copies a row into an array of its length, and returns that. */
  public double[] row(int row, double[] into) {
    return cells.get(row * width, into);
  }

  public void setRow(int row, double[] values) {
    cells.put(row * width, values);
  }

  /** Frees the rows, which must not be read again. */
  @Override
  public void close() {
    cells.close();
  }
}
