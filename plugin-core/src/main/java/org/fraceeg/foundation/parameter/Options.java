package org.fraceeg.foundation.parameter;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Kernel;

/** Checked values for some of a list of parameters. Immutable. */
public final class Options {
  /** What "scales auto" sets. */
  public static final Parameter<Boolean> AUTO_SCALES =
      Parameter.flag(
          "autoScales", false, "Fit over the widest range that scales; the same as scales auto.");

  private final List<Parameter<?>> parameters;
  private final Map<String, Object> given;

  private Options(List<Parameter<?>> parameters, Map<String, Object> given) {
    this.parameters = parameters;
    this.given = given;
  }

  /** All parameters at their defaults. */
  public static Options of(List<Parameter<?>> parameters) {
    return new Options(parameters, Collections.emptyMap());
  }

  /** The parameter of this name, in any letter case. */
  public Optional<Parameter<?>> parameter(String name) {
    return parameters.stream().filter(p -> p.name().equalsIgnoreCase(name)).findFirst();
  }

  public List<String> names() {
    return parameters.stream().map(Parameter::name).collect(Collectors.toList());
  }

  public Options with(Parameter<?> parameter, Object raw) {
    Map<String, Object> next = new HashMap<>(given);
    next.put(parameter.name(), parameter.read(raw));
    return new Options(parameters, next);
  }

  /** Sets a parameter by the name that a user typed. */
  public Options with(String name, Object raw) {
    if (isAuto(name, raw) && parameters.contains(AUTO_SCALES)) {
      Map<String, Object> next = new HashMap<>(given);
      next.remove("scales");
      return new Options(parameters, next).with(AUTO_SCALES, true);
    }
    Parameter<?> parameter =
        parameter(name)
            .orElseThrow(
                () ->
                    new FracEegException(
                        FracEegException.BAD_SETTING, Words.unknown("parameter", name, names())));
    return with(parameter, raw);
  }

  /** Whether a setting is "scales auto". */
  public static boolean isAuto(String name, Object raw) {
    return name.equalsIgnoreCase("scales")
        && raw instanceof String
        && ((String) raw).trim().equalsIgnoreCase("auto");
  }

  public Options withAll(Map<String, ?> raw) {
    Options options = this;
    for (Map.Entry<String, ?> entry : raw.entrySet()) {
      // A result's settings may be given again, and the kernel is a record, not a choice.
      if (!entry.getKey().equals(Kernel.SETTING)) {
        options = options.with(entry.getKey(), entry.getValue());
      }
    }
    return options;
  }

  /** The value given, or else the fixed default, if there is one. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    Object value = given.get(parameter.name());
    return Optional.ofNullable(value == null ? parameter.fallback() : parameter.type().cast(value));
  }

  /** The value of a parameter that has a fixed default or must be given. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () ->
                new FracEegException(
                    FracEegException.BAD_SETTING,
                    parameter.name() + " is missing. Give " + parameter.allowed() + "."));
  }

  /** Every value that is known without seeing the input, in the order of declaration. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      find(parameter).ifPresent(value -> values.put(parameter.name(), value));
    }
    return values;
  }

  /** Takes the values of some parameters out of those that a user typed. */
  public static Map<String, Object> take(Map<String, Object> given, List<Parameter<?>> parameters) {
    Options known = of(parameters);
    Map<String, Object> taken = new LinkedHashMap<>(given);
    taken.keySet().removeIf(name -> !known.parameter(name).isPresent());
    given.keySet().removeAll(taken.keySet());
    return taken;
  }

  /** Whether the user has set a parameter. */
  public boolean isGiven(Parameter<?> parameter) {
    return given.containsKey(parameter.name());
  }

  /** These options with a value for a parameter that the user has not set, if it is among them. */
  public Options orElse(String name, Object value) {
    return parameter(name)
        .filter(parameter -> !isGiven(parameter))
        .map(parameter -> with(parameter, value))
        .orElse(this);
  }

  /** The values that the user has set. */
  public Map<String, Object> given() {
    return new HashMap<>(given);
  }
}
