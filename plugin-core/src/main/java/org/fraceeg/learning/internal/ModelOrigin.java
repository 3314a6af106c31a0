package org.fraceeg.learning.internal;

import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.design.TableDesign;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;
import org.fraceeg.option.LabelSource;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.SettingsFile;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.trust.internal.Trust;

/** The analysis that a model was trained on: what computes its features from a new recording. */
public final class ModelOrigin {
  private static final String SETTINGS = "settings";
  private static final String FILES_OF_SUBJECT = "filesOfSubject";

  /** Settings that say which data the model was trained on, and so do not carry over. */
  private static final List<String> LOCAL =
      Stream.<Parameter<?>>concat(
              Stream.of(
                  Common.LABELS,
                  Common.STAGE,
                  Common.EVENTS,
                  Common.TIME_RANGE,
                  Common.LABEL_BY,
                  Common.LABEL_COLUMN,
                  Common.RENAME),
              Dataset.CHOOSING.stream())
          .map(Parameter::name)
          .collect(Collectors.toList());

  private final Fields settings;
  private final List<InForce> kinds;

  /** How many files a person had, for a model that normalises by subject; else 0. */
  private final long filesOfSubject;

  /** The pattern that gave those files their subject, or nothing. */
  private final String names;

  private ModelOrigin(Fields settings, List<InForce> kinds, long filesOfSubject, String names) {
    this.settings = settings;
    this.kinds = kinds;
    this.filesOfSubject = filesOfSubject;
    this.names = names;
  }

  /**
   * From the provenance of a table, with automatic scales fixed as they were found.
   *
   * @throws FracEegException if that does not say how to compute the features again
   */
  public static ModelOrigin of(Provenance analysis) {
    if (analysis.isEmpty()) {
      throw new FracEegException(
          "io",
          "A model needs the settings of the analysis, and the table has no readable settings.json"
              + " beside it. Train on the folder that analyze wrote.");
    } else if (analysis.toJson().containsKey("formatVersion") && !analysis.settings().isPresent()) {
      throw new FracEegException(
          "settingsDiffer",
          "The tables were made with different settings, and a model holds one set. Analyse the"
              + " recordings together.");
    }
    Settings settings = SettingsFile.settings(analysis.toJson(), Paths.get(Provenance.FILE));
    List<InForce> kinds = analysis.inForce();
    if (kinds.isEmpty()) {
      throw new FracEegException(
          "badModel",
          "The settings lack inForce, which a model needs. Train on the whole result of an"
              + " analysis.");
    }
    Map<String, Object> json = SettingsFile.replay(settings);
    json.keySet().removeAll(LOCAL);

    for (Method<?> method : settings.methods()) {
      if (settings.options(method).get(Options.AUTO_SCALES)) {
        json.put(method.name() + "." + Options.AUTO_SCALES.name(), false);
        for (Parameter<?> scales : method.scaleParameters()) {
          kinds
              .get(0)
              .method(method.name())
              .ifPresent(
                  found ->
                      json.put(method.name() + "." + scales.name(), found.vector(scales.name())));
        }
      }
    }
    return new ModelOrigin(new Fields(json), kinds, 0, "");
  }

  /** From the content of a model's file. */
  static ModelOrigin read(Fields model) {
    // The model's version says nothing of the settings within it.
    Map<String, Object> json = new LinkedHashMap<>(model.values());
    json.keySet().retainAll(Arrays.asList("formatVersion", SETTINGS, "inForce"));
    json.computeIfPresent(
        "formatVersion",
        (name, version) -> version instanceof Number ? Settings.FORMAT_VERSION : "");
    return of(Provenance.of(json))
        .withSubjects(
            model.text(FILES_OF_SUBJECT).isEmpty() ? 0 : (long) model.number(FILES_OF_SUBJECT),
            model.text(Common.NAMES.name()));
  }

  /**
   * The same without twins, unless a model with these features needs them. They take nine times as
   * long.
   */
  ModelOrigin forFeatures(List<String> features) {
    Map<String, Object> json = new LinkedHashMap<>(settings.values());
    if (features.stream().noneMatch(name -> name.endsWith(Trust.EXCESS))) {
      json.keySet().removeIf(name -> name.endsWith("." + Trust.TWINS.name()));
    }
    return new ModelOrigin(new Fields(json), kinds, filesOfSubject, names);
  }

  boolean knowsSubjects() {
    return filesOfSubject > 0;
  }

  ModelOrigin withSubjects(long files, String pattern) {
    return new ModelOrigin(settings, kinds, files, pattern);
  }

  Map<String, Object> toJson() {
    Map<String, Object> json =
        Json.object(
            SETTINGS,
            settings.values(),
            "inForce",
            kinds.stream().map(InForce::toJson).collect(Collectors.toList()));
    if (filesOfSubject > 0) {
      json.put(FILES_OF_SUBJECT, filesOfSubject);
    }
    if (!names.isEmpty()) {
      json.put(Common.NAMES.name(), names);
    }
    return json;
  }

  /** The settings that compute the features, with those that choose the data on top. */
  public Settings settings(Options choice) {
    Options unmarked = choice;
    for (Parameter<?> parameter : Predictor.MARKING) {
      unmarked = unmarked.without(parameter);
    }
    return marking(unmarked);
  }

  /** The same with the settings that say where the marks are. */
  public Settings marking(Options choice) {
    return Settings.of(settings.values())
        .with(UserSettings.of(choice).orElse(Common.LABELS, LabelSource.NONE));
  }

  /** Refuses epochs whose features would mean something else than those that the model knows. */
  public void checkFit(List<InForce> own) {
    List<String> trained = kinds.stream().map(ModelOrigin::describe).collect(Collectors.toList());
    for (InForce kind : own) {
      if (!trained.contains(describe(kind))) {
        throw new FracEegException(
            "modelMismatch",
            "The recording does not fit the model, which was trained at "
                + trained.get(0)
                + "; here it would be "
                + describe(kind)
                + ". Choose channels of that rate, or train with resample and an epoch.");
      }
    }
  }

  private static String describe(InForce kind) {
    StringBuilder text = new StringBuilder(Words.rounded(kind.rate(), 5)).append(" Hz");
    for (String method : new TreeSet<>(kind.methods())) {
      Fields values = kind.method(method).orElse(new Fields(Collections.emptyMap()));
      Stream.of("scales", "j1", "j2", "kmax")
          .filter(values.values()::containsKey)
          .forEach(name -> text.append(", " + method + "." + name + " " + values.text(name)));
    }
    return text.toString();
  }

  /**
   * Whose each row is: by the design given, else by the pattern of training if the files fit it,
   * else each file its own.
   */
  String[] subjects(Table table) {
    Table designed = table;
    if (!table.has("subject") && !names.isEmpty()) {
      try {
        designed =
            TableDesign.applied(
                table, Options.of(Layout.DESIGNING).with(Common.NAMES, names), new ArrayList<>());
      } catch (FracEegException e) {
        designed = table;
      }
    }
    String[] subjects =
        designed.has("subject") && designed.rows() == table.rows()
            ? designed.texts("subject")
            : table.texts("file");
    if (filesOfSubject > 1
        && Arrays.stream(subjects).distinct().count()
            == Arrays.stream(table.texts("file")).distinct().count()) {
      throw new FracEegException(
          "modelMismatch",
          "The model compares each person's files with each other, and here each person has one."
              + " Give all files of a person with names, or train with normalize none.");
    }
    return subjects;
  }
}
