package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Table;

/** Puts the corrected tests of a comparison into sentences. */
public final class Verdicts {
  public static final double LEVEL = 0.05;
  private static final int MOST_SPELLED = 6;

  private Verdicts() {}

  /**
   * The rows of each feature and contrast, the strongest evidence first. Those with no corrected
   * test are left out.
   */
  public static List<Table> ranked(Table tests) {
    String[] keys =
        IntStream.range(0, tests.rows())
            .mapToObj(
                row ->
                    Stream.of("feature", "state", "group")
                        .filter(tests::has)
                        .map(name -> tests.column(name).text(row))
                        .collect(Collectors.joining("\n")))
            .toArray(String[]::new);
    return Arrays.stream(keys)
        .distinct()
        .map(key -> tests.where(row -> keys[row].equals(key)))
        .filter(own -> !Double.isNaN(least(own, "t_fwer")))
        .sorted(
            Comparator.comparingDouble((Table own) -> least(own, "t_fwer_all"))
                .thenComparingDouble(own -> least(own, "t_fwer"))
                .thenComparingDouble(own -> -Math.abs(own.column("t").number(strongest(own)))))
        .collect(Collectors.toList());
  }

  public static double least(Table rows, String column) {
    return Vectors.min(rows.numbers(column));
  }

  /** The row with the largest |t|. */
  public static int strongest(Table rows) {
    return Vectors.argMax(Vectors.map(rows.numbers("t"), Math::abs));
  }

  /**
   * The verdict, then each effect that passes, and whether it survives the control, which is named
   * in words.
   */
  static List<String> of(Table tests, String control, double smallestP) {
    List<Table> all = ranked(tests);
    List<Table> found =
        all.stream().filter(own -> least(own, "t_fwer") < LEVEL).collect(Collectors.toList());
    List<String> sentences = new ArrayList<>();
    String asked = Words.count(Arrays.stream(tests.texts("feature")).distinct().count(), "feature");
    String subject = tests.has("group") ? "The change between the states" : "The states";
    String differ = tests.has("group") ? " differs between the groups" : " differ";
    if (all.isEmpty() || smallestP >= LEVEL) {
      sentences.add(
          "There are too few subjects for any test over subjects to pass"
              + (tests.has("group") ? " between the groups" : "")
              + ". That takes 6 pairs, or 4 subjects in each group.");
    } else if (found.isEmpty()) {
      sentences.add(
          "No evidence that "
              + subject.toLowerCase(Locale.ROOT)
              + differ
              + ": in none of "
              + asked
              + " does a channel pass the correction over channels (smallest t_fwer "
              + p(least(tests, "t_fwer"))
              + "). That does not show that there is no effect: see the intervals of g.");
    } else if (least(tests, "t_fwer_all") < LEVEL) {
      sentences.add(
          subject
              + differ
              + ", and that holds after correcting for all channels and all "
              + asked
              + " together (p = "
              + p(least(tests, "t_fwer_all"))
              + ").");
    } else {
      sentences.add(
          "No firm evidence that "
              + subject.toLowerCase(Locale.ROOT)
              + differ
              + ": what passes within one feature does not pass once all "
              + asked
              + " are allowed for (p = "
              + p(least(tests, "t_fwer_all"))
              + "). Count it only if you chose that feature beforehand.");
    }
    found.stream()
        .limit(MOST_SPELLED)
        .forEach(
            own ->
                sentences.add(
                    effect(own) + (own.has("t_adjusted") ? " " + survival(own, control) : "")));
    if (found.size() > MOST_SPELLED) {
      sentences.add(
          "The table of tests has "
              + Words.count(found.size() - MOST_SPELLED, "further effect")
              + " with t_fwer under 0.05.");
    }
    return sentences;
  }

  private static String p(double value) {
    return Words.rounded(value, 2);
  }

  private static String channels(Table own, IntPredicate test) {
    List<String> names =
        IntStream.range(0, own.rows())
            .filter(test)
            .mapToObj(own.column("channel")::text)
            .map(Electrodes::bare)
            .collect(Collectors.toList());
    return own.rows() == 1
        ? ""
        : " at "
            + names.size()
            + " of "
            + own.rows()
            + (names.size() > 12
                ? " channels"
                : " channels (" + Words.printable(String.join(", ", names)) + ")");
  }

  private static String effect(Table own) {
    int top = strongest(own);
    Function<String, String> text = name -> own.column(name).text(top);
    Function<String, String> number = name -> Plots.number(own.column(name).number(top));
    double[] t = own.numbers("t");
    IntPredicate passes = c -> own.column("t_fwer").number(c) < LEVEL;
    IntPredicate opposed = passes.and(c -> t[c] * t[top] < 0);
    String contrast =
        own.has("group")
            ? "The change of "
                + text.apply("feature")
                + " from "
                + Words.quoted(text.apply("reference"))
                + " to "
                + Words.quoted(text.apply("state"))
                + " is "
                + (t[top] > 0 ? "more positive" : "more negative")
                + " in "
                + Words.quoted(text.apply("group"))
                + " than in "
                + Words.quoted(text.apply("group_reference"))
            : text.apply("feature")
                + " is "
                + (t[top] > 0 ? "higher" : "lower")
                + " in "
                + Words.quoted(text.apply("state"))
                + " than in "
                + Words.quoted(text.apply("reference"));
    return contrast
        + channels(own, passes.and(opposed.negate()))
        + (IntStream.range(0, t.length).anyMatch(opposed)
            ? ", and the reverse" + channels(own, opposed)
            : "")
        + (own.rows() == 1
            ? ": "
            : ". At "
                + Words.printable(Electrodes.bare(text.apply("channel")))
                + ", the strongest, ")
        + "g = "
        + number.apply("g")
        + " (95% interval "
        + number.apply("g_low")
        + " to "
        + number.apply("g_high")
        + "), t = "
        + number.apply("t")
        + ", t_fwer = "
        + p(own.column("t_fwer").number(top))
        + ".";
  }

  private static String survival(Table own, String control) {
    IntPredicate passes = c -> own.column("t_fwer").number(c) < LEVEL;
    IntPredicate survives =
        passes.and(
            c ->
                own.column("t_adjusted_fwer").number(c) < LEVEL
                    && own.column("t_adjusted").number(c) * own.column("t").number(c) > 0);
    double best = least(own.where(passes), "t_adjusted_fwer");
    if (Double.isNaN(best)) {
      return "It cannot be tested apart from "
          + control
          + ": it is one of them, or the subjects are too few.";
    }
    return IntStream.range(0, own.rows()).anyMatch(survives)
        ? "It survives the control for "
            + control
            + channels(own, survives)
            + " (t_adjusted_fwer = "
            + p(best)
            + ")."
        : "It does not survive the control for "
            + control
            + " (t_adjusted_fwer = "
            + p(best)
            + " at best), so it is not shown to add to that.";
  }
}
