package org.fraceeg.reproduce.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.classifier.Training;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.learning.internal.TrainingOptions;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.table.Table;

/** Domingues et al. (2019): log-cumulants as features of the Bonn recordings. */
final class Domingues {
  private static final List<String> PROBLEMS = Arrays.asList("A+B+C+D,E", "A+B,C+D+E", "A+B,C+D,E");
  private static final String CLASSIC = "peakToPeak,skewness,kurtosis,lineLength";
  private static final List<String> SETS =
      Arrays.asList(
          "c1", "c2", "c1,c2", "peakToPeak", CLASSIC, "c1,c2,peakToPeak", "c1,c2," + CLASSIC);

  /** The accuracies of the paper's tables 1 to 3, in percent. */
  private static final double[][] PUBLISHED = {
    {91.53, 79.37, 94.37, 93.57, 96.87, 97.03, 97.40},
    {69.77, 66.17, 84.90, 66.30, 88.40, 86.13, 92.57},
    {61.13, 62.57, 80.93, 61.70, 86.03, 83.97, 90.37}
  };

  private Domingues() {}

  static void run(Reproduction work) {
    Table table =
        work.analyse(
            Reproduction.corpus(work.files()),
            work.settings(
                "methods",
                "all",
                "srate",
                173.61,
                "labels",
                "folder",
                "gamma",
                1.6,
                "j1",
                5,
                "j2",
                9,
                "weighted",
                false,
                "leaders.q",
                "-3:0.3:3",
                "leaders.spectra",
                true));
    String[] folders = table.texts("label");
    table =
        table.with(
            "label",
            folders.length,
            row ->
                "ZONFS".contains(folders[row]) && folders[row].length() == 1
                    ? String.valueOf((char) ('A' + "ZONFS".indexOf(folders[row])))
                    : folders[row]);
    for (int problem = 0; problem < PROBLEMS.size(); problem++) {
      for (int set = 0; set < SETS.size(); set++) {
        work.result(
            problem + 1,
            set + 1,
            PUBLISHED[problem][set],
            accuracy(work, table, problem, SETS.get(set), 4));
      }
    }
    for (int problem = 0; problem < PROBLEMS.size(); problem++) {
      work.result(
          "more features",
          "problem " + (problem + 1),
          PUBLISHED[problem][6],
          accuracy(work, table, problem, "*", 32));
    }
    figures(work, table);
    work.findings.note(
        "Tables 1 to 3 are ABCD against E, AB against CDE, and AB against CD against E; rows are"
            + " the paper's feature sets. Each is the accuracy in % over 15 random splits of 60 to"
            + " 40, with 100 trees. The splits are not the paper's own. The trees have a depth of"
            + " 4, which the paper does not state and its numbers need.");
    work.findings.note(
        "'More features' takes the same splits, deep trees, and every estimate of every method,"
            + " with none selected. It stands beside the paper's best.");
    work.findings.note(
        "The Bonn recordings come from 10 people and do not say which. So training and test share"
            + " subjects, and no accuracy here predicts that on a new person.");
  }

  private static double accuracy(
      Reproduction work, Table table, int problem, String features, int depth) {
    Training training =
        Training.withDefaults()
            .withExplain(false)
            .withStates(PROBLEMS.get(problem).split(",", -1))
            .withFeatures(features.split(",", -1))
            .with(TrainingOptions.DEPTH.name(), depth)
            .with(TrainingOptions.SPLITS.name(), 15);
    return 100 * training.run(table, work.alive()).accuracy();
  }

  private static void figures(Reproduction work, Table table) {
    work.findings.draw(
        Comparison.withDefaults()
            .withFeatures("c1")
            .withStates("A", "B", "C", "D", "E")
            .run(table)
            .figures()
            .get(0));
    Panel scatter = new Panel("Log-cumulants", "c1", "c2");
    String[] labels = table.texts("label");
    double[] c1 = table.numbers("leaders_c1");
    double[] c2 = table.numbers("leaders_c2");
    for (int set = 0; set < 5; set++) {
      String name = String.valueOf((char) ('A' + set));
      int[] rows =
          IntStream.range(0, labels.length).filter(row -> labels[row].equals(name)).toArray();
      scatter.add(
          Trace.Style.POINTS,
          set,
          name,
          Vectors.of(rows.length, i -> c1[rows[i]]),
          Vectors.of(rows.length, i -> c2[rows[i]]));
    }
    work.findings.draw(scatter);
    for (boolean seizure : new boolean[] {true, false}) {
      work.result(
          "figure 3",
          "% with c2 < 0, " + (seizure ? "seizure" : "no seizure"),
          seizure ? 88 : 96,
          IntStream.range(0, labels.length)
              .filter(row -> labels[row].equals("E") == seizure)
              .mapToDouble(row -> c2[row] < 0 ? 100 : 0)
              .average()
              .orElse(Double.NaN));
    }
  }
}
