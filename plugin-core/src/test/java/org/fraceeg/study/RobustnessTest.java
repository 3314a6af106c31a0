package org.fraceeg.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The leading finding under nearby settings. */
class RobustnessTest {
  @TempDir Path folder;

  private static Study study() {
    return Study.withDefaults()
        .withNames(People.NAMES)
        .withClassifier(false)
        .with("permutations", 999)
        .withRobustness(true);
  }

  @Test
  void theFirstCombinationIsTheStudysOwnAndAStrongEffectHoldsInAll() throws IOException {
    Path people = People.write(folder.resolve("people"), 8);
    Path out = folder.resolve("out");
    Study.Result result = study().withPrimary("higuchi_dimension").withOut(out).run(people);
    Table table = result.table("robustness");
    assertThat(table.names()).contains("kmax", "epoch", "reference", "g", "t_p");
    assertThat(table.rows()).isEqualTo(24);
    assertThat(table.numbers("g")[0])
        .isCloseTo(result.table("primary").numbers("g")[0], within(1e-9));
    assertThat(result.notes())
        .anyMatch(
            note ->
                note.contains(
                    "keeps its sign in 24, and also has an uncorrected p under 0.05 in 24"));
    assertThat(out.resolve("robustness.csv")).isNotEmptyFile();
    assertThat(out.resolve("report.html")).content().contains("Specification curve");
    assertThat(out.resolve("compare-excess.csv")).content().startsWith("feature,state");
    assertThat(out.resolve("subjects.csv")).content().contains("mfdfa_intermittency_excess");
  }

  @Test
  void aCombinationIsWhatAStudyOfItsOwnGives() throws IOException {
    Path people = People.write(folder.resolve("people"), 8);
    Study study = study().with("methods", "mfdfa").withPrimary("mfdfa_width").with("twins", 0);
    Table all = study.run(people).table("robustness");
    Table one =
        all.where(
            row ->
                Stream.of("scales", "q", "order", "epoch", "reference")
                    .map(name -> all.column(name).text(row))
                    .toList()
                    .equals(List.of(all.column("scales").text(0), "-2 to 4", "2", "8", "average")));
    Study other =
        study
            .withRobustness(false)
            .with("q", "-2:0.5:4")
            .with("order", 2)
            .withEpoch(8)
            .withReference("average")
            .with(
                "scales",
                Provenance.of(study.withRobustness(false).run(people).features().provenance())
                    .inForce()
                    .get(0)
                    .method("mfdfa")
                    .orElseThrow()
                    .vector("scales"));
    assertThat(all.rows()).isEqualTo(48);
    assertThat(one.numbers("g"))
        .containsExactly(other.run(people).table("primary").numbers("g"), within(1e-9));
  }

  @Test
  void withoutAFindingOverPeopleItSaysSo() throws IOException {
    Path people = People.write(folder.resolve("people"), 1);
    assertThat(Checks.codes(study().run(people).warnings())).contains("noRobustness");
    Checks.fails(
        "badSetting",
        () ->
            study().withOut(folder.resolve("out")).runShard(Inputs.of(people), 1, 2, share -> true),
        "Merge the shards first");
  }
}
