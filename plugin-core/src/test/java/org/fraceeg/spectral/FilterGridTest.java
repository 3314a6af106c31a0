package org.fraceeg.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.fraceeg.Warning;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Sampling;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Processed;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.Trials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Power laws under notches, low-passes and changes of rate, each as our own step, as a header
 * states it, and unstated. The properties grid.seed and grid.cases draw another sample.
 */
class FilterGridTest {
  private static final double[][] BANDS = {
    {1, 20}, {1, 30}, {1, 40}, {2, 20}, {2, 45}, {2, 55}, {3, 70}, {5, 35}, {20, 40}, {30, 45},
    {30, 55}, {40, 90}
  };
  private static final double[] RATES = {128, 200, 256, 500};
  private static final double[] EXPONENTS = {0.5, 1, 1.5, 2, 2.5};
  private static final double[] EDGES = {25, 30, 35, 40, 45, 50, 60, 70, 100};
  private static final double[] NEW_RATES = {64, 100, 128, 160, 250};

  private final Random random = new Random(Long.getLong("grid.seed", 1));
  private final List<String> misses = new ArrayList<>();
  private final Map<String, int[]> warnings = new TreeMap<>();

  @ParameterizedTest
  @CsvSource({"aperiodic, 40", "irasa, 5"})
  void aFitIsAsWithoutTheFilterOrWarns(String name, int cases) {
    Method<?> method = Catalogue.find(name, Catalogue.methods());
    double reach = name.equals("irasa") ? 1.9 : 1;
    for (int i = 0; i < cases * Integer.getInteger("grid.cases", 1); i++) {
      double rate = pick(RATES);
      int length = (int) rate * (random.nextBoolean() ? 60 : 120);
      double[] x =
          Trials.powerLaw(
              pick(EXPONENTS), random.nextBoolean() ? 0 : 3, length, random.nextInt(1 << 30));
      double[] band = BANDS[random.nextInt(BANDS.length)];
      if (band[1] * reach < rate / 2) {
        compare(method, Recording.of(rate, x), band, band[1] * reach);
      }
    }
    warnings.forEach(
        (kind, counts) ->
            System.out.println(
                name + ", " + kind + ": " + counts[1] + " of " + counts[0] + " warn"));
    assertThat(misses).isEmpty();
    assertThat(warnings.get("untouched")[1]).isLessThanOrEqualTo(warnings.get("untouched")[0] / 20);
    assertThat(warnings.get("touched")[1])
        .as("some fits beside a filter need no warning")
        .isBetween(1, warnings.get("touched")[0] - 1);
  }

  private double pick(double... values) {
    return values[random.nextInt(values.length)];
  }

  private void compare(Method<?> method, Recording raw, double[] band, double top) {
    Options options = method.defaults().with("band", band);
    double rate = raw.channels().get(0).rate();
    Map<String, Object> plain = method.report(options, raw.read(0), new int[0], rate);
    count("untouched", plain);
    double edge = pick(Arrays.stream(EDGES).filter(f -> f < rate / 2).toArray());
    double notch = pick(50, 60);
    double newRate = pick(NEW_RATES);
    Map<Map<String, Object>, Boolean> touches = new LinkedHashMap<>();
    touches.put(Map.of("lowpass", edge, "filterOrder", pick(2, 4, 8)), edge < 2 * top);
    touches.put(Map.of("notch", notch), notch < top + 10);
    touches.put(Map.of("resample", newRate), 0.4 * Math.min(rate, newRate) < top);
    touches.put(Map.of("preset", "eeg"), top > 20);
    touches.forEach(
        (steps, touched) -> {
          Preprocessing own =
              new Preprocessing(Options.of(Preprocessing.PARAMETERS).withAll(steps));
          Recording filtered = Processed.of(raw, own);
          Channel channel = filtered.channels().get(0);
          if (band[1] <= channel.rate() / 2) {
            double[] x = filtered.read(0);
            Map<String, Sampling> ways =
                Map.of(
                    "own",
                    own.sampling(raw.channels().get(0)),
                    "stated",
                    new Preprocessing(Options.of(Preprocessing.PARAMETERS)).sampling(channel),
                    "unstated",
                    Sampling.at(channel.rate()));
            ways.forEach(
                (way, sampling) -> {
                  Map<String, Object> fit = method.report(options, x, new int[0], sampling);
                  double off = (Double) fit.get("exponent") - (Double) plain.get("exponent");
                  count(touched ? "touched" : "untouched", fit);
                  if (!(Math.abs(off) <= 0.15) && !codes(fit).contains("filterScales")) {
                    misses.add(
                        way
                            + " "
                            + steps
                            + " at "
                            + rate
                            + " Hz, band "
                            + Arrays.toString(band)
                            + ": "
                            + off
                            + " "
                            + codes(fit));
                  }
                });
          }
        });
  }

  private void count(String kind, Map<String, Object> fit) {
    int[] counts = warnings.computeIfAbsent(kind, key -> new int[2]);
    counts[0]++;
    counts[1] += codes(fit).isEmpty() ? 0 : 1;
  }

  private static List<String> codes(Map<String, Object> fit) {
    return ((List<?>) fit.get("warnings"))
        .stream().map(warning -> ((Warning) warning).code()).toList();
  }
}
