package org.fraceeg.reproduce.internal;

import java.util.Arrays;
import java.util.List;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.inference.internal.Tests;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.ZScore;
import org.fraceeg.statistics.Correlation;
import org.fraceeg.statistics.internal.RateSweep;
import org.fraceeg.synthetic.Generator;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;

/** França et al. (2018): the four experiments. */
final class Franca {
  private static final int EPOCH = 1024;

  private Franca() {}

  static void run(Reproduction work) {
    amplitude(work);
    stability(work);
    if (work.hasData()) {
      seizures(work);
    } else {
      work.findings.note(
          "Experiments 3 and 4 need data with marked seizures. The paper's intracranial recordings"
              + " cannot be had.");
    }
  }

  private static void amplitude(Reproduction work) {
    Table table =
        work.analyse(
            Generator.of("modfbm").with("hurst", 0.7).generate(1800 * EPOCH),
            "methods",
            "higuchi,dfa,classic",
            "epoch",
            EPOCH);
    double[] sd = table.numbers("classic_sd");
    double[] epochs = Vectors.of(sd.length, e -> e + 1);
    work.findings.draw(
        new Panel("Experiment 1: amplitude", "epoch", "line length")
            .add(Trace.Style.LINE, Trace.GREY, "", epochs, table.numbers("classic_lineLength")));
    for (String feature : Arrays.asList("higuchi_dimension", "dfa_hurst")) {
      work.result(
          "experiment 1",
          "correlation of " + feature + " with the SD",
          feature.startsWith("dfa") ? 0.99 : 1.0,
          Tests.pearson(table.numbers(feature), sd));
      work.result(
          "experiment 1",
          "correlation of " + feature + " with the amplitude of the steps",
          "",
          Tests.pearson(table.numbers(feature), table.numbers("classic_lineLength")));
      work.findings.draw(
          new Panel("Experiment 1: " + feature, "epoch", feature)
              .add(Trace.Style.LINE, 0, "", epochs, table.numbers(feature)));
    }
    work.findings.note(
        "Experiment 1 differs from the paper. Higuchi's method and DFA fit slopes of logarithms,"
            + " which no change of amplitude can move, and on exact fBm they do not follow the"
            + " modulation. What correlation they have with an epoch's SD comes from smoother"
            + " epochs wandering further. The paper's generator appears to change the covariance"
            + " along with the amplitude.");
  }

  private static void stability(Reproduction work) {
    double[] cascade = Generator.of("pmodel").with("p", 0.4).generate(64 * EPOCH);
    double[] mass = new double[cascade.length];
    for (int from = 0; from < cascade.length; from += EPOCH) {
      double[] epoch = Arrays.copyOfRange(cascade, from, from + EPOCH);
      ZScore.epoch(epoch, EPOCH);
      System.arraycopy(Vectors.map(epoch, z -> 1 / (1 + Math.exp(-z))), 0, mass, from, EPOCH);
    }
    List<String> methods = Arrays.asList("chhabrajensen", "mfdma", "mfdfa");
    int[] scales = {8, 16, 32, 64, 128, 256};
    Table table =
        work.analyse(
            mass,
            "methods",
            methods,
            "epoch",
            EPOCH,
            "q",
            "-15:15",
            "sigmoid",
            0,
            "minR2",
            0,
            "mfdfa.scales",
            scales,
            "mfdma.scales",
            scales);
    double[] variances =
        Vectors.of(
            3, m -> Math.pow(Statistics.deviation(table.numbers(methods.get(m) + "_width")), 2));
    double[] published = {2.3e-30, 4.17e-4, 0.018};
    Panel panel = new Panel("Experiment 2: stability", "epoch", "width");
    for (int m = 0; m < 3; m++) {
      double own = variances[m];
      work.result("experiment 2", "variance of the width, " + methods.get(m), published[m], own);
      work.result(
          "experiment 2",
          "rank in stability, " + methods.get(m),
          m + 1,
          1.0 + Arrays.stream(variances).filter(other -> other < own).count());
      panel.add(
          Trace.Style.LINE,
          m,
          methods.get(m),
          Vectors.of(64, e -> e + 1),
          table.numbers(methods.get(m) + "_width"));
    }
    work.findings.draw(panel);
    work.findings.note(
        "In experiment 2, MF-DFA has scales of 8 to 256 samples. The paper's script gives it 2 to"
            + " 8, which leave a line almost no residual. Each epoch holds the same boxes in"
            + " another order, so the Chhabra-Jensen width varies by rounding alone, as in the"
            + " paper.");
  }

  private static void seizures(Reproduction work) {
    Reproduction.Corpus corpus = work.labelled();
    Table table =
        work.analyse(
            corpus,
            work.settings("methods", "chhabrajensen,higuchi,dfa,classic", "epoch", 2, "minR2", 0));
    table =
        table.with(
            "unscaled_width",
            work.analyse(
                    corpus,
                    work.settings(
                        "methods",
                        "chhabrajensen",
                        "epoch",
                        2,
                        "minR2",
                        0,
                        "zscore",
                        "channel",
                        "standardize",
                        false))
                .numbers("chhabrajensen_width"));
    SeizureCourses.draw(
        work,
        table,
        "",
        "chhabrajensen_width",
        "chhabrajensen_height",
        "classic_sd",
        "classic_lineLength");
    Correlation.Result pairs =
        Correlation.withDefaults()
            .withFeatures(
                "classic_sd",
                "unscaled_width",
                "chhabrajensen_width",
                "higuchi_dimension",
                "dfa_hurst",
                "classic_mean",
                "lineLength",
                "delta",
                "theta",
                "classic_alpha",
                "beta",
                "gamma")
            .run(table);
    work.result(
        "experiment 3",
        "correlation of the width with the SD",
        0.86,
        pairs.pairs().numbers("pearson")[0]);
    work.result(
        "experiment 3",
        "the same, with each epoch standardised",
        -0.14,
        pairs.pairs().numbers("pearson")[1]);
    pairs.figures().forEach(work.findings::draw);
    epochs(work, corpus);
  }

  private static void epochs(Reproduction work, Reproduction.Corpus corpus) {
    Findings sweep =
        RateSweep.of(
            corpus,
            Options.of(RateSweep.PARAMETERS).with("states", "interictal,seizure"),
            work.settings("methods", "chhabrajensen", "minR2", 0),
            work.alive());
    work.result(
        "experiment 4", "best epoch duration (s)", 1, sweep.table("best").numbers("seconds")[0]);
    sweep.figures().forEach(work.findings::draw);
    work.findings.put("sweep", sweep.table("effects"));
    work.findings.note(
        "Experiments 3 and 4 ran on the data given, with all its channels pooled and epochs of 2 s"
            + " in experiment 3. The paper used single intracranial channels from the seizure's"
            + " onset zone, so its numbers need not hold here. "
            + sweep.notes().get(0));
  }
}
