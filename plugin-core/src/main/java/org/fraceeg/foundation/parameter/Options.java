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

/** Checked values for some of a list of parameters, each with its origin. Immutable. */
public final class Options {
  /** What "scales auto" sets. */
  public static final Parameter<Boolean> AUTO_SCALES =
      Parameter.flag(
          "autoScales", false, "Fit over the widest range that scales; the same as scales auto.");

  private final List<Parameter<?>> parameters;
  private final Map<String, Value> given;

  private static final class Value {
    final Object content;
    final SetBy origin;

    Value(Object content, SetBy origin) {
      this.content = content;
      this.origin = origin;
    }
  }

  private Options(List<Parameter<?>> parameters, Map<String, Value> given) {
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

  public List<Parameter<?>> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  public List<String> names() {
    return parameters.stream().map(Parameter::name).collect(Collectors.toList());
  }

  /** Sets a parameter as the user asks. */
  public Options with(Parameter<?> parameter, Object raw) {
    return with(parameter, raw, SetBy.USER);
  }

  public Options with(Parameter<?> parameter, Object raw, SetBy origin) {
    Map<String, Value> next = new HashMap<>(given);
    next.put(parameter.name(), new Value(parameter.read(raw), origin));
    return new Options(parameters, next);
  }

  /** Sets a parameter by the name that a user typed. */
  public Options with(String name, Object raw) {
    return with(name, raw, SetBy.USER);
  }

  public Options with(String name, Object raw, SetBy origin) {
    if (isAuto(name, raw) && parameters.contains(AUTO_SCALES)) {
      return without("scales").with(AUTO_SCALES, true, origin);
    }
    Parameter<?> parameter =
        parameter(name)
            .orElseThrow(
                () ->
                    new FracEegException(
                        FracEegException.BAD_SETTING, Words.unknown("parameter", name, names())));
    return with(parameter, raw, origin);
  }

  /** These options with a parameter back at its default. */
  public Options without(Parameter<?> parameter) {
    return without(parameter.name());
  }

  private Options without(String name) {
    Map<String, Value> next = new HashMap<>(given);
    next.remove(name);
    return new Options(parameters, next);
  }

  /** Whether a setting is "scales auto". */
  public static boolean isAuto(String name, Object raw) {
    return name.equalsIgnoreCase("scales")
        && raw instanceof String
        && ((String) raw).trim().equalsIgnoreCase("auto");
  }

  /** Sets parameters by the names that a user typed. */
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

  /** Takes over what other options have set, as far as these have the same parameters. */
  public Options withAll(Options other) {
    Map<String, Value> next = new HashMap<>(given);
    other.given.forEach((name, value) -> parameter(name).ifPresent(own -> next.put(name, value)));
    return new Options(parameters, next);
  }

  /** The value given, or else the fixed default, if there is one. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    Value value = given.get(parameter.name());
    return Optional.ofNullable(
        value == null ? parameter.fallback() : parameter.type().cast(value.content));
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

  /**
   * Every value that is known without seeing the input, in the order of declaration, in the plain
   * form that JSON and the hosts take.
   */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      find(parameter).ifPresent(value -> values.put(parameter.name(), Values.plain(value)));
    }
    return values;
  }

  /** As {@link #values}, without the defaults. */
  public Map<String, Object> given() {
    Map<String, Object> values = values();
    values.keySet().retainAll(given.keySet());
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

  /** Whether a parameter has been set, by anyone. */
  public boolean isGiven(Parameter<?> parameter) {
    return given.containsKey(parameter.name());
  }

  /** Where a parameter's value came from. */
  public SetBy origin(Parameter<?> parameter) {
    Value value = given.get(parameter.name());
    return value == null ? SetBy.DEFAULT : value.origin;
  }

  /** These options with a value for a parameter that has not been set. */
  public Options orElse(Parameter<?> parameter, Object value, SetBy origin) {
    return isGiven(parameter) ? this : with(parameter, value, origin);
  }

  /** These options with a default for the parameter of this name, if it is among them. */
  public Options orElse(String name, Object value) {
    return parameter(name).map(parameter -> orElse(parameter, value, SetBy.DEFAULT)).orElse(this);
  }
}
