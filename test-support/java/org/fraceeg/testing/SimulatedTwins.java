package org.fraceeg.testing;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.recording.Recording;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.table.Table;

/**
 * Studies of 18 people in two states, with 4 channels and a minute each, run through the public API
 * with their twins.
 */
public final class SimulatedTwins {
  public static final int PEOPLE = 18;
  public static final int CHANNELS = 4;

  /** The preset's scales and q of MF-DFA. */
  public static final Analysis MFDFA = analysis("mfdfa");

  /**
   * Whether a report says that the signals are multifractal, that the first measure differs, and
   * that something is left.
   */
  public record Verdict(boolean multifractal, boolean differs, boolean left) {}

  private SimulatedTwins() {}

  public static Analysis analysis(String method) {
    return Analysis.of(method)
        .with("preset", "eeg")
        .with("reject", "none")
        .withEpoch(4)
        .with("twins", 8)
        .with("threads", 1);
  }

  /** The features of one state of all people. The signals are those of a person's number. */
  public static Table state(Analysis analysis, String state, IntFunction<double[][]> signals) {
    return Table.concat(
        IntStream.range(0, PEOPLE)
            .mapToObj(
                person -> {
                  Table rows =
                      analysis.run(Recording.of(SimulatedEeg.RATE, signals.apply(person))).table();
                  return rows.with("file", rows.rows(), row -> state + person)
                      .with("subject", rows.rows(), row -> "s" + person)
                      .with("state", rows.rows(), row -> state);
                })
            .toList());
  }

  /** One verdict for each change, all against the same first state. */
  public static List<Verdict> study(
      Analysis analysis, List<SimulatedEeg.Change> changes, long seed) {
    Random random = new Random(seed * 1_000_003 + 17);
    List<SimulatedEeg.Person> people =
        Stream.generate(() -> SimulatedEeg.Person.draw(random)).limit(PEOPLE).toList();
    BiFunction<String, SimulatedEeg.Change, Table> record =
        (name, change) ->
            state(
                analysis,
                name,
                number -> {
                  SimulatedEeg.Person person = people.get(number).again(random);
                  return Stream.generate(() -> SimulatedEeg.channel(person, change, random))
                      .limit(CHANNELS)
                      .toArray(double[][]::new);
                });
    Table rest = record.apply("rest", SimulatedEeg.Change.NOTHING);
    return changes.stream().map(change -> judge(rest, record.apply("task", change))).toList();
  }

  public static Verdict judge(Table rest, Table task) {
    Comparison.Result result =
        Comparison.withDefaults()
            .by("state")
            .withFeatures("*_c2", "*_width", "*_intermittency")
            .with("permutations", 999)
            .run(Table.concat(List.of(rest, task)));
    String text = String.join("\n", result.notes());
    return new Verdict(
        text.contains("more than noise"),
        result.table("excess").numbers("difference_fwer")[0] < 0.05,
        text.contains("Something is left"));
  }
}
