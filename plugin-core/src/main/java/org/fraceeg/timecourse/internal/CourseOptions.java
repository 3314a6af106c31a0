package org.fraceeg.timecourse.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.episode.internal.EpisodeRule;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.option.LabelSource;
import org.fraceeg.option.Preset;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;

/**
 * The settings of a time course beyond those of its analysis, and the defaults that it gives that.
 */
public final class CourseOptions {
  public static final Parameter<String> FEATURE =
      Parameter.text(
              "feature", "The feature that is followed by channel, and that episodes are made of.")
          .byDefault("the first");
  public static final Parameter<String> BASELINE =
      Parameter.text(
          "baseline",
          "two times in seconds, or a label",
          text -> !text.isEmpty(),
          "The quiet part that each channel is set against: seconds such as 0,120, or a label.");
  public static final Parameter<String> AROUND =
      Parameter.text(
          "around",
          "a label",
          text -> !text.isEmpty(),
          "The label of the events about which the mean course is taken.");
  public static final Parameter<double[]> WINDOW =
      Parameter.numbers("window", -1e6, 1e6, "The time before and after each of those events.")
          .in("s")
          .byDefault("-60,60");

  /**
   * With the defaults of episodes: far enough and long enough that noise seldom gets there, in two
   * channels.
   */
  private static final List<Parameter<?>> OF_EPISODES =
      Arrays.asList(
          EpisodeRule.THRESHOLD.orElse(3),
          EpisodeRule.MIN_DURATION.orElse(6),
          EpisodeRule.MERGE.orElse(10),
          EpisodeRule.POOL.orElse("2"));

  public static final List<Parameter<?>> PARAMETERS =
      Parameter.join(Arrays.asList(FEATURE, BASELINE), OF_EPISODES, Arrays.asList(AROUND, WINDOW));

  private static final String METHOD = "higuchi";

  private CourseOptions() {}

  /** A setting of an analysis as the help shows it, with the default that it has here. */
  public static Parameter<?> restated(Parameter<?> parameter) {
    return parameter.equals(Common.METHODS)
        ? parameter.byDefault(METHOD)
        : parameter.equals(Common.PRESET)
            ? parameter.byDefault("sleep for a hypnogram, else seizure")
            : parameter.equals(Common.LABELS)
                ? parameter.byDefault("auto")
                : parameter.equals(Common.STEP)
                    ? parameter.byDefault("half an epoch; under sleep a whole one")
                    : parameter.equals(Common.EPOCH)
                        ? parameter.byDefault("2; under sleep 30")
                        : parameter;
  }

  /** The settings of the analysis. */
  public static Settings settings(UserSettings asked, boolean ofStages) {
    UserSettings all =
        asked
            .orElse(Common.METHODS, METHOD)
            .orElse(Common.LABELS, LabelSource.AUTO)
            .orElse(Common.PRESET, ofStages ? Preset.SLEEP : Preset.SEIZURE);
    double epoch = Settings.of(all).find(Common.EPOCH).orElse(2.0);
    all = all.orElse(Common.EPOCH, epoch);
    return Settings.of(
            all.general().get(Common.PRESET) == Preset.SLEEP
                ? all
                : all.orElse(Common.STEP, epoch / 2))
        .checked();
  }

  public static EpisodeRule rule(Options own) {
    Options all = own;
    for (Parameter<?> parameter : OF_EPISODES) {
      if (own.isGiven(parameter) && !own.isGiven(BASELINE)) {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            parameter.name()
                + " is for the episodes of change from a baseline. Give baseline too.");
      }
      all = all.orElse(parameter, parameter.defaultText(), SetBy.COMMAND);
    }
    return new EpisodeRule(all);
  }

  static double[] window(Options own) {
    double[] window = own.find(WINDOW).orElse(new double[] {-60, 60});
    if (own.isGiven(WINDOW) && !own.isGiven(AROUND)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "window is the time about an event. Give its label in around.");
    } else if (window.length != 2 || window[0] >= 0 || window[1] <= 0) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "window is a time before the event and one after it, such as -60,60.");
    }
    return window;
  }

  /** The ends of the baseline, unless it is a label. */
  public static Optional<double[]> baselineSpan(Options own) {
    Optional<double[]> span =
        own.find(BASELINE).map(Values::numbers).filter(numbers -> numbers.length > 1);
    if (span.filter(ends -> ends.length > 2 || !(ends[0] >= 0 && ends[0] < ends[1])).isPresent()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "baseline is two times in seconds, the earlier first, such as 0,120; or a label.");
    }
    return span;
  }
}
