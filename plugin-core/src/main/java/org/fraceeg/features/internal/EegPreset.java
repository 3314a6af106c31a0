package org.fraceeg.features.internal;

import java.util.Map;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.FilterScales;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Preprocessing;

/**
 * What preset eeg sets beyond its preprocessing, wherever the user has not. It is released, so no
 * value here may change; docs/eeg.md has the reason for each.
 */
final class EegPreset {
  private static final double[] SECONDS = {0.05, 0.35};
  private static final String Q = "-1:0.25:2";
  private static final double HIGUCHI_SECONDS = 0.08;

  private EegPreset() {}

  static Options general(Options given, Map<Method<?>, Options> methods) {
    if (!Preprocessing.isEeg(given)) {
      return given;
    }
    Options options = given.orElse(Common.REJECT.name(), "auto");
    options = given.isGiven(Common.CHANNELS) ? options : options.orElse(Common.TYPES.name(), "eeg");
    boolean fitted =
        methods.entrySet().stream()
            .anyMatch(
                method ->
                    takesRange(method.getKey(), method.getValue())
                        && !method.getKey().has(Method.Trait.WIDTHS));
    boolean automatic = methods.values().stream().anyMatch(one -> one.get(Options.AUTO_SCALES));
    return fitted && !automatic && !new Preprocessing(given).shortestScale().isPresent()
        ? options.orElse(Common.SCALE_RANGE.name(), SECONDS)
        : options;
  }

  /** Whether a method's scales are left for {@code scaleRange} to set. */
  static boolean takesRange(Method<?> method, Options options) {
    return !method.scaleParameters().isEmpty()
        && method.scaleParameters().stream().noneMatch(p -> options.find(p).isPresent());
  }

  /** The options of a method, under the general ones as the user gave them. */
  static Options of(Method<?> method, Options given, Options general) {
    if (!Preprocessing.isEeg(general)) {
      return given;
    }
    Preprocessing steps = new Preprocessing(general);
    double rate = steps.rate().orElse(Double.NaN);
    Options options =
        given
            .orElse("q", Q)
            .orElse("overlap", 0.5)
            .orElse("demean", true)
            .orElse("gamma", 1)
            .orElse("bands", "1,4,4,8,8,13,13,30,30,40")
            .orElse("kmax", Math.max(2, Math.round(HIGUCHI_SECONDS * rate)));
    // IRASA reads up to 1.9 times its band, and needs 1.9 windows.
    options =
        options.parameter("factors").isPresent()
            ? options.orElse("band", "2,20").orElse("window", 2)
            : options;
    if (steps.shortestScale().isPresent()) {
      return options;
    }
    double[] samples =
        Vectors.map(general.find(Common.SCALE_RANGE).orElse(SECONDS), seconds -> seconds * rate);
    options = options.orElse("fitScales", Scales.spread(samples));
    return method.has(Method.Trait.WIDTHS)
            && !general.isGiven(Common.SCALE_RANGE)
            && !options.get(Options.AUTO_SCALES)
        ? options.orElse(
            "scales",
            Scales.spread(
                Vectors.map(samples, scale -> Math.max(2, scale / FilterScales.WIDTHS_IN_SEGMENT))))
        : options;
  }
}
