package org.fraceeg.foundation.parameter;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.option.Preset;

/** One line of presets.txt: a value that a preset gives a setting that the user has not set. */
public final class PresetValue {
  private static final String SECONDS = " s";
  private static final List<PresetValue> ALL =
      Arrays.stream(Build.resource("/org/fraceeg/presets.txt").split("\\R"))
          .filter(line -> !line.startsWith("#"))
          .map(line -> new PresetValue(line.split("\\|", -1)))
          .collect(Collectors.toList());

  private final List<Preset> presets;
  private final String method;
  private final String setting;
  private final String value;
  private final List<String> unless;

  private PresetValue(String[] cells) {
    int dot = cells[1].indexOf('.');
    presets =
        Arrays.stream(cells[0].split(",", -1))
            .map(Common.PRESET::read)
            .collect(Collectors.toList());
    method = cells[1].substring(0, Math.max(0, dot));
    setting = cells[1].substring(dot + 1);
    value = cells[2];
    unless = cells.length > 3 ? Arrays.asList(cells[3].split(",", -1)) : Collections.emptyList();
  }

  /** Whether options choose preset eeg, or one of those that build on it. */
  public static boolean isForEeg(Options general) {
    Preset chosen = general.find(Common.PRESET).orElse(Preset.NONE);
    return chosen != Preset.NONE && chosen != Preset.LI;
  }

  /** Every line, whatever its preset. */
  public static List<PresetValue> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** The lines of the preset that these options choose, less those that they overrule. */
  public static List<PresetValue> inForce(Options general) {
    Preset chosen = general.find(Common.PRESET).orElse(Preset.NONE);
    return ALL.stream()
        .filter(line -> line.presets.contains(chosen))
        .filter(
            line ->
                line.unless.stream()
                    .noneMatch(
                        name -> general.parameter(name).filter(general::isGiven).isPresent()))
        .collect(Collectors.toList());
  }

  /** The method that the setting belongs to; nothing for a setting of the whole analysis. */
  public String method() {
    return method;
  }

  public String setting() {
    return setting;
  }

  /** The value as it is written. */
  public String text() {
    return value;
  }

  /** Options with this value, unless they have one. The rate turns seconds into samples. */
  public Options addTo(Options options, double rate) {
    Object inSamples =
        value.endsWith(SECONDS)
            ? (Object) Math.max(2, Math.round(rate * Cells.number(value.replace(SECONDS, ""))))
            : value;
    return options
        .parameter(setting)
        .map(parameter -> options.orElse(parameter, inSamples, SetBy.PRESET))
        .orElse(options);
  }
}
