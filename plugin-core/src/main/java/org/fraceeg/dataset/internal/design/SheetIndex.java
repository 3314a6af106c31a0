package org.fraceeg.dataset.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fraceeg.foundation.text.Words;

/** Finds the rows of a design by a path or an id, in a time that does not grow with the table. */
final class SheetIndex {
  final DesignSheet sheet;
  private final Map<String, List<Map<String, String>>> index = new HashMap<>();

  /** The columns in which two rows of one id differ. Such a column helps to say whose a row is. */
  private final Set<String> telling = new HashSet<>();

  SheetIndex(DesignSheet sheet) {
    this.sheet = sheet;
    for (Map<String, String> row : new LinkedHashSet<>(sheet.rows())) {
      String file = slashed(row.getOrDefault("file", ""));
      String id = row.getOrDefault("subject", "");
      if (!file.isEmpty()) {
        add("path " + file, row);
        endings(file).forEach(ending -> add("ending " + ending, row));
      }
      if (!id.isEmpty()) {
        find("plain " + Ids.plain(id)).stream()
            .limit(1)
            .forEach(
                first ->
                    row.keySet().stream()
                        .filter(
                            column ->
                                !Levels.isSame(
                                    row.getOrDefault(column, ""), first.getOrDefault(column, "")))
                        .forEach(telling::add));
        add("exact " + Levels.key(id), row);
        add("plain " + Ids.plain(id), row);
        Ids.number(id).ifPresent(number -> add("number " + number, row));
      }
    }
  }

  private void add(String key, Map<String, String> row) {
    index.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
  }

  private List<Map<String, String>> find(String key) {
    return index.getOrDefault(key, Collections.emptyList());
  }

  private static String slashed(String path) {
    return path.replace('\\', '/').replaceFirst("^\\.?/", "").toLowerCase(Locale.ROOT);
  }

  /** A path, and what is left of it as its folders are taken off. */
  private static List<String> endings(String path) {
    List<String> endings = new ArrayList<>(Collections.singletonList(path));
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      endings.add(path.substring(slash + 1));
    }
    return endings;
  }

  /**
   * The rows that give the longest ending of a path, with or without its extension; or a longer
   * path that ends in it.
   */
  List<Map<String, String>> byPath(String path) {
    for (String ending : endings(slashed(path))) {
      String bare = ending.replaceFirst("\\.[^./]*$", "");
      for (String form : Arrays.asList(ending, bare, bare.replaceFirst("\\.[a-z]\\w{1,4}$", ""))) {
        if (!find("path " + form).isEmpty()) {
          return find("path " + form);
        }
      }
    }
    return find("ending " + slashed(path));
  }

  boolean hasAsWritten(String id) {
    return !find("exact " + Levels.key(id)).isEmpty();
  }

  /** The rows of an id but for its letter case and leading zeros. */
  List<Map<String, String>> byId(String id) {
    return find("plain " + Ids.plain(id));
  }

  /**
   * As {@link #byId}; if there are none, those where only one of the two has a word before its
   * number.
   */
  List<Map<String, String>> byLooseId(String id) {
    return !byId(id).isEmpty()
        ? byId(id)
        : find("number " + Ids.number(id).orElse("")).stream()
            .filter(row -> Ids.mayBeOne(id, row.getOrDefault("subject", "")))
            .collect(Collectors.toList());
  }

  /**
   * The one of some rows that belongs to a recording.
   *
   * @param known the fields that the recording has already
   * @throws FracEegException if several fit
   */
  Optional<Map<String, String>> choose(
      List<Map<String, String>> found, String name, Map<String, String> known) {
    List<Map<String, String>> fitting = new ArrayList<>(found);
    boolean several = found.size() > 1;
    fitting.removeIf(
        row ->
            known.keySet().stream()
                .anyMatch(
                    column ->
                        !column.equals("subject")
                            && (several || (telling.contains(column) && !sheet.has("file")))
                            && !row.getOrDefault(column, "").isEmpty()
                            && !Ids.mayBeOne(
                                row.getOrDefault(column, ""), known.getOrDefault(column, ""))));
    if (fitting.size() > 1 && hasAsWritten(known.getOrDefault("subject", ""))) {
      fitting.retainAll(find("exact " + Levels.key(known.getOrDefault("subject", ""))));
    }
    if (fitting.size() > 1) {
      throw sheet.bad(
          fitting.size()
              + " of its rows fit "
              + Words.quoted(name.replaceFirst(".*/", ""))
              + ". Keep one, give names with the field in which they differ, or add a column file"
              + " with the path.");
    }
    return fitting.stream().findFirst();
  }
}
