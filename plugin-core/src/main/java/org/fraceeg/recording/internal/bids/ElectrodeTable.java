package org.fraceeg.recording.internal.bids;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Sheet;
import org.fraceeg.foundation.text.Words;

/**
 * Turns the coordinates in electrodes.tsv into EEGLAB's angle from the nose and radius, which is
 * 0.5 at the equator.
 */
final class ElectrodeTable {
  /** The systems whose x points to the nose and y to the left ear. */
  private static final Pattern ALS = Pattern.compile("(?i)CTF|EEGLAB(-?HJ)?|4DBti|KitYokogawa|ALS");

  /** The systems whose x points to the right ear and y to the nose. */
  private static final Pattern RAS =
      Pattern.compile(
          "(?i)CapTrak|.*Neuromag.*|ChietiItab|ACPC|(Scan)?RAS|MNI.*|ICBM.*|IXI549Space|Talairach|fs(average.*|LR|native)");

  private static final Pattern DESCRIBED = Pattern.compile("\\b(RAS|ALS)\\b");
  private static final int FEWEST_FOR_SPHERE = 8;

  private ElectrodeTable() {}

  /** The locations in one table; none if its axes are unknown. */
  static List<String> locations(Path recording, Path table) {
    String system = system(recording, table);
    boolean noseFirst = ALS.matcher(system).matches();
    if (!noseFirst && !RAS.matcher(system).matches()) {
      return new ArrayList<>();
    }
    boolean scalp = !Bids.suffix(recording).equals("ieeg");
    Set<String> surface = scalp ? Collections.emptySet() : surfaceContacts(recording);
    Map<String, double[]> points = new LinkedHashMap<>();
    for (Map<String, String> row : Sheet.read(table).records()) {
      String name = row.getOrDefault("name", "");
      String type = row.getOrDefault("type", "");
      double[] p =
          Stream.of("x", "y", "z")
              .map(axis -> row.getOrDefault(axis, ""))
              .filter(Cells::isNumber)
              .mapToDouble(Cells::number)
              .filter(Double::isFinite)
              .toArray();
      boolean outside =
          (scalp || surface.contains(name) || type.matches("(?i).*(surface|grid|strip|ecog).*"))
              && !type.matches("(?i).*(depth|seeg|dbs).*");
      if (outside && !name.isEmpty() && p.length == 3 && Arrays.stream(p).anyMatch(x -> x != 0)) {
        points.put(name, noseFirst ? new double[] {-p[1], p[0], p[2]} : p);
      }
    }
    double[] centre = scalp ? centre(points.values()) : new double[3];
    List<String> locations = new ArrayList<>();
    points.forEach(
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

  private static String rounded(double value) {
    return Words.exact(Math.round(value * 1000) / 1000.0);
  }

  /** The coordinate system that coordsystem.json states, or else the one in the table's name. */
  private static String system(Path recording, Path table) {
    String space = Bids.parts(Disk.name(table)).getOrDefault("space", "");
    List<Path> files =
        Bids.inherited(recording, "coordsystem.json", "space").stream()
            .filter(file -> Bids.parts(Disk.name(file)).getOrDefault("space", space).equals(space))
            .collect(Collectors.toList());
    String stated = Bids.stated(files, "EEGCoordinateSystem", "iEEGCoordinateSystem");
    if (!stated.isEmpty() && !stated.equalsIgnoreCase("Other")) {
      return stated;
    }
    Matcher described =
        DESCRIBED.matcher(
            Bids.stated(
                files, "EEGCoordinateSystemDescription", "iEEGCoordinateSystemDescription"));
    return described.find() ? described.group() : space;
  }

  private static Set<String> surfaceContacts(Path recording) {
    return Bids.sidecar(recording, "channels.tsv")
        .map(file -> Sheet.read(file).records())
        .orElse(Collections.emptyList())
        .stream()
        .filter(row -> row.getOrDefault("type", "").equalsIgnoreCase("ecog"))
        .map(row -> row.getOrDefault("name", ""))
        .collect(Collectors.toSet());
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
