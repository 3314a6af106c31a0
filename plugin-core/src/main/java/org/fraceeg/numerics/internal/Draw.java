package org.fraceeg.numerics.internal;

import java.util.ArrayList;
import java.util.List;

/** Which parts of a series count: all of them once, or those that a bootstrap has drawn. */
public interface Draw {
  /** The series as it is. */
  Draw WHOLE = new Draw() {};

  /** A method passes its measures of one scale through here, in the order of time. */
  default void redraw(double[] measures, int from, int count) {}

  /** The start and length of each of some ranges of a series, or of their drawn parts. */
  default List<int[]> parts(Spans ranges, int length) {
    List<int[]> parts = new ArrayList<>();
    for (int r = 0; r < ranges.count(); r++) {
      parts.add(new int[] {ranges.start(r), ranges.length(r)});
    }
    return parts;
  }
}
