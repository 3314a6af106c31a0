package org.fraceeg.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.fraceeg.analysis.internal.Catalogue;
import org.fraceeg.method.internal.Method;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, and prints a line for each. */
public final class Suite {
  private Suite() {}

  public static void main(String[] args) throws RunnerException {
    for (Method<?> method : Catalogue.methods()) {
      double shorter = millis(method.name() + " 16384");
      double longer = millis(method.name() + " 163840");
      System.out.printf(
          Locale.ROOT,
          "%s N=16384 %.3f N=163840 %.3f growth %.1f%n",
          method.name(),
          shorter,
          longer,
          longer / shorter);
    }
    double higuchi = millis("higuchi 1024");
    for (String variant : List.of("order=1", "order=2", "order=2 intercept=true")) {
      System.out.printf(
          Locale.ROOT,
          "rse %s / higuchi, N=1024: %.1f%n",
          variant,
          millis("rse 1024 " + variant) / higuchi);
    }
  }

  private static double millis(String work) throws RunnerException {
    return new org.openjdk.jmh.runner.Runner(
            new OptionsBuilder()
                .include(Call.class.getName())
                .param("work", work)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(400))
                .measurementIterations(3)
                .measurementTime(TimeValue.milliseconds(250))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }
}
