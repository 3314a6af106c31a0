package org.fraceeg.host;

import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.SingleAnalysis;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.provenance.internal.Comparability;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.report.internal.MethodsText;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.SettingsFile;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.table.Table;

/** The settings of an analysis as the adapters see them, and the ways to run it. Immutable. */
public final class Recipe {
  /** The version of all that is stored: settings.json and EEG.etc.fraceeg. */
  public static final int FORMAT_VERSION = Settings.FORMAT_VERSION;

  /** The parameters that belong to no method. */
  public static final List<Parameter<?>> PARAMETERS = Settings.PARAMETERS;

  /** Those of them that prepare the signal. */
  public static final List<Parameter<?>> PREPROCESSING = Preprocessing.PARAMETERS;

  final Settings settings;

  private Recipe(Settings settings) {
    this.settings = settings;
  }

  /** From the names that a user typed, with values in any form that a host gives. */
  public static Recipe of(Map<String, ?> given) {
    return new Recipe(Settings.of(given));
  }

  /** From a settings.json. */
  public static Recipe read(Path file) {
    return new Recipe(SettingsFile.read(file));
  }

  /** The settings that a table was computed with. */
  public static Recipe of(Table table) {
    return new Recipe(SettingsFile.settings(table.provenance(), Paths.get(Provenance.FILE)));
  }

  public Recipe with(Map<String, ?> given) {
    return new Recipe(settings.with(UserSettings.of(given)));
  }

  public <T> Optional<T> find(Parameter<T> parameter) {
    return settings.find(parameter);
  }

  public List<MethodSpec> methods() {
    return MethodSpec.of(settings.methods());
  }

  /** The names of the table's columns of numbers. */
  public List<String> columns() {
    return settings.columns();
  }

  /** All values that repeat the analysis, with the kernel that runs. */
  public Map<String, Object> stated() {
    return SettingsFile.stated(settings);
  }

  /** Opens a file by the settings that say how to read it. */
  public Recording open(Path file) {
    return Formats.open(file, new ReadOptions(settings.general()));
  }

  /** The rows of one recording, with its name in the column file. */
  public Table run(Recording recording, String name, Progress progress) {
    return SingleAnalysis.of(recording, name, settings, progress).table();
  }

  /** The figure of one method on one channel and epoch, counted from 0. */
  public List<Panel> plot(Recording recording, String method, String channel, int epoch) {
    Plan plan = new Plan(recording, settings);
    int index = Words.indexOf("channel", channel, plan.channels());
    if (epoch >= plan.epochs().count()) {
      throw new FracEegException(
          "dataChanged", "The data no longer has that epoch. Analyse it again.");
    }
    return plan.plot(Catalogue.find(method, plan.settings().methods()), index, epoch);
  }

  /** The paragraph on methods of a table that these settings gave. */
  public String paragraph(Table table) {
    return MethodsText.of(settings, Provenance.of(table.provenance()).inForce());
  }

  /**
   * For each sampling rate of a table, the samples of an epoch and each method's values in force.
   */
  public static List<Map<String, Object>> inForce(Table table) {
    return Provenance.of(table.provenance()).inForce().stream()
        .map(InForce::toJson)
        .collect(Collectors.toList());
  }

  /** The content of a settings.json for results that a host has kept. */
  public Map<String, Object> provenance(Object inForce) {
    Map<String, Object> content =
        SettingsFile.provenance(settings, Collections.emptyList(), Collections.emptyMap()).toJson();
    content.put("inForce", inForce);
    return content;
  }

  /** The warnings for results that are put into one table, from the {@link #provenance} of each. */
  public static List<Warning> unlike(List<Map<String, Object>> each) {
    return Comparability.of(Provenance.of(merged(each)));
  }

  /** The provenance of results that are put into one table, from that of each. */
  public static Map<String, Object> merged(List<Map<String, Object>> each) {
    return Provenance.merged(each.stream().map(Provenance::of).collect(Collectors.toList()))
        .toJson();
  }
}
