package org.fraceeg.features.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.epoch.internal.Labeller;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Kernel;
import org.fraceeg.numerics.internal.Kernels;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.labels.Labels;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.trust.internal.Scaling;
import org.jspecify.annotations.Nullable;

/** All that an analysis is told: its own options, and those of each chosen method. Immutable. */
public final class Settings {
  /** The version of all that is stored: settings.json and EEG.etc.fraceeg. */
  public static final int FORMAT_VERSION = 1;

  /** The parameters that belong to no method. */
  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(
          Stream.of(
                  Arrays.<Parameter<?>>asList(
                      Common.METHODS,
                      Variant.SETTING,
                      Common.EPOCH,
                      Common.STEP,
                      Common.CHANNELS,
                      Common.TYPES,
                      Common.PAIRS,
                      Common.REJECT,
                      Common.TIME_RANGE,
                      Common.SCALE_RANGE,
                      Common.LABELS,
                      Common.STAGE,
                      Common.EVENTS,
                      Common.LABEL_BY,
                      Common.LABEL_COLUMN,
                      Common.RENAME,
                      Common.NAMES,
                      Common.DESIGN,
                      Common.THREADS),
                  ReadOptions.PARAMETERS,
                  Preprocessing.PARAMETERS)
              .flatMap(List::stream)
              .collect(Collectors.toList()));

  private static final String EXTENDED = "extended";

  private final Options given;
  private final Map<Method<?>, Options> givenToMethods;

  /** The same, with what a preset adds. */
  private final Options general;

  private final Map<Method<?>, Options> methods = new LinkedHashMap<>();
  private final List<Warning> leftOut = new ArrayList<>();
  private final @Nullable Scaling scaling;

  private Settings(
      Options given, Map<Method<?>, Options> givenToMethods, @Nullable Scaling scaling) {
    this.given = given;
    this.givenToMethods = givenToMethods;
    this.scaling = scaling;
    this.general = EegPreset.general(given, givenToMethods);
    givenToMethods.forEach(
        (method, options) ->
            methods.put(
                method,
                EegPreset.of(
                    method,
                    given
                        .find(Common.SCALE_RANGE)
                        .map(range -> options.orElse(Common.SCALE_RANGE.name(), range))
                        .orElse(options),
                    given)));
    List<String> asked = Arrays.asList(given.get(Common.METHODS));
    if (asked.stream().anyMatch(EXTENDED::equalsIgnoreCase)) {
      find(Common.EPOCH)
          .ifPresent(
              seconds ->
                  methods
                      .keySet()
                      .removeIf(
                          method ->
                              Catalogue.methods().contains(method)
                                  && asked.stream().noneMatch(method.name()::equalsIgnoreCase)
                                  && outgrows(method, seconds)));
    }
  }

  /**
   * Whether a method that counts in seconds needs more than an epoch holds, at any usual rate. If
   * so, that is noted.
   */
  private boolean outgrows(Method<?> method, double seconds) {
    double rate = preprocessing().rate().orElse(256.0);
    int samples = (int) Math.min(1 << 30, Math.round(seconds * rate));
    try {
      if (options(method).parameter("srate").isPresent()) {
        method.prepare(options(method), new Extent(samples, samples, rate));
      }
      return false;
    } catch (FracEegException e) {
      return e.code().equals("tooShort")
          && leftOut.add(
              new Warning(
                  "methodLeftOut", "extended leaves out " + method.name() + ". " + e.getMessage()));
    }
  }

  /** What extended does not run, and why. */
  List<Warning> leftOut() {
    return leftOut;
  }

  boolean hasPairs() {
    return methods.keySet().stream().anyMatch(method -> method.has(Method.Trait.PAIRS));
  }

  /** Settings from the names that a user typed, with values in any form that a host gives. */
  public static Settings of(Map<String, ?> given) {
    return new Settings(Options.of(PARAMETERS), Collections.emptyMap(), null).with(given);
  }

  /**
   * These settings overridden by more. Among those, {@code mfdfa.order} wins over {@code order}.
   */
  public Settings with(Map<String, ?> more) {
    Options next = given;
    Map<String, Object> shared = new LinkedHashMap<>();
    Map<String, Object> qualified = new LinkedHashMap<>();
    for (Map.Entry<String, ?> entry : more.entrySet()) {
      String name = entry.getKey();
      if (general.parameter(name).isPresent()) {
        next = next.with(name, entry.getValue());
      } else if (!name.equals(Kernel.SETTING)) {
        (name.contains(".") ? qualified : shared).put(name, entry.getValue());
      }
    }
    Map<Method<?>, Options> chosen = new LinkedHashMap<>();
    for (String name : next.get(Common.METHODS)) {
      for (Method<?> method : named(name, next)) {
        chosen.put(method, givenToMethods.getOrDefault(method, method.defaults()));
      }
    }
    Map<Method<?>, Variant> variants = new LinkedHashMap<>();
    Variant.of(next).forEach(variant -> variants.put(variant.base.alias(variant.name), variant));
    variants
        .keySet()
        .forEach(
            method ->
                chosen.put(
                    method,
                    givenToMethods.entrySet().stream()
                        .filter(
                            old ->
                                old.getKey().name().equals(method.name())
                                    && old.getKey().title().equals(method.title()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(method.defaults())));
    shared.forEach((name, value) -> set(chosen, name, value));
    variants.forEach(
        (method, variant) ->
            chosen.computeIfPresent(method, (key, options) -> options.withAll(variant.options)));
    qualified.forEach((name, value) -> set(chosen, name, value));
    return new Settings(next, chosen, null);
  }

  private static List<Method<?>> named(String name, Options general) {
    return name.equalsIgnoreCase("all")
        ? Catalogue.ofThePapers()
        : name.equalsIgnoreCase(EXTENDED)
            ? Catalogue.methods().stream()
                .filter(method -> general.isGiven(Common.PAIRS) || !method.has(Method.Trait.PAIRS))
                .collect(Collectors.toList())
            : Collections.singletonList(Catalogue.find(name, Catalogue.methods()));
  }

  private static void set(Map<Method<?>, Options> methods, String name, Object value) {
    int dot = name.indexOf('.');
    String key = name.substring(dot + 1);
    List<Method<?>> all =
        Stream.concat(Catalogue.methods().stream(), methods.keySet().stream())
            .distinct()
            .collect(Collectors.toList());
    String parameter = Options.isAuto(key, value) ? Options.AUTO_SCALES.name() : key;
    List<Method<?>> targets =
        dot < 0
            ? all.stream()
                .filter(method -> method.defaults().parameter(parameter).isPresent())
                .collect(Collectors.toList())
            : Collections.singletonList(Catalogue.find(name.substring(0, dot), all));
    if (targets.isEmpty()) {
      Set<String> known = new LinkedHashSet<>(Options.of(PARAMETERS).names());
      methods.values().forEach(options -> known.addAll(options.names()));
      throw bad(Words.unknown("setting", name, known));
    }
    if (Collections.disjoint(targets, methods.keySet())) {
      throw bad(
          Words.quoted(name)
              + " is for "
              + String.join(", ", Catalogue.names(targets))
              + ", which is not among the methods. Add the method, or leave the setting out.");
    }
    methods.replaceAll((method, old) -> targets.contains(method) ? old.with(key, value) : old);
  }

  /** These settings, once it is sure that they agree with each other. */
  public Settings checked() {
    preprocessing().check();
    Labels.check(general);
    if (find(Common.PAIRS).isPresent() && !hasPairs()) {
      throw bad(
          "pairs is for dcca and mfdcca, and neither is among the methods. Add one, or leave pairs"
              + " out.");
    }
    if (find(Common.SCALE_RANGE).isPresent() && hasAutoScales()) {
      throw bad("scaleRange is given, and the scales are auto. Leave out one of the two.");
    }
    if (labelBy().equals("onset")
        && (!find(Common.EPOCH).isPresent() || find(Common.STEP).isPresent())) {
      throw bad("labelBy onset begins an epoch at each event. Give epoch, and no step.");
    }
    if (find(Common.STEP).isPresent() && !find(Common.EPOCH).isPresent()) {
      throw bad("step is given without epoch. Give the length of an epoch in seconds too.");
    }
    if (find(Common.SCALE_RANGE).isPresent()
        && methods.keySet().stream()
            .noneMatch(
                method ->
                    usesScaleRange(method)
                        || method.defaults().parameter(Common.SCALE_RANGE.name()).isPresent())) {
      throw bad(
          "scaleRange would change nothing: each method has its scales given, or takes no range."
              + " Leave out either the scales or scaleRange.");
    }
    return this;
  }

  private static FracEegException bad(String message) {
    return new FracEegException(FracEegException.BAD_SETTING, message);
  }

  /** Whether a method's scales are left for {@code scaleRange} to set. */
  boolean usesScaleRange(Method<?> method) {
    return EegPreset.takesRange(method, options(method));
  }

  private boolean hasAutoScales() {
    return methods.values().stream().anyMatch(options -> options.get(Options.AUTO_SCALES));
  }

  /** Whether some scales are auto, and have yet to be found. */
  boolean awaitsScales() {
    return scaling == null && hasAutoScales();
  }

  Settings withScaling(Scaling found) {
    return new Settings(given, givenToMethods, found);
  }

  Optional<Scaling> scaling() {
    return Optional.ofNullable(scaling);
  }

  public <T> Optional<T> find(Parameter<T> parameter) {
    return general.find(parameter);
  }

  public Preprocessing preprocessing() {
    return new Preprocessing(general);
  }

  /** The options that belong to no method. */
  public Options general() {
    return general;
  }

  public List<Method<?>> methods() {
    return new ArrayList<>(methods.keySet());
  }

  public Options options(Method<?> method) {
    return methods.getOrDefault(method, method.defaults());
  }

  /** The names of the table's columns of numbers, such as {@code mfdfa_width}. */
  public List<String> columns() {
    List<String> columns = new ArrayList<>();
    for (Method<?> method : methods.keySet()) {
      method
          .columns(options(method))
          .forEach(feature -> columns.add(method.name() + "_" + feature.name()));
    }
    return columns;
  }

  /** {@link #replay} with the kernel that runs, for a result. */
  public Map<String, Object> stated() {
    Map<String, Object> values = replay();
    values.put(Kernel.SETTING, Kernels.name());
    return values;
  }

  /**
   * What {@link #of} needs to give the same numbers again. Fixed defaults are spelled out, so that
   * a later release may change them.
   */
  public Map<String, Object> replay() {
    Map<String, Object> values = preprocessing().inForce().values();
    values.remove(Common.THREADS.name());
    values.put(
        Common.METHODS.name(),
        Catalogue.names(
            methods().stream().filter(Catalogue.methods()::contains).collect(Collectors.toList())));
    methods.forEach(
        (method, options) ->
            options.values().forEach((name, v) -> values.put(method.name() + "." + name, v)));
    return values;
  }

  /** Whether some column changes with the unit of the signal. */
  boolean dependsOnUnit() {
    return !preprocessing().scores()
        && methods.entrySet().stream()
            .anyMatch(
                method -> {
                  Fields values = new Fields(method.getValue().values());
                  return method.getKey().features().stream()
                          .anyMatch(feature -> feature.unit().contains(Output.SIGNAL_UNIT))
                      || !values.text("minRms").matches("0?")
                      || (values.text("standardize").equals("false")
                          && !values.text("sigmoid").equals("0"));
                });
  }

  /** A label for each epoch, or nothing. */
  List<String> labels(List<Event> events, Epochs epochs) {
    return Labeller.labels(events, epochs, labelBy().equals("majority"));
  }

  String labelBy() {
    return find(Common.LABEL_BY).orElse("cover");
  }

  /** The range of scales in seconds that a variant has for itself. */
  Optional<double[]> ownRange(Method<?> method) {
    return Variant.of(general).stream()
        .filter(variant -> variant.name.equals(method.name()))
        .findFirst()
        .map(variant -> variant.scaleRange);
  }

  /** These settings for one recording, which keep the automatic scales of all. */
  Settings forOne(Map<String, String> own) {
    return new Settings(given.withAll(own), givenToMethods, scaling);
  }

  Settings withThreads(int count) {
    return new Settings(given.with(Common.THREADS.name(), count), givenToMethods, scaling);
  }
}
