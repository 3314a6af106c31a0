package org.fraceeg.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Prepared;
import org.fraceeg.numerics.internal.Series;

/** The chosen methods, prepared for the epochs of all channels of one sampling rate. */
final class Battery {
  private final Settings settings;
  private final List<Method<?>> methods;
  private final Extent extent;
  private final Map<Method<?>, Prepared<?>> ready = new LinkedHashMap<>();
  private final Map<Method<?>, FracEegException> unfit = new HashMap<>();
  private final int columns;

  Battery(Settings settings, Extent extent) {
    this.settings = settings;
    this.methods = settings.methods();
    this.extent = extent;
    this.columns = settings.columns().size();
    for (Method<?> method : methods) {
      try {
        ready.put(method, prepare(method));
      } catch (FracEegException e) {
        if (e.code().equals(FracEegException.BAD_SETTING)) {
          throw named(method, e);
        }
        unfit.put(method, e);
      }
    }
  }

  private Prepared<?> prepare(Method<?> method) {
    Optional<double[]> seconds =
        settings.usesScaleRange(method) ? settings.find(Settings.SCALE_RANGE) : Optional.empty();
    return method.prepare(
        settings.options(method), seconds.map(extent::withScaleRange).orElse(extent));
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

  /** Runs all methods. One whose result is undefined leaves NaN and its reason. */
  Row run(Series series, int channel, int epoch) {
    double[] values = new double[columns];
    List<Warning> warnings = new ArrayList<>();
    int offset = 0;
    for (Method<?> method : methods) {
      int next = offset + method.features().size();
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

  /** The rate, the samples of an epoch, and each method's values in force. */
  Map<String, Object> inForce() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("srate", extent.rate());
    values.put("samples", extent.length());
    ready.forEach((method, prepared) -> values.put(method.name(), prepared.settings()));
    return values;
  }
}
