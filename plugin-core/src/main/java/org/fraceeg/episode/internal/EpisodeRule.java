package org.fraceeg.episode.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/** Makes episodes of a number that each channel has in each epoch. */
public final class EpisodeRule {
  public static final Parameter<Double> THRESHOLD =
      Parameter.positive("threshold", "An episode lasts while the pooled channels are above this.");
  public static final Parameter<Double> MIN_DURATION =
      Parameter.number("minDuration", 0, 1e9, "Shorter runs above the threshold are no episodes.")
          .in("s");
  public static final Parameter<Double> MERGE =
      Parameter.number("merge", 0, 1e9, "Episodes that lie closer together than this are one.")
          .in("s");
  public static final Parameter<String> POOL =
      Parameter.text(
          "pool",
          "mean, or a whole number above 0",
          text -> text.matches("(?i)mean|[1-9]\\d{0,5}"),
          "How the channels are pooled: mean, or the number of the highest that are averaged. A"
              + " focal event needs few.");

  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(Arrays.asList(THRESHOLD, MIN_DURATION, MERGE, POOL));

  public final double threshold;
  public final double minDuration;
  final double merge;

  /** The number of the highest channels that are averaged. */
  private final int highest;

  /** A run of epochs, from the first to the one after the last. */
  public static final class Episode {
    public final int first;
    public final int next;
    public final double onset;
    public final double end;

    Episode(int first, int next, double onset, double end) {
      this.first = first;
      this.next = next;
      this.onset = onset;
      this.end = end;
    }

    /** From this one's beginning to the end of a later one. */
    Episode through(Episode later) {
      return new Episode(first, later.next, onset, later.end);
    }
  }

  /** Takes options in which all four settings have values. */
  public EpisodeRule(Options options) {
    threshold = options.get(THRESHOLD);
    minDuration = options.get(MIN_DURATION);
    merge = options.get(MERGE);
    highest =
        options.get(POOL).equalsIgnoreCase("mean")
            ? Integer.MAX_VALUE
            : Integer.parseInt(options.get(POOL));
  }

  /** For each epoch the mean of its highest channels, or of all; NaN where none has a value. */
  public double[] pooled(double[][] byChannel) {
    return pooled(byChannel, highest);
  }

  public static double[] pooled(double[][] byChannel, int highest) {
    return Vectors.of(
        byChannel[0].length,
        e -> {
          double[] own = Statistics.finite(Vectors.of(byChannel.length, c -> byChannel[c][e]));
          if (highest < own.length) {
            Arrays.sort(own);
          }
          int from = Math.max(0, own.length - highest);
          return Vectors.sum(own, from, own.length) / (own.length - from);
        });
  }

  /**
   * The runs above the threshold that last long enough, with those that lie close together joined.
   */
  public List<Episode> episodes(Course course, double[] pooled) {
    List<Episode> episodes = new ArrayList<>();
    EpisodeTracker tracker = new EpisodeTracker(this, begun -> {}, episodes::add);
    IntStream.range(0, pooled.length)
        .forEach(e -> tracker.add(course.starts[e], course.ends[e], pooled[e]));
    tracker.finish();
    return episodes;
  }

  /** The runs of epochs that pass a test. A gap ends a run. */
  public static List<Episode> runs(Course course, IntPredicate test) {
    List<Episode> runs = new ArrayList<>();
    for (int first = 0, next; first < course.starts.length; first = next) {
      next = first + 1;
      if (test.test(first)) {
        while (next < course.starts.length && course.continues(next) && test.test(next)) {
          next++;
        }
        runs.add(new Episode(first, next, course.starts[first], course.ends[next - 1]));
      }
    }
    return runs;
  }

  /** The rule in words, for a quantity such as "the probability". */
  public String words(String quantity) {
    return (highest == Integer.MAX_VALUE
            ? "the mean of " + quantity + " over the channels"
            : highest == 1
                ? quantity + " in the highest channel"
                : "the mean of " + quantity + " over the " + highest + " highest channels")
        + " stays above "
        + Words.exact(threshold)
        + (minDuration > 0 ? " for at least " + Words.exact(minDuration) + " s" : "")
        + (merge > 0 ? "; episodes under " + Words.exact(merge) + " s apart are one" : "");
  }
}
