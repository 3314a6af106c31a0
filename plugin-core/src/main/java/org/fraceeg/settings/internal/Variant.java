package org.fraceeg.settings.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Remedy;
import org.fraceeg.Warning;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.jspecify.annotations.Nullable;

/** A method at settings of its own, under a name that its columns carry. */
final class Variant {
  static final Parameter<String> SETTING =
      Parameter.text(
          "variants",
          "Further runs of a method under names of their own, such as short: dfa"
              + " scaleRange=0.05,0.2; alpha: higuchi bandpass=8,13.");

  private static final Pattern ONE =
      Pattern.compile("\\s*([A-Za-z][A-Za-z0-9]{0,30})\\s*[:=]\\s*(\\w+)((?:\\s+\\w+=\\S+)*)\\s*");

  /** The other fields of a result in MATLAB. */
  private static final Pattern TAKEN =
      Pattern.compile(
          "(?i)all|formatVersion|version|methods?|channels|start|stop|end|label|warnings|settings|inForce|paragraph|source|earlier|panels|kernel|samples|scaling|files");

  final String name;
  final Method<?> base;
  private final Map<String, String> typed = new LinkedHashMap<>();
  final double @Nullable [] scaleRange;

  /** Its own steps of preprocessing. */
  private final Options steps;

  /** How it is written without those steps. */
  private final String plain;

  private Variant(String text) {
    Matcher parts = ONE.matcher(text);
    if (!parts.matches()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "A variant is a name, a colon, a method and its settings, as in short: dfa"
              + " scaleRange=0.05,0.2, but got "
              + Words.quoted(text.trim())
              + ". Put ; between two.");
    }
    name = parts.group(1);
    base = Catalogue.find(parts.group(2), Catalogue.methods());
    double[] range = null;
    Options own = Options.of(Preprocessing.OF_ONE_CHANNEL);
    StringJoiner rest = new StringJoiner(" ").add(name + ":").add(base.name());
    for (String pair : parts.group(3).split("\\s+", -1)) {
      String[] sides = pair.split("=", 2);
      if (isStep(sides[0])) {
        own = own.with(sides[0], sides[1], SetBy.USER);
        continue;
      }
      rest.add(pair);
      if (sides[0].equalsIgnoreCase(Common.SCALE_RANGE.name())) {
        range = Common.SCALE_RANGE.read(sides[1]);
      } else if (!pair.isEmpty()) {
        typed.put(sides[0], sides[1]);
      }
    }
    steps = own;
    plain = rest.toString();
    scaleRange = range;
    if (range != null && !ScaleRanges.takesRange(base, base.defaults().withAll(typed))) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "In the variant "
              + name
              + ", scaleRange would change nothing: its scales are given, or its method takes no"
              + " range. Leave it out.");
    }
  }

  private boolean isStep(String setting) {
    if (base.defaults().parameter(setting).isPresent()
        || !Options.of(Preprocessing.PARAMETERS).parameter(setting).isPresent()) {
      return false;
    } else if (!Options.of(Preprocessing.OF_ONE_CHANNEL).parameter(setting).isPresent()) {
      throw Settings.bad(
          "The variant "
              + name
              + " cannot have its own "
              + setting
              + ", since all variants share the channels and epochs. Set it for the whole"
              + " analysis, or make another run.");
    }
    return true;
  }

  boolean hasSteps() {
    return steps.parameters().stream().anyMatch(steps::isGiven);
  }

  /** The general options of an analysis that runs this variant alone, after its own steps. */
  Options alone(Options general) {
    Options all =
        Preprocessing.replaced(general, steps).with(SETTING, plain, general.origin(SETTING));
    // A range that suits the signal lies within the memory of an envelope's filter.
    return steps.isGiven(Preprocessing.ENVELOPE) ? all.without(Common.SCALE_RANGE) : all;
  }

  /** A variant has no settings by its name, so the remedies of its warnings lead to its text. */
  Warning advised(Warning warning) {
    if (!warning.code().startsWith(name + ":")) {
      return warning;
    }
    return new Warning(
        warning.code(),
        warning.cause(),
        warning.remedies().stream()
            .filter(remedy -> scaleRange == null || !Advice.AUTOMATIC_SCALES.isGivenBy(remedy))
            .map(remedy -> remedy.setting().startsWith(name + ".") ? inText(remedy) : remedy)
            .collect(Collectors.toList()));
  }

  private Remedy inText(Remedy remedy) {
    String setting = remedy.setting().substring(name.length() + 1);
    boolean ranged = scaleRange != null && setting.equals("scales");
    return Advice.within(
        SETTING.name(),
        remedy.withSetting((ranged ? Common.SCALE_RANGE.name() : setting) + " of " + name));
  }

  /** A method's options with those of this variant on top. */
  Options applyTo(Options options, SetBy origin) {
    Options all = options;
    for (Map.Entry<String, String> setting : typed.entrySet()) {
      all = all.with(setting.getKey(), setting.getValue(), origin);
    }
    return all;
  }

  static List<Variant> of(Options general) {
    List<Variant> variants =
        Arrays.stream(general.find(SETTING).orElse("").split(";", -1))
            .filter(text -> !text.trim().matches("(?i)|none"))
            .map(Variant::new)
            .collect(Collectors.toList());
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    names.addAll(Catalogue.names(Catalogue.all()));
    names.addAll(general.names());
    for (Variant variant : variants) {
      if (TAKEN.matcher(variant.name).matches() || !names.add(variant.name)) {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            "The name " + Words.quoted(variant.name) + " is taken. Give the variant another.");
      }
    }
    return variants;
  }
}
