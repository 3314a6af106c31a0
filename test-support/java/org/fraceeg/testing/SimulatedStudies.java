package org.fraceeg.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.table.Table;

/**
 * Studies of 19 channels whose truth is known, run through the public API. A person's values are
 * normal, or log-normal with a skewness of 2.3, and half of their variance is shared by all
 * channels.
 */
public final class SimulatedStudies {
  /** The designs in which nothing differs but the spread. */
  public static final List<Design> NULL_DESIGNS =
      List.of(
          new Design("18 pairs", Kind.PAIRS, 18, 18, 1, false, false),
          new Design("20 against 20", Kind.GROUPS, 20, 20, 1, false, false),
          new Design("10 with twice the SD against 30", Kind.GROUPS, 10, 30, 2, false, false),
          new Design("the same with a covariate", Kind.GROUPS, 10, 30, 2, true, false),
          new Design("the same under `between`", Kind.BETWEEN, 10, 30, 2, true, false),
          new Design("the same under `adjust` bands", Kind.ADJUSTED, 10, 30, 2, false, false),
          new Design(
              "10 with twice the SD against 30, skewed", Kind.GROUPS, 10, 30, 2, false, true),
          new Design("the same with a covariate, skewed", Kind.GROUPS, 10, 30, 2, true, true),
          new Design("5 with twice the SD against 15", Kind.GROUPS, 5, 15, 2, false, false),
          new Design(
              "18 skewed pairs, one state with three times the SD",
              Kind.PAIRS,
              18,
              18,
              3,
              false,
              true),
          new Design("12 with three times the SD against 80", Kind.GROUPS, 12, 80, 3, false, false),
          new Design(
              "omnibus: 10 with twice the SD, 30 and 30",
              Kind.THREE_GROUPS,
              10,
              30,
              2,
              false,
              false),
          new Design(
              "omnibus: 18 people in 4 states, one with three times the SD",
              Kind.FOUR_STATES,
              18,
              18,
              3,
              false,
              false));

  private static final List<String> CHANNELS =
      List.of("Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2".split(" "));
  private static final List<String> BANDS = List.of("delta", "theta", "alpha", "beta", "gamma");
  private static final double LOG_SD = 0.6;
  private static final int ARRANGEMENTS = 999;

  /** How the people are laid out, and which test is judged. */
  public enum Kind {
    PAIRS,
    GROUPS,
    ADJUSTED,
    BETWEEN,
    THREE_GROUPS,
    FOUR_STATES
  }

  /** So many people with a wider spread, against so many others. */
  public record Design(
      String name,
      Kind kind,
      int people,
      int others,
      double spread,
      boolean covariate,
      boolean skewed) {}

  /** The share of studies that report a difference, and of intervals of g that hold zero. */
  public record Rates(double found, double covered) {}

  private SimulatedStudies() {}

  /**
   * Runs so many studies, in which the first people are higher by so many of the others' SD at
   * every channel.
   */
  public static Rates run(Design design, double effect, int studies, long seed) {
    List<double[]> outcomes =
        IntStream.range(0, studies)
            .mapToObj(
                study ->
                    judge(
                        design,
                        table(design, effect, new Random(seed * 1_000_003 + study * 7919L)),
                        study))
            .toList();
    return new Rates(
        outcomes.stream().mapToDouble(one -> one[0]).average().orElseThrow(),
        outcomes.stream().mapToDouble(one -> one[1]).average().orElseThrow());
  }

  private static double[] judge(Design design, Table table, int seed) {
    Comparison comparison =
        Comparison.withDefaults()
            .by("state")
            .withFeatures("x")
            .with("permutations", ARRANGEMENTS)
            .with("seed", seed);
    comparison = design.covariate() ? comparison.with("covariates", "age") : comparison;
    comparison = design.kind() == Kind.BETWEEN ? comparison.with("between", "arm") : comparison;
    Comparison.Result result =
        (design.kind() == Kind.ADJUSTED ? comparison.with("adjust", "bands") : comparison)
            .run(table);
    boolean found =
        switch (design.kind()) {
          case PAIRS, GROUPS -> result.notes().get(0).startsWith("The states differ");
          case BETWEEN ->
              result.notes().stream()
                  .anyMatch(note -> note.startsWith("The change between the states differs"));
          case ADJUSTED ->
              Arrays.stream(result.tests().numbers("t_adjusted_fwer")).anyMatch(p -> p < 0.05);
          default ->
              Arrays.stream(result.table("omnibus").numbers("F_fwer")).anyMatch(p -> p < 0.05);
        };
    Table tests = design.kind() == Kind.BETWEEN ? result.table("interaction") : result.tests();
    double[] low = tests.numbers("g_low");
    double[] high = tests.numbers("g_high");
    return new double[] {
      found ? 1 : 0,
      IntStream.range(0, low.length).filter(row -> low[row] <= 0 && high[row] >= 0).count()
          / (double) low.length
    };
  }

  /** One person in one state. */
  private record Visit(String subject, String state, String arm, double age, double[] values) {}

  private static List<Visit> visits(Design design, double effect, Random random) {
    List<Visit> visits = new ArrayList<>();
    boolean within = design.kind() == Kind.PAIRS || design.kind() == Kind.FOUR_STATES;
    int count =
        design.people()
            + (within ? 0 : design.others() * (design.kind() == Kind.THREE_GROUPS ? 2 : 1));
    for (int person = 0; person < count; person++) {
      boolean first = person < design.people();
      String subject = "s" + person;
      double age = Math.rint(45 + 12 * random.nextGaussian());
      double[] own = values(design, first ? design.spread() : 1, first ? effect : 0, random);
      if (within) {
        for (String state :
            design.kind() == Kind.PAIRS ? List.of("rest") : List.of("rest", "b", "c")) {
          visits.add(new Visit(subject, state, "", age, values(design, 1, 0, random)));
        }
        visits.add(new Visit(subject, "task", "", age, own));
      } else if (design.kind() == Kind.BETWEEN) {
        visits.add(
            new Visit(
                subject,
                "rest",
                first ? "drug" : "a",
                age,
                values(design, first ? design.spread() : 1, 0, random)));
        visits.add(new Visit(subject, "task", first ? "drug" : "a", age, own));
      } else {
        visits.add(
            new Visit(
                subject,
                first
                    ? "patient"
                    : person < design.people() + design.others() ? "control" : "other",
                "",
                age,
                own));
      }
    }
    return visits;
  }

  private static Table table(Design design, double effect, Random random) {
    List<Visit> visits = visits(design, effect, random);
    int rows = visits.size() * CHANNELS.size();
    IntFunction<Visit> visit = row -> visits.get(row / CHANNELS.size());
    Table table =
        Table.empty()
            .with("file", rows, row -> visit.apply(row).subject() + visit.apply(row).state())
            .with("subject", rows, row -> visit.apply(row).subject())
            .with("state", rows, row -> visit.apply(row).state())
            .with("channel", rows, row -> CHANNELS.get(row % CHANNELS.size()))
            .with(
                "x",
                IntStream.range(0, rows)
                    .mapToDouble(row -> visit.apply(row).values()[row % CHANNELS.size()])
                    .toArray());
    table =
        design.covariate()
            ? table.with("age", rows, row -> Double.toString(visit.apply(row).age()))
            : table;
    table =
        design.kind() == Kind.BETWEEN
            ? table.with("arm", rows, row -> visit.apply(row).arm())
            : table;
    for (String band : design.kind() == Kind.ADJUSTED ? BANDS : List.<String>of()) {
      table =
          table.with(
              "classic_" + band,
              IntStream.range(0, rows)
                  .mapToDouble(row -> Math.exp(random.nextGaussian()))
                  .toArray());
    }
    return table;
  }

  private static double[] values(Design design, double spread, double mean, Random random) {
    double shared = random.nextGaussian();
    double level = Math.exp(LOG_SD * LOG_SD / 2);
    return CHANNELS.stream()
        .mapToDouble(channel -> (shared + random.nextGaussian()) / Math.sqrt(2))
        .map(
            z ->
                mean
                    + spread
                        * (design.skewed()
                            ? (Math.exp(LOG_SD * z) - level) / level / Math.sqrt(level * level - 1)
                            : z))
        .toArray();
  }
}
