package org.fraceeg;

/**
 * One pair of axes, or one map, of a result. Only FracEEG makes them, and a report draws them.
 *
 * @since 0.2.0
 */
public interface Figure {
  /** What it shows. */
  String title();
}
