package org.fraceeg.learning.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.settings.internal.SettingsFile;
import org.jspecify.annotations.Nullable;

/**
 * A trained classifier with all that is needed to compute its features from a new recording. Its
 * file is JSON.
 */
public final class StoredModel {
  /**
   * Format 2 adds the logistic learner and the fields of {@link Encoder}, and format 3 context,
   * shares and transitions. A model is written in the first that can hold it.
   */
  private static final int FORMAT_VERSION = 3;

  final ModelOrigin origin;
  final Encoder encoder;
  final FittedModel learnt;
  final @Nullable Transitions transitions;
  final Suitability suits;
  private final List<String> classes;

  StoredModel(
      ModelOrigin origin,
      Encoder encoder,
      List<String> classes,
      FittedModel learnt,
      @Nullable Transitions transitions,
      Suitability suits) {
    this.transitions = transitions;
    this.suits = suits;
    this.origin = origin;
    this.encoder = encoder;
    this.classes = classes;
    this.learnt = learnt;
  }

  public void write(Path file) {
    int format = transitions == null ? encoder.format() : 3;
    Map<String, Object> content =
        Json.object(
            "formatVersion",
            format,
            "version",
            Build.version(),
            "kind",
            learnt instanceof Forest ? "forest" : "logistic");
    content.putAll(origin.toJson());
    content.putAll(Json.object("features", encoder.features, "states", classes));
    content.put("suits", suits.toJson());
    content.putAll(encoder.toJson(format));
    if (format > 2) {
      content.put("smooth", transitions != null);
    }
    if (transitions != null) {
      content.put("transitions", transitions.shares);
    }
    content.putAll(learnt.toJson());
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
    Transitions transitions =
        Boolean.TRUE.equals(content.get("smooth"))
            ? new Transitions(rows.apply(list.apply("transitions")))
            : null;
    if (!(linear || "forest".equals(content.get("kind")))
        || classes.size() < 2
        || !learnt.isSound(encoder.inputs())
        || (transitions != null && !transitions.isSound(classes.size()))) {
      throw damaged(file);
    }
    StoredModel model =
        new StoredModel(
            ModelOrigin.read(new Fields(content)),
            encoder,
            classes,
            learnt,
            transitions,
            Suitability.read(new Fields(content)));
    model.checkWhole(new Fields(content), file);
    return model;
  }

  /** A part that is missing would silently take a default, and so change every prediction. */
  private void checkWhole(Fields content, Path file) {
    int format = (int) content.number("formatVersion");
    List<String> parts = new ArrayList<>(encoder.toJson(format).keySet());
    if (format > 2) {
      parts.add("smooth");
    }
    parts.removeAll(content.values().keySet());
    if (encoder.bySubject && !origin.knowsSubjects()) {
      parts.add("filesOfSubject");
    }
    List<String> columns = origin.settings(Options.of(Collections.emptyList())).columns();
    encoder.features.stream()
        .map(Encoder::source)
        .filter(feature -> !columns.contains(feature))
        .forEach(feature -> parts.add("the settings of " + feature));
    if (!parts.isEmpty()) {
      throw new FracEegException(
          "badModel",
          Words.quoted(Disk.name(file))
              + " lacks "
              + Words.printable(Words.listed(parts, 3))
              + ". Give the whole file that train wrote.");
    }
  }

  private static FracEegException damaged(Path file) {
    return new FracEegException(
        "badModel",
        Words.quoted(Disk.name(file))
            + " is no model, or a damaged one. Give a file that train wrote.");
  }

  public ModelOrigin origin() {
    return origin;
  }

  public List<String> classes() {
    return classes;
  }

  /** The setting of its training by which a prediction needs later epochs, if there is one. */
  public Optional<String> lookingAhead() {
    return Optional.ofNullable(
        encoder.bySubject
            ? "normalize subject"
            : encoder.hasContext() ? "context" : transitions != null ? "smooth" : null);
  }
}
