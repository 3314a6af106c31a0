package org.fraceeg.settings.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.PairEstimator;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Kernel;

/** What is asked of an analysis, before presets and defaults fill in the rest. Immutable. */
public final class UserSettings {
  /** Nothing is asked. */
  public static final UserSettings NONE =
      new UserSettings(
          Options.of(Settings.PARAMETERS), Collections.emptyMap(), Collections.emptyList());

  private final Options general;
  private final Map<Method<?>, Options> estimators;
  private final List<MethodSetting> ofMethods;

  /**
   * A setting such as {@code order} or {@code mfdfa.order}. It can be checked only once the methods
   * are known.
   */
  static final class MethodSetting {
    final String name;
    final Object value;
    final SetBy origin;

    MethodSetting(String name, Object value, SetBy origin) {
      this.name = name;
      this.value = Values.copy(value);
      this.origin = origin;
    }

    boolean namesItsMethod() {
      return name.contains(".");
    }
  }

  private UserSettings(
      Options general, Map<Method<?>, Options> estimators, List<MethodSetting> ofMethods) {
    this.general = general;
    this.estimators = estimators;
    this.ofMethods = ofMethods;
  }

  /** From the names that a user typed, with values in any form that a host gives. */
  public static UserSettings of(Map<String, ?> typed) {
    UserSettings all = NONE;
    for (Map.Entry<String, ?> entry : typed.entrySet()) {
      all = all.with(entry.getKey(), entry.getValue());
    }
    return all;
  }

  /** Those of some options that are settings of an analysis. */
  public static UserSettings of(Options options) {
    return NONE.withGeneral(NONE.general.withAll(options));
  }

  public UserSettings with(Parameter<?> parameter, Object value) {
    return withGeneral(general.with(parameter, value));
  }

  /** Sets anything by the name that a user typed. */
  public UserSettings with(String name, Object value) {
    return with(name, value, SetBy.USER);
  }

  public UserSettings with(String name, Object value, SetBy origin) {
    if (general.parameter(name).isPresent()) {
      return withGeneral(general.with(name, value, origin));
    } else if (name.equals(Kernel.SETTING)) {
      return this; // A result's settings may be given again, and the kernel is only a record.
    }
    List<MethodSetting> next = new ArrayList<>(ofMethods);
    next.removeIf(setting -> setting.name.equalsIgnoreCase(name));
    next.add(new MethodSetting(name, value, origin));
    return new UserSettings(general, estimators, next);
  }

  /** Gives a parameter the command's own default, unless it is set. */
  public UserSettings orElse(Parameter<?> parameter, Object value) {
    return withGeneral(general.orElse(parameter, value, SetBy.COMMAND));
  }

  public UserSettings withGeneral(Options next) {
    return new UserSettings(next, estimators, ofMethods);
  }

  /** Chooses the methods of these estimators, each with the options that it holds. */
  public UserSettings withEstimators(Estimator<?> first, Estimator<?>... more) {
    UserSettings all =
        new UserSettings(general.without(Common.METHODS), Collections.emptyMap(), ofMethods)
            .plus(Method.of(first), first);
    for (Estimator<?> estimator : more) {
      all = all.plus(Method.of(estimator), estimator);
    }
    return all;
  }

  /** Adds a method for pairs of channels to those that are chosen. */
  public UserSettings plus(PairEstimator<?> estimator) {
    return plus(Method.ofPairs(estimator), estimator);
  }

  private UserSettings plus(Method<?> declared, Object estimator) {
    Method<?> method = Catalogue.find(declared.name(), Catalogue.methods());
    Map<Method<?>, Options> next = new LinkedHashMap<>(estimators);
    if (next.put(method, method.defaults().withAll(declared.optionsOf(estimator))) != null) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          method.name()
              + " is given twice, and its columns have one name. Give the second in variants.");
    }
    List<String> names = new ArrayList<>();
    if (general.isGiven(Common.METHODS)) {
      names.addAll(Arrays.asList(general.get(Common.METHODS)));
    }
    names.add(method.name());
    return new UserSettings(general.with(Common.METHODS, names), next, ofMethods);
  }

  /** The options that belong to no method. */
  public Options general() {
    return general;
  }

  /** These settings without those of the methods that were given by name. */
  public UserSettings withoutMethodSettings() {
    return new UserSettings(general, estimators, Collections.emptyList());
  }

  /** The settings of the methods that were given by name, and no others. */
  public UserSettings methodSettings() {
    return new UserSettings(NONE.general, Collections.emptyMap(), ofMethods);
  }

  /** Whether a method, or a setting of one, is given. */
  public boolean setsMethods() {
    return !estimators.isEmpty() || !ofMethods.isEmpty();
  }

  /** Whether the scales of all methods are given, or are to be found from the data. */
  public boolean setsScales() {
    return general.isGiven(Common.SCALE_RANGE)
        || ofMethods.stream().anyMatch(setting -> setting.name.matches("(?i)(auto)?scales"));
  }

  Map<Method<?>, Options> estimators() {
    return estimators;
  }

  List<MethodSetting> ofMethods() {
    return ofMethods;
  }
}
