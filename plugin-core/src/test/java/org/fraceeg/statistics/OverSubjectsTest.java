package org.fraceeg.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.fraceeg.Role;
import org.fraceeg.classifier.Training;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.junit.jupiter.api.Test;

/**
 * Against SciPy 1.17, statsmodels 0.15, pingouin 0.7, MNE 1.13 and scikit-learn 1.9, on {@link
 * TenPeople}.
 */
class OverSubjectsTest {
  private static final Table ALL = TenPeople.table();
  private static final Table FIRST_STATE = ALL.where(row -> row / 3 % 3 == 0);
  private static final Comparison X = Comparison.withDefaults().withFeatures("x");
  private static final Comparison PAIRS = X.withStates("a", "b");
  private static final Comparison GROUPS = X.by("group").withStates("first", "second");

  private static void firstRow(Table table, String columns, double... expected) {
    Checks.close(
        columns,
        Arrays.stream(columns.split(" ")).mapToDouble(name -> table.numbers(name)[0]).toArray(),
        expected,
        1e-8);
  }

  private static void counts(Table table, String column, int of, double... expected) {
    Checks.close(column, Vectors.map(table.numbers(column), p -> p * of), expected, 1e-9);
  }

  @Test
  void hedgesAsPingouin() {
    // Of pairs, it is the one-sample d of the differences, times Hedges' factor.
    firstRow(PAIRS.run(ALL).tests(), "g g_low g_high", 0.3352121955, -0.3999657761, 1.070390167);
    firstRow(
        GROUPS.run(FIRST_STATE).tests(),
        "g df difference_low difference_high",
        0.4740657556,
        4.462694205,
        -0.3819939233,
        0.670195161);
  }

  @Test
  void regressionsAsStatsmodels() {
    // Pairs have the classical errors, and groups those of HC3.
    firstRow(
        PAIRS.with("adjust", "b").run(ALL).tests(),
        "t_adjusted t_adjusted_p",
        1.585501534,
        0.1515127573);
    firstRow(PAIRS.with("covariates", "age").run(ALL).tests(), "t t_p", 1.110329428, 0.2991127145);
    firstRow(
        GROUPS.with("covariates", "age").run(FIRST_STATE).tests(),
        "t difference",
        0.5230365016,
        0.1213785168);
    firstRow(GROUPS.with("adjust", "b").run(FIRST_STATE).tests(), "t_adjusted", 1.405652636);
  }

  @Test
  void groupByConditionAndRegionsAsScipy() {
    firstRow(
        PAIRS.with("between", "group").run(ALL).table("interaction"),
        "t t_p",
        -0.5656480455,
        0.5997162752);
    firstRow(
        PAIRS.with("regions", "left=C3+Cz").run(ALL).tests(), "t t_p", 1.229565044, 0.2500336064);
  }

  @Test
  void threeStatesAsPingouinAndStatsmodels() {
    // With the correction of Greenhouse and Geisser; and as anova_oneway with use_var bf.
    firstRow(X.run(ALL).table("omnibus"), "F F_p", 31.87854798, 1.535794049e-05);
    firstRow(
        X.by("site").run(FIRST_STATE).table("omnibus"),
        "F F_p df1 df2",
        4.67718226,
        0.1018068896,
        1.477309882,
        3.611719683);
  }

  @Test
  void correlationAsScipy() {
    Correlation age = Correlation.withDefaults().withFeatures("x").with("with", "age");
    firstRow(
        age.run(FIRST_STATE).pairs(),
        "pearson pearson_low pearson_high pearson_p spearman",
        0.3726424846,
        -0.3357621906,
        0.8117998355,
        0.2889197632,
        0.4787878788);
    counts(age.run(FIRST_STATE.where(row -> row < 18)).pairs(), "pearson_fwer", 720, 570, 356, 720);
  }

  @Test
  void permutationsAsAFullEnumeration() {
    Table tests = X.withStates("a", "c").run(ALL).tests();
    counts(tests, "t_fwer", 1024, 2, 226, 926);
    double[] shifts = {-1.3, 0.2, 0};
    Table shifted =
        ALL.with(
            Column.of(
                "x",
                Role.ESTIMATE,
                Vectors.of(
                    90, r -> ALL.column("x").number(r) + (r / 3 % 3 == 2 ? shifts[r % 3] : 0))));
    Table clusters = X.withStates("a", "c").run(shifted).tests();
    assertThat(clusters.numbers("cluster")).containsExactly(1, 1, 0);
    counts(clusters, "cluster_p", 1024, 2, 2, Double.NaN);
    counts(GROUPS.run(FIRST_STATE).tests(), "t_fwer", 1024, 868, 898, 704);
  }

  @Test
  void everyPairOfStatesAndThePrimaryFeatureAsScipy() {
    Table all = X.withStates("a", "b", "c").with("pairwise", true).run(ALL).tests();
    assertThat(all.rows()).isEqualTo(9);
    firstRow(
        all.where(row -> all.column("reference").text(row).equals("b")),
        "t t_p df",
        5.173315154,
        0.0005845608689,
        9);
    Comparison.Result primary = PAIRS.withFeatures("b").withPrimary("x").run(ALL);
    firstRow(primary.table("primary"), "t t_p", 0.875612479, 0.4040037729);
    assertThat(primary.notes().get(0)).startsWith("No evidence that the states differ in x");
    assertThat(primary.notes().get(1)).contains("rules out");
  }

  @Test
  void reliabilityAsPingouin() {
    Table sessions = ALL.where(row -> row / 3 % 3 < 2);
    Table table = sessions.with("session", sessions.texts("label"));
    firstRow(
        X.by("session").run(table).table("reliability"),
        "icc_sessions icc_sessions_low icc_sessions_high",
        -0.09526020826,
        -0.69113389,
        0.54710584);
    // The same values as the two halves of one recording of each person.
    Table halves =
        sessions
            .with("file", sessions.texts("subject"))
            .with("start_s", Vectors.of(60, row -> row / 3 % 2));
    firstRow(X.by("group").run(halves).table("reliability"), "icc", -0.09526020826);
  }

  @Test
  void aSampleOfPermutationsComesCloseAndRepeats() {
    Comparison sampled = PAIRS.with("permutations", 999);
    double[] p = sampled.run(ALL).tests().numbers("t_fwer");
    assertThat(p)
        .containsExactly(new double[] {574 / 1024.0, 950 / 1024.0, 1018 / 1024.0}, within(0.05))
        .isEqualTo(sampled.run(ALL).tests().numbers("t_fwer"))
        .isNotEqualTo(sampled.with("seed", 2).run(ALL).tests().numbers("t_fwer"));
  }

  @Test
  void logisticRegressionAndKappaAsScikitLearn() {
    Training.Result result =
        Training.withDefaults()
            .withStates("a", "b", "c")
            .with("learner", "logistic")
            .with("folds", 10)
            .run(ALL);
    firstRow(result.table("summary"), "balanced_accuracy kappa", 0.4777777778, 0.2166666667);
    Table rows = result.table("rows");
    Table first = rows.where(row -> rows.column("subject").text(row).equals("s0"));
    Checks.close(
        "p",
        Vectors.of(3, c -> first.numbers("p_" + (c + 1))[0]),
        new double[] {0.3388691457, 0.4362141946, 0.2249166597},
        1e-4);
  }

  @Test
  void aConstantIsNoFindingHoweverManyEpochsEachStateHas() {
    Table flat =
        Table.empty()
            .with("subject", 18 * 60, r -> "s" + r / 60)
            .with("label", 18 * 60, r -> r % 60 < 44 - r / 60 % 3 ? "a" : "b")
            .with("channel", 18 * 60, r -> "Cz")
            .with(Column.of("x", Role.ESTIMATE, Vectors.of(18 * 60, r -> 0.999)));
    Table tests = PAIRS.run(flat).tests();
    assertThat(tests.has("t_fwer") ? tests.numbers("t_fwer")[0] : Double.NaN).isNaN();
    assertThat(tests.numbers("t")[0]).isNaN();
  }
}
