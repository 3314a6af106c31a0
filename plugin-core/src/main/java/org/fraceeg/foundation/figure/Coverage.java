package org.fraceeg.foundation.figure;

import java.util.List;

/** The part of the scalp that some electrodes speak for: between them, and a little way around. */
final class Coverage {
  /** How far a map reaches beyond the outermost electrodes, in head radii. */
  private static final double MARGIN = 0.18;

  /** No point of a 10-20 cap is further than this from an electrode, even without its midline. */
  private static final double REACH = 0.52;

  private static final int DIRECTIONS = 48;

  private final List<double[]> places;

  /** For each direction, its unit vector and how far the electrodes reach along it. */
  private final double[][] bounds = new double[DIRECTIONS][];

  Coverage(List<double[]> places) {
    this.places = places;
    for (int d = 0; d < DIRECTIONS; d++) {
      double x = Math.cos(2 * Math.PI * d / DIRECTIONS);
      double y = Math.sin(2 * Math.PI * d / DIRECTIONS);
      bounds[d] =
          new double[] {
            x, y, places.stream().mapToDouble(at -> x * at[0] + y * at[1]).max().orElse(-2) + MARGIN
          };
    }
  }

  /** How far a point lies within that part; negative outside it. */
  double depth(double x, double y) {
    double nearest = Double.POSITIVE_INFINITY;
    for (double[] at : places) {
      nearest = Math.min(nearest, (x - at[0]) * (x - at[0]) + (y - at[1]) * (y - at[1]));
    }
    double depth = REACH - Math.sqrt(nearest);
    for (double[] bound : bounds) {
      depth = Math.min(depth, bound[2] - x * bound[0] - y * bound[1]);
    }
    return depth;
  }
}
