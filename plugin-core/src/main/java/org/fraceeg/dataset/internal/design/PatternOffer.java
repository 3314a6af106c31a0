package org.fraceeg.dataset.internal.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.internal.Identities;

/**
 * Looks at the names of recordings, and proposes the pattern that fits them. It is offered, and
 * never applied unasked.
 */
public final class PatternOffer {
  /**
   * From fine to coarse: fields between any marks, between blanks and underscores, and whole parts
   * of the path.
   */
  private static final List<Pattern> CUTS =
      Arrays.asList(
          Pattern.compile("[\\p{L}\\d]+"), Pattern.compile("[^/_ ]+"), Pattern.compile("[^/]+"));

  private static final Pattern NUMBERED = Pattern.compile("(\\p{L}+)(\\d+)");
  private static final List<String> BETWEEN = Arrays.asList("group", "cohort");
  private static final List<String> WITHIN = Arrays.asList("condition", "session", "run");

  /** The share of the names that a pattern must fit. */
  private static final double MOST = 0.8;

  /** For each place its value in every name. The text between the places is the same in all. */
  private final List<List<String>> places = new ArrayList<>();

  private final List<String> between = new ArrayList<>();

  private PatternOffer(List<String> names, Pattern cut) {
    between.addAll(Arrays.asList(shape(names.get(0), cut).split("\n", -1)));
    for (String name : names) {
      Matcher field = cut.matcher(PathPattern.stem(name));
      for (int p = 0; field.find(); p++) {
        if (p == places.size()) {
          places.add(new ArrayList<>());
        }
        places.get(p).add(field.group());
      }
    }
  }

  private static String shape(String name, Pattern cut) {
    String stem = PathPattern.stem(name);
    return cut.matcher(stem).replaceAll("\n")
        + name.substring(stem.length()).toLowerCase(Locale.ROOT);
  }

  /** The pattern for some names below their common folder, if most of them are built alike. */
  public static Optional<String> of(List<String> all) {
    UnaryOperator<String> extension =
        name -> name.substring(PathPattern.stem(name).length()).toLowerCase(Locale.ROOT);
    String usual = NaturalOrder.commonest(all.stream().map(extension)).orElse("");
    List<String> names =
        all.stream()
            .filter(name -> extension.apply(name).equals(usual))
            .collect(Collectors.toList());
    for (Pattern cut : CUTS) {
      String shape =
          NaturalOrder.commonest(names.stream().map(name -> shape(name, cut))).orElse("");
      List<String> alike =
          names.stream()
              .filter(name -> shape(name, cut).equals(shape) && !name.matches("(?s).*[{}*\n].*"))
              .collect(Collectors.toList());
      boolean last = cut.equals(CUTS.get(CUTS.size() - 1));
      if (alike.size() > 1
          && alike.size() >= (last ? MOST * names.size() : names.size() - names.size() / 20)) {
        return new PatternOffer(alike, cut).pattern();
      }
    }
    return Optional.empty();
  }

  /** The offer as a sentence with a blank before it, or nothing. */
  public static String sentence(List<String> names) {
    return of(names)
        .map(
            pattern ->
                " The paths fit names \""
                    + Words.printable(pattern)
                    + "\": give that, if its fields mean what they say."
                    + (pattern.matches(".*\\{condition}.*/.*\\{subject}.*")
                            && !pattern.contains("{group}")
                        ? " If each folder numbers its own people, write {group} for {condition}."
                        : ""))
        .orElse("");
  }

  private static long kinds(List<String> values) {
    return values.stream().map(Levels::key).distinct().count();
  }

  private Optional<String> pattern() {
    String[] words = new String[places.size()];
    List<Integer> open = new ArrayList<>();
    for (int p = 0; p < words.length; p++) {
      List<String> values = places.get(p);
      if (kinds(values) == 1) {
        words[p] = values.get(0);
      } else if (p == words.length - 1 && p > 0 && areElectrodes(values)) {
        words[p] = "{channel}";
      } else {
        open.add(p);
      }
    }
    Integer subject =
        open.stream().max(Comparator.comparingLong(p -> kinds(places.get(p)))).orElse(null);
    if (subject == null) {
      return Optional.empty();
    }
    Deque<String> groups = new ArrayDeque<>(BETWEEN);
    Deque<String> conditions = new ArrayDeque<>(WITHIN);
    for (int p : open) {
      List<String> values = places.get(p);
      if (kinds(values) == kinds(places.get(subject))
          && pairs(values, places.get(subject)) == kinds(values)) {
        words[p] = p == subject ? "" : values.equals(places.get(subject)) ? "{subject}" : "*";
      } else {
        String name = (isBetween(values, places.get(subject)) ? groups : conditions).poll();
        words[p] = "{" + (name == null ? "field" + (p + 1) : name) + "}";
      }
    }
    words[subject] = subjectField(places.get(subject), groups.size() == BETWEEN.size());
    StringBuilder text = new StringBuilder(between.get(0));
    IntStream.range(0, words.length).forEach(p -> text.append(words[p]).append(between.get(p + 1)));
    return Optional.of(text.toString());
  }

  /** Whether the values are names of electrodes, each of which several recordings have. */
  private static boolean areElectrodes(List<String> values) {
    return kinds(values) < values.size()
        && Electrodes.places(values.stream().distinct().collect(Collectors.toList())).stream()
            .anyMatch(Objects::nonNull)
        && !countsFromOne(values);
  }

  /** P1, P2 and P3 are more likely people than electrodes. */
  private static boolean countsFromOne(List<String> values) {
    return values.stream().map(value -> value.replaceAll("\\d", "")).distinct().count() == 1
        && values.stream()
            .anyMatch(
                value ->
                    Ids.number(value).equals(Optional.of("1")) && !value.matches("(?i)(o|fp)1"));
  }

  private static long pairs(List<String> a, List<String> b) {
    return IntStream.range(0, a.size())
        .mapToObj(i -> Levels.key(a.get(i)) + "\n" + Levels.key(b.get(i)))
        .distinct()
        .count();
  }

  /** A condition is one that nearly every subject has all values of. */
  private static boolean isBetween(List<String> values, List<String> subjects) {
    return values.stream().anyMatch(Identities::namesAKindOfPerson)
        || pairs(values, subjects) < 0.85 * kinds(values) * kinds(subjects);
  }

  /**
   * Where the ids are a few different words with a number, as h01 and s01, the word may be the
   * group.
   */
  private static String subjectField(List<String> ids, boolean lacksGroup) {
    boolean numbered = ids.stream().allMatch(id -> NUMBERED.matcher(id).matches());
    long words =
        kinds(ids.stream().map(id -> id.replaceAll("\\d", "")).collect(Collectors.toList()));
    return lacksGroup && numbered && words > 1 && 2 * words <= kinds(ids)
        ? "{group}{subject}"
        : "{subject}";
  }
}
