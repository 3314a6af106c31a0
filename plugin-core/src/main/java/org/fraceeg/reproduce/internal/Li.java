package org.fraceeg.reproduce.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.inference.internal.Tests;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.Preset;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.table.Table;

/** Li et al. (2021): whether the dimension rises in a seizure, before and after denoising. */
final class Li {
  private static final List<String> NAMES =
      Arrays.asList("Higuchi", "RSE-f1", "RSE-f1sc", "RSE-f2", "RSE-f2sc");

  private Li() {}

  static void run(Reproduction work) {
    Reproduction.Corpus corpus = work.labelled();
    double[][] ratios = new double[2][NAMES.size()];
    double[][] means = new double[2][NAMES.size()];
    long recordings = 0;
    for (int e = 0; e < NAMES.size(); e++) {
      double[][] rises = new double[2][];
      for (int denoised = 0; denoised < 2; denoised++) {
        Settings settings =
            e == 0
                ? work.settings("methods", "higuchi")
                : work.settings("methods", "rse", "order", (e + 1) / 2, "intercept", e % 2 == 0);
        Table table =
            work.analyse(
                corpus,
                settings.with(
                    UserSettings.NONE
                        .with(Common.EPOCH, 4)
                        .with(Common.PRESET, denoised == 1 ? Preset.LI : Preset.NONE)));
        if (e == 0 || e == NAMES.size() - 1) {
          SeizureCourses.draw(
              work,
              table,
              denoised == 1 ? ", denoised" : ", raw",
              e == 0 ? "higuchi_dimension" : "rse_dimension");
        }
        String[] subjects = table.texts("subject");
        String[] channels = table.texts("channel");
        // A group is one channel of one recording.
        table = table.with("channel", subjects.length, row -> subjects[row] + " " + channels[row]);
        Comparison.Result found =
            Comparison.withDefaults()
                .withFeatures("dimension")
                .withStates("interictal", "seizure")
                .withSubject("none")
                .run(table);
        double[] during = found.tests().numbers("mean");
        double[] between = found.tests().numbers("mean_reference");
        rises[denoised] = Statistics.finite(Vectors.of(during.length, g -> during[g] - between[g]));
        ratios[denoised][e] = 100 * found.table("summary").numbers("following")[0];
        means[0][e] = Vectors.mean(Statistics.finite(between));
        means[1][e] = Vectors.mean(Statistics.finite(during));
        String row = NAMES.get(e) + (denoised == 1 ? ", denoised" : ", raw");
        work.result("following ratio (%)", row, denoised == 1 ? 99 : 72, ratios[denoised][e]);
        work.result("Shapiro-Wilk p of the rise", row, "", Tests.shapiroWilk(rises[denoised]).p());
        String[] labels = table.texts("label");
        recordings =
            IntStream.range(0, labels.length)
                .filter(r -> labels[r].equals("seizure"))
                .mapToObj(r -> subjects[r])
                .distinct()
                .count();
      }
      work.result(
          "Wilcoxon p, raw against denoised rise",
          NAMES.get(e),
          "",
          Tests.rankSum(rises[0], rises[1]).p());
    }
    conclude(work, ratios, means, recordings);
  }

  private static void conclude(
      Reproduction work, double[][] ratios, double[][] means, long recordings) {
    Panel following =
        new Panel(
            "Following ratio",
            "1 Higuchi, 2 f1, 3 f1sc, 4 f2, 5 f2sc",
            "groups in which D rises (%)");
    Panel levels = new Panel("Mean dimension after denoising", following.horizontal(), "D");
    double[] numbers = {1, 2, 3, 4, 5};
    work.findings.draw(
        following
            .add(Trace.Style.POINTS, 0, "raw", numbers, ratios[0])
            .add(Trace.Style.POINTS, 1, "denoised", numbers, ratios[1]));
    work.findings.draw(
        levels
            .add(Trace.Style.POINTS, 0, "interictal", numbers, means[0])
            .add(Trace.Style.POINTS, 1, "seizure", numbers, means[1]));
    work.findings.note(
        "The data has "
            + (recordings == 1
                ? "a seizure in one recording only"
                : "seizures in " + recordings + " recordings")
            + "; the paper has 109 seizures. Here a group is one channel of one recording, in"
            + " epochs of 4 s. Channels are not independent, so the p values describe this data"
            + " alone.");
    work.findings.note(
        "The paper says only that it used a five-level wavelet decomposition. Keeping the"
            + " approximation of db4 alone gives its findings. The RSE program is not public, so"
            + " this RSE follows the paper's description.");
    work.findings.note(
        "Without denoising, the paper found a rise in only 72% of its seizures, so the raw ratio of"
            + " a few seizures need not be near that.");
  }
}
