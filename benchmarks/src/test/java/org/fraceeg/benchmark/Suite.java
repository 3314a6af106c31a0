package org.fraceeg.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Kernels;
import org.fraceeg.numerics.internal.Vectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks named in its arguments on the kernel in force, and prints a line for each.
 */
public final class Suite {
  private Suite() {}

  /** Takes any of workloads, methods, further, paths, scale, threads and night. */
  public static void main(String[] args) throws Exception {
    if (!Kernels.name().equals("native") && "native".equals(System.getenv("FRACEEG_KERNEL"))) {
      System.out.println("The native kernel is left out. In force is " + Kernels.describe() + ".");
      return;
    }
    List<String> parts = List.of(args);
    if (parts.contains("workloads")) {
      print("W1 %s %.4g", millis("mfdfa 65536 scales=" + scales(4096, 19)));
      print("W2 %s %.4g", millis("mfdfa 1024 scales=" + scales(256, 10)));
      print("W3 %s %.4g", millis("higuchi 65536 kmax=42"));
      print("W4 %s %.4g", millis("dfa 1000000 scales=" + scales(65536, 20)));
    }
    if (parts.contains("methods")) {
      for (Method<?> method : Catalogue.ofThePapers()) {
        double[] times = new double[3];
        for (int i = 0; i < times.length; i++) {
          times[i] = millis(method.name() + " " + List.of(1024, 16384, 163840).get(i));
        }
        print(
            method.name() + " %s N=1024 %.3g N=16384 %.3g N=163840 %.3g growth %.1f",
            times[0],
            times[1],
            times[2],
            times[2] / times[1]);
      }
      print(
          "rse/higuchi %s N=1024 %.1f",
          millis("rse 1024 order=2 intercept=true") / millis("higuchi 1024"));
    }
    if (parts.contains("further")) {
      for (String work :
          List.of(
              "sampen 30000", "sampen 300000", "lempelziv 30000", "aperiodic Oz", "fuzzyen 3000")) {
        print(work.replace(' ', '/') + " %s %.4g", millis(work));
      }
    }
    if (parts.contains("paths")) {
      print("W7 %s %.4g", millis(new OptionsBuilder().include(Surrogate.class.getName())));
    }
    if (parts.contains("scale")) {
      Scale.run();
    }
    if (parts.contains("threads")) {
      WholeRuns.threads();
    }
    if (parts.contains("night")) {
      WholeRuns.night();
    }
  }

  /** The first place of the format takes the kernel's name. */
  static void print(String format, Object... values) {
    System.out.printf(
        Locale.ROOT,
        format + "%n",
        Stream.concat(Stream.of(Kernels.name()), Stream.of(values)).toArray());
  }

  private static String scales(int largest, int count) {
    return Values.show(Vectors.logSpaced(16, largest, count));
  }

  /** The best of five timings, as the baseline takes. */
  private static double millis(String work) throws RunnerException {
    return millis(new OptionsBuilder().include(Call.class.getName()).param("work", work));
  }

  private static double millis(ChainedOptionsBuilder benchmark) throws RunnerException {
    return new org.openjdk.jmh.runner.Runner(
            benchmark
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.milliseconds(400))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(150))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getMin();
  }
}
