package org.fraceeg.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.Generator;
import org.fraceeg.testing.Signals;
import org.fraceeg.testing.SimulatedClassifiers;
import org.fraceeg.testing.SimulatedStudies;
import org.fraceeg.testing.Trials;

/** Prints the tables of docs/accuracy.md. */
public final class Accuracy {
  private static final int SERIES = 200;
  private static final int STUDIES = 1000;
  private static final int[] LENGTHS = {1024, 4096, 16384};

  private Accuracy() {}

  /** Takes the names of the tables. */
  public static void main(String[] args) {
    Map<String, Runnable> tables =
        Map.of(
            "bias",
            Accuracy::bias,
            "further",
            Accuracy::further,
            "surrogates",
            Accuracy::surrogates,
            "preprocessed",
            Accuracy::preprocessed,
            "intervals",
            Accuracy::intervals,
            "crossovers",
            Accuracy::crossovers,
            "studies",
            Accuracy::studies,
            "twins",
            TwinAccuracy::twins,
            "twinMethods",
            TwinAccuracy::twinMethods);
    for (String name : args) {
      tables.get(name).run();
      System.out.println();
    }
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells).map(Object::toString).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static void header(String... cells) {
    row((Object[]) cells);
    System.out.println("|---".repeat(cells.length) + "|");
  }

  static String percent(double share) {
    return Words.rounded(100 * share, 3) + "%";
  }

  private static void studies() {
    header("Design, with no effect", "A difference is reported", "Interval of g holds 0");
    SimulatedStudies.NULL_DESIGNS.parallelStream()
        .map(design -> Map.entry(design.name(), SimulatedStudies.run(design, 0, STUDIES, 1000)))
        .forEachOrdered(
            one ->
                row(
                    one.getKey(),
                    percent(one.getValue().found()),
                    percent(one.getValue().covered())));
    SimulatedStudies.Design equal = SimulatedStudies.NULL_DESIGNS.get(1);
    row(
        "power: " + equal.name() + ", 0.75 SD apart",
        percent(SimulatedStudies.run(equal, 0.75, STUDIES, 1000).found()),
        "");
    double[] classifier = SimulatedClassifiers.run(0, STUDIES, 1000);
    row(
        "classifier, 15 against 15: interval for an epoch above chance",
        percent(classifier[0]),
        "");
    row("the same for a person", percent(classifier[1]), "");
    row("`permutation_p` under 0.05", percent(classifier[2]), "");
  }

  private static void bias() {
    header("Number", "Process", "Truth", "N = 1024", "N = 4096", "N = 16384");
    for (double h : new double[] {0.3, 0.8}) {
      for (String number :
          List.of("dfa.hurst", "mfdfa.h2", "mfdma.h2", "wtmm.peakAlpha", "localhurst.mean")) {
        bias(number, "fgn hurst=" + h, h);
      }
      bias("leaders.c1", "fbm hurst=" + h, h);
      bias("higuchi.dimension", "fbm hurst=" + h, 2 - h);
      bias("rse.dimension", "fbm hurst=" + h, 2 - h);
    }
    double tilt = Math.pow(0.6, 5) / (Math.pow(0.6, 5) + Math.pow(0.4, 5));
    for (String method : List.of("mfdfa", "mfdma", "wtmm")) {
      bias(method + ".width", "fgn hurst=0.5", 0);
      bias(method + ".width", "pmodel p=0.4", (2 * tilt - 1) * Vectors.log2(1.5));
    }
    bias(
        "chhabrajensen.width",
        "pmodel p=0.4",
        (2 * tilt - 1) * Vectors.log2(1.5),
        "sigmoid",
        0,
        "q",
        "-5:5");
    bias("leaders.c2", "lognormal c2=-0.04", -0.04);
    bias("classic.sd", "fgn hurst=0.5", 1);
  }

  private static void further() {
    header("Number", "Process", "Truth", "N = 1024", "N = 4096", "N = 16384");
    for (String method : List.of("aperiodic", "irasa")) {
      for (double peak : new double[] {0, 10}) {
        bias(
            method + ".exponent",
            peak == 0 ? "1/f^1.5" : "the same with a peak at 10 Hz",
            1.5,
            (length, seed) ->
                Trials.run(
                    method, Trials.powerLaw(1.5, peak, length, seed), "band", "2,40", "window", 2));
      }
    }
    bias("whittle.hurst", "fgn hurst=0.3", 0.3);
    bias("whittle.hurst", "fgn hurst=0.8", 0.8);
    for (double rho : new double[] {0, 0.6}) {
      bias(
          "dcca.rhoMean",
          "two white noises",
          rho,
          (length, seed) -> {
            double[] x = Signals.noise(length, seed);
            double[] z = Signals.noise(length, seed + 100_000L);
            return new Fields(
                MethodSpec.find("dcca")
                    .report(
                        Map.of(),
                        x,
                        Vectors.of(length, i -> rho * x[i] + Math.sqrt(1 - rho * rho) * z[i]),
                        new int[0],
                        256));
          });
    }
    bias("sampen.entropy", "fgn hurst=0.5", -Math.log(Erf.erf(0.1)));
    bias("permen.entropy", "fgn hurst=0.5", 1);
    bias("lempelziv.complexity", "fgn hurst=0.5", 1);
  }

  private static void bias(String number, String process, double truth, Object... options) {
    String[] words = process.split("[ =]");
    Generator generator = Generator.of(words[0]).with(words[1], words[2]);
    bias(
        number,
        process,
        truth,
        (length, seed) ->
            Trials.run(
                number.split("\\.")[0], generator.with("seed", seed).generate(length), options));
  }

  private static void bias(
      String number, String process, double truth, BiFunction<Integer, Integer, Fields> trial) {
    Stream<String> cells =
        Arrays.stream(LENGTHS)
            .mapToObj(
                length -> {
                  double[] errors =
                      IntStream.rangeClosed(1, SERIES)
                          .parallel()
                          .mapToDouble(
                              seed ->
                                  trial.apply(length, seed).number(number.split("\\.")[1]) - truth)
                          .toArray();
                  return String.format(
                      Locale.ROOT,
                      "%+.3f ± %.3f",
                      Vectors.mean(errors),
                      Statistics.deviation(errors));
                });
    row(
        Stream.concat(Stream.of("`" + number + "`", process, Words.rounded(truth, 3)), cells)
            .toArray());
  }

  private static void surrogates() {
    header("Process", "N", "`width` fires", "`intermittency` fires");
    fires("fGn, H = 0.5", 4096, seed -> Trials.fgn(0.5, 4096, seed));
    fires("fGn, H = 0.8", 4096, seed -> Trials.fgn(0.8, 4096, seed));
    fires(
        "independent Student's t, 3 degrees of freedom",
        4096,
        seed -> Trials.heavyTailed(4096, seed));
    fires("noise times a p-model, p = 0.3", 4096, seed -> Trials.cascade(4096, seed));
    fires("noise times a p-model, p = 0.3", 16384, seed -> Trials.cascade(16384, seed));
  }

  private static void fires(String process, int length, IntFunction<double[]> series) {
    double[] shares = Trials.fires(SERIES, 39, series);
    row(process, length, percent(shares[0]), percent(shares[1]));
  }

  private static void intervals() {
    header("H", "N", "h(2) covered", "c1 covered");
    for (double hurst : new double[] {0.5, 0.8}) {
      for (int length : new int[] {4096, 16384}) {
        row(
            hurst,
            length,
            percent(Trials.covers(SERIES, "h2", hurst, length)),
            percent(Trials.covers(SERIES, "c1", hurst, length)));
      }
    }
  }

  private static void crossovers() {
    header("Process", "N", "Counted", "Share");
    for (int length : new int[] {4096, 16384}) {
      double scale = length / 64.0;
      row(
          "noise plus a walk that cross at " + (int) scale,
          length,
          "placed within half an octave",
          percent(
              Trials.crossovers(
                  SERIES,
                  seed -> Trials.crossing(scale, length, seed),
                  found -> Math.abs(Vectors.log2(found / scale)) <= 0.5)));
      for (double hurst : new double[] {0.3, 0.5, 0.8}) {
        row(
            "fGn, H = " + hurst,
            length,
            "claimed",
            percent(
                Trials.crossovers(
                    SERIES, seed -> Trials.fgn(hurst, length, seed), Double::isFinite)));
      }
    }
  }

  private static void preprocessed() {
    header(
        "Preprocessing",
        "Noise: `width`",
        "Noise: `intermittency`",
        "Cascade: `width`",
        "Cascade: `intermittency`");
    for (String setting :
        List.of(
            "preset none",
            "preset li",
            "preset eeg reject none",
            "envelope 8,13",
            "lowpass 30",
            "preset li epoch 8",
            "preset eeg reject none epoch 4")) {
      Object[] words = setting.split(" ");
      double[] noise = Trials.firesAfter(2 * SERIES, seed -> Trials.fgn(0.5, 4096, seed), words);
      double[] cascade = Trials.firesAfter(SERIES, seed -> Trials.cascade(4096, seed), words);
      row(
          "`" + setting + "`",
          percent(noise[0]),
          percent(noise[1]),
          percent(cascade[0]),
          percent(cascade[1]));
    }
  }
}
