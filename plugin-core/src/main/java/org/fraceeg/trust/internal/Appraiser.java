package org.fraceeg.trust.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.fraceeg.Estimate;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Origin;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Surrogates;
import org.fraceeg.numerics.internal.TimeBlocks;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.internal.Gaussian;

/**
 * Runs a method, and then again on surrogates and on resamples. Every series gets the same random
 * numbers, so threads do not matter.
 */
final class Appraiser<R extends Estimate> implements Algorithm<Appraised> {
  /** So few blocks understate the spread and leave it uncertain; this allows for both. */
  private static final double REACH =
      new TDistribution(null, TimeBlocks.COUNT - 1.0).inverseCumulativeProbability(0.975)
          * Math.sqrt(TimeBlocks.COUNT / (TimeBlocks.COUNT - 1.0));

  private static final int FEWEST = 19;

  private final Method<R> base;
  private final Options options;
  private final Extent extent;
  private final Algorithm<R> planned;
  private final int surrogates;
  private final int resamples;
  private final Map<String, Output<R>> outputs = new HashMap<>();

  Appraiser(Method<R> base, Setup setup) {
    this.base = base;
    this.options = setup.options();
    this.extent = setup.extent();
    this.planned = base.plan(setup);
    this.surrogates = atLeast(Trust.SURROGATES);
    this.resamples = atLeast(Trust.BOOTSTRAP);
    base.outputs().forEach(output -> outputs.put(output.name(), output));
    if (options.get(Options.AUTO_SCALES)
        && base.scaleParameters().stream().anyMatch(p -> options.find(p).isPresent())) {
      throw bad("The scales are both given and auto. Leave out one of the two.");
    } else if (options.get(Trust.FDR) && surrogates == 0) {
      throw bad("fdr adjusts the p values of surrogates, and there are none. Give surrogates too.");
    } else if (!options.get(Trust.CONVERT).equals("none")
        && Boolean.FALSE.equals(options.values().get("integrate"))) {
      throw bad("convert and integrate false both change what is summed. Use one of them.");
    }
  }

  private int atLeast(Parameter<Integer> parameter) {
    int count = options.find(parameter).orElse(0);
    if (count > 0 && count < FEWEST) {
      throw bad(
          parameter.name()
              + " is "
              + count
              + ", and the 5% level needs at least "
              + FEWEST
              + ". Give 199, say.");
    }
    return count;
  }

  private static FracEegException bad(String message) {
    return new FracEegException(FracEegException.BAD_SETTING, message);
  }

  @Override
  public Appraised run(Series original, Notes notes) {
    Algorithm<R> algorithm = planned;
    Scaling scaling = null;
    if (options.get(Options.AUTO_SCALES) && !extent.scaleRange().isPresent()) {
      scaling = new ScalingCurve(extent, options).add(original).scaling();
      algorithm = notes.replan(scaling.prepare(base, options, extent));
      scaling.warnings().forEach(warning -> notes.warn(warning.code(), warning.message()));
    }
    Conversion conversion = Conversion.of(options.get(Trust.CONVERT), original, extent, notes);
    Series series = conversion.apply(original);
    Appraised result = once(algorithm, series, notes, conversion);
    if (scaling != null) {
      result.put("scaling", scaling.describe());
    }
    if (!options.get(Trust.CONVERT).equals("none")) {
      result.put("conversion", conversion.describe());
    }
    Algorithm<R> inForce = algorithm;
    if (surrogates > 0) {
      Origin origin = original.origin();
      Series stored = origin.stored().orElse(null);
      Series copy = series.sibling();
      if (stored == null) {
        test(
            result,
            result,
            series,
            samples -> once(inForce, copy.loadLike(series, samples), notes.unheard(), conversion));
      } else {
        Function<double[], Appraised> method =
            samples ->
                once(
                    inForce,
                    conversion.apply(copy.loadLike(original, origin.process(samples))),
                    notes.unheard(),
                    conversion);
        // A surrogate has no neighbouring epochs for its filters to reach into, so the signal is
        // ranked without them too.
        test(result, method.apply(stored.values()), stored, method);
      }
    }
    if (resamples > 0) {
      resample(result, series, copy -> once(inForce, copy, notes.unheard(), conversion));
    }
    return result;
  }

  private Appraised once(
      Algorithm<R> algorithm, Series series, Notes notes, Conversion conversion) {
    R result = algorithm.run(series, notes);
    return new Appraised(
        notes, name -> Objects.requireNonNull(outputs.get(name)).of(result), conversion);
  }

  /**
   * For each name and each of its numbers, the values over so many runs. A run that has no result
   * is passed over.
   */
  private static Map<String, double[][]> gather(
      List<String> names, int runs, Appraised like, Supplier<Appraised> run) {
    Map<String, double[][]> values = new LinkedHashMap<>();
    names.forEach(name -> values.put(name, new double[like.numbers(name).length][runs]));
    for (int r = 0; r < runs; r++) {
      if (Thread.currentThread().isInterrupted()) {
        throw Faults.cancelled();
      }
      Appraised result;
      try {
        result = run.get();
      } catch (FracEegException e) {
        result = null;
      }
      for (Map.Entry<String, double[][]> entry : values.entrySet()) {
        double[] numbers = result == null ? null : result.numbers(entry.getKey());
        for (int j = 0; j < entry.getValue().length; j++) {
          entry.getValue()[j][r] = numbers == null ? Double.NaN : numbers[j];
        }
      }
    }
    values.values().forEach(rows -> Arrays.setAll(rows, j -> Statistics.finite(rows[j])));
    return values;
  }

  /** Each stretch gets a surrogate of its own; gaps and flat runs stay where they are. */
  private void test(
      Appraised result, Appraised own, Series series, Function<double[], Appraised> method) {
    Spans pieces = series.lively();
    int[] starts =
        IntStream.range(0, pieces.count())
            .filter(p -> pieces.length(p) >= 4)
            .map(pieces::start)
            .toArray();
    List<Surrogates> makers =
        IntStream.range(0, pieces.count())
            .filter(p -> pieces.length(p) >= 4)
            .mapToObj(
                p ->
                    new Surrogates(
                        options.get(Trust.SURROGATE), series, pieces.start(p), pieces.length(p)))
            .collect(Collectors.toList());
    List<String> names = base.features().stream().map(Output::name).collect(Collectors.toList());
    boolean spectrum = outputs.containsKey("f");
    Random random = Gaussian.random(options.get(Trust.SEED));
    double[] samples = Arrays.copyOf(series.values(), series.length());
    Map<String, double[][]> values =
        gather(
            Stream.concat(names.stream(), Stream.of("alpha", "f").filter(name -> spectrum))
                .collect(Collectors.toList()),
            surrogates,
            result,
            () -> {
              IntStream.range(0, starts.length)
                  .forEach(p -> makers.get(p).draw(random, samples, starts[p]));
              return method.apply(samples);
            });
    // A more negative c2 is the more multifractal.
    names.forEach(
        name ->
            result.putTest(
                name,
                rank(
                    own.numbers(name)[0],
                    Objects.requireNonNull(values.get(name))[0],
                    name.equals("c2") ? -1 : 1)));
    if (spectrum) {
      double[][] alpha = Objects.requireNonNull(values.get("alpha"));
      double[][] f = Objects.requireNonNull(values.get("f"));
      result.putTest(
          "band",
          Json.object(
              "alpha",
                  DoubleStream.of(0.025, 0.975)
                      .mapToObj(
                          share ->
                              Vectors.of(alpha.length, j -> Statistics.quantile(alpha[j], share)))
                      .toArray(double[][]::new),
              "f", Vectors.of(f.length, j -> Vectors.mean(f[j]))));
    }
  }

  /**
   * What the surrogates keep, such as the mean, differs by rounding alone: that counts as a tie.
   */
  private static Map<String, Object> rank(double own, double[] others, int sign) {
    double mean = Vectors.mean(others);
    double deviation = Statistics.deviation(others);
    double rounding = 1e-9 * Math.abs(own);
    long asFar = Arrays.stream(others).filter(other -> sign * (other - own) >= -rounding).count();
    return Json.object(
        "mean",
        mean,
        "z",
        deviation > rounding ? (own - mean) / deviation : Double.NaN,
        "p",
        Double.isNaN(own + mean) ? Double.NaN : (asFar + 1.0) / (others.length + 1));
  }

  private void resample(Appraised result, Series series, Function<Series, Appraised> method) {
    Random random = Gaussian.random(options.get(Trust.SEED));
    Series copy = series.sibling().loadLike(series, series.values());
    List<String> names =
        base.outputs().stream()
            .filter(Trust::hasInterval)
            .map(Output::name)
            .collect(Collectors.toList());
    gather(names, resamples, result, () -> method.apply(copy.resampledBy(new TimeBlocks(random))))
        .forEach(
            (name, rows) -> {
              double[] own = result.numbers(name);
              double least =
                  name.matches("width|height|intermittency") ? 0 : Double.NEGATIVE_INFINITY;
              result.putInterval(
                  name,
                  IntStream.range(0, rows.length)
                      .mapToObj(
                          j -> {
                            double reach = REACH * Statistics.deviation(rows[j]);
                            return new double[] {Math.max(least, own[j] - reach), own[j] + reach};
                          })
                      .toArray(double[][]::new));
            });
  }
}
