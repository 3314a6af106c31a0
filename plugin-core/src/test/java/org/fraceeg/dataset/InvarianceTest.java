package org.fraceeg.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.fraceeg.dataset.GeneratedStudy.Form;
import org.fraceeg.study.Study;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;

/**
 * What has nothing to do with the signals changes no number, and each n counts the people in its
 * test.
 */
class InvarianceTest {
  private Path folder;

  @BeforeTry
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("invariance");
  }

  @AfterTry
  void removeFolder() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }

  private static void assertSameTests(Table got, Table expected) {
    assertThat(got.texts("channel")).containsExactly(expected.texts("channel"));
    assertThat(expected.numbers("t_fwer")).doesNotContain(Double.NaN);
    for (Column column : expected.columns()) {
      if (column.isNumeric()) {
        Checks.close(column.name(), got.numbers(column.name()), column.numbers(), 1e-9);
      }
    }
  }

  private static Path disturb(Path root, String pattern, Form form) throws IOException {
    GeneratedStudy.write(
        root.resolve(pattern.formatted("0")), GeneratedStudy.signals(5, 1, 1), form);
    Path broken = root.resolve(pattern.formatted("999"));
    GeneratedStudy.write(broken, new long[3][0], form);
    Files.writeString(
        root.resolve("about these data.txt"),
        "Recorded in 2019 with 3 channels.\nAsk us about the rest.\n");
    return root;
  }

  @Property(tries = 8, seed = "23")
  void groups(
      @ForAll @IntRange(min = 4, max = 7) int controls,
      @ForAll @IntRange(min = 4, max = 9) int patients,
      @ForAll Form form,
      @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    List<Integer> numbers = new ArrayList<>(IntStream.rangeClosed(1, 12).boxed().toList());
    for (int group = 0; group < 2; group++) {
      Collections.shuffle(numbers, random);
      for (int person = 0; person < (group == 0 ? controls : patients); person++) {
        long[][] data =
            GeneratedStudy.signals(seed % 1000 + 50 * group + person, 1 + group * (person % 2), 8);
        GeneratedStudy.write(
            folder.resolve("clean/" + (group == 0 ? "control/c" : "patient/p") + person),
            data,
            Form.NAMED_COLUMNS);
        String level = group == 1 ? "Aff" : random.nextBoolean() ? "Healthy" : "HEALTHY ";
        GeneratedStudy.write(
            folder.resolve("wave_2/" + level + "_S" + numbers.get(person)), data, form);
      }
    }
    Table expected =
        GeneratedStudy.study("{group}/{subject}", Form.NAMED_COLUMNS)
            .run(folder.resolve("clean"))
            .tests();
    Study.Result got =
        GeneratedStudy.study("{group}_S{subject}", form)
            .run(disturb(folder.resolve("wave_2"), "Aff_S%s", form));
    assertSameTests(got.tests(), expected);
    assertThat(expected.numbers("n")).containsOnly(patients);
    assertThat(expected.numbers("n_reference")).containsOnly(controls);
    assertThat(got.failures()).hasSize(2);
    assertThat(got.table("recordings").texts("used"))
        .filteredOn("true"::equals)
        .hasSize(controls + patients);
    assertThat(got.table("recordings").rows()).isEqualTo(controls + patients + 3);
  }

  @Property(tries = 6, seed = "24")
  void pairsWithACovariate(
      @ForAll @IntRange(min = 9, max = 11) int people, @ForAll Form form, @ForAll long seed)
      throws IOException {
    StringBuilder clean = new StringBuilder("subject,age\n");
    StringBuilder typed = new StringBuilder("Subject ID;age\n");
    List<Path> files = new ArrayList<>();
    for (int person = 1; person <= people; person++) {
      boolean known = person != 3 && person != 5;
      clean.append("p" + person + "," + (20 + person * 7 % 13) + "\n");
      typed.append(
          person + ";" + (known ? 20 + person * 7 % 13 : person == 3 ? "-99" : "?") + "\n");
      for (String state : person == 7 ? List.of("rest") : List.of("rest", "task")) {
        long[][] data =
            GeneratedStudy.signals(seed % 1000 + person + (state.equals("rest") ? 0 : 50), 1, 8);
        if (known && person != 7) {
          GeneratedStudy.write(
              folder.resolve("clean/p" + person + "_" + state), data, Form.NAMED_COLUMNS);
        }
        GeneratedStudy.write(folder.resolve("typed/" + state + "-00" + person), data, form);
      }
    }
    try (Stream<Path> all = Files.list(folder.resolve("typed"))) {
      all.forEach(files::add);
    }
    Collections.shuffle(files, new Random(seed));
    // Random signs for each person are drawn in the order of the ids, which both spellings share.
    Table expected =
        GeneratedStudy.study("{subject}_{condition}", Form.NAMED_COLUMNS)
            .withCovariates("age")
            .withDesign(Files.writeString(folder.resolve("clean.csv"), clean))
            .run(folder.resolve("clean"))
            .tests();
    Study.Result got =
        GeneratedStudy.study("{condition}-{subject}", form)
            .withCovariates("age")
            .withDesign(Files.writeString(folder.resolve("typed.csv"), typed))
            .run(files, share -> true);
    for (String column : List.of("n", "t", "t_p", "t_fwer", "g", "wilcoxon_p")) {
      Checks.close(column, got.tests().numbers(column), expected.numbers(column), 1e-9);
    }
    assertThat(got.tests().numbers("n")).containsOnly(people - 3);
    assertThat(got.warnings().toString())
        .contains("leave out 003 and 005, for lack of 'age'", "leaves out 007");
  }
}
