package org.fraceeg.learning.internal;

import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.Settings;
import org.fraceeg.features.internal.SettingsFile;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.design.Design;

/**
 * A trained classifier with all that is needed to compute its features from a new recording. Its
 * file is JSON.
 */
public final class StoredModel {
  /**
   * Format 2 adds the logistic learner and the fields of {@link Encoder}. A model that needs
   * neither stays in format 1.
   */
  private static final int FORMAT_VERSION = 2;

  /** How many files a person had in training, for a model that normalises by subject. */
  static final String FILES_OF_SUBJECT = "filesOfSubject";

  /** Settings that say which data the model was trained on, and so do not carry over. */
  private static final List<String> LOCAL =
      Arrays.asList(
          "labels",
          "stageLength",
          "events",
          "timeRange",
          "labelBy",
          "labelColumn",
          "rename",
          "names",
          "design");

  private final Map<String, Object> origin;
  private final Encoder encoder;
  private final List<String> classes;
  private final FittedModel learnt;

  StoredModel(
      Map<String, Object> origin, Encoder encoder, List<String> classes, FittedModel learnt) {
    this.origin = origin;
    this.encoder = encoder;
    this.classes = classes;
    this.learnt = learnt;
  }

  /**
   * The settings of an analysis and what was in force, with automatic scales fixed as they were
   * found.
   */
  static Map<String, Object> origin(Map<String, ?> analysis) {
    if (analysis.isEmpty()) {
      throw new FracEegException(
          "io",
          "A model needs the settings of the analysis, and the table has no readable settings.json"
              + " beside it. Train on the folder that analyze wrote.");
    } else if (analysis.containsKey("formatVersion") && !analysis.containsKey("settings")) {
      throw new FracEegException(
          "settingsDiffer",
          "The tables were made with different settings, and a model holds one set. Analyse the"
              + " recordings together.");
    }
    Settings settings = SettingsFile.settings(analysis, Paths.get(SettingsFile.NAME));
    List<Map<String, Object>> kinds = new ArrayList<>();
    for (Fields kind : kinds(analysis)) {
      kinds.add(new LinkedHashMap<>(kind.values()));
      kinds.get(kinds.size() - 1).remove("files");
    }
    Map<String, Object> values = settings.replay();
    values.keySet().removeAll(LOCAL);
    for (Method<?> method : settings.methods()) {
      if (settings.options(method).get(Options.AUTO_SCALES)) {
        values.put(method.name() + "." + Options.AUTO_SCALES.name(), false);
        new Fields(kinds.get(0))
            .part(method.name())
            .ifPresent(
                found ->
                    method
                        .scaleParameters()
                        .forEach(
                            p ->
                                values.put(
                                    method.name() + "." + p.name(), found.vector(p.name()))));
      }
    }
    return Json.object("settings", values, "inForce", kinds);
  }

  private static List<Fields> kinds(Map<String, ?> content) {
    List<Fields> all = new Fields(content).parts("inForce");
    if (all.isEmpty()) {
      throw new FracEegException(
          "badModel",
          "The settings lack inForce, which a model needs. Train on the whole result of an"
              + " analysis.");
    }
    return all;
  }

  public void write(Path file) {
    Map<String, Object> content =
        Json.object(
            "formatVersion",
            encoder.stored().isEmpty() ? 1 : FORMAT_VERSION,
            "version",
            Build.version(),
            "kind",
            learnt instanceof Forest ? "forest" : "logistic");
    content.putAll(origin);
    content.putAll(Json.object("features", encoder.features, "states", classes));
    content.putAll(encoder.stored());
    content.putAll(learnt.stored());
    Disk.write(file, out -> Json.write(content, out));
  }

  public static StoredModel read(Path file) {
    Map<String, Object> content;
    try {
      content = SettingsFile.parse(file);
    } catch (FracEegException e) {
      throw e.code().equals("io") ? e : damaged(file);
    }
    Object version = content.get("formatVersion");
    if (version instanceof Number && ((Number) version).doubleValue() > FORMAT_VERSION) {
      throw new FracEegException(
          "badModel",
          Words.quoted(Disk.name(file))
              + " has format "
              + Values.show(version)
              + ", and this release reads up to "
              + FORMAT_VERSION
              + ". Update FracEEG.");
    }
    Function<String, List<?>> list =
        name ->
            content.get(name) instanceof List
                ? (List<?>) content.get(name)
                : Collections.emptyList();
    Function<Object, double[]> numbers =
        item -> Optional.ofNullable(Values.numbers(item)).orElse(new double[0]);
    List<String> features =
        list.apply("features").stream().map(String::valueOf).collect(Collectors.toList());
    List<String> classes =
        list.apply("states").stream().map(String::valueOf).collect(Collectors.toList());
    Function<Object, double[][]> rows =
        item ->
            (item instanceof List ? (List<?>) item : Collections.emptyList())
                .stream().map(numbers).toArray(double[][]::new);
    double[] medians = numbers.apply(list.apply("medians"));
    boolean linear =
        "logistic".equals(content.get("kind")) && list.apply("weights").size() == classes.size();
    FittedModel learnt =
        linear
            ? new Logistic(
                medians, numbers.apply(list.apply("deviations")), rows.apply(list.apply("weights")))
            : new Forest(
                medians,
                list.apply("trees").stream().map(rows).collect(Collectors.toList()),
                classes.size());
    Encoder encoder = Encoder.read(features, new Fields(content));
    if (!(linear || "forest".equals(content.get("kind")))
        || classes.size() < 2
        || !learnt.isSound(encoder.inputs())) {
      throw damaged(file);
    }
    // The model's version says nothing of the settings within it.
    Map<String, Object> analysis = new LinkedHashMap<>(content);
    analysis.replace("formatVersion", version instanceof Number ? Settings.FORMAT_VERSION : "");
    Map<String, Object> origin = origin(analysis);
    Stream.of(FILES_OF_SUBJECT, Common.NAMES.name())
        .filter(content::containsKey)
        .forEach(name -> origin.put(name, content.get(name)));
    return new StoredModel(origin, encoder, classes, learnt);
  }

  private static FracEegException damaged(Path file) {
    return new FracEegException(
        "badModel",
        Words.quoted(Disk.name(file))
            + " is no model, or a damaged one. Give a file that train wrote.");
  }

  /** The settings that compute the features. */
  public Settings settings() {
    return Settings.of(
            new Fields(origin).part("settings").map(Fields::values).orElse(Collections.emptyMap()))
        .with(Collections.singletonMap("labels", "none"));
  }

  /**
   * Refuses a recording whose features would mean something else than those that the model knows.
   */
  void checkFit(Plan plan) {
    Settings settings = plan.settings();
    List<String> trained =
        kinds(origin).stream().map(kind -> describe(kind, settings)).collect(Collectors.toList());
    for (Map<String, Object> kind : plan.inForce()) {
      String own = describe(new Fields(kind), settings);
      if (!trained.contains(own)) {
        throw new FracEegException(
            "modelMismatch",
            "The recording does not fit the model, which was trained at "
                + trained.get(0)
                + "; here it would be "
                + own
                + ". Choose channels of that rate, or train with resample and an epoch.");
      }
    }
  }

  private static String describe(Fields kind, Settings settings) {
    // A number; from MATLAB an array of one; and in a file the text NaN if there is no rate.
    double[] rate =
        Optional.ofNullable(kind.values().get("srate")).map(Values::numbers).orElse(new double[0]);
    StringBuilder text =
        new StringBuilder(rate.length == 1 ? Words.rounded(rate[0], 5) : "NaN").append(" Hz");
    for (Method<?> method : settings.methods()) {
      Map<String, ?> values =
          kind.part(method.name()).map(Fields::values).orElse(Collections.emptyMap());
      Stream.of("scales", "j1", "j2", "kmax")
          .filter(values::containsKey)
          .forEach(
              name ->
                  text.append(", ")
                      .append(method.name())
                      .append('.')
                      .append(name)
                      .append(' ')
                      .append(Values.show(Objects.requireNonNull(values.get(name)))));
    }
    return text.toString();
  }

  public List<String> classes() {
    return classes;
  }

  /** For each row the probability of each class; NaN for a row with no feature at all. */
  double[][] probabilities(Table table, Answer findings) {
    List<String> missing = encoder.missingFrom(table);
    if (2 * missing.size() * encoder.features.size() > encoder.inputs()) {
      throw new FracEegException(
          "modelMismatch",
          "The recording lacks most of the model's channels, such as "
              + Words.quoted(missing.get(0))
              + ". Train on channels that both have.");
    } else if (!missing.isEmpty()) {
      findings.warn(
          "modelMismatch",
          "The recording lacks the model's "
              + Words.printable(String.join(", ", missing))
              + ", for which usual values stand in.");
    }
    double[][] inputs =
        encoder.encode(table, encoder.bySubject ? subjects(table, findings) : new String[0]);
    List<List<Integer>> members = encoder.members(table);
    double[][] shares = new double[table.rows()][];
    for (int e = 0; e < inputs.length; e++) {
      double[] own =
          Statistics.finite(inputs[e]).length == 0
              ? Vectors.of(classes.size(), c -> Double.NaN)
              : learnt.probabilities(inputs[e]);
      members.get(e).forEach(row -> shares[row] = own);
    }
    return shares;
  }

  /**
   * Whose each row is: by the design given, else by the pattern of training if the files fit it,
   * else each file its own.
   */
  private String[] subjects(Table table, Answer findings) {
    Table designed = table;
    String pattern = new Fields(origin).text(Common.NAMES.name());
    if (!table.has("subject") && !pattern.isEmpty()) {
      try {
        designed =
            Design.applied(
                table, Options.of(Layout.DESIGNING).with(Common.NAMES, pattern), new ArrayList<>());
      } catch (FracEegException e) {
        designed = table;
      }
    }
    String[] subjects =
        designed.has("subject") && designed.rows() == table.rows()
            ? designed.texts("subject")
            : table.texts("file");
    if (new Fields(origin).number(FILES_OF_SUBJECT) > 1
        && Arrays.stream(subjects).distinct().count()
            == Arrays.stream(table.texts("file")).distinct().count()) {
      throw new FracEegException(
          "modelMismatch",
          "The model compares each person's files with each other, and here each person has one."
              + " Give all files of a person with names, or train with normalize none.");
    }
    findings.note(
        "Features are z-scored within each of "
            + Words.count(Arrays.stream(subjects).distinct().count(), "subject")
            + ", as in training.");
    return subjects;
  }
}
