package org.fraceeg.live.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.episode.internal.EpisodeRule;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.learning.internal.StoredModel;
import org.fraceeg.method.internal.Method;
import org.fraceeg.option.LabelBy;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.timecourse.internal.CourseOptions;
import org.fraceeg.trust.internal.Trust;
import org.jspecify.annotations.Nullable;

/** The settings of a monitor beyond those of its analysis, and what it cannot take of those. */
public final class MonitorOptions {
  public static final String NO_ALARM = "This is for research. It is never an alarm for patients.";

  public static final Parameter<Double> DELAY =
      Parameter.number(
              "delay",
              0,
              3600,
              "How far the filters look ahead, and so how long a row waits after its epoch. Less is"
                  + " sooner, and less exact.")
          .in("s")
          .byDefault("what the filters need");
  public static final Parameter<String> MODEL =
      Parameter.text(
              "model", "A model from train, whose episodes are announced. It sets the analysis.")
          .picks(Parameter.Pick.FILE);
  public static final Parameter<String> BASELINE =
      Parameter.text(
          CourseOptions.BASELINE.name(),
          "two times in seconds",
          text -> !text.isEmpty(),
          "The quiet seconds from the start, such as 0,120. Episodes of change from them are"
              + " announced.");

  public static final List<Parameter<?>> PARAMETERS =
      Parameter.join(
          Arrays.asList(DELAY, CourseOptions.FEATURE, BASELINE, MODEL),
          Arrays.asList(
              EpisodeRule.THRESHOLD.byDefault("3; with a model 0.5"),
              EpisodeRule.MIN_DURATION.byDefault("6; with a model 0"),
              EpisodeRule.MERGE.byDefault("10; with a model 0"),
              EpisodeRule.POOL.byDefault("2; with a model mean")),
          Arrays.asList(Common.OUT, Common.OVERWRITE));

  private static final double USUAL_EPOCH = 4;

  /** The settings of an analysis that concern files, or the whole of a recording. */
  private static final List<Parameter<?>> NOT_FOR_STREAMS =
      Parameter.join(
          Dataset.CHOOSING,
          Arrays.asList(
              Common.TIME_RANGE,
              Common.LABELS,
              Common.STAGE,
              Common.LABEL_COLUMN,
              Common.COUNT_ARTEFACTS,
              Common.THREADS,
              ReadOptions.SRATE,
              ReadOptions.DECIMAL,
              ReadOptions.VARIABLE,
              ReadOptions.HEADER,
              ReadOptions.STACKED));

  /** The settings of an analysis that a stream takes. */
  public static final List<Parameter<?>> OF_THE_ANALYSIS =
      Settings.PARAMETERS.stream()
          .filter(one -> !NOT_FOR_STREAMS.contains(one))
          .<Parameter<?>>map(
              one ->
                  one.equals(Common.EPOCH)
                      ? one.byDefault(Words.exact(USUAL_EPOCH) + "; with baseline 2")
                      : one)
          .collect(Collectors.toList());

  private MonitorOptions() {}

  private static FracEegException bad(String message) {
    return new FracEegException(FracEegException.BAD_SETTING, message);
  }

  /**
   * The settings of the analysis: the model's, those of a time course, or else those of analyze.
   */
  public static Settings settings(UserSettings asked, Options own, @Nullable StoredModel model) {
    NOT_FOR_STREAMS.stream()
        .filter(asked.general()::isGiven)
        .findFirst()
        .ifPresent(
            one -> {
              throw bad(
                  one.name()
                      + " is for whole recordings, and a stream cannot take it. Leave it out.");
            });
    Settings settings =
        model != null
            ? ofModel(asked, own, model)
            : own.isGiven(BASELINE)
                ? CourseOptions.settings(asked, false)
                : Settings.of(asked.orElse(Common.EPOCH, USUAL_EPOCH));
    Stream.concat(Stream.of(settings), settings.branches().values().stream())
        .map(MonitorOptions::needingAll)
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst()
        .ifPresent(
            step -> {
              throw bad(
                  step
                      + " needs the whole recording, which a stream does not have yet. Choose"
                      + " another value, or analyse the recording afterwards.");
            });
    return settings.checked();
  }

  private static Settings ofModel(UserSettings asked, Options own, StoredModel model) {
    if (own.isGiven(BASELINE)) {
      throw bad("Episodes come from a baseline or from a model. Give one of them.");
    }
    model
        .lookingAhead()
        .ifPresent(
            step -> {
              throw bad(
                  "The model was trained with "
                      + step
                      + ", which needs epochs that a stream does not have yet. Train one without.");
            });
    List<Parameter<?>> free =
        Arrays.asList(
            Common.CHANNELS,
            Common.REJECT,
            Common.STEP,
            ReadOptions.CHANNEL_NAMES,
            ReadOptions.CHANNEL_INFO);
    if (asked.setsMethods()
        || Settings.PARAMETERS.stream()
            .anyMatch(one -> asked.general().isGiven(one) && !free.contains(one))) {
      throw bad(
          "A model sets the analysis. Beside it, give only "
              + Words.listed(
                  free.stream().map(Parameter::name).collect(Collectors.toList()), free.size())
              + ".");
    }
    Settings settings =
        model.origin().settings(asked.general()).with(Common.COUNT_ARTEFACTS, false, SetBy.COMMAND);
    if (!settings.find(Common.EPOCH).isPresent()) {
      throw bad(
          "The model was trained on whole recordings, and a stream needs epochs. Train one on an"
              + " analysis with epoch.");
    }
    return settings;
  }

  private static Optional<String> needingAll(Settings settings) {
    if (settings.awaitsScales()) {
      return Optional.of("scales auto");
    } else if (settings.labelBy() == LabelBy.ONSET) {
      return Optional.of("labelBy onset");
    } else if (settings.find(Common.REJECT).orElse("").equalsIgnoreCase("strict")) {
      return Optional.of("reject strict");
    }
    for (Method<?> method : settings.methods()) {
      if (settings.options(method).find(Trust.CONVERT).orElse("").equalsIgnoreCase("auto")) {
        return Optional.of("convert auto");
      }
    }
    return settings.columns().stream().anyMatch(name -> name.endsWith(Trust.ADJUSTED))
        ? Optional.of("fdr")
        : settings.preprocessing().wholeChannelStep();
  }

  /** Those of some options that a time course has too. */
  public static Options ofCourse(Options own) {
    Options course = Options.of(CourseOptions.PARAMETERS);
    for (String name : own.given().keySet()) {
      course =
          course.parameter(name).isPresent()
              ? course.with(name, Objects.requireNonNull(own.given().get(name)))
              : course;
    }
    return course;
  }
}
