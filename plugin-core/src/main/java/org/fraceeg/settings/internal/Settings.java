package org.fraceeg.settings.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.epoch.internal.Labeller;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.PresetValue;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.text.FeatureCsv;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.MethodAdvice;
import org.fraceeg.method.internal.Prepared;
import org.fraceeg.option.LabelBy;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.labels.Labels;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.trust.internal.Scaling;
import org.fraceeg.trust.internal.Trust;
import org.jspecify.annotations.Nullable;

/**
 * The plan of an analysis: every setting resolved once, from the user, the command, the preset and
 * the defaults, in that order. Its options know where each value came from. Immutable.
 */
public final class Settings {
  /** The version of all that is stored: settings.json and EEG.etc.fraceeg. */
  public static final int FORMAT_VERSION = 1;

  /** The parameters that belong to no method. */
  public static final List<Parameter<?>> PARAMETERS =
      Parameter.join(
          Arrays.<Parameter<?>>asList(
              Common.METHODS,
              Variant.SETTING,
              Common.EPOCH,
              Common.STEP,
              Common.CHANNELS,
              Common.TYPES,
              Common.PAIRS,
              Common.REJECT,
              Common.COUNT_ARTEFACTS,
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
              Common.WHERE,
              Common.MISSING,
              Common.THREADS),
          ReadOptions.PARAMETERS,
          Preprocessing.PARAMETERS);

  /** Further runs of a method under names of their own. */
  public static final Parameter<String> VARIANTS = Variant.SETTING;

  // What was asked. Other settings are resolved from this again, so that a preset can follow them.
  private final Options given;
  private final Map<Method<?>, Options> givenToMethods;

  private final Preprocessing preprocessing;
  private final ScaleRanges ranges;
  private final Map<Method<?>, Options> methods = new LinkedHashMap<>();
  private final Map<Method<?>, Settings> branches = new LinkedHashMap<>();
  private final List<Warning> leftOut = new ArrayList<>();
  private final @Nullable Scaling scaling;

  private Settings(
      Options given, Map<Method<?>, Options> givenToMethods, @Nullable Scaling scaling) {
    this.given = given;
    this.givenToMethods = givenToMethods;
    this.scaling = scaling;
    Preprocessing steps = new Preprocessing(given);
    double rate = steps.rate().orElse(Double.NaN);
    ranges = new ScaleRanges(given, givenToMethods, steps);
    preprocessing = new Preprocessing(withPreset(given, "", ranges.general(), rate));
    Map<String, Variant> variants = new HashMap<>();
    Variant.of(given).forEach(variant -> variants.put(variant.name, variant));
    for (Map.Entry<Method<?>, Options> entry : givenToMethods.entrySet()) {
      Method<?> method = entry.getKey();
      Variant variant = variants.get(method.name());
      if (variant != null && variant.hasSteps()) {
        Settings branch =
            new Settings(
                variant.alone(given), Collections.singletonMap(method, entry.getValue()), scaling);
        branches.put(method, branch);
        methods.put(method, branch.options(method));
      } else {
        String base = variant == null ? method.name() : variant.base.name();
        methods.put(method, ranges.addTo(base, withPreset(given, base, entry.getValue(), rate)));
      }
    }
    leaveOutWhatNeedsLongerEpochs();
    if (methods.values().stream()
            .anyMatch(own -> Trust.hasTwins(own) && own.origin(Trust.TWINS) == SetBy.USER)
        && methods.keySet().stream().noneMatch(this::hasExcess)) {
      leftOut.add(
          Advice.METHOD_WITH_EXCESS.after(
              "The twins add no column: these methods measure the power spectrum alone, which twins"
                  + " keep, so their excess is zero."));
    }
  }

  private static Options withPreset(Options general, String method, Options options, double rate) {
    Options all = options;
    for (PresetValue line : PresetValue.inForce(general)) {
      if (line.method().equals(method) && !ScaleRanges.decides(line)) {
        all = line.addTo(all, rate);
      }
    }
    return all;
  }

  /** "extended" means every method that fits, so one that was not named gives way. */
  private void leaveOutWhatNeedsLongerEpochs() {
    List<String> asked = Arrays.asList(given.get(Common.METHODS));
    if (asked.stream().anyMatch(MethodChoice.EXTENDED::equalsIgnoreCase)
        && given.isGiven(Common.EPOCH)) {
      methods
          .keySet()
          .removeIf(
              method ->
                  Catalogue.methods().contains(method)
                      && asked.stream().noneMatch(method.name()::equalsIgnoreCase)
                      && needsMoreThan(given.get(Common.EPOCH), method));
    }
  }

  /** Whether a method that counts in seconds needs longer epochs. If so, that is noted. */
  private boolean needsMoreThan(double seconds, Method<?> method) {
    double rate = preprocessing.rate().orElse(256.0);
    int samples = (int) Math.min(1 << 30, Math.round(seconds * rate));
    try {
      if (options(method).parameter(ReadOptions.SRATE.name()).isPresent()) {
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

  /** Resolves what was asked. */
  public static Settings of(UserSettings asked) {
    return resolved(asked.general(), asked, Collections.emptyMap());
  }

  /** Settings from the names that a user typed, with values in any form that a host gives. */
  public static Settings of(Map<String, ?> typed) {
    return of(UserSettings.of(typed));
  }

  private static Settings resolved(
      Options general, UserSettings asked, Map<Method<?>, Options> earlier) {
    return new Settings(general, MethodChoice.of(general, asked, earlier), null);
  }

  /** These settings overridden by more. Automatic scales have to be found again. */
  public Settings with(UserSettings more) {
    return resolved(given.withAll(more.general()), more, givenToMethods);
  }

  /** These settings with another value of a general parameter, and the same automatic scales. */
  public Settings with(Parameter<?> parameter, Object value, SetBy origin) {
    return new Settings(given.with(parameter, value, origin), givenToMethods, scaling);
  }

  /** These settings, once it is sure that they agree with each other. */
  public Settings checked() {
    preprocessing.check();
    Labels.check(general());
    if (find(Common.PAIRS).isPresent() && !hasPairs()) {
      throw bad(
          "pairs is for dcca and mfdcca, and neither is among the methods. Add one, or leave pairs"
              + " out.");
    }
    if (labelBy() == LabelBy.ONSET
        && (!find(Common.EPOCH).isPresent() || find(Common.STEP).isPresent())) {
      throw bad("labelBy onset begins an epoch at each event. Give epoch, and no step.");
    }
    if (find(Common.STEP).isPresent() && !find(Common.EPOCH).isPresent()) {
      throw bad("step is given without epoch. Give the length of an epoch in seconds too.");
    }
    ranges.check(methods);
    branches.forEach(
        (method, branch) -> {
          branch.preprocessing.check();
          if (options(method).get(Options.AUTO_SCALES)) {
            throw bad(
                "Automatic scales are found before the steps of the variant "
                    + method.name()
                    + ", and do not suit it. Give it scales of its own.");
          }
        });
    return this;
  }

  static FracEegException bad(String message) {
    return new FracEegException(FracEegException.BAD_SETTING, message);
  }

  /** What extended does not run, and why. */
  public List<Warning> leftOut() {
    return Collections.unmodifiableList(leftOut);
  }

  /**
   * A warning of a row, with the remedies that would change something under these settings. A range
   * in seconds is of no use to data that is not timed.
   */
  public Warning advised(Warning warning, boolean timed) {
    Warning fitted =
        methods.keySet().stream()
            .filter(method -> warning.code().startsWith(method.name() + ":"))
            .findFirst()
            .map(
                method ->
                    MethodAdvice.inAnalysis(
                            method,
                            options(method),
                            general(),
                            timed && ranges.sets(method, options(method)))
                        .fit(warning))
            .orElse(warning);
    for (Variant variant : Variant.of(general())) {
      fitted = variant.advised(fitted);
    }
    return Advice.under(general().values(), fitted);
  }

  public boolean hasPairs() {
    return methods.keySet().stream().anyMatch(method -> method.has(Method.Trait.PAIRS));
  }

  /** Whether some scales are auto, and have yet to be found. */
  public boolean awaitsScales() {
    return scaling == null
        && methods.values().stream().anyMatch(options -> options.get(Options.AUTO_SCALES));
  }

  public Settings withScaling(Scaling found) {
    return new Settings(given, givenToMethods, found);
  }

  public Optional<Scaling> scaling() {
    return Optional.ofNullable(scaling);
  }

  /** The variants with steps of their own, each with the settings of an analysis of it alone. */
  public Map<Method<?>, Settings> branches() {
    return Collections.unmodifiableMap(branches);
  }

  /** Prepares one of the methods for epochs of an extent. */
  public Prepared<?> prepare(Method<?> method, Extent extent) {
    return ranges.prepare(method, options(method), extent, scaling);
  }

  public <T> Optional<T> find(Parameter<T> parameter) {
    return general().find(parameter);
  }

  public Preprocessing preprocessing() {
    return preprocessing;
  }

  /** The options that belong to no method. */
  public Options general() {
    return preprocessing.inForce();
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
    methods.forEach(
        (method, options) ->
            method.columns(options).forEach(one -> columns.add(method.name() + "_" + one.name())));
    return columns;
  }

  /** Whether a method has columns of an excess over twins. */
  public boolean hasExcess(Method<?> method) {
    return method.columns(options(method)).stream()
        .anyMatch(column -> column.name().endsWith(Trust.EXCESS));
  }

  /** The index in {@link #columns} at which a method's begin. */
  public int firstColumn(Method<?> method) {
    List<Method<?>> all = methods();
    return all.subList(0, all.indexOf(method)).stream()
        .mapToInt(one -> one.columns(options(one)).size())
        .sum();
  }

  /** The names of the columns that count artefacts, which end the table; or none. */
  public List<String> countColumns() {
    boolean strict = find(Common.REJECT).orElse("").equalsIgnoreCase("strict");
    return find(Common.COUNT_ARTEFACTS).orElse(strict)
        ? FeatureCsv.COUNTS
        : Collections.emptyList();
  }

  /** The numbers in a row: its features, and then its counts. */
  public int width() {
    return columns().size() + countColumns().size();
  }

  /** Whether blinks and muscle are counted, if only for the list of recordings. */
  public boolean counts() {
    return !countColumns().isEmpty()
        || !find(Common.REJECT).orElse("none").equalsIgnoreCase("none");
  }

  /** Whether some column changes with the unit of the signal. */
  public boolean dependsOnUnit() {
    return methods.entrySet().stream()
        .filter(method -> !branches.getOrDefault(method.getKey(), this).preprocessing.scores())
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

  public LabelBy labelBy() {
    return find(Common.LABEL_BY).orElse(LabelBy.COVER);
  }

  /** A label for each epoch, or nothing. */
  public List<String> labels(List<Event> events, Epochs epochs) {
    return Labeller.labels(events, epochs, labelBy() == LabelBy.MAJORITY);
  }
}
