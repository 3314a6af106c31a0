package org.fraceeg.reproduce.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.synthetic.Generator;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.SharedChannels;

/**
 * Zorick and Mandelkern (2013): MF-DFA of models and of EEG, its variability beside WTMM's, and
 * sleep stages.
 */
final class Zorick {
  private static final int LENGTH = 120_000;
  private static final String Q = "-5:0.2:5";

  private Zorick() {}

  /** Figure 1's models. Gives the log-normal cascade. */
  private static double[] models(Reproduction work) {
    Panel spectra = new Panel("Figure 1: models", "h", "D(h)");
    for (double hurst : new double[] {0.2, 0.5, 0.7}) {
      spectrum(
          work,
          spectra,
          "fBm " + hurst,
          "under 0.1",
          Generator.of("fbm").with("hurst", hurst).generate(LENGTH),
          false);
    }
    spectrum(
        work,
        spectra,
        "binomial",
        "wide",
        Generator.of("binomial").with("a", 0.6).generate(LENGTH),
        true);
    // The paper's cascade has a mean of ln 2 / 4 and a deviation of 0.1 at each step.
    double[] cascade =
        Generator.of("lognormal").with("c1", 0.25).with("c2", -0.01 / Vectors.LN2).generate(LENGTH);
    spectrum(work, spectra, "log-normal", "wide", cascade, false);
    work.findings.draw(spectra);
    return cascade;
  }

  static void run(Reproduction work) {
    double[] cascade = models(work);
    Object[] methods = {
      "methods",
      "mfdfa,wtmm",
      "integrate",
      false,
      "q",
      Q,
      "mfdfa.spectra",
      true,
      "epoch",
      30,
      "labelBy",
      "majority"
    };
    Reproduction.Corpus corpus =
        work.hasData() ? work.labelled() : Reproduction.corpus(Recording.of(250, cascade));
    Table table =
        work.analyse(
            corpus, work.hasData() ? work.settings(methods) : Settings.of(Json.object(methods)));
    control(work, work.hasData() ? firstSignal(work, table) : cascade);
    for (String feature : Arrays.asList("meanAlpha", "width", "meanF", "height")) {
      work.result(
          "figure 2",
          "variance of " + feature + ", MF-DFA over WTMM",
          feature.equals("meanAlpha") ? "about 1" : "under 1",
          Math.pow(
              Statistics.deviation(Statistics.finite(table.numbers("mfdfa_" + feature)))
                  / Statistics.deviation(Statistics.finite(table.numbers("wtmm_" + feature))),
              2));
    }
    work.findings.note(
        "The paper does not state its scales, so these are the defaults. Its shuffled EEG has a"
            + " mean h of 0, which implies that it took no cumulative sum; nor is one taken here,"
            + " except of the binomial measure.");
    work.findings.note(
        (work.hasData()
                ? "The shuffled control is of the first channel given, and figure 2 is over all "
                : "With no data given, the log-normal cascade stands in for EEG in the shuffled"
                    + " control and in figure 2, over ")
            + table.rows()
            + " epochs of 30 s. The paper's are of waking EEG from 14 people.");

    boolean unlike =
        table.warnings().stream().anyMatch(warning -> warning.code().equals(Codes.SETTINGS_DIFFER));
    if (unlike) {
      work.findings.note(
          "The recordings differ in rate, so for the stages all are resampled to 100 Hz.");
    }
    stages(
        work,
        unlike
            ? work.analyse(
                corpus,
                work.settings(methods)
                    .with(
                        UserSettings.NONE
                            .with(Common.METHODS, "mfdfa")
                            .with(Preprocessing.RESAMPLE, 100)))
            : table);
  }

  private static void spectrum(
      Reproduction work,
      Panel panel,
      String name,
      String published,
      double[] series,
      boolean integrate) {
    Fields result = Reproduction.estimate("mfdfa", series, "q", Q, "integrate", integrate);
    work.result("figure 1", "width, " + name, published, result.number("width"));
    panel.add(
        Trace.Style.LINE, panel.traces().size(), name, result.vector("alpha"), result.vector("f"));
  }

  private static double[] firstSignal(Reproduction work, Table table) {
    Path file = Objects.requireNonNull(work.files().get(table.texts("file")[0]));
    return Reproduction.opening(
        file, Dreams.settings(file, work.settings()), table.texts("channel")[0], LENGTH);
  }

  private static void control(Reproduction work, double[] signal) {
    Fields result =
        Reproduction.estimate(
            "mfdfa", signal, "q", Q, "integrate", false, "surrogates", 19, "surrogate", "shuffle");
    Function<String, Fields> shuffled =
        name ->
            result
                .part("surrogate")
                .flatMap(tests -> tests.part(name))
                .orElseThrow(IllegalStateException::new);
    work.result(
        "figure 1", "mean h, signal", work.hasData() ? "0.12" : "", result.number("meanAlpha"));
    work.result("figure 1", "width, signal", work.hasData() ? "0.278" : "", result.number("width"));
    work.result("figure 1", "mean h, shuffled", 0, shuffled.apply("meanAlpha").number("mean"));
    work.result("figure 1", "width, shuffled", "narrow", shuffled.apply("width").number("mean"));
    work.findings.draw(Catalogue.find("mfdfa", Catalogue.all()).plot(result.values()).get(2));
  }

  private static void stages(Reproduction work, Table table) {
    if (Arrays.stream(table.texts("label")).filter(label -> !label.isEmpty()).distinct().count()
        < 2) {
      work.findings.note(
          "Figures 4 and 5 need a recording with two or more labelled sleep stages, and there is"
              + " none here.");
      return;
    }
    boolean several = Arrays.stream(table.texts("subject")).distinct().count() > 1;
    Object[] states =
        Arrays.stream(table.texts("label"))
            .filter(label -> !label.isEmpty())
            .distinct()
            .sorted(
                Comparator.comparing((String label) -> !label.matches("(?i)(.* )?w(ake)?"))
                    .thenComparing(label -> label))
            .toArray();
    Comparison.Result found =
        Comparison.withDefaults()
            .withFeatures("mfdfa_meanAlpha")
            .withStates(Arrays.stream(states).map(String::valueOf).toArray(String[]::new))
            .withSubject(several ? "subject" : "none")
            .run(
                SharedChannels.singlesAsOne(SharedChannels.merged(table), Layout.BY.defaultText()));
    Table summary = found.table("summary");
    IntStream.range(0, summary.rows())
        .forEach(
            row ->
                work.result(
                    "figures 4 and 5",
                    "effect size of mean h, "
                        + summary.texts("state")[row]
                        + " against "
                        + summary.texts("reference")[row],
                    "higher in sleep than in waking",
                    summary.numbers("effect")[row]));
    work.findings.draw(found.figures().get(0));
    work.findings.put("stages", found.tests());
    work.findings.warn(found.warnings());
  }
}
