package org.fraceeg.trust.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.numerics.internal.Vectors;

/** Turns the settings that suit one series into ones that an analysis of its recording takes. */
final class Advice {
  /** The largest scale must fit an epoch so many times. */
  private static final int FEWEST_SEGMENTS = 4;

  private static final double FEWEST_SAMPLES = 1000;

  private Advice() {}

  /**
   * Scales are in seconds, so that they hold after resampling, and the epoch is long enough for
   * them.
   */
  static Map<String, Object> forAnalysis(Map<String, Object> advice, Extent extent) {
    Map<String, Object> settings = new LinkedHashMap<>();
    if (advice.isEmpty() || Double.isNaN(extent.rate())) {
      return settings;
    }
    settings.putAll(Json.object("methods", "mfdfa", "preset", "none"));
    settings.putAll(advice);
    double[] scales = Values.numbers(settings.getOrDefault("scales", ""));
    if (scales != null && scales.length > 0) {
      settings.remove("scales");
      settings.put(
          "scaleRange",
          DoubleStream.of(Vectors.min(scales), Vectors.max(scales))
              .map(scale -> Double.parseDouble(Words.rounded(scale / extent.rate(), 3)))
              .toArray());
      double epoch =
          Math.ceil(
              Math.max(FEWEST_SAMPLES, 1.01 * FEWEST_SEGMENTS * Vectors.max(scales))
                  / extent.rate());
      if (2 * epoch * extent.rate() <= extent.longest()) {
        settings.put("epoch", epoch);
      }
    }
    return settings;
  }

  static String inWords(Map<String, Object> settings) {
    return settings.isEmpty()
        ? ""
        : settings.entrySet().stream()
            .map(one -> one.getKey() + " " + Values.show(one.getValue()))
            .collect(
                Collectors.joining(
                    "; ",
                    "In an analysis, that is: ",
                    settings.containsKey("epoch") ? ", or a longer one." : "; no epoch."));
  }
}
