package org.fraceeg.trust.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fraceeg.Estimate;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.PhaseTwins;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;

/** Runs a method on phase-randomised copies of a series, and takes the mean of each output. */
final class TwinMeans<R extends Estimate> {
  private final List<Output<R>> outputs;
  private final int count;
  private final int seed;

  TwinMeans(Method<R> method, int count, int seed) {
    this.count = count;
    this.seed = seed;
    outputs = new ArrayList<>(features(method));
    method.output(Output.Quantity.SINGULARITY_EXPONENTS).ifPresent(outputs::add);
    method.output(Output.Quantity.DIMENSIONS).ifPresent(outputs::add);
  }

  /** The estimates of a method that can have an excess. */
  static <R extends Estimate> List<Output<R>> features(Method<R> method) {
    return method.features().stream()
        .filter(
            output -> output.role() == Role.ESTIMATE && output.source() != Output.Source.SPECTRUM)
        .collect(Collectors.toList());
  }

  /** Adds the means to the result of the series. A twin that has no value is left out. */
  void addTo(TestedEstimate<R> result, Series series, Function<Series, TestedEstimate<R>> method) {
    result.twinned = count > 0;
    if (count == 0 || outputs.isEmpty()) {
      return;
    }
    Spans pieces = series.lively();
    PhaseTwins own = new PhaseTwins(series, pieces);
    Series partner = series.partner().orElse(null);
    PhaseTwins other = partner == null ? null : new PhaseTwins(partner, pieces);
    SplittableRandom seeds =
        new SplittableRandom(new SplittableRandom(seed).nextLong() ^ PhaseTwins.identity(series));
    Map<Output<R>, double[][]> sums = new LinkedHashMap<>();
    outputs.forEach(output -> sums.put(output, new double[2][result.numbers(output).length]));
    Series copy = series.sibling();
    for (int twin = 0; twin < count; twin++) {
      if (Thread.currentThread().isInterrupted()) {
        throw Faults.cancelled();
      }
      long next = seeds.nextLong();
      copy.loadLike(series, own.draw(next));
      if (partner != null && other != null) {
        copy.beside(partner.sibling().loadLike(partner, other.draw(next)));
      }
      tried(method, copy)
          .ifPresent(
              one -> {
                result.keep(one);
                sums.forEach((output, sum) -> add(one.numbers(output), sum));
              });
    }
    sums.forEach(
        (output, sum) -> {
          for (int j = 0; j < sum[0].length; j++) {
            sum[0][j] /= sum[1][j];
          }
          result.twins.put(output, sum[0]);
        });
  }

  private static <T> Optional<T> tried(Function<Series, T> method, Series twin) {
    try {
      return Optional.of(method.apply(twin));
    } catch (FracEegException e) {
      return Optional.empty();
    }
  }

  private static void add(double[] values, double[][] sumAndCount) {
    for (int j = 0; j < values.length; j++) {
      if (Double.isFinite(values[j])) {
        sumAndCount[0][j] += values[j];
        sumAndCount[1][j]++;
      }
    }
  }
}
