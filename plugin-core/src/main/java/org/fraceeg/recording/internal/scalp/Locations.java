package org.fraceeg.recording.internal.scalp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;

/**
 * Turns points on a head into the places that the setting locations takes: EEGLAB's angle from the
 * nose, and a radius that is 0.5 at the equator.
 */
public final class Locations {
  private static final int FEWEST_FOR_SPHERE = 8;

  private Locations() {}

  /**
   * The places of electrodes on the scalp, whose axes point to the right ear, to the nose and up.
   */
  public static List<String> onScalp(Map<String, double[]> points) {
    return around(centre(known(points).values()), points);
  }

  /** The places of such points as seen from a centre. */
  public static List<String> around(double[] centre, Map<String, double[]> points) {
    List<String> locations = new ArrayList<>();
    known(points)
        .forEach(
            (name, p) -> {
              double right = p[0] - centre[0];
              double front = p[1] - centre[1];
              locations.add(
                  name
                      + "="
                      + rounded(Math.toDegrees(Math.atan2(right, front)))
                      + "/"
                      + rounded(Math.atan2(Math.hypot(right, front), p[2] - centre[2]) / Math.PI));
            });
    return locations;
  }

  /**
   * The places of an EEGLAB dataset's channels, each given as theta, radius and Z, with NaN for an
   * empty field. A channel without a place may have theta and radius 0, as the vertex has. It lies
   * there only if it is Cz or if Z says so; where no channel has a Z, if it is the only one.
   */
  public static List<String> ofEeglab(List<String> names, List<double[]> fields) {
    boolean anyHeight = fields.stream().anyMatch(own -> Double.isFinite(own[2]) && own[2] != 0);
    long atVertex = fields.stream().filter(own -> own[1] == 0).count();
    List<String> locations = new ArrayList<>();
    for (int c = 0; c < names.size(); c++) {
      double[] own = fields.get(c);
      boolean isTop = anyHeight ? own[2] > 0 : atVertex == 1;
      if (!names.get(c).isEmpty()
          && Double.isFinite(own[0] + own[1])
          && (own[1] != 0 || isTop || Electrodes.plain(names.get(c)).equals("CZ"))) {
        locations.add(names.get(c) + "=" + Words.exact(own[0]) + "/" + Words.exact(own[1]));
      }
    }
    return locations;
  }

  /** Files write zeros or NaN for a place that was not measured. */
  private static Map<String, double[]> known(Map<String, double[]> points) {
    Map<String, double[]> known = new LinkedHashMap<>(points);
    known
        .values()
        .removeIf(p -> Statistics.finite(p).length != 3 || Arrays.stream(p).allMatch(x -> x == 0));
    return known;
  }

  private static String rounded(double value) {
    return Words.exact(Math.round(value * 1000) / 1000.0);
  }

  /**
   * The centre of the sphere that fits the points by least squares. The origin of most systems lies
   * between the ears, some centimetres lower. It serves where the points are too few or lie in a
   * plane.
   */
  private static double[] centre(Collection<double[]> points) {
    double[] mean =
        IntStream.range(0, 3)
            .mapToDouble(i -> points.stream().mapToDouble(p -> p[i]).average().orElse(0))
            .toArray();
    double[][] scatter = new double[3][3];
    double[] moment = new double[3];
    for (double[] p : points) {
      double[] d = {p[0] - mean[0], p[1] - mean[1], p[2] - mean[2]};
      for (int i = 0; i < 3; i++) {
        moment[i] += d[i] * (d[0] * d[0] + d[1] * d[1] + d[2] * d[2]) / 2;
        for (int k = 0; k < 3; k++) {
          scatter[i][k] += d[i] * d[k];
        }
      }
    }
    double whole = determinant(scatter);
    if (points.size() < FEWEST_FOR_SPHERE
        || !(whole > 1e-3 * Math.pow(scatter[0][0] + scatter[1][1] + scatter[2][2], 3))) {
      return new double[3];
    }
    // Cramer's rule, on rows because the matrix is symmetric.
    return IntStream.range(0, 3)
        .mapToDouble(
            i -> {
              double[][] replaced = scatter.clone();
              replaced[i] = moment;
              return mean[i] + determinant(replaced) / whole;
            })
        .toArray();
  }

  private static double determinant(double[][] m) {
    return IntStream.range(0, 3)
        .mapToDouble(
            i ->
                m[0][i]
                    * (m[1][(i + 1) % 3] * m[2][(i + 2) % 3]
                        - m[1][(i + 2) % 3] * m[2][(i + 1) % 3]))
        .sum();
  }
}
