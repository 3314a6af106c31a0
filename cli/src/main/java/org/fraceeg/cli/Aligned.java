package org.fraceeg.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;

/** Prints a small table with its columns aligned. */
final class Aligned {
  private Aligned() {}

  static void print(List<List<String>> rows, PrintWriter out) {
    int[] widths =
        IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
            .map(c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        line.append(String.format("  %-" + Math.max(1, widths[c]) + "s", row.get(c)));
      }
      out.println(line.toString().replaceFirst(" +$", ""));
    }
  }
}
