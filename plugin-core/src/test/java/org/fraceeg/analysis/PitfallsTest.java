package org.fraceeg.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Inputs on which fractal tools go wrong, over the whole catalogue, so that a new method is held to
 * them.
 */
class PitfallsTest {
  private static final double RATE = 256;
  private static final double[] NOISE = Signals.noise(4096, 1);

  static Stream<String> all() {
    return Catalogue.names(Catalogue.all()).stream();
  }

  static Stream<String> analysable() {
    return Catalogue.methods().stream()
        .filter(method -> !method.has(Method.Trait.PAIRS))
        .map(Method::name);
  }

  static Stream<String> withQ() {
    return all().filter(name -> method(name).defaults().parameter("q").isPresent());
  }

  static Stream<String> withScales() {
    return analysable().filter(name -> method(name).defaults().parameter("scales").isPresent());
  }

  /** Those that fit a line over the scales given. */
  static Stream<String> fitting() {
    return withScales().filter(name -> !method(name).scaleParameters().isEmpty());
  }

  private static Method<?> method(String name) {
    return Catalogue.find(name, Catalogue.all());
  }

  private static Map<String, Object> run(String name, double[] x, Object... options) {
    if (method(name).has(Method.Trait.PAIRS)) {
      return MethodSpec.find(name).report(Json.object(options), x, x, new int[0], RATE);
    }
    return method(name).report(fitted(name).withAll(Json.object(options)), x, new int[0], RATE);
  }

  /** For the methods whose defaults need more seconds than these signals have. */
  private static Map<String, Object> shorter(String name) {
    return name.equals("lrtc")
        ? Map.of("band", "60,100", "scaleRange", "0.15,0.6")
        : name.equals("irasa") ? Map.of("window", 1) : Map.of();
  }

  private static Options fitted(String name) {
    return method(name).defaults().withAll(shorter(name));
  }

  private static Analysis analysis(String name) {
    Analysis analysis = Analysis.of(name);
    for (var setting : shorter(name).entrySet()) {
      analysis = analysis.with(setting.getKey(), setting.getValue());
    }
    return analysis;
  }

  private static List<String> codes(Map<String, Object> result) {
    return ((List<?>) result.get("warnings"))
        .stream().map(warning -> ((Warning) warning).code()).toList();
  }

  /** The outputs that depend on neither the unit nor the offset of the signal. */
  private static double[] exponents(Map<String, Object> result) {
    Set<String> inSignalUnits =
        Set.of(
            "mean", "sd", "lineLength", "peakToPeak", "delta", "theta", "alpha", "beta", "gamma");
    Method<?> method = method((String) result.get("method"));
    Stream<String> names =
        method.features().isEmpty()
            ? Stream.of("Hq")
            : method.features().stream().map(Output::name);
    return names
        .filter(name -> !(method.name().equals("classic") && inSignalUnits.contains(name)))
        .filter(name -> !name.equals("offset"))
        .map(result::get)
        .map(Checks::numbers)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double[] perQ(Map<String, Object> result) {
    return Checks.numbers(
        result.getOrDefault("hurst", result.getOrDefault("Hq", result.get("tau"))));
  }

  @ParameterizedTest
  @MethodSource("all")
  void aDropOutIsCountedAndChangesLittle(String name) {
    double[] x = Signals.noise(16384, 2);
    double[] clean = exponents(run(name, x));
    Arrays.fill(x, 7000, 7032, 0.25);
    Map<String, Object> result = run(name, x);
    assertThat(exponents(result)[0]).isCloseTo(clean[0], within(0.05));
    assertThat(result.get("warnings").toString()).contains("flat: 32 samples");
  }

  @ParameterizedTest
  @MethodSource("all")
  void aBridgeALooseElectrodeARailAndPaddingAreGaps(String name) {
    double[] x =
        Vectors.map(Signals.noise(16384, 2), value -> value + (name.equals("mfdma") ? 0 : 50));
    double level = Vectors.mean(x);
    double clean = exponents(run(name, x))[0];
    for (IntToDoubleFunction fault :
        List.<IntToDoubleFunction>of(
            i -> i > 7000 && i < 7090 ? x[7000] + (x[7090] - x[7000]) * (i - 7000) / 90 : x[i],
            i -> i >= 7000 && i < 7200 ? level + 1e-5 * (x[i] - level) : x[i],
            i -> i >= 7000 && i < 7032 ? level + 40 : x[i],
            i -> i >= 16100 ? level - 50 : x[i])) {
      Map<String, Object> result = run(name, Vectors.of(x.length, fault));
      assertThat(exponents(result)[0]).isCloseTo(clean, within(0.1));
      assertThat(codes(result)).contains("flat");
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void valuesThatRepeatByChanceAreNotFlat(String name) {
    double[] x = Vectors.map(NOISE, value -> Math.rint(50 * value));
    Arrays.fill(x, 100, 107, 3);
    assertThat(codes(run(name, x))).doesNotContain("flat");
  }

  @ParameterizedTest
  @MethodSource("all")
  void theUnitDoesNotMatter(String name) {
    double[] expected = exponents(run(name, NOISE));
    assertThat(Arrays.stream(expected).allMatch(Double::isFinite)).isTrue();
    for (double unit : new double[] {1e-6, 1e-12, 1e6, 1e-100, 1e100}) {
      Checks.close(
          name + " times " + unit,
          exponents(run(name, Vectors.map(NOISE, value -> value * unit))),
          expected,
          1e-8);
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void anOffsetDoesNotMatter(String name) {
    double[] shifted = Vectors.map(NOISE, value -> value + 1e12);
    double[] rounded = Vectors.map(shifted, value -> value - 1e12);
    // The published MF-DMA keeps the mean, so there it takes an option, which a warning names.
    Object[] options = name.equals("mfdma") ? new Object[] {"demean", true} : new Object[0];
    Checks.close(
        name, exponents(run(name, shifted, options)), exponents(run(name, rounded, options)), 1e-6);
    assertThat(codes(run(name, shifted)).contains("offset")).isEqualTo(options.length > 0);
    assertThat(codes(run(name, rounded))).doesNotContain("offset");
  }

  @ParameterizedTest
  @MethodSource("withQ")
  void isContinuousThroughQOfZero(String name) {
    double[] values = perQ(run(name, NOISE, "q", new double[] {-0.01, -1e-16, 0, 1e-16, 0.01}));
    assertThat(values[1]).isCloseTo(values[2], within(1e-12)).isCloseTo(values[3], within(1e-12));
    assertThat(values[2]).isCloseTo((values[0] + values[4]) / 2, within(1e-4));
  }

  @ParameterizedTest
  @MethodSource("withQ")
  void extremeQOnVoltsIsFinite(String name) {
    double[] values =
        perQ(run(name, Vectors.map(NOISE, value -> 1e-5 * value), "q", new double[] {-70, 0, 70}));
    Checks.close(name, values, perQ(run(name, NOISE, "q", new double[] {-70, 0, 70})), 1e-8);
    assertThat(Arrays.stream(values).filter(Double::isFinite)).hasSize(3);
  }

  @ParameterizedTest
  @MethodSource("withQ")
  void oneQGivesItsExponentAndNoSpectrum(String name) {
    Map<String, Object> result = run(name, NOISE, "q", 2);
    Checks.close(
        name, perQ(result), new double[] {perQ(run(name, NOISE, "q", "-3,1.5,2"))[2]}, 1e-10);
    assertThat((Double) result.getOrDefault("width", Double.NaN)).isNaN();
    assertThat(codes(result)).contains("noSpectrum");
  }

  @ParameterizedTest
  @MethodSource("withScales")
  void aScaleBeyondTheSignalNamesBothNumbers(String name) {
    Checks.fails(
        "tooShort", () -> run(name, NOISE, "scales", "16,64,5000"), "5000", "4096", "Use ");
  }

  @ParameterizedTest
  @MethodSource("fitting")
  void oneScaleIsAnError(String name) {
    Checks.fails(
        "badSetting", () -> run(name, NOISE, "scales", "32,32"), "only 1 scale", "at least 2");
  }

  @ParameterizedTest
  @MethodSource("withScales")
  void scalesAreSortedAndMadeUniqueWithANote(String name) {
    Map<String, Object> result = run(name, NOISE, "scales", "64,16,32,16,128");
    assertThat(exponents(result)).isEqualTo(exponents(run(name, NOISE, "scales", "16,32,64,128")));
    assertThat(codes(result)).contains("scalesSorted");
  }

  @ParameterizedTest
  @MethodSource("fitting")
  void thinEvidenceGivesTheNumberAndAWarning(String name) {
    assertThat(codes(run(name, NOISE, "scales", "16,24,32"))).contains("narrowScales");
    assertThat(codes(run(name, NOISE, "scales", "16,32,64")))
        .doesNotContain("narrowScales", "fewSegments");
    Map<String, Object> result =
        run(name, NOISE, "scales", name.equals("wtmm") ? "16,64,400" : "16,64,1200");
    assertThat(codes(result)).contains("fewSegments");
    assertThat(exponents(result)[0]).isFinite();
  }

  @ParameterizedTest
  @MethodSource("all")
  void anyShortInputGivesAResultOrAnErrorThatSaysSo(String name) {
    Checks.fails("tooShort", () -> run(name, new double[0]), "0 samples");
    for (int length = 1; length < 300; length++) {
      try {
        Map<String, Object> result = run(name, Arrays.copyOf(NOISE, length));
        assertThat(Double.isFinite(exponents(result)[0]) || !codes(result).isEmpty())
            .as("N = " + length)
            .isTrue();
      } catch (FracEegException e) {
        assertThat(e.code()).as("N = %d: %s", length, e.getMessage()).isEqualTo("tooShort");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void aValueThatIsNotFiniteIsAnErrorWithItsPosition(String name) {
    for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      double[] x = NOISE.clone();
      x[1233] = bad;
      Checks.fails("notFinite", () -> run(name, x), "Sample 1234 of 4096");
    }
  }

  @ParameterizedTest
  @MethodSource("analysable")
  void inARecordingItIsAGapAndTheRestGoesOn(String name) {
    double[] x = NOISE.clone();
    x[3000] = Double.NaN;
    FeatureTable table = analysis(name).run(Recording.of(RATE, x, new double[4096], NOISE));
    double[][] values = table.values(table.features().get(0));
    assertThat(values[0][0]).isCloseTo(values[2][0], within(0.15));
    assertThat(table.warningCodes(0, 0)).contains(name + ":gap");
    assertThat(values[1][0]).isNaN();
    assertThat(table.warningCodes(1, 0)).containsExactly(name + ":constant");
    assertThat(values[2][0]).isEqualTo(run(name, NOISE).get(method(name).features().get(0).name()));
  }

  /** If no segment spans the gap, it cannot matter in which order the two sides lie. */
  @ParameterizedTest
  @MethodSource("analysable")
  void noSegmentSpansAGap(String name) {
    double[] first = Arrays.copyOf(NOISE, 2300);
    double[] second = Vectors.of(1796, i -> 3 + NOISE[2300 + i]);
    Method<?> method = method(name);
    double[] forward =
        exponents(method.report(fitted(name), joined(first, second), new int[] {2300}, RATE));
    double[] swapped =
        exponents(method.report(fitted(name), joined(second, first), new int[] {1796}, RATE));
    // Local exponents leave out a margin at the two outer ends only.
    assertThat(swapped[0]).isCloseTo(forward[0], within(name.equals("localhurst") ? 1e-3 : 1e-9));
  }

  private static double[] joined(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  @ParameterizedTest
  @MethodSource("all")
  void aConstantSignalIsUndefined(String name) {
    Checks.fails("constant", () -> run(name, Vectors.of(4096, i -> 0.1)), "constant");
  }

  @ParameterizedTest
  @MethodSource("all")
  void aCallHasNoSideEffectsAndRepeatsBitForBit(String name) {
    double[] x = NOISE.clone();
    assertThat(Json.of(run(name, x))).isEqualTo(Json.of(run(name, x)));
    assertThat(x).isEqualTo(NOISE);
  }

  @ParameterizedTest
  @MethodSource("analysable")
  void theThreadsDoNotChangeABit(String name) {
    Recording recording =
        Recording.of(RATE, Signals.noise(8192, 1), Signals.noise(8192, 2), Signals.noise(8192, 3));
    Analysis analysis = analysis(name).with("epoch", 4).with("step", 2);
    FeatureTable one = analysis.with("threads", 1).run(recording);
    FeatureTable many = analysis.with("threads", 8).run(recording);
    one.features()
        .forEach(feature -> assertThat(many.values(feature)).isDeepEqualTo(one.values(feature)));
  }

  @ParameterizedTest
  @MethodSource("all")
  void theSettingsInForceRepeatTheResult(String name) {
    Map<String, Object> result = run(name, NOISE);
    Object[] settings =
        ((Map<?, ?>) result.get("settings"))
            .entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                .toArray();
    assertThat(Json.of(run(name, NOISE, settings))).isEqualTo(Json.of(result));
  }
}
