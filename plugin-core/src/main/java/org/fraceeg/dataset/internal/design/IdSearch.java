package org.fraceeg.dataset.internal.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fraceeg.foundation.text.Words;

/**
 * Finds a design's ids in the names of recordings whose subject nothing else gives. An id is whole
 * fields of a name.
 */
final class IdSearch {
  private static final Pattern FIELD = Pattern.compile("[\\p{L}\\d]+");
  private static final Pattern PERSON =
      Pattern.compile("(?i)(s|sub\\D*|p|pt|pat\\D*|part\\D*|id|vp)\\d+");

  /** An id such as sub-P_01 runs over several fields. */
  private static final int MOST_FIELDS = 6;

  private IdSearch() {}

  /**
   * For each name that holds one, the id.
   *
   * @throws FracEegException if two places in the names could be meant
   */
  static Map<String, String> in(List<String> names, SheetIndex index) {
    boolean numbers =
        index.sheet.rows().stream()
            .map(row -> row.getOrDefault("subject", ""))
            .filter(id -> !id.isEmpty())
            .allMatch(Ids::isBareNumber);
    Map<Integer, Map<String, String>> places =
        places(names, numbers ? index::byLooseId : index::byId);
    if (places.isEmpty()) {
      places = places(names, index::byLooseId);
    }
    // What is the same in all names, such as run_1, tells nobody apart.
    if (places.values().stream().anyMatch(place -> people(place) > 1)) {
      places.values().removeIf(place -> place.size() == names.size() && people(place) == 1);
    }
    Map<String, String> ids = new HashMap<>();
    for (Map<String, String> place : places.values()) {
      for (Map.Entry<String, String> found : place.entrySet()) {
        String other = ids.putIfAbsent(found.getKey(), found.getValue());
        if (other != null && !Ids.mayBeOne(other, found.getValue())) {
          return clearlyBest(places.values(), index)
              .orElseThrow(
                  () ->
                      index.sheet.bad(
                          "In "
                              + Words.quoted(found.getKey())
                              + ", both "
                              + Words.quoted(other)
                              + " and "
                              + Words.quoted(found.getValue())
                              + " could be one of its subjects. Say which by names with a field"
                              + " {subject}."
                              + PatternOffer.sentence(names)));
        }
      }
    }
    return ids;
  }

  /**
   * For each place among the fields, the names that have an id there. The longest id at a place
   * counts.
   */
  private static Map<Integer, Map<String, String>> places(
      List<String> names, Function<String, List<Map<String, String>>> rows) {
    Map<Integer, Map<String, String>> places = new TreeMap<>();
    for (String name : names) {
      String stem = PathPattern.stem(name);
      List<int[]> fields = new ArrayList<>();
      for (Matcher field = FIELD.matcher(stem); field.find(); ) {
        fields.add(new int[] {field.start(), field.end()});
      }
      int next = 0;
      for (int first = 0; first < fields.size(); first++) {
        for (int last = Math.min(fields.size(), first + MOST_FIELDS) - 1;
            last >= first && first >= next;
            last--) {
          String text = stem.substring(fields.get(first)[0], fields.get(last)[1]);
          // Several fields are an id only as the design writes it, and not as a word before a
          // number.
          if (rows.apply(text).stream()
              .anyMatch(
                  row ->
                      FIELD.matcher(text).matches()
                          || Ids.plain(text).equals(Ids.plain(row.getOrDefault("subject", ""))))) {
            places.computeIfAbsent(first, key -> new LinkedHashMap<>()).put(name, text);
            next = last + 1;
          }
        }
      }
    }
    return places;
  }

  private static long people(Map<String, String> place) {
    return place.values().stream().map(Ids::plain).distinct().count();
  }

  /**
   * The place that has the ids as the design writes them, and more of them than any other, unless
   * another is named like a person.
   */
  private static Optional<Map<String, String>> clearlyBest(
      Collection<Map<String, String>> places, SheetIndex index) {
    return places.stream()
        .filter(place -> place.values().stream().allMatch(index::hasAsWritten))
        .filter(
            place ->
                places.stream()
                    .filter(other -> !other.equals(place))
                    .allMatch(
                        other ->
                            people(other) < people(place)
                                && other.values().stream()
                                    .noneMatch(id -> PERSON.matcher(id).matches())))
        .findFirst();
  }
}
