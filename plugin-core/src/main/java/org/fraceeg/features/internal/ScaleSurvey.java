package org.fraceeg.features.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.dataset.internal.RecordingSource;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.trust.internal.ScalingCurve;

/**
 * Finds one range of scales for a whole analysis, from a sample of its epochs, so that they stay
 * comparable.
 */
public final class ScaleSurvey {
  private static final int MOST_RECORDINGS = 24;
  private static final int MOST_EPOCHS = 240;

  private ScaleSurvey() {}

  /**
   * The settings with their automatic scales settled over these files. A file that fails is
   * reported later.
   */
  public static Settings over(List<RecordingSource> files, Settings settings) {
    if (!settings.awaitsScales() || files.size() < 2) {
      return settings;
    }
    Map<List<Object>, ScalingCurve> curves = new LinkedHashMap<>();
    int[] sample = spread(files.size(), MOST_RECORDINGS);
    FracEegException failure = null;
    for (int index : sample) {
      try {
        files
            .get(index)
            .read(
                settings,
                (recording, own) -> add(recording, own, MOST_EPOCHS / sample.length, curves));
      } catch (FracEegException e) {
        failure = e;
      }
    }
    if (curves.isEmpty() && failure != null) {
      throw failure;
    }
    return settled(settings, curves);
  }

  static Settings over(Recording recording, Settings settings) {
    return settled(settings, add(recording, settings, MOST_EPOCHS, new LinkedHashMap<>()));
  }

  /** Of epochs that differ in rate or length, the commonest kind decides. */
  private static Settings settled(Settings settings, Map<List<Object>, ScalingCurve> curves) {
    return settings.withScaling(
        curves.values().stream()
            .filter(curve -> curve.count() > 0)
            .max(Comparator.comparingInt(ScalingCurve::count))
            .orElseThrow(
                () ->
                    new FracEegException(
                        "noSegments",
                        "No epoch has a fluctuation from which to find the scales. Check the"
                            + " signal, or give scales."))
            .scaling());
  }

  /** At most so many indices, evenly spread. */
  static int[] spread(int count, int most) {
    int taken = Math.min(count, most);
    return IntStream.range(0, taken).map(i -> (int) ((i + 0.5) * count / taken)).toArray();
  }

  /** Adds at most so many epochs of a recording to the curves, and returns those. */
  private static Map<List<Object>, ScalingCurve> add(
      Recording recording, Settings settings, int most, Map<List<Object>, ScalingCurve> curves) {
    Options first =
        settings.methods().stream()
            .map(settings::options)
            .filter(options -> options.get(Options.AUTO_SCALES))
            .findFirst()
            .orElseThrow(IllegalStateException::new);
    Plan plan =
        new Plan(
            recording, settings.with(UserSettings.NONE.with(Options.AUTO_SCALES.name(), false)));
    Loader loader = new Loader(plan);
    int epochs = plan.epochs().count();
    for (int cell :
        spread((int) Math.min(Integer.MAX_VALUE, (long) epochs * plan.lanes().size()), most)) {
      ChannelPlan lane = plan.lanes().get(cell / epochs);
      Extent extent = lane.battery().extent();
      ScalingCurve curve =
          curves.computeIfAbsent(
              Arrays.asList(extent.sampling(), extent.length()),
              kind -> new ScalingCurve(extent, first));
      loader.map(
          lane,
          cell % epochs,
          1,
          (series, epoch) -> {
            try {
              return lane.rejects(epoch) ? curve : curve.add(series);
            } catch (FracEegException e) {
              return curve; // The analysis itself gives this epoch's reason.
            }
          });
    }
    return curves;
  }
}
