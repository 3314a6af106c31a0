package org.fraceeg.study.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.analysis.internal.Columns;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.analysis.internal.TableFile;
import org.fraceeg.batch.internal.Inputs;
import org.fraceeg.batch.internal.Results;
import org.fraceeg.batch.internal.SettingsFile;
import org.fraceeg.method.internal.Options;
import org.fraceeg.method.internal.Parameter;
import org.fraceeg.text.internal.Json;
import org.fraceeg.text.internal.Words;

/** The studies that the hosts offer, each declared once. */
public enum Study {
  COMPARE(
      "Compare labelled states with each other, by feature and channel.", Comparison.PARAMETERS),
  CORRELATE("Correlate the features with each other.", Correlation.PARAMETERS),
  SWEEP(
      "Find the sampling rate and epoch length at which two states differ most.", Sweep.PARAMETERS),
  TRAIN(
      "Validate a random forest on labelled features, and save it as a model.",
      Training.PARAMETERS),
  PREDICT(
      "Apply a model to recordings, and list the episodes that it predicts.",
      Prediction.PARAMETERS);

  private final String help;

  @SuppressWarnings("ImmutableEnumChecker") // The lists cannot be modified.
  private final List<Parameter<?>> parameters;

  Study(String help, List<Parameter<?>> parameters) {
    this.help = help;
    this.parameters = parameters;
  }

  /** What a host has to offer. A study asks only for what it needs. */
  public static final class Input {
    private final Supplier<Columns> table;
    private final Supplier<Map<?, ?>> analysis;
    private final Supplier<Corpus> corpus;

    /** The analysis is the settings behind the table, as settings.json holds them. */
    public Input(Supplier<Columns> table, Supplier<Map<?, ?>> analysis, Supplier<Corpus> corpus) {
      this.table = table;
      this.analysis = analysis;
      this.corpus = corpus;
    }

    public Columns table() {
      return table.get();
    }

    public Map<?, ?> analysis() {
      return analysis.get();
    }

    public Corpus corpus() {
      return corpus.get();
    }
  }

  public static List<String> words() {
    return Arrays.stream(values()).map(Study::word).collect(Collectors.toList());
  }

  public static Study named(String word) {
    return values()[Words.indexOf("study", word, words())];
  }

  /** The name that users type. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String help() {
    return help;
  }

  public List<Parameter<?>> parameters() {
    return parameters;
  }

  /** Whether it takes recordings rather than a feature table. */
  public boolean takesRecordings() {
    return this == SWEEP || this == PREDICT;
  }

  /** The input in some files: tables or the folders that hold them, or else recordings. */
  public static Input files(List<Path> paths) {
    return new Input(
        () -> Columns.joined(paths.stream().map(TableFile::read).collect(Collectors.toList())),
        () -> analysis(paths),
        () -> Corpus.of(Inputs.find(paths, Settings.of(Collections.emptyMap()), message -> {})));
  }

  /** Where the settings of a table, or of the folder that holds it, would be. */
  public static Path settingsOf(Path path) {
    return Files.isDirectory(path)
        ? path.resolve(Results.SETTINGS)
        : path.resolveSibling(Results.SETTINGS);
  }

  private static Map<?, ?> analysis(List<Path> paths) {
    List<Map<?, ?>> all =
        paths.stream().map(Study::settingsOf).map(SettingsFile::parse).collect(Collectors.toList());
    if (all.stream().map(one -> one.get("settings")).distinct().count() > 1) {
      throw new FracEegException(
          "settingsDiffer",
          "The tables were made with different settings, and a model holds one set. Analyse the"
              + " recordings together.");
    }
    return all.get(0);
  }

  public Findings run(Input input, Map<String, ?> given, Progress progress) {
    Map<String, Object> own = new LinkedHashMap<>(given);
    Map<String, Object> analysis = Json.object(Settings.METHODS.name(), Sweep.METHOD);
    if (this == SWEEP) {
      given.keySet().stream()
          .filter(name -> !Options.of(parameters).parameter(name).isPresent())
          .forEach(name -> analysis.put(name, Objects.requireNonNull(own.remove(name))));
    }
    Options options = Options.of(parameters).withAll(own);
    switch (this) {
      case COMPARE:
        return Comparison.of(input.table(), options);
      case CORRELATE:
        return Correlation.of(input.table(), options);
      case SWEEP:
        return Sweep.of(input.corpus(), options, Settings.of(analysis), progress);
      case TRAIN:
        return Training.of(input.table(), options, input::analysis, progress);
      default:
        return Prediction.of(input.corpus(), options, progress);
    }
  }
}
