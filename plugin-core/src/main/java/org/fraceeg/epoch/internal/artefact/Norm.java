package org.fraceeg.epoch.internal.artefact;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fraceeg.numerics.internal.Statistics;

/**
 * What is usual for one channel in one state: the medians over its epochs. Every limit is a
 * multiple of these.
 */
final class Norm {
  /**
   * Bursts of alpha reach about 6 standard deviations, and an artefact of 10 seldom stays under 8.
   */
  private static final double EXCURSION = 7.5;

  private static final double STEP = 6.5;
  private static final double OUTLIER = 5;

  /** An epoch that is larger throughout may raise its own limits by this factor. */
  private static final double LEEWAY = 1.2;

  private static final double SILENCE = 20;

  /** An open input picks up hum, whose steps are this many times all that the filters leave. */
  private static final double HUM = 50;

  private static final double DEAD_SECONDS = 0.1;

  final double level;
  final double roughness;
  private final double step;

  Norm(List<Marks> epochs) {
    level = median(epochs, marks -> marks.level);
    roughness = median(epochs, marks -> marks.roughness);
    step = median(epochs, marks -> marks.usualStep);
  }

  private static double median(List<Marks> epochs, ToDoubleFunction<Marks> measure) {
    return Statistics.median(epochs.stream().mapToDouble(measure).toArray());
  }

  /** What is wrong with an epoch that no brain could cause; nothing if there is no such fault. */
  static String technicalFault(Marks epoch) {
    return epoch.clipped > 0
        ? "clipping"
        : epoch.dead >= DEAD_SECONDS
            ? "flat"
            : epoch.usualStep > HUM * epoch.level ? "disconnected" : "";
  }

  /** What is wrong with an epoch, in a word or two; nothing if it is sound. */
  String fault(Marks epoch) {
    double own = Math.max(level, Math.min(epoch.level, LEEWAY * level));
    if (epoch.clipped > 0) {
      return "clipping";
    } else if (epoch.dead >= DEAD_SECONDS || epoch.lowest < level / SILENCE) {
      return "flat";
    } else if (epoch.step > STEP * own && epoch.step > OUTLIER * step) {
      return "jump";
    } else if (epoch.excursion > EXCURSION * own) {
      return "amplitude";
    }
    return epoch.roughest > OUTLIER * roughness && epoch.roughest > level ? "muscle" : "";
  }
}
