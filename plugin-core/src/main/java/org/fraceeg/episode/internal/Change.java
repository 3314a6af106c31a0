package org.fraceeg.episode.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/** How far each channel of a recording lies from its own baseline, and where that begins. */
public final class Change {

  /**
   * A channel has begun once it stays beyond the threshold for this share of the shortest episode.
   */
  private static final double SUSTAINED = 2 / 3.0;

  public final Course course;

  /** By channel and epoch, the distance from the baseline's mean in its standard deviations. */
  public final double[][] z;

  /** For each epoch the size of that, with the channels pooled. */
  public final double[] pooled;

  public final List<EpisodeRule.Episode> episodes;

  /** The seconds that the baseline's epochs stand for. */
  public final double baselineSeconds;

  private final EpisodeRule rule;

  /**
   * Takes a feature by channel and epoch, which becomes {@link #z}.
   *
   * @param comparable whether channels have like spreads, as they do for a feature with no unit
   * @throws FracEegException if no channel has enough values in the baseline
   */
  public Change(
      Course course,
      double[][] values,
      IntPredicate inBaseline,
      boolean comparable,
      EpisodeRule rule) {
    this.course = course;
    this.rule = rule;
    int[] base = IntStream.range(0, course.starts.length).filter(inBaseline).toArray();
    double[][] known =
        Arrays.stream(values)
            .map(own -> Statistics.finite(Vectors.of(base.length, i -> own[base[i]])))
            .toArray(double[][]::new);
    Baseline baseline = new Baseline(known, base.length, comparable, course.file);
    z = values;
    for (int c = 0; c < z.length; c++) {
      int channel = c;
      Arrays.setAll(z[c], e -> baseline.z(channel, values[channel][e]));
    }
    baselineSeconds =
        Arrays.stream(base).mapToDouble(e -> course.until(e) - course.starts[e]).sum();
    pooled = rule.pooled(Vectors.map(z, Math::abs));
    episodes = rule.episodes(course, pooled);
  }

  /** The channels that have no baseline, and so take no part. */
  public List<String> blind() {
    return IntStream.range(0, z.length)
        .filter(c -> Arrays.stream(z[c]).noneMatch(Double::isFinite))
        .mapToObj(course.channels::get)
        .collect(Collectors.toList());
  }

  /**
   * For each channel, when it passes the threshold to stay beyond it; NaN if it does not within the
   * episode. The time lies between the middles of two epochs, by linear interpolation.
   */
  public double[] onsets(EpisodeRule.Episode episode) {
    return Vectors.of(
        z.length,
        c -> {
          double[] own = z[c];
          for (int first = episode.first, e; first < episode.next; first = e + 1) {
            e = first;
            while (first > 0
                && course.continues(first)
                && Math.abs(own[first]) > rule.threshold
                && Math.abs(own[first - 1]) > rule.threshold) {
              first--;
            }
            while (Math.abs(own[e]) > rule.threshold
                && e + 1 < own.length
                && course.continues(e + 1)
                && Math.abs(own[e + 1]) > rule.threshold) {
              e++;
            }
            if (Math.abs(own[e]) > rule.threshold
                && course.ends[e] - course.starts[first] >= SUSTAINED * rule.minDuration - 1e-6) {
              return crossing(own, first);
            }
          }
          return Double.NaN;
        });
  }

  private double crossing(double[] own, int epoch) {
    double before = course.continues(epoch) ? Math.abs(own[epoch - 1]) : Double.NaN;
    double share = (Math.abs(own[epoch]) - rule.threshold) / (Math.abs(own[epoch]) - before);
    double middle = (course.starts[epoch] + course.ends[epoch]) / 2;
    return Double.isNaN(share)
        ? middle
        : middle - share * (course.starts[epoch] - course.starts[epoch - 1]);
  }

  /** The channels that have a baseline, and lack values about the beginning of an episode. */
  public List<String> lostAt(EpisodeRule.Episode episode) {
    return IntStream.range(0, z.length)
        .filter(c -> Arrays.stream(z[c]).anyMatch(Double::isFinite))
        .filter(
            c ->
                IntStream.range(0, z[c].length)
                    .anyMatch(
                        e ->
                            Math.abs(course.starts[e] - episode.onset) <= rule.minDuration
                                && Double.isNaN(z[c][e])))
        .mapToObj(course.channels::get)
        .collect(Collectors.toList());
  }

  /** The share of all channels and epochs that have no value. */
  public double unseen() {
    return Arrays.stream(z).flatMapToDouble(Arrays::stream).filter(Double::isNaN).count()
        / (double) z.length
        / course.starts.length;
  }

  /** A channel's value that lies furthest from its baseline in an episode. */
  public double peak(int channel, EpisodeRule.Episode episode) {
    return Arrays.stream(z[channel], episode.first, episode.next)
        .filter(Double::isFinite)
        .reduce((a, b) -> Math.abs(b) > Math.abs(a) ? b : a)
        .orElse(Double.NaN);
  }
}
