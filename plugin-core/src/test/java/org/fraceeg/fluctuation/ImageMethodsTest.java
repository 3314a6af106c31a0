package org.fraceeg.fluctuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.fraceeg.host.PixelMaps;
import org.fraceeg.host.Recipe;
import org.fraceeg.measure.ChhabraJensen2d;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.Generator;
import org.fraceeg.synthetic.internal.Gaussian;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.jtransforms.fft.DoubleFFT_2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageMethodsTest {
  private static final double[] WEIGHTS = {0.1, 0.2, 0.3, 0.4};
  private static final double[] Q = {-4, -2, 0, 1, 2, 4};

  private static double[][] image(
      int side, java.util.function.ToDoubleBiFunction<Integer, Integer> pixel) {
    return IntStream.range(0, side)
        .mapToObj(y -> Vectors.of(side, x -> pixel.applyAsDouble(x, y)))
        .toArray(double[][]::new);
  }

  @Test
  void aFourWeightCascadeHasItsTau() {
    double[][] cascade =
        image(
            1024,
            (x, y) ->
                IntStream.range(0, 10)
                    .mapToDouble(bit -> WEIGHTS[(x >> bit & 1) + 2 * (y >> bit & 1)])
                    .reduce(1, (a, b) -> a * b));
    double[] tau =
        Vectors.map(Q, q -> -Vectors.log2(Arrays.stream(WEIGHTS).map(w -> Math.pow(w, q)).sum()));
    Checks.close(
        "by boxes", ChhabraJensen2d.withDefaults().withQ(Q).estimate(cascade).tau(), tau, 1e-10);
    // The squares of a cascade are all alike, so the only error is one shift of h from the
    // smallest.
    FluctuationSpectrum spectrum =
        Mfdfa2d.withDefaults().withQ(Q).withMidpoint(true).estimate(cascade);
    Checks.close("by MF-DFA", spectrum.tau(), tau, 0.02);
    assertThat(spectrum.warnings()).isEmpty();
    // Least squares on these squares by NumPy gives the paper's sums a shift of −0.127.
    assertThat(Mfdfa2d.withDefaults().estimate(cascade).h2())
        .isCloseTo((tau[4] + 2) / 2 - 0.127, within(0.001));
  }

  @Test
  void theCarpetHasItsDimension() {
    double[][] carpet =
        image(
            729,
            (x, y) ->
                IntStream.of(1, 3, 9, 27, 81, 243).anyMatch(s -> x / s % 3 == 1 && y / s % 3 == 1)
                    ? 0
                    : 255);
    double dimension = Math.log(8) / Math.log(3);
    assertThat(
            ChhabraJensen2d.withDefaults()
                .withQ(0, 2)
                .withScales(1, 3, 9, 27, 81)
                .estimate(carpet)
                .f())
        .containsExactly(new double[] {dimension, dimension}, within(1e-10));
    assertThat(ChhabraJensen2d.withDefaults().withQ(0, 2).estimate(carpet).f()[0])
        .isCloseTo(dimension, within(0.03));
  }

  /** Exact, by Stein's (2002) embedding, whose covariance holds within the unit disc. */
  private static double[][] brownianSurface(int side, double hurst, long seed) {
    int size = 4 * side;
    double step = 2.0 / size;
    double[][] field = new double[size][2 * size];
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        double r = step * Math.hypot(Math.min(x, size - x), Math.min(y, size - y));
        field[y][2 * x] = r >= 1 ? 0 : 1 - hurst - Math.pow(r, 2 * hurst) + hurst * r * r;
      }
    }
    DoubleFFT_2D transform = new DoubleFFT_2D(size, size);
    transform.complexForward(field);
    Random random = Gaussian.random(seed);
    for (double[] row : field) {
      for (int x = 0; x < size; x++) {
        double amplitude = Math.sqrt(Math.max(0, row[2 * x])) / size;
        row[2 * x] = amplitude * random.nextGaussian();
        row[2 * x + 1] = amplitude * random.nextGaussian();
      }
    }
    transform.complexForward(field);
    double[] tilt = {random.nextGaussian(), random.nextGaussian()};
    return image(
        side,
        (x, y) -> field[y][2 * x] + Math.sqrt(2 * hurst) * step * (x * tilt[0] + y * tilt[1]));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 0.7})
  void aBrownianSurfaceHasItsHurstExponent(double hurst) {
    double[][] surface = brownianSurface(512, hurst, 1);
    assertThat(Mfdfa2d.withDefaults().withIntegrate(false).estimate(surface).h2())
        .isCloseTo(hurst, within(0.05));
    assertThat(Mfdfa2d.withDefaults().estimate(surface).h2() - 2).isCloseTo(hurst, within(0.05));
  }

  @Test
  void unitOffsetAndAMaskDoNotMatterAndFaultsAreNamed() {
    double[] noise = Signals.noise(128 * 128, 1);
    double h2 = Mfdfa2d.withDefaults().estimate(image(128, (x, y) -> noise[x + 128 * y])).h2();
    assertThat(
            Mfdfa2d.withDefaults()
                .estimate(image(128, (x, y) -> 1e-12 * noise[x + 128 * y] + 1e-6))
                .h2())
        .isCloseTo(h2, within(1e-8));
    FluctuationSpectrum masked =
        Mfdfa2d.withDefaults()
            .estimate(image(128, (x, y) -> x == 5 ? Double.NaN : noise[x + 128 * y]));
    assertThat(masked.h2()).isCloseTo(h2, within(0.1));
    assertThat(Checks.codes(masked.warnings())).contains("segmentsLeftOut");
    Checks.fails("noSegments", () -> Mfdfa2d.withDefaults().estimate(image(64, (x, y) -> 7)));
    Checks.fails(
        "noSegments", () -> ChhabraJensen2d.withDefaults().estimate(image(64, (x, y) -> 0)));
    Checks.fails(
        "tooShort", () -> Mfdfa2d.withDefaults().estimate(image(20, (x, y) -> x)), "20 pixels");
    Checks.fails(
        "negativeMass", () -> ChhabraJensen2d.withDefaults().estimate(image(64, (x, y) -> x - 1)));
  }

  @Test
  void pixelMapsTellRegionsApartAcrossBands() {
    double[][] kinds = {
      Generator.of("fgn").with("hurst", 0.3).generate(1024),
      Generator.of("fgn").with("hurst", 0.9).generate(1024),
      new double[1024]
    };
    PixelMaps maps =
        new PixelMaps(
            (t, first, courses) ->
                IntStream.range(0, courses.length)
                    .forEach(i -> courses[i][t] = kinds[(first + i) % 3][t]),
            5000,
            1024,
            Double.NaN,
            Recipe.of(Map.of("methods", "dfa")),
            new int[] {0},
            share -> true);
    assertThat(IntStream.range(0, 5000))
        .allMatch(
            p ->
                p % 3 == 2
                    ? Float.isNaN(maps.map(0)[p])
                    : maps.map(0)[p] == (float) Dfa.withDefaults().estimate(kinds[p % 3]).hurst());
    assertThat(maps.warnings()).anyMatch(warning -> warning.message().startsWith("1666 pixels"));
  }
}
