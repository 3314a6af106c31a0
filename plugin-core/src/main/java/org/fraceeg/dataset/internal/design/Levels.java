package org.fraceeg.dataset.internal.design;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;

/** Brings the cells of a column of the design to one spelling for each value. */
final class Levels {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\u00a0\\u200b\\u202f]+");
  private static final int MOST_NAMED = 8;

  private Levels() {}

  /**
   * What is left of a value without its letter case, its blanks and the form in which Unicode holds
   * its letters.
   */
  static String key(String cell) {
    return BLANKS
        .matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** Whether a cell is one of the values that the setting missing lists. */
  static boolean isMissing(String cell, Options options) {
    return Arrays.stream(options.find(Common.MISSING).orElse(new String[0]))
        .anyMatch(code -> !code.equalsIgnoreCase("none") && isSame(code, cell));
  }

  static boolean isSame(String a, String b) {
    return key(a).equals(key(b))
        || (Cells.isNumber(a) && Cells.isNumber(b) && Cells.number(a) == Cells.number(b));
  }

  /**
   * For each spelling among some cells, the commonest that has its key. What that joins is said.
   */
  static Map<String, String> spellings(
      String column, Stream<String> cells, UnaryOperator<String> key, List<Warning> warnings) {
    Map<String, String> keys = new HashMap<>();
    Map<String, List<String>> alike =
        cells.collect(
            Collectors.groupingBy(
                cell -> keys.computeIfAbsent(cell, key), TreeMap::new, Collectors.toList()));
    Map<String, String> chosen = new HashMap<>();
    List<String> joined = new ArrayList<>();
    alike.forEach(
        (common, own) -> {
          String usual = common.isEmpty() ? "" : NaturalOrder.commonest(own.stream()).orElse("");
          for (String cell : new TreeSet<>(own)) {
            chosen.put(cell, usual);
            if (!cell.equals(usual) && !usual.isEmpty()) {
              joined.add(Words.quoted(cell) + " as " + Words.quoted(usual));
            }
          }
        });
    if (!joined.isEmpty()) {
      warnings.add(
          new Warning(
              "levelsMerged",
              "Values of "
                  + Words.quoted(column)
                  + " that differ only in spelling are taken as one: "
                  + Words.listed(joined, MOST_NAMED)
                  + ". If they are meant to differ, give them other names."));
    }
    return chosen;
  }
}
