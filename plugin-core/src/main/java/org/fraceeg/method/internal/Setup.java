package org.fraceeg.method.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;

/**
 * A method's view of its settings while it plans for one extent. It records the values in force.
 */
public final class Setup {
  private final Options options;
  private final Extent extent;
  private final Map<Parameter<?>, Object> chosen = new LinkedHashMap<>();
  private final List<Warning> warnings = new ArrayList<>();

  Setup(Options options, Extent extent) {
    this.options = options;
    this.extent = extent;
  }

  public Options options() {
    return options;
  }

  public Extent extent() {
    return extent;
  }

  public <T> T get(Parameter<T> parameter) {
    return options.get(parameter);
  }

  public <T> Optional<T> find(Parameter<T> parameter) {
    return options.find(parameter);
  }

  /** The value given, or else one that follows from the extent. */
  public <T> T get(Parameter<T> parameter, Supplier<T> rule) {
    return use(parameter, options.find(parameter).orElseGet(rule));
  }

  /** Puts a value in force, in place of the one given. */
  public <T> T use(Parameter<T> parameter, T value) {
    chosen.put(parameter, value);
    return value;
  }

  /**
   * The range of scales of the analysis. A range that was found automatically is cut off at the
   * method's advised largest scale, but keeps at least an octave.
   */
  public Optional<double[]> scaleRange(int advised) {
    return extent
        .scaleRange()
        .map(
            r ->
                get(Options.AUTO_SCALES)
                    ? new double[] {r[0], Math.min(r[1], Math.max(advised, 2 * r[0]))}
                    : r);
  }

  /** Adds a warning to every result of this plan. */
  public void warn(String code, String message) {
    warn(new Warning(code, message));
  }

  /** Adds a warning to every result of this plan. */
  public void warn(Warning warning) {
    warnings.add(warning);
  }

  /** Adds a warning in the place of an earlier one of its kind. */
  public void warnInstead(Warning warning) {
    warnings.removeIf(earlier -> earlier.code().equals(warning.code()));
    warn(warning);
  }

  /** Whether the plan has a warning of this kind. */
  public boolean hasWarned(String code) {
    return warnings.stream().anyMatch(warning -> warning.code().equals(code));
  }

  /** Fails unless the longest stretch has so many samples. */
  public void requireLength(long needed, String what, String remedy) {
    if (extent.longest() < needed) {
      throw new FracEegException(
          "tooShort",
          what + " needs " + needed + " samples, more than " + extent.describe() + ". " + remedy);
    }
  }

  List<Warning> warnings() {
    return warnings;
  }

  SettingsInForce inForce() {
    return new SettingsInForce(options, chosen);
  }
}
