package org.fraceeg.settings.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.PresetValue;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Prepared;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.trust.internal.Scaling;
import org.jspecify.annotations.Nullable;

/**
 * Decides the range of scales of each method. The first of these that applies counts:
 *
 * <ol>
 *   <li>the method's own scales, if they are given;
 *   <li>the {@code scaleRange} of a variant;
 *   <li>the range that was found in the data, under {@code scales} auto;
 *   <li>{@code scaleRange}, from the user or else from the preset;
 *   <li>for an envelope, from the memory of its filter to a tenth of the epoch;
 *   <li>the method's default.
 * </ol>
 */
final class ScaleRanges {
  private final Options given;
  private final Map<String, double[]> ofVariants = new HashMap<>();
  private final double shortest;
  private final double rate;
  private final Options general;

  /** Takes the general options and those of the methods as the user gave them. */
  ScaleRanges(Options given, Map<Method<?>, Options> methods, Preprocessing steps) {
    this.given = given;
    shortest = steps.shortestScale().orElse(0.0);
    rate = steps.rate().orElse(Double.NaN);
    for (Variant variant : Variant.of(given)) {
      if (variant.scaleRange != null) {
        ofVariants.put(variant.name, variant.scaleRange);
      }
    }
    boolean wanted =
        methods.entrySet().stream().anyMatch(one -> takesRange(one.getKey(), one.getValue()))
            && methods.values().stream().noneMatch(one -> one.get(Options.AUTO_SCALES));
    general =
        presetRange()
            .filter(range -> wanted)
            .map(range -> given.orElse(Common.SCALE_RANGE, range, SetBy.PRESET))
            .orElse(given);
  }

  /** Whether a line of a preset is about the range of scales, and so is applied here. */
  static boolean decides(PresetValue line) {
    return line.setting().equals(Common.SCALE_RANGE.name())
        || line.text().equals(Common.SCALE_RANGE.name());
  }

  private Optional<double[]> presetRange() {
    return PresetValue.inForce(given).stream()
        .filter(line -> line.setting().equals(Common.SCALE_RANGE.name()))
        .map(line -> Common.SCALE_RANGE.read(line.text()))
        .findFirst();
  }

  /** Whether a method's scales are left for {@code scaleRange} to set. */
  static boolean takesRange(Method<?> method, Options options) {
    return !method.scaleParameters().isEmpty()
        && method.scaleParameters().stream().noneMatch(p -> options.find(p).isPresent());
  }

  /** Whether the scaleRange of the analysis would decide the scales of a method. */
  boolean sets(Method<?> method, Options options) {
    return takesRange(method, options) && !ofVariants.containsKey(method.name());
  }

  /** The general options, with the preset's range if some method needs one. */
  Options general() {
    return general;
  }

  /** A method's options with the range filled in, where it takes that as an option of its own. */
  Options addTo(String method, Options options) {
    Optional<double[]> asked = given.find(Common.SCALE_RANGE);
    Options own =
        options
            .parameter(Common.SCALE_RANGE.name())
            .flatMap(
                parameter ->
                    asked.map(
                        range ->
                            options.orElse(parameter, range, given.origin(Common.SCALE_RANGE))))
            .orElse(options);
    Optional<double[]> seconds = asked.isPresent() ? asked : presetRange();
    for (PresetValue line : PresetValue.inForce(given)) {
      Optional<Parameter<?>> parameter = options.parameter(line.setting());
      if (line.method().equals(method)
          && decides(line)
          && parameter.isPresent()
          && seconds.isPresent()) {
        int[] scales = Scales.spread(Vectors.map(seconds.get(), end -> end * rate));
        own = own.orElse(parameter.get(), scales, SetBy.PRESET);
      }
    }
    return own;
  }

  /** Fails if a range is given that no method would use. */
  void check(Map<Method<?>, Options> methods) {
    if (!general.isGiven(Common.SCALE_RANGE)) {
      return;
    } else if (methods.values().stream().anyMatch(one -> one.get(Options.AUTO_SCALES))) {
      throw Settings.bad("scaleRange is given, and the scales are auto. Leave out one of the two.");
    } else if (methods.entrySet().stream()
        .noneMatch(
            one ->
                takesRange(one.getKey(), one.getValue())
                    || one.getValue().parameter(Common.SCALE_RANGE.name()).isPresent())) {
      throw Settings.bad(
          "scaleRange would change nothing: each method has its scales given, or takes no range."
              + " Leave out either the scales or scaleRange.");
    }
  }

  /** Prepares a method for epochs of one extent, over its range. */
  Prepared<?> prepare(Method<?> method, Options options, Extent extent, @Nullable Scaling found) {
    double[] own = ofVariants.get(method.name());
    if (own != null) {
      if (Double.isNaN(extent.rate())) {
        throw new FracEegException(
            "noRate",
            "scaleRange needs the sampling rate, which the data does not state. Give srate, in"
                + " Hz.");
      }
      return method.prepare(options, extent.withScaleRange(own));
    }
    Prepared<?> prepared =
        found != null && options.get(Options.AUTO_SCALES)
            ? found.prepare(method, options, extent)
            : method.prepare(
                options,
                seconds(extent)
                    .filter(range -> takesRange(method, options))
                    .map(extent::withScaleRange)
                    .orElse(extent));
    Object scales = prepared.settings().get("scales");
    if (scales instanceof int[] && (((int[]) scales)[0] + 1) / extent.rate() < shortest) {
      return prepared.with(
          Advice.RANGE_ABOVE_ENVELOPE.after(
              "Scales under "
                  + Words.rounded(shortest, 3)
                  + " s show the envelope's filter, which makes even white noise look persistent."
                  + " Scales above that take epochs that are at least 20 times as long."));
    }
    return prepared;
  }

  private Optional<double[]> seconds(Extent extent) {
    double tenth = extent.longest() / extent.rate() / 10;
    return !general.isGiven(Common.SCALE_RANGE) && shortest > 0 && tenth >= 2 * shortest
        ? Optional.of(new double[] {shortest, tenth})
        : general.find(Common.SCALE_RANGE);
  }
}
