package org.fraceeg.numerics.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the kernel, once: the native one if it loads and agrees with the Java one. */
public final class Kernels {
  private static final List<String> LEVELS = Arrays.asList("plain", "avx2", "avx512");

  private static final Kernels CHOSEN = new Kernels(System.getenv("FRACEEG_KERNEL"), Kernels::load);

  private @Nullable Library library;
  private int level;
  private String reason = "";

  /** The wish is "java", or the widest instruction set to use, or null. */
  Kernels(@Nullable String wish, Callable<Library> loader) {
    String wanted = wish == null ? "" : wish.trim().toLowerCase(Locale.ROOT);
    if (wanted.equals("java")) {
      reason = "as FRACEEG_KERNEL asks";
      return;
    }
    try {
      Library loaded = loader.call();
      level =
          LEVELS.contains(wanted)
              ? Math.min(LEVELS.indexOf(wanted), loaded.level())
              : loaded.level();
      if (agrees(new NativeKernel(loaded, level))) {
        library = loaded;
      } else {
        reason = "since the native one gave other numbers";
      }
    } catch (Exception | LinkageError | OutOfMemoryError e) {
      reason =
          e instanceof UnsupportedOperationException
              ? "since " + e.getMessage()
              : "since the native one did not load: " + (e.getCause() == null ? e : e.getCause());
    }
  }

  static Library load() throws IOException {
    String file =
        fileFor(
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            System.getenv("FRACEEG_KERNEL"));
    try (InputStream in = Kernels.class.getResourceAsStream("/org/fraceeg/" + file)) {
      if (in == null) {
        throw new UnsupportedOperationException("this build has no native one for this system");
      }
      ByteArrayOutputStream code = new ByteArrayOutputStream();
      byte[] piece = new byte[1 << 16];
      for (int count = in.read(piece); count > 0; count = in.read(piece)) {
        code.write(piece, 0, count);
      }
      return JniLibrary.load(code.toByteArray(), file.substring(file.indexOf('.')));
    }
  }

  /** The name of a system's library. That of macOS has not been run, so it must be asked for. */
  static String fileFor(String system, String processor, @Nullable String wish) {
    String name = system.toLowerCase(Locale.ROOT);
    String chip = processor.replace("x86_64", "amd64").replace("arm64", "aarch64");
    if (!name.startsWith("mac") && !name.startsWith("darwin")) {
      return name.startsWith("windows")
          ? "kernel-windows-" + chip + ".dll"
          : "kernel-" + name + "-" + chip + ".so";
    } else if (wish == null || wish.trim().isEmpty()) {
      throw new UnsupportedOperationException(
          "the native one for macOS is untested; FRACEEG_KERNEL=native tries it");
    }
    return "kernel-macos-" + chip + ".dylib";
  }

  private static boolean agrees(Kernel kernel) {
    double[] got = trial(kernel);
    double[] expected = trial(new JavaKernel());
    return IntStream.range(0, got.length)
        .allMatch(
            i -> Math.abs(got[i] - expected[i]) <= 1e-10 * Math.max(1, Math.abs(expected[i])));
  }

  /** Each loop on an odd length, one result after another. */
  private static double[] trial(Kernel kernel) {
    double[] x = Vectors.of(211, i -> Math.sin(i * i));
    double[][] results = new double[8][x.length];
    kernel.hold(new Series(new Workspace(kernel)).load(x, x.length, new int[] {102}), true);
    Segments segments = new Segments();
    segments.add(0, 13, 5);
    segments.close(37).add(102, 1, 19);
    segments.close(7);
    kernel.variances(1, segments, results[0]);
    kernel.variances(2, segments, results[1]);
    kernel.moments(
        x,
        new int[] {3, 208},
        new MomentOrders(new double[] {-2, -1, 1, 2, 9}, 1),
        true,
        results[2],
        0);
    kernel.meanSteps(x, 1, 209, 40, results[3]);
    results[4] = x.clone();
    kernel.logistic(results[4], x.length);
    kernel.logs(results[4], x.length, 0.5, 1);
    results[5] = x.clone();
    kernel.filter(new double[] {0.2, 0.4, 0.2, -0.5, 0.3, 1, -1, 0, 0.1, 0}, results[5]);
    kernel.resample(
        new Polyphase(5, new double[][] {Arrays.copyOf(x, 8), Arrays.copyOfRange(x, 8, 16)}),
        x,
        0,
        1,
        30,
        results[6],
        0);
    // There and back, which needs no other transform to compare with.
    results[7] = x.clone();
    if (kernel.fourier(results[7], 128, 0)) {
      kernel.fourier(results[7], 128, 1.0 / 64);
    }
    return Arrays.stream(results).flatMapToDouble(Arrays::stream).toArray();
  }

  Kernel newKernel() {
    return library == null ? new JavaKernel() : new NativeKernel(library, level);
  }

  String description() {
    return library == null ? "java, " + reason : "native (" + LEVELS.get(level) + ")";
  }

  static Kernel create() {
    return CHOSEN.newKernel();
  }

  /** "java" or "native". */
  public static String name() {
    return CHOSEN.library == null ? "java" : "native";
  }

  /** The name with the instruction set, or with the reason. */
  public static String describe() {
    return CHOSEN.description();
  }
}
