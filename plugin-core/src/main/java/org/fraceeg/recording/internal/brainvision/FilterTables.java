package org.fraceeg.recording.internal.brainvision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.recording.Channel;

/**
 * The filters that the recorder lists in a header's comment: one table for the amplifier, and one
 * for software.
 */
final class FilterTables {
  private static final Pattern COLUMNS = Pattern.compile("\\s{2,}|\\t");

  private FilterTables() {}

  static void apply(Path header, List<Channel> channels) throws IOException {
    try (TextLines lines = new TextLines(header, TextLines.LONGEST)) {
      List<String> headings = Collections.emptyList();
      for (String line = lines.next(); line != null; line = lines.next()) {
        List<String> cells = Arrays.asList(COLUMNS.split(line.trim(), -1));
        if (line.startsWith("#") || line.trim().isEmpty()) {
          headings = cells;
          continue;
        }
        int c = cells.get(0).matches("\\d{1,6}") ? Integer.parseInt(cells.get(0)) - 1 : -1;
        if (c >= 0 && c < channels.size()) {
          int notch = headings.indexOf("Notch [Hz]");
          double seconds = cell(cells, headings.indexOf("Low Cutoff [s]"));
          channels.set(
              c,
              channels
                  .get(c)
                  .filtered(
                      seconds > 0
                          ? 1 / (2 * Math.PI * seconds)
                          : cell(cells, headings.indexOf("Low Cutoff [Hz]")),
                      cell(cells, headings.indexOf("High Cutoff [Hz]")))
                  .notched(cell(cells, notch), cell(cells, notch)));
        }
      }
    }
  }

  private static double cell(List<String> cells, int column) {
    return column >= 0 && column < cells.size() && Cells.isNumber(cells.get(column))
        ? Cells.number(cells.get(column))
        : Double.NaN;
  }
}
