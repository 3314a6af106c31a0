package org.fraceeg.study.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.batch.internal.Batch;
import org.fraceeg.batch.internal.FeatureStore;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.EventChoice;
import org.fraceeg.dataset.internal.FileSearch;
import org.fraceeg.dataset.internal.design.Design;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.LabelBy;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.bids.Bids;
import org.fraceeg.recording.internal.labels.Labels;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;

/** What a study asks, from what the user said and what its first recording shows. */
final class Question {
  private static final String SHORT = "dfaShort: dfa order=2 scaleRange=0.05,0.2";
  private static final String LONG = "; dfaLong: dfa scaleRange=0.25,1";
  private static final List<String> FACTORS =
      Arrays.asList("condition", "task", "group", "session");

  final Dataset dataset;
  final Settings settings;

  /** What the user calls the column of the states. */
  final String factor;

  /** The longest stretch of a recording in seconds, and its events. */
  private static final class FirstLook {
    double room = Double.POSITIVE_INFINITY;
    List<Event> events = Collections.emptyList();
  }

  Question(Inputs inputs, UserSettings asked, Options own, FeatureStore store, Progress listener) {
    Options typed = asked.general();
    UserSettings general =
        asked
            .withoutMethodSettings()
            .withGeneral(StudyOptions.withDefaults(typed))
            .orElse(Common.METHODS, StudyOptions.METHODS);
    Settings first = Settings.of(general);
    dataset =
        inputs.recordings().isEmpty()
            ? Dataset.of(
                raw(
                    FileSearch.find(inputs.paths(), first, line -> Listener.say(listener, line)),
                    inputs,
                    listener),
                first.general())
            : Dataset.of(inputs, first, listener);
    factor = own.find(StudyOptions.BY).map(this::column).orElseGet(this::usualFactor);
    if (!column(dataset.design(), factor).equals(factor)) {
      general = general.orElse(Common.LABEL_COLUMN, factor);
    }
    general =
        withEpochs(
            general, look(Settings.of(general.orElse(Common.LABEL_BY, LabelBy.MAJORITY)), store));
    if (!typed.isGiven(Common.METHODS)
        && !asked.setsScales()
        && !typed.isGiven(Preprocessing.ENVELOPE)) {
      general =
          general.orElse(
              Settings.VARIANTS,
              SHORT
                  + (general.general().get(Common.EPOCH) >= StudyOptions.USUAL_EPOCH ? LONG : ""));
    }
    Set<String> methods = new LinkedHashSet<>(Arrays.asList(first.general().get(Common.METHODS)));
    methods.add(StudyOptions.CONTROL);
    general =
        general.withGeneral(
            general
                .general()
                .with(Common.METHODS, methods, general.general().origin(Common.METHODS)));
    if (Catalogue.names(first.methods()).contains("mfdfa")) {
      general = general.with("mfdfa.spectra", true, SetBy.COMMAND);
    }
    settings = Settings.of(general).with(asked.methodSettings()).checked();
  }

  /** The column of the table that holds the states of a factor. One of the events fills label. */
  static String column(Design design, String factor) {
    return design.columns().contains(factor) || factor.equals("file") ? factor : "label";
  }

  private String column(String wish) {
    return dataset.design().columns().stream()
        .filter(Design.heading(wish).replaceFirst("^ses$", "session")::equalsIgnoreCase)
        .findFirst()
        .orElse(Design.heading(wish));
  }

  private String usualFactor() {
    Design design = dataset.design();
    return FACTORS.stream()
        .filter(
            name ->
                design.names().stream().map(file -> design.row(file).get(name)).distinct().count()
                    > 1)
        .findFirst()
        .orElse("label");
  }

  /** Of a BIDS dataset only the raw recordings count: not its derivatives, stimuli or code. */
  private static Map<String, Path> raw(Map<String, Path> found, Inputs inputs, Progress listener) {
    Map<String, Path> raw = new LinkedHashMap<>(found);
    raw.entrySet()
        .removeIf(
            file ->
                Bids.entities(file.getValue()).isEmpty()
                    || file.getKey().matches("(.*/)?(derivatives|sourcedata|code|stimuli)/.*"));
    if (raw.isEmpty()
        || inputs.paths().stream()
            .noneMatch(folder -> Files.isRegularFile(folder.resolve("dataset_description.json")))) {
      return found;
    }
    found.keySet().stream()
        .filter(name -> !raw.containsKey(name))
        .findFirst()
        .ifPresent(
            name ->
                Listener.say(
                    listener,
                    "Passed over "
                        + Words.count(found.size() - raw.size(), "file")
                        + " besides the dataset's raw EEG, such as "
                        + Words.quoted(name)
                        + "."));
    return raw;
  }

  private FirstLook look(Settings so, FeatureStore store) {
    String by = column(dataset.design(), factor);
    try {
      return store.remembered(
          dataset.sources().get(0),
          so,
          by.equals("label") + Batch.describe(dataset.sources().get(0).settings(so)),
          FirstLook.class,
          (recording, own) -> {
            if (!by.equals(factor) && !Labels.isTabled(recording, own.general())) {
              List<String> known = new ArrayList<>(dataset.design().columns());
              Collections.addAll(known, "label", "file");
              throw new FracEegException(
                  FracEegException.BAD_SETTING,
                  Words.unknown("column", factor, known) + " Columns come from names or design.");
            }
            Track track =
                new Timeline(recording).track(ChannelChoice.signals(recording.channels())[0]);
            FirstLook look = new FirstLook();
            look.room =
                IntStream.range(0, track.stretches()).mapToLong(track::length).max().orElse(0)
                    / track.rate();
            look.events =
                by.equals("label")
                    ? EventChoice.of(recording, own, new ArrayList<>())
                    : look.events;
            return look;
          });
    } catch (FracEegException e) {
      // The analysis names a recording that fails, and goes on with the rest.
      if (e.code().equals(FracEegException.BAD_SETTING)
          || (e.code().equals("badLabels") && !by.equals(factor))) {
        throw e;
      }
      return new FirstLook();
    }
  }

  /**
   * Epochs of 4 s; of 30 s for the stages of a hypnogram; and from each event, if the states are
   * events that last no time.
   */
  private static UserSettings withEpochs(UserSettings general, FirstLook look) {
    List<Event> events = look.events;
    Options typed = general.general();
    double epoch = Math.min(StudyOptions.USUAL_EPOCH, look.room);
    LabelBy labelBy = LabelBy.MAJORITY;
    if (!events.isEmpty()
        && events.stream().allMatch(event -> event.duration() < 0.1)
        && !typed.isGiven(Common.LABEL_BY)
        && !typed.isGiven(Common.STEP)) {
      double[] onsets = events.stream().mapToDouble(Event::onset).sorted().toArray();
      labelBy = LabelBy.ONSET;
      if (onsets.length > 1) {
        double[] gaps = Vectors.of(onsets.length - 1, i -> onsets[i + 1] - onsets[i]);
        epoch = Math.min(epoch, Math.max(1, Math.floor(Statistics.quantile(gaps, 0.1))));
      }
    } else if (typed.isGiven(Common.STAGE)
        || (events.size() > 10
            && events.stream()
                .allMatch(
                    event ->
                        event.duration() > 0
                            && event.duration() % StudyOptions.SLEEP_EPOCH == 0))) {
      epoch = Math.min(StudyOptions.SLEEP_EPOCH, look.room);
    }
    return general
        .orElse(Common.LABEL_BY, labelBy)
        .orElse(Common.EPOCH, epoch > 0 ? epoch : StudyOptions.USUAL_EPOCH);
  }
}
