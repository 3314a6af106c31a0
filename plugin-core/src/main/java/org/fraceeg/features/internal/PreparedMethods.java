package org.fraceeg.features.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Prepared;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.trust.internal.Scaling;
import org.jspecify.annotations.Nullable;

/** The chosen methods, prepared for the epochs of all channels of one rate and band. */
final class PreparedMethods {
  private final Settings settings;
  private final List<Method<?>> methods;
  private final Extent extent;
  private final Map<Method<?>, Prepared<?>> ready = new LinkedHashMap<>();
  private final Map<Method<?>, FracEegException> unfit = new HashMap<>();
  private final int columns;
  private final int[] widths;

  /** With a refusal, no method runs and each gives that reason. */
  PreparedMethods(Settings settings, Extent extent, @Nullable FracEegException refusal) {
    this.settings = settings;
    this.methods = settings.methods();
    this.extent = extent;
    this.columns = settings.columns().size();
    this.widths =
        methods.stream()
            .mapToInt(method -> method.columns(settings.options(method)).size())
            .toArray();
    for (Method<?> method : methods) {
      try {
        if (refusal == null) {
          ready.put(method, prepare(method));
        } else {
          unfit.put(method, refusal);
        }
      } catch (FracEegException e) {
        if (e.code().equals(FracEegException.BAD_SETTING)) {
          throw named(method, e);
        }
        unfit.put(method, e);
      }
    }
  }

  Extent extent() {
    return extent;
  }

  private Prepared<?> prepare(Method<?> method) {
    Options options = settings.options(method);
    Optional<double[]> own = settings.ownRange(method);
    if (own.isPresent()) {
      if (Double.isNaN(extent.rate())) {
        throw new FracEegException(
            "noRate",
            "scaleRange needs the sampling rate, which the data does not state. Give srate, in"
                + " Hz.");
      }
      return method.prepare(options, extent.withScaleRange(own.get()));
    }
    Scaling found = options.get(Options.AUTO_SCALES) ? settings.scaling().orElse(null) : null;
    double shortest = settings.preprocessing().shortestScale().orElse(0.0);
    double tenth = extent.longest() / extent.rate() / 10;
    Optional<double[]> seconds = settings.find(Common.SCALE_RANGE);
    if (!seconds.isPresent() && shortest > 0 && tenth >= 2 * shortest) {
      seconds = Optional.of(new double[] {shortest, tenth});
    }
    Prepared<?> prepared =
        found != null
            ? found.prepare(method, options, extent)
            : method.prepare(
                options,
                seconds
                    .filter(range -> settings.usesScaleRange(method))
                    .map(extent::withScaleRange)
                    .orElse(extent));
    Object scales = prepared.settings().get("scales");
    if (scales instanceof int[] && (((int[]) scales)[0] + 1) / extent.rate() < shortest) {
      return prepared.with(
          new Warning(
              "filterScales",
              "Scales under "
                  + Words.rounded(shortest, 3)
                  + " s show the envelope's filter, which makes even white noise look persistent."
                  + " Use a scaleRange above that, on epochs at least 20 times as long."));
    }
    return prepared;
  }

  static FracEegException named(Method<?> method, FracEegException e) {
    return new FracEegException(e.code(), method.name() + ": " + e.getMessage(), e);
  }

  boolean suits(Method<?> method) {
    return ready.containsKey(method);
  }

  /** The method as prepared, or else the reason why it does not suit these epochs. */
  Prepared<?> prepared(Method<?> method) {
    Prepared<?> prepared = ready.get(method);
    if (prepared == null) {
      throw Objects.requireNonNull(unfit.get(method));
    }
    return prepared;
  }

  /**
   * Runs the methods for a channel, or those for a pair. One whose result is undefined leaves NaN
   * and its reason.
   */
  Row run(Series series, int channel, int epoch) {
    double[] values = new double[columns];
    List<Warning> warnings = new ArrayList<>();
    int offset = 0;
    for (int m = 0; m < widths.length; m++) {
      Method<?> method = methods.get(m);
      int next = offset + widths[m];
      if (method.has(Method.Trait.PAIRS) != series.partner().isPresent()) {
        Arrays.fill(values, offset, next, Double.NaN);
        offset = next;
        continue;
      }
      try {
        for (Warning warning : prepared(method).features(series, values, offset)) {
          warnings.add(new Warning(method.name() + ":" + warning.code(), warning.message()));
        }
      } catch (FracEegException e) {
        Arrays.fill(values, offset, next, Double.NaN);
        warnings.add(new Warning(method.name() + ":" + e.code(), String.valueOf(e.getMessage())));
      }
      offset = next;
    }
    return new Row(channel, epoch, values, warnings);
  }

  /** A row with no value, and the reason. */
  Row blank(int channel, int epoch, Warning reason) {
    return new Row(
        channel,
        epoch,
        Vectors.of(columns, c -> Double.NaN),
        new ArrayList<>(Collections.singleton(reason)));
  }

  /** The rate, the samples of an epoch, and each method's values in force. */
  Map<String, Object> inForce() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("srate", extent.rate());
    values.put("samples", extent.length());
    settings.scaling().ifPresent(scaling -> values.put("scaling", scaling.describe()));
    ready.forEach((method, prepared) -> values.put(method.name(), prepared.settings()));
    return values;
  }
}
