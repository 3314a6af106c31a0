package org.fraceeg.recording.internal.delimited;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.NoSignal;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.Spool;
import org.fraceeg.recording.internal.Stack;
import org.fraceeg.recording.internal.clock.TimeColumn;
import org.fraceeg.recording.internal.clock.TimeText;
import org.jspecify.annotations.Nullable;

/** Reads delimited text, with a column for each channel unless it is wider than it is long. */
public final class TextReader {
  private static final int SAMPLE_LINES = 400;
  private static final int SAMPLE_CHARACTERS = 500_000;
  private static final Pattern BLANK = Pattern.compile("[\\s,;|\"\\x1A]*");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;|\"]+");
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

  /** Fewer rows among words are a numbered list or a small table in a note. */
  private static final int FEWEST_AMONG_WORDS = 32;

  private final Contents contents;
  private final TextLayout layout;
  private final TextRows rows;
  private final SampleGrid grid;
  private final int width;

  private TextReader(List<String> sample, List<Long> numbers, TextLines lines, Contents contents)
      throws IOException {
    this.contents = contents;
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
      if (sample.isEmpty() || sample.stream().limit(4).anyMatch(line -> line.indexOf('\0') >= 0)) {
        throw TextLayout.noNumbers();
      }
      boolean wordy = isWordy(sample);
      try {
        read(sample, numbers, lines, Disk.extension(path), contents);
      } catch (FracEegException e) {
        throw wordy && !e.code().equals("io") ? prose() : e;
      }
      if (wordy && contents.channels().stream().allMatch(c -> c.samples() < FEWEST_AMONG_WORDS)) {
        throw prose();
      }
      contents.doubtEncoding(lines.isDoubtful());
    }
    Stack.apply(contents);
  }

  private static void read(
      List<String> sample, List<Long> numbers, TextLines lines, String extension, Contents contents)
      throws IOException {
    Optional<Integer> stacked = contents.options().stacked();
    if (stacked.isPresent()) {
      WrappedText wrapped = new WrappedText(sample, contents.options());
      if (!wrapped.isTable(stacked.get(), contents.options())) {
        wrapped.read(numbers, lines, contents);
        return;
      }
    }
    new TextReader(sample, numbers, lines, contents).channels(extension);
  }

  private void channels(String extension) {
    if (rows.count() == 0) {
      throw TextLayout.noNumbers();
    } else if (width > rows.count() + 1 && (!layout.headed || layout.numbered)) {
      channelsInRows();
      return;
    }
    new TextColumns(layout, rows, grid, contents)
        .read(extension.equals("easy") ? "nV" : layout.preamble.unit());
    if (layout.numbered) {
      contents.namesAreStandIns();
    } else if (!layout.headed && width > 1 && contents.channels().size() > 1) {
      WrappedText.doubt(grid, width, rows.count(), contents);
    }
  }

  /**
   * Whether most lines below the place of a header have more letters than digits, and are no long
   * table with a column of notes.
   */
  private static boolean isWordy(List<String> sample) {
    List<String> lower = sample.subList(sample.size() / 2, sample.size());
    long numbered =
        sample.stream()
            .filter(line -> Cells.isNumber(BETWEEN_WORDS.split(line.trim(), 2)[0]))
            .count();
    return (numbered < FEWEST_AMONG_WORDS || numbered < 0.9 * sample.size())
        && 2
                * lower.stream()
                    .filter(line -> !TextLayout.isComment(line) && hasMoreWords(line))
                    .count()
            > lower.size();
  }

  private static boolean hasMoreWords(String line) {
    return Arrays.stream(BETWEEN_WORDS.split(line, 200))
            .mapToInt(
                part ->
                    Cells.isNumber(part)
                        ? -part.length()
                        : !Cells.isMissing(part) && WORD.matcher(part).find() ? part.length() : 0)
            .sum()
        > 0;
  }

  private static FracEegException prose() {
    return NoSignal.error(
        "The file holds words, and no rows of numbers that could be a signal. Give text with a"
            + " column for each channel.");
  }

  private static boolean isAside(String line) {
    return TextLayout.isComment(line)
        || (Character.isLetter(line.charAt(0)) && Preamble.isSetting(line));
  }

  static @Nullable String nextFilled(TextLines lines) throws IOException {
    String line = lines.next();
    while (line != null && BLANK.matcher(line).matches()) {
      line = lines.next();
    }
    return line;
  }

  private void channelsInRows() {
    // Under a header of numbers, pandas leaves the column of row numbers without a name.
    int first = layout.numeric[0] && !(layout.numbered && layout.names.get(0).isEmpty()) ? 0 : 1;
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
