package org.fraceeg.recording.internal.delimited;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.NoSignal;
import org.fraceeg.recording.internal.clock.TimeText;
import org.fraceeg.recording.spi.ReadOptions;

/** Where the rows of a text file begin and what its columns are, judged from its first lines. */
final class TextLayout {
  private static final Pattern UNIT =
      Pattern.compile("[(\\[]?([num\u00B5\u03BC]?[Vs]|sec(onds)?|a\\.?u\\.?|mmHg|%|-)[)\\]]?|");

  /** The name of a column of notes or codes. */
  static final Pattern NOTES =
      Pattern.compile(
          "(?i)elements|comments?|notes?|annotations?|labels?|(event|marker|trigger|stim)s?["
              + " _]?(\\d|id|value(int)?|channel|code)?|sampling rate");

  final char separator;

  /** The index of the first row of data among the lines. */
  final int firstRow;

  /** For each column, whether it holds numbers. */
  final boolean[] numeric;

  /** For each column its name, or nothing. */
  final List<String> names;

  final List<String> units;
  final boolean headed;

  /** Whether the header names one more column than most rows have, for notes. */
  final boolean hasNotes;

  final Preamble preamble;

  /** For each column, whether it has been empty, and so may turn out to hold notes. */
  final boolean[] blank;

  /**
   * Whether the first row of numbers counts up from 0 or 1, as pandas writes for a table without
   * names.
   */
  final boolean countsUp;

  /** Whether that row is taken for the header. */
  final boolean numbered;

  /**
   * Whether the rows gain a column of codes after the first few, which the header does not name.
   */
  final boolean lateColumn;

  TextLayout(List<String> lines, ReadOptions options) {
    Optional<String> decimal = options.decimal();
    List<String> plain = lines.stream().filter(l -> !isComment(l)).collect(Collectors.toList());
    separator = Dialect.separator(plain, decimal);
    List<List<String>> cells = lines.stream().map(this::split).collect(Collectors.toList());
    lateColumn = dropLateColumn(cells);
    List<List<String>> full = typical(cells);
    numeric = numericColumns(full);
    blank = blankColumns(full, numeric.length);
    int top = start(lines, cells);
    boolean free = !hasHeaderAbove(top, lines, cells);
    int counted = free ? counted(cells.get(top)) : 0;
    countsUp = counted > 1;
    boolean taken = free && options.header().orElseGet(() -> numbersColumns(cells, top, counted));
    numbered = taken && counted > 0;
    int first = firstSample(top, taken, cells.size());
    preamble = new Preamble(lines.subList(0, first), separator);
    firstRow = preamble.isCounts(cells.get(first)) ? first + 1 : first;
    int above = first - 1;
    boolean hasUnits = !taken && holdsUnits(above, cells);
    units = padded(hasUnits ? cells.get(above--) : Collections.emptyList());
    List<String> header =
        above < 0 ? Collections.emptyList() : header(lines.get(above), cells.get(above));
    hasNotes = options.header().orElse(true) && namesNotes(header);
    boolean named = taken || (options.header().orElse(true) && canName(header));
    names = padded(named ? header : Collections.emptyList());
    headed = takeListedNames() || named;
    checkPreamble(lines, cells, top - 1);
    if (!decimal.isPresent() && firstRow < cells.size()) {
      Dialect.checkCommas(cells.subList(firstRow, cells.size()), separator, header.size());
    }
  }

  private List<String> split(String line) {
    return Cells.split(isComment(line) ? line.trim().substring(1) : line, separator).stream()
        .map(Cells::ungrouped)
        .collect(Collectors.toList());
  }

  /** The lower half of the rows, which is clear of titles, without those that hold only a note. */
  private static List<List<String>> typical(List<List<String>> cells) {
    List<List<String>> lower = cells.subList(cells.size() / 2, cells.size());
    List<List<String>> full =
        lower.stream().filter(row -> !isNote(row)).collect(Collectors.toList());
    return full.isEmpty() ? lower : full;
  }

  private static boolean[] blankColumns(List<List<String>> rows, int width) {
    boolean[] blank = new boolean[width];
    IntStream.range(0, width)
        .forEach(
            c ->
                blank[c] =
                    rows.stream()
                        .allMatch(row -> isNote(row) || c >= row.size() || row.get(c).isEmpty()));
    return blank;
  }

  private static int firstSample(int top, boolean isHeader, int lines) {
    if (isHeader && top + 1 == lines) {
      throw noNumbers();
    }
    return isHeader ? top + 1 : top;
  }

  private boolean holdsUnits(int row, List<List<String>> cells) {
    return row > 0 && fits(cells.get(row - 1)) && isUnits(cells.get(row));
  }

  private boolean namesNotes(List<String> header) {
    return header.size() == numeric.length + 1
        && NOTES.matcher(header.get(numeric.length)).matches();
  }

  private boolean canName(List<String> header) {
    return fits(header) || namesNotes(header);
  }

  /**
   * Some recorders add a column of markers once the first has come. It is no part of the layout.
   */
  private static boolean dropLateColumn(List<List<String>> cells) {
    int width = cells.get(0).size();
    int first =
        IntStream.range(0, cells.size())
            .filter(i -> cells.get(i).size() != width)
            .findFirst()
            .orElse(0);
    boolean late =
        first > 1
            && width > 1
            && cells.get(0).stream().noneMatch(Cells::isNumber)
            && cells.subList(1, first).stream()
                .allMatch(row -> row.stream().allMatch(Cells::isNumber))
            && cells.subList(first, cells.size()).stream()
                .allMatch(row -> row.size() == width + 1 && row.get(width).matches("\\d+"));
    if (late) {
      cells.replaceAll(row -> row.subList(0, width));
    }
    return late;
  }

  /** The first line that holds a row of numbers. */
  private int start(List<String> lines, List<List<String>> cells) {
    int first =
        IntStream.range(0, cells.size())
            .filter(i -> !isComment(lines.get(i)) && isRow(cells.get(i)))
            .findFirst()
            .orElseThrow(TextLayout::noNumbers);
    while (first > 0 && isNote(cells.get(first - 1))) {
      first--;
    }
    return first;
  }

  /** Whether a row holds only a time and a note, as apps write an event between the samples. */
  static boolean isNote(List<String> row) {
    String last = row.get(row.size() - 1);
    return row.size() > 3
        && (TimeText.isClock(row.get(0)) || Cells.isNumber(row.get(0)))
        && !Cells.isNumber(last)
        && !Cells.isMissing(last)
        && row.subList(1, row.size() - 1).stream().allMatch(String::isEmpty);
  }

  /** Names the last columns as the preamble lists them. One column before them holds the time. */
  private boolean takeListedNames() {
    List<String> listed = preamble.names();
    int from = (blank[blank.length - 1] ? blank.length - 1 : blank.length) - listed.size();
    if (listed.isEmpty() || from < 0 || from > 1) {
      return false;
    }
    names.set(0, names.get(0).isEmpty() ? "time (s)" : names.get(0));
    for (int c = 0; c < listed.size(); c++) {
      names.set(from + c, listed.get(c));
      units.set(from + c, preamble.unit(c));
    }
    return true;
  }

  static boolean isComment(String line) {
    String text = line.trim();
    // A spreadsheet's errors, such as #DIV/0!, begin as comments do.
    return text.startsWith("%")
        || (text.startsWith("#") && !Cells.isMissing(text.split("[\\s;,|]", 2)[0]));
  }

  static FracEegException noNumbers() {
    return NoSignal.error(
        "The file holds no rows of numbers. Give text with a column for each channel.");
  }

  /** The commonest width of a row, and the columns that hold more numbers than words. */
  private static boolean[] numericColumns(List<List<String>> rows) {
    Map<Integer, Long> widths =
        rows.stream()
            .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()));
    long most = Collections.max(widths.values());
    int width =
        widths.keySet().stream()
            .filter(w -> widths.getOrDefault(w, 0L) == most)
            .reduce(0, Math::max);
    int[] votes = new int[width];
    for (List<String> row : rows) {
      for (int c = 0; c < width && row.size() == width; c++) {
        votes[c] += Cells.isNumber(row.get(c)) ? 1 : Cells.isMissing(row.get(c)) ? 0 : -1;
      }
    }
    boolean[] numeric = new boolean[width];
    for (int c = 0; c < width; c++) {
      numeric[c] = votes[c] >= 0;
    }
    return numeric;
  }

  private boolean isRow(List<String> cells) {
    boolean any = false;
    boolean whole =
        cells.size() == numeric.length
            || (cells.size() == numeric.length + 1 && cells.get(numeric.length).startsWith("#"));
    for (int c = 0; c < numeric.length && whole; c++) {
      String cell = cells.get(c);
      boolean value = Cells.isNumber(cell) || Cells.isMissing(cell);
      if (numeric[c] && !blank[c] && !value) {
        return false;
      }
      any |= numeric[c] && value && !cell.isEmpty();
    }
    return any;
  }

  /**
   * How many cells a row has if they count up from 0 or 1, and else 0. An empty cell at either end
   * is passed over.
   */
  static int counted(List<String> row) {
    String[] cells = String.join("\t", row).trim().split("\t", -1);
    int from = cells[0].equals("1") ? 1 : 0;
    return IntStream.range(0, cells.length)
            .allMatch(c -> cells[c].equals(Integer.toString(from + c)))
        ? cells.length
        : 0;
  }

  /**
   * Whether a first row that counts up is the header. Three samples hardly do so by chance. Two are
   * a sample if the first goes on as a clock does.
   */
  private static boolean numbersColumns(List<List<String>> cells, int top, int counted) {
    if (counted == 0 || top + 1 == cells.size()) {
      return false;
    }
    List<String> second = cells.get(top + 1);
    return counted > 2
        || (cells.get(top).get(0).isEmpty() && second.get(0).equals("0"))
        || (counted == 2 && top == 0 && !ticks(cells));
  }

  /** Whether the first column rises evenly from the first row on. */
  private static boolean ticks(List<List<String>> cells) {
    double[] x =
        cells.stream()
            .limit(8)
            .map(row -> row.get(0))
            .mapToDouble(cell -> Cells.isNumber(cell) ? Cells.number(cell) : Double.NaN)
            .toArray();
    return x[1] > x[0]
        && IntStream.range(1, x.length)
            .allMatch(i -> Math.abs((x[i] - x[i - 1]) / (x[1] - x[0]) - 1) < 0.3);
  }

  /** Whether the line above the numbers names their columns or gives their units. */
  private boolean hasHeaderAbove(int top, List<String> lines, List<List<String>> cells) {
    if (top == 0) {
      return false;
    }
    String line = lines.get(top - 1);
    return Preamble.isSetting(line)
        || (!(isComment(line) && numeric.length == 1) && canName(header(line, cells.get(top - 1))));
  }

  private List<String> header(String line, List<String> cells) {
    if (Preamble.isSetting(line)) {
      return Collections.emptyList();
    }
    if (separator == ' ' && cells.size() != numeric.length) {
      // Aligned columns may have single spaces within their names.
      return Arrays.asList(line.trim().split("\\s{2,}", -1));
    }
    if (cells.size() == numeric.length - 1 && line.trim().startsWith("\"")) {
      // R leaves out the name of its column of row numbers.
      List<String> names = new ArrayList<>(cells);
      names.add(0, "");
      return Collections.unmodifiableList(names);
    }
    return numeric.length == 1 && cells.size() > 1 ? Collections.singletonList(line.trim()) : cells;
  }

  /** Whether cells can be the names: a title that a spreadsheet padded with separators cannot. */
  private boolean fits(List<String> cells) {
    long named = cells.stream().filter(cell -> !cell.isEmpty()).count();
    boolean whole = cells.size() == numeric.length || named == numeric.length - 1;
    return whole && named > 0 && (named > 1 || cells.size() == 1 || cells.get(0).isEmpty());
  }

  private static boolean isUnits(List<String> cells) {
    return cells.stream().allMatch(cell -> UNIT.matcher(cell).matches());
  }

  private List<String> padded(List<String> cells) {
    List<String> all = new ArrayList<>(cells);
    all.addAll(Collections.nCopies(Math.max(0, numeric.length - cells.size()), ""));
    return all;
  }

  /** A damaged first row must not pass for a title, which would shift every sample. */
  private void checkPreamble(List<String> lines, List<List<String>> cells, int above) {
    if (above >= 0 && !isComment(lines.get(above)) && !Preamble.isSetting(lines.get(above))) {
      List<String> row = cells.get(above);
      long fractions = row.stream().filter(c -> Cells.isNumber(c) && !c.matches("\\d+")).count();
      if (2 * fractions >= row.size()) {
        throw new FracEegException(
            "ambiguousText",
            "The line "
                + Words.quoted(lines.get(above))
                + " is neither a header nor a whole row of "
                + Words.count(numeric.length, "number")
                + ". Mend it or delete it.");
      }
    }
  }
}
