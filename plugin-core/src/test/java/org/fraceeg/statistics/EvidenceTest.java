package org.fraceeg.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fraceeg.Role;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What stands beside a finding: the balance of the states, the tests repeated, and the tables for a
 * paper.
 */
class EvidenceTest {
  private static final int EPOCHS = 12;
  private static final int ROWS = 24 * EPOCHS;
  private static final Comparison GROUPS =
      Comparison.withDefaults().by("group").with("permutations", 999);

  private static boolean isPatient(int row) {
    return row / EPOCHS >= 14;
  }

  private static double age(int row) {
    return 20 + row / EPOCHS * 7 % 23 + (isPatient(row) ? 15 : 0);
  }

  /**
   * 14 controls and 10 patients of one channel, whose feature is noise plus what a function adds to
   * each row.
   */
  private static Table people(IntToDoubleFunction added) {
    double[] noise = Signals.noise(ROWS, 3);
    return Table.empty()
        .with("file", ROWS, row -> row / EPOCHS + ".edf")
        .with("subject", ROWS, row -> "s" + row / EPOCHS)
        .with("group", ROWS, row -> isPatient(row) ? "patient" : "control")
        .with("channel", ROWS, row -> "Fz")
        .with("start_s", Vectors.of(ROWS, row -> row % EPOCHS * 4))
        .with("end_s", Vectors.of(ROWS, row -> row % EPOCHS * 4 + 4))
        .with("x", Vectors.of(ROWS, row -> noise[row] + added.applyAsDouble(row)));
  }

  /**
   * People at rest and in a task, at Fz and at O1, which is higher by 10 and which the task has
   * lost.
   */
  private static Comparison.Result paired(int people) {
    int rows = 4 * people;
    double[] noise = Signals.noise(rows, 5);
    return Comparison.withDefaults()
        .by("state")
        .with("paired", true)
        .run(
            Table.empty()
                .with("file", rows, row -> row / 2 + ".edf")
                .with("subject", rows, row -> "s" + row / 4)
                .with("state", rows, row -> row % 4 < 2 ? "rest" : "task")
                .with("channel", rows, row -> row % 2 == 0 ? "Fz" : "O1")
                .with("start_s", new double[rows])
                .with("end_s", Vectors.of(rows, row -> row % 4 < 2 ? 600 + row * row : 60))
                .with(
                    "x",
                    Vectors.of(
                        rows, row -> row % 4 == 3 ? Double.NaN : noise[row] / 10 + row % 2 * 10)));
  }

  @Test
  void aChannelThatOneStateHasLostIsInNeitherMean() {
    assertThat(Arrays.stream(paired(6).table("subjects").numbers("x")))
        .hasSize(12)
        .allMatch(mean -> Math.abs(mean) < 1);
  }

  @Test
  void fewPeopleAreNotCalledAlike() {
    assertThat(paired(4).table("balance").texts("differs")).containsExactly("too few people");
    assertThat(paired(6).table("balance").texts("differs")).containsExactly("true");
  }

  @Test
  void aFindingThatAgeExplainsIsGoneWithIt() {
    Table table = people(row -> age(row) / 5).with("age", ROWS, row -> Words.exact(age(row)));
    Comparison.Result plain = GROUPS.run(table);
    assertThat(plain.notes().get(0))
        .startsWith("The states differ")
        .contains("unlike in age. x is higher");
    assertThat(plain.notes().get(1)).startsWith("With age regressed out, the finding is gone");
    assertThat(Checks.codes(plain.warnings())).containsExactly("imbalance");
    assertThat(plain.table("balance").texts("what")).containsExactly("minutes kept", "age");
    assertThat(
            GROUPS
                .run(
                    people(row -> age(row) / 5 + (isPatient(row) ? 4 : 0))
                        .with(table.column("age")))
                .notes()
                .get(1))
        .contains("still there");
  }

  @Test
  void theEffectIsThatOfTheModel() {
    Table table =
        people(row -> age(row) / 2 - (isPatient(row) ? 3 : 0))
            .with("age", ROWS, row -> Words.exact(age(row)));
    assertThat(GROUPS.run(table).tests().numbers("g")[0]).isPositive();
    Comparison.Result adjusted = GROUPS.withCovariates("age").run(table);
    assertThat(adjusted.tests().numbers("difference")[0]).isCloseTo(-3, within(0.5));
    assertThat(adjusted.tests().numbers("g_high")[0]).isNegative();
    assertThat(adjusted.notes().toString())
        .contains("The tests allow for age already", "x is lower in 'patient'");
  }

  @Test
  void aFindingThatBlinksExplainIsGoneWithoutThem() {
    IntToDoubleFunction blinks = row -> isPatient(row) && row % 2 == 0 ? 1 : 0;
    Comparison.Result result =
        GROUPS.run(
            people(row -> 4 * blinks.applyAsDouble(row))
                .with(Column.of("blinks", Role.DIAGNOSTIC, Vectors.of(ROWS, blinks))));
    assertThat(result.notes().get(0)).contains("unlike in blinks. x is higher");
    assertThat(result.notes().get(1)).contains("Without the epochs that have blinks", "gone");
    assertThat(result.table("balance").texts("patient")).contains("7.5");
  }

  @Test
  void alikeStatesHaveNoWarningAndANullResultSaysWhatItRulesOut() {
    Comparison.Result result =
        GROUPS.run(people(row -> 0).with("sex", ROWS, row -> row / EPOCHS % 2 == 0 ? "f" : "m"));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.notes().get(0)).startsWith("No evidence");
    assertThat(result.notes().toString()).contains("rules out").doesNotContain("higher", "lower");
  }

  @Test
  void threePeopleInEachGroupAreTooFewWhateverTheEffect() {
    Table few =
        people(row -> isPatient(row) ? 50 : 0)
            .where(row -> row / EPOCHS >= 11 && row / EPOCHS < 17);
    assertThat(GROUPS.run(few).notes().get(0)).contains("too few subjects");
  }

  @Test
  void sessionsOfAPersonCountOnce() {
    Table once = people(row -> isPatient(row) ? 1 : 0);
    Table twice =
        Table.concat(List.of(once, once.with("file", ROWS, row -> row / EPOCHS + "b.edf")));
    Comparison.Result result = GROUPS.run(twice);
    Checks.close("t", result.tests().numbers("t"), GROUPS.run(once).tests().numbers("t"), 1e-9);
    assertThat(result.table("subjects").numbers("recordings")).hasSize(24).containsOnly(2);
    assertThat(result.table("groups").numbers("n")).containsExactly(14, 10);
    Checks.close(
        "mean",
        result.table("groups").numbers("mean"),
        new double[] {
          result.tests().numbers("mean_reference")[0], result.tests().numbers("mean")[0]
        },
        1e-12);
  }

  @Test
  void aUsersOwnTableOfThatNameIsKept(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("subjects.csv"), "subject,age\ns1,30\n");
    Comparison.Result result = GROUPS.run(people(row -> 0));
    assertThat(Checks.codes(result.write(folder))).containsExactly("nameTaken");
    assertThat(Checks.codes(result.write(folder))).containsExactly("nameTaken");
    assertThat(folder.resolve("subjects.csv")).hasContent("subject,age\ns1,30\n");
    assertThat(Table.read(folder.resolve("fraceeg-subjects.csv")).names())
        .contains("subject", "group", "x", "x_Fz");
    assertThat(folder.resolve("groups.csv")).exists();
  }

  private static Table recording(long seed, IntFunction<String> label) {
    double[] noise = Signals.noise(100, seed);
    double[] slow = new double[noise.length];
    Arrays.setAll(slow, i -> noise[i] + (i == 0 ? 0 : 0.7 * slow[i - 1]));
    return Table.empty()
        .with("file", 100, row -> "one")
        .with("channel", 100, row -> "Cz")
        .with("start_s", Vectors.of(100, row -> row))
        .with("label", 100, label)
        .with("x", slow);
  }

  @Test
  void epochsThatResembleTheirNeighboursAreTestedInBlocks() {
    // Epoch by epoch, this memory would give p under 0.05 in four of ten recordings.
    long alarms =
        IntStream.range(0, 100)
            .filter(
                seed ->
                    Comparison.withDefaults()
                            .with("permutations", 99)
                            .run(recording(seed, row -> row < 50 ? "a" : "b"))
                            .tests()
                            .numbers("t_p")[0]
                        < 0.05)
            .count();
    assertThat(alarms).isBetween(1L, 18L);
    Table shuffled =
        Comparison.withDefaults().run(recording(1, row -> row % 2 == 0 ? "a" : "b")).tests();
    assertThat(shuffled.has("blocks")).isFalse();
  }
}
