package org.fraceeg.recording.internal.delimited;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.Spool;
import org.fraceeg.recording.internal.clock.TimeColumn;
import org.fraceeg.recording.internal.clock.TimeText;
import org.jspecify.annotations.Nullable;

/** Reads delimited text, with a column for each channel unless it is wider than it is long. */
public final class TextReader {
  private static final int SAMPLE_LINES = 400;
  private static final int SAMPLE_CHARACTERS = 500_000;
  private static final Pattern BLANK = Pattern.compile("[\\s,;|\"\\x1A]*");

  private final Contents contents;
  private final TextLayout layout;
  private final TextRows rows;
  private final SampleGrid grid;
  private final int width;

  private TextReader(TextLines lines, Contents contents) throws IOException {
    this.contents = contents;
    List<String> sample = new ArrayList<>();
    List<Long> numbers = new ArrayList<>();
    for (long size = 0;
        sample.size() < SAMPLE_LINES && (size < SAMPLE_CHARACTERS || sample.size() < 3); ) {
      String line = nextFilled(lines);
      if (line == null) {
        break;
      }
      sample.add(line);
      numbers.add(lines.number());
      size += line.length();
    }
    if (sample.isEmpty() || sample.get(0).indexOf('\0') >= 0) {
      throw TextLayout.noNumbers();
    }
    layout = new TextLayout(sample, contents.options());
    contents.numbersItsColumns(layout.countsUp);
    width = layout.numeric.length;
    Spool spool = contents.spool();
    rows = new TextRows(layout, spool, contents.options().decimal());
    FracEegException cut = null;
    for (int i = layout.firstRow; ; i++) {
      String line = i < sample.size() ? sample.get(i) : nextFilled(lines);
      long number = i < sample.size() ? numbers.get(i) : lines.number();
      if (line == null) {
        break;
      } else if (cut != null) {
        throw cut;
      } else if (!isAside(line) && !rows.add(line, number)) {
        cut = rows.ragged(line, number);
      }
    }
    if (cut != null) {
      contents.warn("truncated", "The last line is not a whole row, and is left out.");
    }
    grid = spool.finish();
  }

  public static void read(Path path, Contents contents) throws IOException {
    try (TextLines lines = new TextLines(contents.use(path), TextLines.LONGEST)) {
      TextReader table = new TextReader(lines, contents);
      if (table.rows.count() == 0) {
        throw TextLayout.noNumbers();
      } else if (table.width > table.rows.count() + 1 && !table.layout.headed) {
        table.channelsInRows();
      } else {
        new TextColumns(table.layout, table.rows, table.grid, contents)
            .read(Disk.extension(path).equals("easy") ? "nV" : table.layout.preamble.unit());
      }
      contents.doubtEncoding(lines.isDoubtful());
    }
  }

  private static boolean isAside(String line) {
    return TextLayout.isComment(line)
        || (Character.isLetter(line.charAt(0)) && Preamble.isSetting(line));
  }

  private static @Nullable String nextFilled(TextLines lines) throws IOException {
    String line = lines.next();
    while (line != null && BLANK.matcher(line).matches()) {
      line = lines.next();
    }
    return line;
  }

  private void channelsInRows() {
    int first = layout.numeric[0] ? 0 : 1;
    int length = width - first - (rows.filled(width - 1) ? 0 : 1);
    int time = rows.count() > 1 && TimeText.isName(rows.rowName(0)) ? 1 : 0;
    double rate =
        time == 0
            ? Double.NaN
            : new TimeColumn(grid.contiguous(first), length)
                .apply(TimeText.unit(rows.rowName(0), ""), Double.NaN, contents);
    for (int r = time; r < rows.count(); r++) {
      contents.channel(
          rows.rowName(r), rate, length, "", grid.contiguous((long) r * width + first));
    }
    if (rows.count() > 1) {
      contents.warn("transposed", "The table is wider than long, so each row is a channel.");
    }
  }
}
