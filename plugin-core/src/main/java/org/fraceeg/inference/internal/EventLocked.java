package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.episode.internal.Course;
import org.fraceeg.episode.internal.EpisodeRule;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;

/** The mean course of a feature about an event, with its interval and a cluster test over time. */
public final class EventLocked {
  private static final int MOST_POINTS = 600;
  private static final int ARRANGEMENTS = 9999;

  /** The seconds from the event. */
  private final double[] lags;

  /** The lags up to this one are each course's own baseline, and are not tested. */
  private final int firstTested;

  /** Each person's courses, one for each event. */
  private final Map<String, List<double[]>> courses = new TreeMap<>(NaturalOrder.OF_NAMES);

  private int dropped;

  /**
   * Takes the ends of the window, the first of which lies before the event, and the step of the
   * epochs.
   */
  public EventLocked(double[] window, double step) {
    double each = Math.max(step, (window[1] - window[0]) / MOST_POINTS);
    double first = Math.ceil(window[0] / each - 1e-9);
    lags =
        Vectors.of(
            (int) (Math.floor(window[1] / each + 1e-9) - first) + 1, i -> (first + i) * each);
    firstTested = (int) Arrays.stream(lags).filter(lag -> lag <= window[0] / 2).count();
    if (firstTested == 0 || firstTested == lags.length) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "The window must begin at least one step of the epochs before the event, and end after"
              + " it. Give one such as -60,60.");
    }
  }

  /**
   * Adds the course about one event. Each channel is set against its own mean over the first half
   * of the time before it, so that one which drops out does not move the mean of them all.
   */
  public void add(String person, Course course, double[][] byChannel, double onset) {
    double[][] changes = new double[byChannel.length][];
    for (int c = 0; c < changes.length; c++) {
      double[] values = byChannel[c];
      double[] own = Vectors.map(lags, lag -> at(course, values, onset + lag));
      double level = Vectors.mean(Statistics.finite(Arrays.copyOf(own, firstTested)));
      changes[c] = Vectors.map(own, value -> value - level);
    }
    double[] mean = EpisodeRule.pooled(changes, Integer.MAX_VALUE);
    if (Statistics.finite(mean).length == 0) {
      dropped++;
    } else {
      courses.computeIfAbsent(person, key -> new ArrayList<>()).add(mean);
    }
  }

  /** The value at a time, between the middles of the two nearest epochs. */
  private static double at(Course course, double[] values, double time) {
    double start = time - (course.ends[0] - course.starts[0]) / 2;
    int found = Arrays.binarySearch(course.starts, start);
    int next = found < 0 ? -found - 1 : found;
    if (found >= 0 || next == values.length || !course.continues(next)) {
      return found >= 0 ? values[found] : Double.NaN;
    }
    double share =
        (start - course.starts[next - 1]) / (course.starts[next] - course.starts[next - 1]);
    return (1 - share) * values[next - 1] + share * values[next];
  }

  public int events() {
    return courses.values().stream().mapToInt(List::size).sum();
  }

  /** The events that have no values before them, and are left out. */
  public int dropped() {
    return dropped;
  }

  public int people() {
    return courses.size();
  }

  /** The course of each person, or of each event if there is one person. */
  public List<double[]> units() {
    return courses.size() == 1
        ? courses.values().iterator().next()
        : courses.values().stream()
            .map(
                own ->
                    Vectors.of(
                        lags.length,
                        i ->
                            Vectors.mean(
                                Statistics.finite(Vectors.of(own.size(), e -> own.get(e)[i])))))
            .collect(Collectors.toList());
  }

  /**
   * A row for each time: the mean change with its 95% interval, and the cluster that it lies in.
   */
  public Table table(long seed) {
    List<double[]> units = units();
    List<double[]> columns =
        IntStream.range(0, lags.length)
            .mapToObj(i -> Vectors.of(units.size(), u -> units.get(u)[i]))
            .collect(Collectors.toList());
    int count = lags.length - firstTested;
    PermutationTest test;
    try (Permutations ways = Permutations.signs(units.size(), ARRANGEMENTS, seed)) {
      test =
          new PermutationTest(
              columns.stream()
                  .skip(firstTested)
                  .map(column -> new RegressionT(column, Collections.emptyList()))
                  .collect(Collectors.toList()),
              ways,
              IntStream.range(0, count)
                  .mapToObj(
                      i -> IntStream.of(i - 1, i + 1).filter(k -> k >= 0 && k < count).toArray())
                  .collect(Collectors.toList()));
    }
    Rows rows = new Rows();
    for (int i = 0; i < lags.length; i++) {
      double[] values = Statistics.finite(columns.get(i));
      double mean = Vectors.mean(values);
      double reach =
          values.length < 2
              ? Double.NaN
              : EffectSize.critical(values.length - 1.0)
                  * Statistics.deviation(values)
                  / Math.sqrt(values.length);
      int k = i - firstTested;
      rows.add(
          "time",
          lags[i],
          "n",
          values.length,
          "change",
          mean,
          "low",
          mean - reach,
          "high",
          mean + reach,
          "t",
          k < 0 ? Double.NaN : test.observed[k],
          "cluster",
          k < 0 ? Double.NaN : test.cluster[k],
          "cluster_p",
          k < 0 ? Double.NaN : test.clusterP(k));
    }
    return rows.table();
  }
}
