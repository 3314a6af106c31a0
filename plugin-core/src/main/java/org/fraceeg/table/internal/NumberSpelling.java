package org.fraceeg.table.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fraceeg.foundation.text.Cells;

/**
 * How the cells of one column spell their numbers. Whether 1,422 is over a thousand shows only
 * beside the other cells.
 */
final class NumberSpelling {
  private static final Pattern SPACED = Pattern.compile("[+-]?[1-9]\\d{0,2}([ '\\u2019]\\d{3})+");
  private static final Pattern MARKED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}(\\1\\d{3})*");

  /** Whole numbers of this size beside 1,422 show that its mark parts the thousands. */
  private static final double HUNDREDS = 100;

  /** A cell whose point or comma is taken to part the thousands, if there is one. */
  final Optional<String> grouped;

  NumberSpelling(Collection<String> cells) {
    List<String> marked =
        cells.stream()
            .filter(cell -> MARKED.matcher(cell).matches())
            .sorted()
            .collect(Collectors.toList());
    List<String> others =
        cells.stream()
            .filter(cell -> Cells.isNumber(cell) && !MARKED.matcher(cell).matches())
            .collect(Collectors.toList());
    // Beside 250.125, a 300 is rather a decimal without its zeros.
    boolean thousands =
        others.stream().allMatch(cell -> cell.matches("[+-]?\\d{1,3}"))
            && (marked.stream().anyMatch(cell -> !Cells.isNumber(cell))
                || (others.stream()
                        .anyMatch(cell -> Cells.number(cell) >= HUNDREDS && !cell.equals("999"))
                    && marked.stream().allMatch(cell -> Math.abs(Cells.number(cell)) < HUNDREDS)));
    grouped = marked.stream().filter(cell -> thousands).findFirst();
  }

  /** The number in a cell, or NaN. */
  double number(String cell) {
    String text = Cells.ungrouped(Normalizer.normalize(cell, Normalizer.Form.NFKC));
    if (SPACED.matcher(text).matches() || (grouped.isPresent() && MARKED.matcher(text).matches())) {
      text = text.replaceAll("[^\\d-]", "");
    }
    return Cells.isNumber(text) ? Cells.number(text) : Double.NaN;
  }
}
