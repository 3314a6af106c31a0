package org.fraceeg;

/** One pair of axes, or one map, of a result. Only FracEEG makes them, and a report draws them. */
public interface Figure {
  /** What it shows. */
  String title();
}
