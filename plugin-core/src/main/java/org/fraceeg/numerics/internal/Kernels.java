package org.fraceeg.numerics.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the kernel, once: the native one if it loads and agrees with the Java one. */
public final class Kernels {
  private static final List<String> LEVELS = Arrays.asList("plain", "avx2", "avx512");
  private static final String BINDING = "org.fraceeg.numerics.internal.JnaLibrary";

  /** Where a jar holds JNA whole, since JNA cannot be moved into a package of ours. */
  private static final String NESTED_JNA = "/org/fraceeg/jna.jar";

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
              ? "since this build has no native one for this system"
              : "since the native one did not load: " + (e.getCause() == null ? e : e.getCause());
    }
  }

  static Library load() throws IOException, ReflectiveOperationException {
    String resource =
        "/org/fraceeg/kernel-"
            + (System.getProperty("os.name") + "-" + System.getProperty("os.arch"))
                .toLowerCase(Locale.ROOT)
            + ".so";
    if (Kernels.class.getResource(resource) == null) {
      throw new UnsupportedOperationException();
    }
    ClassLoader loader =
        Kernels.class.getResource(NESTED_JNA) == null
            ? Kernels.class.getClassLoader()
            : new PrivateJna();
    return loader
        .loadClass(BINDING)
        .asSubclass(Library.class)
        .getConstructor(String.class)
        .newInstance(resource);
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
    double[][] results = new double[5][x.length];
    kernel.hold(new Series(new Workspace(kernel)).load(x, x.length, new int[] {102}), true);
    Segments segments = new Segments();
    segments.add(0, 13, 5);
    segments.close(37).add(102, 1, 19);
    segments.close(7);
    kernel.variances(1, segments, results[0]);
    kernel.variances(2, segments, results[1]);
    kernel.moments(
        x, new int[] {3, 208}, new Ladder(new double[] {-2, -1, 1, 2, 9}, 1), true, results[2], 0);
    kernel.meanSteps(x, 1, 209, 40, results[3]);
    results[4] = x.clone();
    kernel.logistic(results[4], x.length);
    kernel.logs(results[4], x.length, 0.5, 1);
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

  /**
   * Loads JNA from the nested jar, and our binding against it, apart from any JNA that the host
   * has.
   */
  private static final class PrivateJna extends URLClassLoader {
    PrivateJna() throws IOException {
      super(new URL[] {unpack(NESTED_JNA).toUri().toURL()}, Kernels.class.getClassLoader());
    }

    private static Path unpack(String resource) throws IOException {
      Path file = Files.createTempFile("fraceeg", null);
      file.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(file)) {
        out.write(bytes(resource));
      }
      return file;
    }

    private static byte[] bytes(String resource) throws IOException {
      return org.apache.commons.io.IOUtils.toByteArray(
          Objects.requireNonNull(Kernels.class.getResource(resource)));
    }

    @Override
    public @Nullable URL getResource(String name) {
      return name.startsWith("com/sun/jna/") ? findResource(name) : super.getResource(name);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      Class<?> known = findLoadedClass(name);
      if (known != null) {
        return known;
      } else if (!name.equals(BINDING)) {
        return name.startsWith("com.sun.jna.") ? findClass(name) : super.loadClass(name, resolve);
      }
      try {
        byte[] code = bytes("/" + name.replace('.', '/') + ".class");
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
