package org.fraceeg.recording.internal.delimited;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Spool;
import org.fraceeg.recording.internal.clock.TimeText;

/** Parses the rows of delimited text into a spool, and names the first cell that is no number. */
final class TextRows {
  private final TextLayout layout;
  private final Spool spool;
  private final Decimals decimals;
  private final boolean[] filled;
  private final List<String> rowNames = new ArrayList<>();

  /** The notes in the rows, with their onset and duration in rows. */
  final List<Event> notes = new ArrayList<>();

  private long count;

  TextRows(TextLayout layout, Spool spool, Optional<String> decimal) {
    this.layout = layout;
    this.spool = spool;
    this.decimals = new Decimals(decimal);
    this.filled = new boolean[layout.numeric.length];
  }

  /** Adds a line, or returns false if it has too few cells, as the last one after a crash does. */
  boolean add(String line, long number) throws IOException {
    List<String> cells = Cells.split(line, layout.separator);
    int width = filled.length;
    if (TextLayout.isNote(cells) && cells.size() >= width) {
      note(cells.get(cells.size() - 1));
      return true;
    }
    if (cells.size() < width) {
      return false;
    }
    if (cells.size() > width) {
      beyond(cells, line, number);
    }
    for (int c = 0; c < width; c++) {
      double value = cell(cells.get(c), number, c);
      filled[c] |=
          (layout.numeric[c] && !layout.blank[c]) ? !cells.get(c).isEmpty() : !Double.isNaN(value);
      spool.add(value);
    }
    if (!layout.numeric[0] && count < Limits.CHANNELS) {
      rowNames.add(cells.get(0));
    }
    count++;
    return true;
  }

  /** Takes the cells after the last column, which can only be notes. */
  private void beyond(List<String> cells, String line, long number) {
    int width = filled.length;
    for (String extra : cells.subList(width, cells.size())) {
      // Muse's recorders add a column of markers once the first has come.
      boolean marker =
          cells.size() == width + 1
              && extra.matches("\\d+")
              && layout.headed
              && (layout.lateColumn || cells.get(0).matches("\\d{10}\\.\\d+"));
      if (!extra.isEmpty() && !marker && !layout.hasNotes && !extra.startsWith("#")) {
        throw ragged(line, number);
      }
      note(
          layout.hasNotes && layout.names.get(width).matches("(?i).*rate")
              ? ""
              : extra.replaceFirst("^#[*\\d]*\\s*|^0$", ""));
    }
  }

  private double cell(String cell, long number, int column) {
    String name = layout.names.get(column);
    if (layout.numeric[column]
        && (Cells.isNumber(cell)
            || !layout.blank[column]
            || (column < filled.length - 1 && !name.matches("(?i)(event|marker|comment).*")))) {
      return decimals.value(cell, number, column);
    }
    if (!Cells.isMissing(cell) && TextLayout.NOTES.matcher(name).matches()) {
      note(cell);
      return Double.NaN;
    }
    return TimeText.clock(cell);
  }

  /** A note that goes on from the row before grows longer. */
  private void note(String text) {
    Event last = notes.isEmpty() ? null : notes.get(notes.size() - 1);
    if (last != null
        && last.label().equals(text)
        && last.onset() + last.duration() == (double) count) {
      notes.set(notes.size() - 1, new Event(last.onset(), last.duration() + 1, text));
    } else if (!text.isEmpty() && notes.size() <= Limits.EVENTS) {
      notes.add(new Event((double) count, 1, text));
    }
  }

  FracEegException ragged(String line, long number) {
    return new FracEegException(
        "badFile",
        "Line "
            + number
            + " has "
            + Words.count(Cells.split(line, layout.separator).size(), "cell")
            + " where the others have "
            + filled.length
            + ". Mend it, and leave a cell empty or write NaN for a missing value.");
  }

  long count() {
    return count;
  }

  /** Whether a column has had any number or, if it is not numeric, any time of day. */
  boolean filled(int column) {
    return filled[column];
  }

  /** The text at the start of a row, or nothing. */
  String rowName(int row) {
    return row < rowNames.size() ? rowNames.get(row) : "";
  }
}
