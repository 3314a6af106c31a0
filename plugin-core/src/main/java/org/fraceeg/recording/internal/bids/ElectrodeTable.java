package org.fraceeg.recording.internal.bids;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Sheet;
import org.fraceeg.recording.internal.scalp.Locations;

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
      if (outside && !name.isEmpty() && p.length == 3) {
        points.put(name, noseFirst ? new double[] {-p[1], p[0], p[2]} : p);
      }
    }
    return scalp ? Locations.onScalp(points) : Locations.around(new double[3], points);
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
}
