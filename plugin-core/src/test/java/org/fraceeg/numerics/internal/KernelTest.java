package org.fraceeg.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fraceeg.SkipUnless;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Outcome;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
  /** The Java kernel, then the native one at each width that this processor has. */
  private static List<Kernel> kernels() {
    // Where the build makes no kernel, whoever asks for one has put it there, and it must load.
    if (!"native".equals(System.getenv("FRACEEG_KERNEL"))) {
      assumeTrue(
          System.getProperty("os.name").equals("Linux")
              && System.getProperty("os.arch").equals("amd64"));
      Shared.require(
          Kernels.class.getResource("/org/fraceeg/kernel-linux-amd64.so") != null,
          "The build found no C compiler");
    }
    Library library = Holder.LIBRARY;
    return Stream.concat(
            Stream.of(new JavaKernel()),
            IntStream.rangeClosed(0, library.level())
                .<Kernel>mapToObj(level -> new NativeKernel(library, level)))
        .toList();
  }

  static final class NeedsNative extends SkipUnless {
    @Override
    protected void need() {
      kernels();
    }
  }

  private static final class Holder {
    static final Library LIBRARY = load();

    private static Library load() {
      try {
        return Kernels.load();
      } catch (IOException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private static void agree(Function<Kernel, double[]> work) throws Exception {
    List<double[]> results = kernels().stream().map(work).toList();
    results.forEach(result -> Checks.close("native", result, results.get(0), 1e-10));
  }

  /**
   * Noise; or with a large offset, a steep trend, a tiny unit, rare huge spikes, or as a double
   * sum.
   */
  private static double[] awkward(int length, int kind, long seed) {
    double[] noise = Signals.noise(length, seed);
    return kind == 5
        ? Signals.walk(Signals.walk(noise))
        : Vectors.of(
            length,
            i ->
                switch (kind) {
                  case 1 -> 1e9 + noise[i];
                  case 2 -> 1e4 * i + noise[i];
                  case 3 -> 1e-150 * noise[i];
                  case 4 -> i % 97 == 3 ? 1e8 : noise[i];
                  default -> noise[i];
                });
  }

  @AddLifecycleHook(NeedsNative.class)
  @Property(tries = 400, seed = "1")
  void variances(
      @ForAll @IntRange(min = 4, max = 700) int least,
      @ForAll @IntRange(max = 5) int kind,
      @ForAll @IntRange(min = 1, max = 2) int order,
      @ForAll boolean integrate,
      @ForAll long seed)
      throws Exception {
    Random random = new Random(seed);
    int length =
        random.nextInt(8) == 0 ? 11 * least : least; // Some reach over several of C's pages.
    int scale = 4 + random.nextInt(length - 3);
    int hop = 1 + random.nextInt(3);
    int gap = random.nextInt(length);
    Segments segments = new Segments();
    for (int size : new int[] {scale, 4 + random.nextInt(scale - 3)}) {
      segments.add(0, hop, Math.floorDiv(gap - size, hop) + 1);
      segments.add(gap, hop, Math.floorDiv(length - gap - size, hop) + 1);
      segments.close(size);
    }
    agree(
        kernel -> {
          Series series =
              new Series(new Workspace(kernel))
                  .load(awkward(length, kind, seed), length, new int[] {gap});
          double[] variances = new Detrender(series, order, integrate).variances(segments);
          return Vectors.of(segments.count(), v -> 0.5 * Math.log(variances[v]));
        });
  }

  @AddLifecycleHook(NeedsNative.class)
  @Property(tries = 300, seed = "2")
  void moments(
      @ForAll @IntRange(min = 1, max = 150) int count,
      @ForAll @DoubleRange(max = 300) double spread,
      @ForAll boolean tilts,
      @ForAll long seed)
      throws Exception {
    double[] q =
        seed % 2 == 0
            ? Vectors.of(41, j -> j / 4.0 - 5)
            : new double[] {70, -70, 0.01, 2, 2, -3.5, 1};
    MomentOrders ladder = new MomentOrders(q, 1e-5);
    agree(
        kernel -> {
          double[] results = new double[2 * ladder.results(tilts)];
          kernel.moments(
              Vectors.map(Signals.noise(count + 5, seed), x -> spread * x - 20),
              new int[] {count, 5},
              ladder,
              tilts,
              results,
              0);
          // A third moment near 0 is a difference of large sums, so it counts relative to their
          // size.
          results[2] /= 1 + count * Math.pow(spread, 3);
          results[2 + ladder.results(tilts)] /= 1 + Math.pow(spread, 3);
          return results;
        });
  }

  @AddLifecycleHook(NeedsNative.class)
  @Property(tries = 200, seed = "3")
  void steps(
      @ForAll @IntRange(min = 2, max = 500) int length,
      @ForAll @IntRange(max = 5) int kind,
      @ForAll long seed)
      throws Exception {
    agree(
        kernel -> {
          double[] means = new double[length / 2];
          kernel.meanSteps(awkward(length + 3, kind, seed), 3, length, means.length, means);
          return Vectors.map(means, Math::log);
        });
  }

  @Test
  void logarithmsAndExponentialsHoldOverTheWholeRange() throws Exception {
    for (Kernel kernel : kernels()) {
      double[] x = Vectors.of(14_541, i -> Math.exp(-744.3 + 0.1 * i));
      double[] logs = x.clone();
      kernel.logs(logs, x.length, 1, 0);
      Checks.close("log", logs, Vectors.map(x, StrictMath::log), 1e-15);
      double[] z = Vectors.of(14_001, i -> -700 + 0.1 * i);
      double[] squashed = z.clone();
      kernel.logistic(squashed, z.length);
      Checks.close(
          "logistic",
          Vectors.of(z.length, i -> squashed[i] * (1 + StrictMath.exp(z[i]))),
          Vectors.map(z, any -> 1),
          2e-15);
      double[] far = {-1e300, 1e300};
      kernel.logistic(far, 2);
      assertThat(far).containsExactly(new double[] {1, 0}, within(1e-300));
    }
    assertThat(Vectors.sum(new double[] {Double.MIN_VALUE, Double.MIN_VALUE}, 0, 2))
        .as("subnormal numbers still count")
        .isPositive();
  }

  private static Segments one(int start, int scale) {
    Segments segments = new Segments();
    segments.add(start);
    return segments.close(scale);
  }

  @Test
  void nothingOutOfBoundsReachesC() throws Exception {
    Kernel kernel = kernels().get(1);
    double[] x = new double[100];
    kernel.hold(new Series().load(x, 50, new int[0]), true);
    List<Runnable> calls =
        List.of(
            () -> kernel.variances(1, one(41, 10), x),
            () -> kernel.variances(1, one(-1, 10), x),
            () -> kernel.variances(1, one(0, 60), x),
            () -> kernel.logs(x, 101, 1, 0),
            () -> kernel.meanSteps(x, 60, 50, 5, x),
            () -> kernel.meanSteps(x, 0, 50, 26, x),
            () ->
                kernel.moments(
                    x, new int[] {5, 0}, new MomentOrders(new double[] {1}, 1), false, x, 0));
    calls.forEach(
        call -> assertThatThrownBy(call::run).isInstanceOf(IndexOutOfBoundsException.class));
  }

  @Test
  void anyFailureFallsBackToJava() throws Exception {
    kernels();
    assertThat(new Kernels(null, () -> Holder.LIBRARY).newKernel())
        .isInstanceOf(NativeKernel.class);
    assertThat(new Kernels("plain", () -> Holder.LIBRARY).description())
        .isEqualTo("native (plain)");
    Library idle =
        (Library)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Library.class},
                (proxy, method, args) ->
                    method.getName().equals("steps") ? null : method.invoke(Holder.LIBRARY, args));
    for (Kernels fallen :
        List.of(
            new Kernels("java", () -> Holder.LIBRARY),
            new Kernels(null, () -> idle),
            new Kernels(
                null,
                () -> {
                  throw new UnsatisfiedLinkError("noexec");
                }))) {
      assertThat(fallen.newKernel()).as(fallen.description()).isInstanceOf(JavaKernel.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-DANY_WIDTH", "-UANY_WIDTH"})
  void theCIsCleanUnderSanitizers(String widths, @TempDir Path folder) throws Exception {
    kernels();
    String program = folder.resolve("exercise").toString();
    Outcome.of(
            new ProcessBuilder(
                "cc",
                "-Og",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-Wno-psabi",
                widths,
                "-fsanitize=address,undefined",
                "-fno-sanitize-recover=all",
                "-Isrc/main/c",
                "src/test/c/exercise.c",
                "-lm",
                "-o",
                program))
        .succeeded();
    ProcessBuilder run = new ProcessBuilder(program);
    run.environment()
        .put("ASAN_OPTIONS", "detect_leaks=0"); // It needs ptrace, which containers forbid.
    assertThat(Outcome.of(run).succeeded().out())
        .contains("level " + (widths.startsWith("-D") ? 2 : 0) + " is clean");
  }

  @Test
  void eachSystemHasItsLibraryAndMacosMustAsk() {
    assertThat(Kernels.fileFor("Windows 11", "amd64", null)).isEqualTo("kernel-windows-amd64.dll");
    assertThat(Kernels.fileFor("Mac OS X", "x86_64", "native"))
        .isEqualTo("kernel-macos-amd64.dylib");
    assertThatThrownBy(() -> Kernels.fileFor("Mac OS X", "aarch64", null))
        .hasMessageContaining("FRACEEG_KERNEL");
  }

  @Test
  void transformsAsJTransformsDoes() {
    for (Kernel kernel : kernels()) {
      for (int size = 2; size <= 1 << 13; size *= 2) {
        double[] x = Signals.noise(size, size);
        double[] spectrum = x.clone();
        Fourier.of(size).realForward(spectrum);
        double[] own = x.clone();
        Workspace workspace = new Workspace(kernel);
        workspace.transform(own, size);
        Checks.close("spectrum", own, spectrum, 1e-10);
        workspace.transformBack(own, size, true);
        Checks.close("back", own, x, 1e-12);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 500 / 128.0, 256 / 250.0, 100 / 128.0})
  void resamplesAsAPlainSumDoesInAnyPieces(double step) {
    double[] x = Signals.noise(40_000, 1);
    DoubleFunction<double[]> weigh = fraction -> Vectors.of(24, w -> Math.cos(w + fraction));
    Polyphase phases = Polyphase.of(step, 24, weigh).orElseThrow();
    double[] plain =
        Vectors.of(
            9000,
            i -> {
              int whole = (int) ((7 + i) * step + 1e-9);
              return Vectors.dot(
                  weigh.apply((7 + i) * step - whole),
                  Arrays.copyOfRange(x, whole + 3, whole + 27));
            });
    for (Kernel kernel : kernels()) {
      double[] whole = new double[plain.length];
      double[] pieces = new double[plain.length];
      kernel.resample(phases, x, 3, 7, plain.length, whole, 0);
      for (int from = 0; from < plain.length; from += 9) {
        kernel.resample(phases, x, 3, 7 + from, 9, pieces, from);
      }
      Checks.close("resampled", whole, plain, 1e-10);
      assertThat(pieces).isEqualTo(whole);
    }
  }

  @Test
  void longSeriesHaveTheStepsOfThePlainLoop() {
    double[] x = Signals.noise(20_011, 1);
    double[] paged = new double[600];
    new JavaKernel().meanSteps(x, 2, 20_000, 600, paged);
    Checks.close(
        "steps", paged, Vectors.of(600, k -> Increments.meanStep(x, 2, 20_000, k + 1)), 1e-12);
  }
}
