package org.fraceeg.recording.internal.delimited;

import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;

/** Parses the numbers of one file, and holds them to one decimal mark. */
final class Decimals {
  private final boolean commaGroups;
  private char mark;

  Decimals(Optional<String> decimal) {
    commaGroups = decimal.equals(Optional.of("point"));
    mark = decimal.map(name -> name.equals("comma") ? ',' : '.').orElse('\0');
  }

  /** The number in a cell, or NaN if it is missing. */
  double value(String text, long number, int column) {
    String cell =
        commaGroups && text.indexOf(',') >= 0 ? text.replaceAll(",(?=\\d{3}\\b)", "") : text;
    cell = Cells.isNumber(cell) ? cell : Cells.ungrouped(cell);
    if (!Cells.isNumber(cell)) {
      if (Cells.isMissing(cell)) {
        return Double.NaN;
      }
      throw new FracEegException(
          "badFile",
          where(text, number, column)
              + " is not a number. Mend it, or write NaN if it is missing.");
    }
    char found = cell.indexOf(',') >= 0 ? ',' : cell.indexOf('.') >= 0 ? '.' : mark;
    if (mark != 0 && found != mark) {
      throw new FracEegException(
          "ambiguousText",
          where(text, number, column)
              + " has another decimal mark than '"
              + mark
              + "'. Save the file with one mark throughout, and none between thousands.");
    }
    mark = found;
    return Cells.number(cell);
  }

  private static String where(String cell, long number, int column) {
    return "Line " + number + ", column " + (column + 1) + ": " + Words.quoted(cell);
  }
}
