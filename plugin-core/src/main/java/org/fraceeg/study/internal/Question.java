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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.features.internal.Cohort;
import org.fraceeg.features.internal.EventChoice;
import org.fraceeg.features.internal.Inputs;
import org.fraceeg.features.internal.Settings;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Call;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.bids.Bids;
import org.fraceeg.recording.internal.labels.Labels;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.table.internal.design.Design;

/** What a study asks, from what the user said and what its first recording shows. */
final class Question {
  private static final double USUAL_EPOCH = 4;
  private static final double SLEEP_EPOCH = 30;
  private static final String SHORT = "dfaShort: dfa order=2 scaleRange=0.05,0.2";
  private static final String LONG = "; dfaLong: dfa scaleRange=0.25,1";
  private static final List<String> FACTORS =
      Arrays.asList("condition", "task", "group", "session");

  final Cohort cohort;
  final Settings settings;

  /** The column of the table that holds the states. */
  final String by;

  /** What the user calls it. */
  final String factor;

  /** Takes the command's own options, and the settings of the analysis as they were typed. */
  Question(Call call, Map<String, Object> analysis) {
    Options typed =
        Options.of(Settings.PARAMETERS)
            .withAll(Options.take(new LinkedHashMap<>(analysis), Settings.PARAMETERS));
    Map<String, Object> general =
        Json.object(
            "preset", "eeg", "methods", "mfdfa,higuchi", "labels", "auto", "labelBy", "majority");
    general.putAll(typed.given());
    Settings first = Settings.of(general);
    cohort =
        call.source().recordings().isEmpty()
            ? Cohort.of(
                recordings(Inputs.find(call.source().paths(), first, call::say), call),
                first.general())
            : Cohort.held(call.source(), first.general());
    List<String> columns = cohort.design().columns();
    factor =
        call.options()
            .find(WholeStudy.BY)
            .map(
                name ->
                    columns.stream()
                        .filter(
                            Design.heading(name).replaceFirst("^ses$", "session")::equalsIgnoreCase)
                        .findFirst()
                        .orElse(Design.heading(name)))
            .orElseGet(
                () ->
                    FACTORS.stream()
                        .filter(
                            name ->
                                cohort.design().names().stream()
                                        .map(file -> cohort.design().row(file).get(name))
                                        .distinct()
                                        .count()
                                    > 1)
                        .findFirst()
                        .orElse("label"));
    by = columns.contains(factor) || factor.equals("file") ? factor : "label";
    if (!by.equals(factor)) {
      general.putIfAbsent(Common.LABEL_COLUMN.name(), factor);
    }
    layEpochs(general, typed, columns);
    Set<String> methods = new LinkedHashSet<>(Arrays.asList(first.general().get(Common.METHODS)));
    methods.add("classic");
    general.put(Common.METHODS.name(), new ArrayList<>(methods));
    if (!typed.isGiven(Common.METHODS)
        && !typed.isGiven(Common.SCALE_RANGE)
        && analysis.keySet().stream()
            .noneMatch(name -> name.matches("(?i)(auto)?scales|envelope"))) {
      general.putIfAbsent(
          "variants",
          SHORT
              + (Common.EPOCH.read(general.getOrDefault(Common.EPOCH.name(), USUAL_EPOCH))
                      >= USUAL_EPOCH
                  ? LONG
                  : ""));
    }
    if (Catalogue.names(first.methods()).contains("mfdfa")) {
      general.put("mfdfa.spectra", true);
    }
    Map<String, Object> ofMethods = new LinkedHashMap<>(analysis);
    Options.take(ofMethods, Settings.PARAMETERS);
    settings = Settings.of(general).with(ofMethods).checked();
  }

  /** Of a BIDS dataset only the raw recordings count: not its derivatives, stimuli or code. */
  private static Map<String, Path> recordings(Map<String, Path> found, Call call) {
    Map<String, Path> raw = new LinkedHashMap<>(found);
    raw.entrySet()
        .removeIf(
            file ->
                Bids.entities(file.getValue()).isEmpty()
                    || file.getKey().matches("(.*/)?(derivatives|sourcedata|code|stimuli)/.*"));
    if (raw.isEmpty()
        || call.source().paths().stream()
            .noneMatch(folder -> Files.isRegularFile(folder.resolve("dataset_description.json")))) {
      return found;
    }
    found.keySet().stream()
        .filter(name -> !raw.containsKey(name))
        .findFirst()
        .ifPresent(
            name ->
                call.say(
                    "Passed over "
                        + Words.count(found.size() - raw.size(), "file")
                        + " besides the dataset's raw EEG, such as "
                        + Words.quoted(name)
                        + "."));
    return raw;
  }

  /**
   * Epochs of 4 s; of 30 s for the stages of a hypnogram; and from each event, if the states are
   * events that last no time.
   */
  private void layEpochs(Map<String, Object> general, Options typed, List<String> columns) {
    Settings so = Settings.of(general);
    double[] room = {Double.POSITIVE_INFINITY};
    List<Event> events = Collections.emptyList();
    try {
      events =
          cohort
              .inputs()
              .get(0)
              .read(
                  so,
                  (recording, own) -> {
                    Track track =
                        new Timeline(recording)
                            .track(ChannelChoice.signals(recording.channels())[0]);
                    room[0] =
                        IntStream.range(0, track.stretches())
                                .mapToLong(track::length)
                                .max()
                                .orElse(0)
                            / track.rate();
                    if (!by.equals(factor) && !Labels.isTabled(recording, own.general())) {
                      List<String> known =
                          Stream.concat(columns.stream(), Stream.of("label", "file"))
                              .collect(Collectors.toList());
                      throw new FracEegException(
                          FracEegException.BAD_SETTING,
                          Words.unknown("column", factor, known)
                              + " Columns come from names or design.");
                    }
                    return by.equals("label")
                        ? EventChoice.of(recording, own, new ArrayList<>())
                        : Collections.<Event>emptyList();
                  });
    } catch (FracEegException e) {
      // The analysis names a recording that fails, and goes on with the rest.
      if (e.code().equals(FracEegException.BAD_SETTING)
          || (e.code().equals("badLabels") && !by.equals(factor))) {
        throw e;
      }
    }
    layEpochs(general, typed, events, room[0]);
  }

  private static void layEpochs(
      Map<String, Object> general, Options typed, List<Event> events, double room) {
    double epoch = Math.min(USUAL_EPOCH, room);
    if (!events.isEmpty()
        && events.stream().allMatch(event -> event.duration() < 0.1)
        && !typed.isGiven(Common.LABEL_BY)
        && !typed.isGiven(Common.STEP)) {
      double[] onsets = events.stream().mapToDouble(Event::onset).sorted().toArray();
      general.put(Common.LABEL_BY.name(), "onset");
      epoch =
          Math.min(
              epoch,
              onsets.length < 2
                  ? epoch
                  : Math.max(
                      1,
                      Math.floor(
                          Statistics.quantile(
                              Vectors.of(onsets.length - 1, i -> onsets[i + 1] - onsets[i]),
                              0.1))));
    } else if (typed.isGiven(Common.STAGE)
        || (!events.isEmpty()
            && events.stream()
                .allMatch(event -> event.duration() > 0 && event.duration() % SLEEP_EPOCH == 0)
            && events.size() > 10)) {
      epoch = Math.min(SLEEP_EPOCH, room);
    }
    general.putIfAbsent(Common.EPOCH.name(), epoch > 0 ? epoch : USUAL_EPOCH);
  }
}
