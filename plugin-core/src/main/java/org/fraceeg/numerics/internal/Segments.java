package org.fraceeg.numerics.internal;

import java.util.Arrays;

/**
 * A reusable batch of segments, in columns of one scale each. A kernel takes many scales at once
 * because a call has a fixed cost, and so that a long profile passes through the cache only once.
 */
public final class Segments {
  /** Bounds the memory of a batch, unless one scale alone has more. */
  private static final int FULL = 1 << 18;

  int[] starts = new int[256];

  /** For each column its scale, and the index after its last segment. */
  int[] columns = new int[64];

  private int count;
  private int closed;

  public Segments clear() {
    count = 0;
    closed = 0;
    return this;
  }

  /** Adds a segment to the open column. They are quickest in the order of time. */
  public void add(int start) {
    add(start, 0, 1);
  }

  /** Adds so many evenly spaced segments to the open column, or none if that is negative. */
  public void add(int first, int step, int many) {
    if (count + many > starts.length) {
      starts = Arrays.copyOf(starts, count + Math.max(many, count / 2));
    }
    int[] into = starts;
    int at = count;
    for (int start = first, end = at + many; at < end; start += step) {
      into[at++] = start;
    }
    count = at;
  }

  /** Ends the open column, whose segments have this length. */
  public Segments close(int scale) {
    if (2 * closed == columns.length) {
      columns = Arrays.copyOf(columns, 4 * closed);
    }
    columns[2 * closed] = scale;
    columns[2 * closed++ + 1] = count;
    return this;
  }

  public boolean isFull() {
    return count >= FULL;
  }

  /** The number of closed columns. */
  public int columns() {
    return closed;
  }

  /** The number of segments in the closed columns. */
  public int count() {
    return from(closed);
  }

  public int scale(int column) {
    return columns[2 * column];
  }

  /** The index of a column's first segment. */
  public int from(int column) {
    return column == 0 ? 0 : to(column - 1);
  }

  /** The index after a column's last segment. */
  public int to(int column) {
    return columns[2 * column + 1];
  }

  /** Overwrites one segment with another of its column. */
  public void move(int index, int to) {
    starts[to] = starts[index];
  }

  public int start(int index) {
    return starts[index];
  }
}
