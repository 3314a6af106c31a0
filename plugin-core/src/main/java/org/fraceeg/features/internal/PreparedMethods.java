package org.fraceeg.features.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Prepared;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.settings.internal.Settings;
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

  /**
   * With a refusal, no method runs and each gives that reason. Variants with steps of their own are
   * left to others.
   */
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
        if (refusal != null) {
          unfit.put(method, refusal);
        } else if (!settings.branches().containsKey(method)) {
          ready.put(method, settings.prepare(method, extent));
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
      if (method.has(Method.Trait.PAIRS) != series.partner().isPresent()
          || !(ready.containsKey(method) || unfit.containsKey(method))) {
        Arrays.fill(values, offset, next, Double.NaN);
        offset = next;
        continue;
      }
      try {
        for (Warning warning : prepared(method).features(series, values, offset)) {
          warnings.add(
              new Warning(
                  method.name() + ":" + warning.code(), warning.cause(), warning.remedies()));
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
  InForce inForce() {
    InForce kind = InForce.of(extent.rate(), extent.length());
    if (settings.scaling().isPresent()) {
      kind = kind.withScaling(new Fields(settings.scaling().get().describe()));
    }
    return addTo(kind);
  }

  /** Adds each method's values in force. */
  InForce addTo(InForce others) {
    InForce kind = others;
    for (Map.Entry<Method<?>, Prepared<?>> entry : ready.entrySet()) {
      kind = kind.withMethod(entry.getKey().name(), new Fields(entry.getValue().settings()));
    }
    return kind;
  }
}
