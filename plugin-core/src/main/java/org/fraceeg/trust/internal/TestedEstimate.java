package org.fraceeg.trust.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.Estimate;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Notes;
import org.jspecify.annotations.Nullable;

/** A method's result, with its surrogate tests and intervals, if any were asked for. */
public final class TestedEstimate<R extends Estimate> extends AbstractEstimate {
  /** So many replicates are enough to tell apart outputs that coincide in the signal itself. */
  private static final int KEPT_REPLICATES = 4;

  private final Method<R> method;
  private final R estimate;
  private final Conversion conversion;
  private final List<R> replicates = new ArrayList<>();
  final Map<Output<R>, SurrogateRank> ranks = new LinkedHashMap<>();
  final Map<Output<R>, double[][]> intervals = new LinkedHashMap<>();
  final Map<Output<R>, double[]> twins = new LinkedHashMap<>();
  boolean twinned;
  @Nullable SurrogateBand band;
  @Nullable Scaling scaling;
  boolean conversionAsked;

  TestedEstimate(Notes notes, Method<R> method, R estimate, Conversion conversion) {
    super(notes);
    this.method = method;
    this.estimate = estimate;
    this.conversion = conversion;
  }

  /** The method's own result. If the signal was converted, its exponents are not shifted back. */
  public R estimate() {
    return estimate;
  }

  /** An output of the method, with any shift of its exponents undone. */
  Object value(Output<R> output) {
    return conversion.restore(method, output, estimate);
  }

  double[] numbers(Output<R> output) {
    return Objects.requireNonNull(Values.numbers(value(output)));
  }

  double shift() {
    return conversion.shift();
  }

  /** Keeps the results of the first few surrogates or resamples, for {@link #find}. */
  void keep(TestedEstimate<R> replicate) {
    if (replicates.size() < KEPT_REPLICATES) {
      replicates.add(replicate.estimate);
    }
  }

  SurrogateRank rank(Output<R> output) {
    return Objects.requireNonNull(ranks.get(output));
  }

  /** The mean of an output over the twins. */
  double[] ofTwins(Output<R> output) {
    return Objects.requireNonNull(twins.get(output));
  }

  /** A number less its mean over the twins; zero for a function of the power spectrum. */
  double excess(Output<R> output) {
    return output.source() == Output.Source.SPECTRUM ? 0 : numbers(output)[0] - ofTwins(output)[0];
  }

  private List<Output<R>> estimates() {
    return method.features().stream()
        .filter(output -> output.role() == Role.ESTIMATE)
        .collect(Collectors.toList());
  }

  /** The excess of the output that an accessor of the result reads. */
  public double excessOf(ToDoubleFunction<? super R> accessor) {
    return excess(find(accessor::applyAsDouble, new LinkedHashSet<>(estimates()), "excess"));
  }

  double[][] interval(Output<R> output) {
    return Objects.requireNonNull(intervals.get(output));
  }

  /** The surrogate test of the output that an accessor of the result reads. */
  public SurrogateRank rankOf(ToDoubleFunction<? super R> accessor) {
    return rank(find(accessor::applyAsDouble, ranks.keySet(), "surrogate test"));
  }

  /**
   * The intervals of the output that an accessor reads, as a row of low and high for each number.
   */
  public double[][] intervalOf(Function<? super R, ?> accessor) {
    return interval(find(accessor, intervals.keySet(), "interval"));
  }

  /**
   * Finds the declared output that an accessor reads. Method references cannot be compared, so it
   * is recognised by giving the same bits for the signal and for each of the replicates kept.
   */
  private Output<R> find(Function<? super R, ?> accessor, Set<Output<R>> among, String what) {
    return among.stream()
        .filter(
            output ->
                Stream.concat(Stream.of(estimate), replicates.stream())
                    .allMatch(
                        result -> Objects.deepEquals(accessor.apply(result), output.of(result))))
        .findFirst()
        .orElseThrow(
            () ->
                new FracEegException(
                    FracEegException.BAD_SETTING,
                    method.name()
                        + " has no "
                        + what
                        + " for that number. Give the accessor of one of: "
                        + among.stream().map(Output::name).collect(Collectors.joining(", "))
                        + "."));
  }

  /** The fields that the full result gains in a host, as plain values. */
  Map<String, ?> describe() {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (scaling != null) {
      fields.put("scaling", scaling.describe());
    }
    if (conversionAsked) {
      fields.put(
          "conversion",
          Json.object(
              "name",
              Conversion.nameOf(conversion.shift()),
              "shift",
              conversion.shift(),
              "hurst",
              conversion.measuredHurst()));
    }
    if (!ranks.isEmpty()) {
      Map<String, Object> tests = new LinkedHashMap<>();
      ranks.forEach(
          (output, rank) ->
              tests.put(
                  output.name(), Json.object("mean", rank.mean(), "z", rank.z(), "p", rank.p())));
      if (band != null) {
        tests.put("band", Json.object("alpha", band.alpha, "f", band.f));
      }
      fields.put("surrogate", tests);
    }
    if (twinned) {
      Map<String, Object> excess = new LinkedHashMap<>();
      Map<String, Object> means = new LinkedHashMap<>();
      estimates().forEach(output -> excess.put(output.name(), excess(output)));
      twins.forEach(
          (output, mean) -> means.put(output.name(), output.feature() ? (Object) mean[0] : mean));
      fields.put("excess", excess);
      fields.put("twins", means);
    }
    if (!intervals.isEmpty()) {
      Map<String, double[][]> byName = new LinkedHashMap<>();
      intervals.forEach((output, rows) -> byName.put(output.name(), rows));
      fields.put("interval", byName);
    }
    return fields;
  }
}
