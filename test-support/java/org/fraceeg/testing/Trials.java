package org.fraceeg.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.analysis.FeatureTable;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.synthetic.Generator;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Seeded simulations on which the tests of trust are themselves judged. Each gives a share of its
 * series.
 */
public final class Trials {
  private Trials() {}

  public static double[] fgn(double hurst, int length, int seed) {
    return Generator.of("fgn").with("hurst", hurst).with("seed", seed).generate(length);
  }

  /**
   * Gaussian noise at 256 Hz with the spectrum 1/f^exponent, raised so many times over around 10
   * Hz.
   */
  public static double[] powerLaw(double exponent, double peak, int length, int seed) {
    double[] x = Signals.noise(length, seed);
    DoubleFFT_1D transform = new DoubleFFT_1D(length);
    transform.realForward(x);
    for (int i = 0; i < length; i++) {
      double f = Math.floorDiv(i, 2) * 256.0 / length;
      x[i] *=
          f == 0
              ? 0
              : Math.sqrt(Math.pow(f, -exponent) * (1 + peak * Math.exp(-Math.pow(f - 10, 2) / 2)));
    }
    transform.realInverse(x, true);
    return x;
  }

  /** Student's t with three degrees of freedom. */
  public static double[] heavyTailed(int length, int seed) {
    double[] z = Signals.noise(4 * length, seed);
    return Vectors.of(
        length,
        i ->
            z[4 * i]
                / Math.sqrt(
                    (z[4 * i + 1] * z[4 * i + 1]
                            + z[4 * i + 2] * z[4 * i + 2]
                            + z[4 * i + 3] * z[4 * i + 3])
                        / 3));
  }

  /** Gaussian noise times a p-model with p = 0.3. */
  public static double[] cascade(int length, int seed) {
    double[] weights = Generator.of("pmodel").with("p", 0.3).with("seed", seed).generate(length);
    double[] noise = Signals.noise(length, seed);
    return Vectors.of(length, i -> weights[i] * noise[i]);
  }

  /** White noise plus a walk, whose DFA lines F² = s/15 and F² = a²s³/420 meet at this scale. */
  public static double[] crossing(double scale, int length, int seed) {
    double[] walk = Signals.walk(Signals.noise(length, seed));
    double[] noise = Signals.noise(length, seed + 100_000L);
    return Vectors.of(length, i -> noise[i] + Math.sqrt(28) / scale * walk[i]);
  }

  /** One full result of a method of the catalogue. */
  public static Fields run(String name, double[] x, Object... options) {
    Method<?> method = Catalogue.find(name, Catalogue.methods());
    return new Fields(
        method.report(method.defaults().withAll(Json.object(options)), x, new int[0], 256));
  }

  public static Fields part(Fields result, String... path) {
    return path.length == 0
        ? result
        : part(result.part(path[0]).orElseThrow(), Arrays.copyOfRange(path, 1, path.length));
  }

  private static List<Fields> each(int count, IntFunction<Fields> trial) {
    return IntStream.rangeClosed(1, count).parallel().mapToObj(trial).toList();
  }

  private static double share(List<Fields> results, Predicate<Fields> test) {
    return results.stream().filter(test).count() / (double) results.size();
  }

  /** How often width and intermittency fire at the 5% level. */
  public static double[] fires(int count, int surrogates, IntFunction<double[]> series) {
    List<Fields> results =
        each(
            count,
            seed -> run("mfdfa", series.apply(seed), "surrogates", surrogates, "seed", seed));
    return Stream.of("width", "intermittency")
        .mapToDouble(name -> share(results, r -> part(r, "surrogate", name).number("p") <= 0.05))
        .toArray();
  }

  /** How often the interval of h(2), or of c1 on the cumulative sum, holds H. */
  public static double covers(int count, String output, double hurst, int length) {
    return share(
        each(
            count,
            seed ->
                output.equals("c1")
                    ? run(
                        "leaders",
                        Signals.walk(fgn(hurst, length, seed)),
                        "q",
                        "1,2",
                        "bootstrap",
                        100,
                        "seed",
                        seed)
                    : run(
                        "mfdfa",
                        fgn(hurst, length, seed),
                        "q",
                        "1,2",
                        "bootstrap",
                        100,
                        "seed",
                        seed)),
        r -> {
          double[] interval = part(r, "interval").matrix(output)[0];
          return interval[0] <= hurst && hurst <= interval[1];
        });
  }

  /** How often a crossover is claimed at a scale that passes a test. */
  public static double crossovers(int count, IntFunction<double[]> series, DoublePredicate test) {
    return share(
        each(count, seed -> run("dfa", series.apply(seed), "scales", "auto")),
        r -> test.test(part(r, "scaling").number("crossover")));
  }

  /**
   * Gaussian noise, or any series, at 256 Hz through some preprocessing: how often width and
   * intermittency fire at the 5% level.
   */
  public static double[] firesAfter(int count, IntFunction<double[]> series, Object... settings) {
    List<FeatureTable> tables =
        IntStream.rangeClosed(1, count)
            .parallel()
            .mapToObj(
                seed -> {
                  Analysis analysis =
                      Analysis.of("mfdfa")
                          .with("surrogates", 19)
                          .with("seed", seed)
                          .with("threads", 1);
                  for (int i = 0; i < settings.length; i += 2) {
                    analysis = analysis.with((String) settings[i], settings[i + 1]);
                  }
                  return analysis.run(Recording.of(256, series.apply(seed)));
                })
            .toList();
    return Stream.of("mfdfa_width_p", "mfdfa_intermittency_p")
        .mapToDouble(
            name ->
                tables.stream()
                    .flatMapToDouble(table -> Arrays.stream(table.values(name)[0]))
                    .map(p -> p <= 0.05 ? 1 : 0)
                    .average()
                    .orElseThrow())
        .toArray();
  }
}
