package org.fraceeg.trust.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.fraceeg.Estimate;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Detrend;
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
import org.fraceeg.synthetic.internal.Gaussian;

/**
 * Runs a method, and then again on surrogates, twins and resamples. The random numbers depend on
 * nothing but the seed and the series, so threads do not matter.
 */
final class TestedAlgorithm<R extends Estimate> implements Algorithm<TestedEstimate<R>> {
  /**
   * The half-width of a 95% interval in standard deviations. Student's t allows for the uncertain
   * spread of so few blocks, and the root for its bias.
   */
  private static final double HALF_WIDTH =
      new TDistribution(null, TimeBlocks.COUNT - 1.0).inverseCumulativeProbability(0.975)
          * Math.sqrt(TimeBlocks.COUNT / (TimeBlocks.COUNT - 1.0));

  private final Method<R> base;
  private final Options options;
  private final Extent extent;
  private final Algorithm<R> planned;
  private final int surrogates;
  private final int resamples;
  private final TwinMeans<R> twins;
  private final Conversion.Choice convert;

  TestedAlgorithm(Method<R> base, Setup setup) {
    this.base = base;
    this.options = setup.options();
    this.extent = setup.extent();
    this.planned = base.plan(setup);
    this.surrogates = replicates(Trust.SURROGATES);
    this.resamples = replicates(Trust.BOOTSTRAP);
    this.twins =
        new TwinMeans<>(base, options.find(Trust.TWINS).orElse(0), options.get(Trust.SEED));
    this.convert = Conversion.Choice.in(options);
    if (options.get(Options.AUTO_SCALES)
        && base.scaleParameters().stream().anyMatch(p -> options.find(p).isPresent())) {
      throw bad("The scales are both given and auto. Leave out one of the two.");
    } else if (options.get(Trust.FDR) && surrogates == 0) {
      throw bad("fdr adjusts the p values of surrogates, and there are none. Give surrogates too.");
    } else if (convert != Conversion.Choice.NONE && Detrend.skipsSum(options)) {
      throw bad("convert and integrate false both change what is summed. Use one of them.");
    }
  }

  private int replicates(Parameter<Integer> parameter) {
    int count = options.find(parameter).orElse(0);
    return count == 0 ? 0 : Trust.enough(parameter, count);
  }

  private static FracEegException bad(String message) {
    return new FracEegException(FracEegException.BAD_SETTING, message);
  }

  @Override
  public TestedEstimate<R> run(Series original, Notes notes) {
    Algorithm<R> algorithm = planned;
    Scaling scaling = null;
    if (options.get(Options.AUTO_SCALES) && !extent.scaleRange().isPresent()) {
      scaling = new ScalingCurve(extent, options).add(original).scaling();
      algorithm = notes.replan(scaling.prepare(base, options, extent));
      scaling.warnings().forEach(notes::warn);
    }
    Conversion conversion = Conversion.of(convert, original, extent, notes);
    Series series = conversion.apply(original);
    TestedEstimate<R> result = once(algorithm, series, notes, conversion);
    result.scaling = scaling;
    result.conversionAsked = convert != Conversion.Choice.NONE;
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
            samples ->
                once(inForce, copy.loadLike(series, samples), notes.discarding(), conversion));
      } else {
        Function<double[], TestedEstimate<R>> method =
            samples ->
                once(
                    inForce,
                    conversion.apply(copy.loadLike(original, origin.process(samples))),
                    notes.discarding(),
                    conversion);
        // A surrogate has no neighbouring epochs for its filters to reach into, so the signal is
        // ranked without them too.
        test(result, method.apply(stored.values()), stored, method);
      }
    }
    twins.addTo(result, series, copy -> once(inForce, copy, notes.discarding(), conversion));
    if (resamples > 0) {
      resample(result, series, copy -> once(inForce, copy, notes.discarding(), conversion));
    }
    return result;
  }

  private TestedEstimate<R> once(
      Algorithm<R> algorithm, Series series, Notes notes, Conversion conversion) {
    return new TestedEstimate<>(notes, base, algorithm.run(series, notes), conversion);
  }

  /**
   * Collects the values that each number of each output takes over the runs. A run that has no
   * result is left out.
   */
  private Map<Output<R>, double[][]> gather(
      List<Output<R>> outputs,
      int runs,
      TestedEstimate<R> observed,
      Supplier<TestedEstimate<R>> run) {
    Map<Output<R>, double[][]> values = new LinkedHashMap<>();
    outputs.forEach(
        output -> values.put(output, new double[observed.numbers(output).length][runs]));
    for (int r = 0; r < runs; r++) {
      if (Thread.currentThread().isInterrupted()) {
        throw Faults.cancelled();
      }
      TestedEstimate<R> result;
      try {
        result = run.get();
        observed.keep(result);
      } catch (FracEegException e) {
        result = null;
      }
      for (Map.Entry<Output<R>, double[][]> entry : values.entrySet()) {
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
      TestedEstimate<R> result,
      TestedEstimate<R> own,
      Series series,
      Function<double[], TestedEstimate<R>> method) {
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
    Optional<Output<R>> alpha = base.output(Output.Quantity.SINGULARITY_EXPONENTS);
    Optional<Output<R>> f = base.output(Output.Quantity.DIMENSIONS);
    List<Output<R>> outputs = new ArrayList<>(base.features());
    alpha.ifPresent(outputs::add);
    f.ifPresent(outputs::add);
    Random random = Gaussian.random(options.get(Trust.SEED));
    double[] samples = Arrays.copyOf(series.values(), series.length());
    Map<Output<R>, double[][]> values =
        gather(
            outputs,
            surrogates,
            result,
            () -> {
              IntStream.range(0, starts.length)
                  .forEach(p -> makers.get(p).draw(random, samples, starts[p]));
              return method.apply(samples);
            });
    for (Output<R> feature : base.features()) {
      result.ranks.put(
          feature,
          new SurrogateRank(
              own.numbers(feature)[0],
              Objects.requireNonNull(values.get(feature))[0],
              feature.tail()));
    }
    if (alpha.isPresent() && f.isPresent()) {
      result.band =
          new SurrogateBand(
              Objects.requireNonNull(values.get(alpha.get())),
              Objects.requireNonNull(values.get(f.get())));
    }
  }

  private void resample(
      TestedEstimate<R> result, Series series, Function<Series, TestedEstimate<R>> method) {
    Random random = Gaussian.random(options.get(Trust.SEED));
    Series copy = series.sibling().loadLike(series, series.values());
    List<Output<R>> outputs =
        base.outputs().stream().filter(Output::hasInterval).collect(Collectors.toList());
    gather(outputs, resamples, result, () -> method.apply(copy.resampledBy(new TimeBlocks(random))))
        .forEach(
            (output, rows) ->
                result.intervals.put(output, intervals(output, result.numbers(output), rows)));
  }

  private static double[][] intervals(Output<?> output, double[] observed, double[][] resampled) {
    double[][] intervals = new double[observed.length][];
    for (int j = 0; j < observed.length; j++) {
      double half = HALF_WIDTH * Statistics.deviation(resampled[j]);
      intervals[j] =
          new double[] {
            Math.max(output.lowerBound(), observed[j] - half),
            Math.min(output.upperBound(), observed[j] + half)
          };
    }
    return intervals;
  }
}
