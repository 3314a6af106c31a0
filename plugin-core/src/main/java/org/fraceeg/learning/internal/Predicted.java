package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.episode.internal.Course;
import org.fraceeg.episode.internal.EpisodeRule;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Event;
import org.fraceeg.table.internal.StateNames;

/** What a model sees in one recording. */
public final class Predicted {
  private static final double SLACK = 1e-6;

  public final Course course;

  /** By state and epoch, the probability with the channels pooled; NaN where no channel has one. */
  public final double[][] probabilities;

  /** The runs of epochs with one likeliest state. */
  public final List<Event> runs = new ArrayList<>();

  /** The episodes by rule of each state but the reference. */
  public final List<Event> episodes = new ArrayList<>();

  /** For each of those runs and episodes, its mean probability. */
  final IdentityHashMap<Event, Double> certainty = new IdentityHashMap<>();

  /** Whether the two highest channels show an episode where the pooled ones show none. */
  final boolean hidesFocalEpisode;

  Predicted(Course course, double[][] shares, List<String> classes, EpisodeRule rule) {
    this.course = course;
    probabilities = new double[classes.size()][];
    boolean hides = false;
    for (int c = 0; c < classes.size(); c++) {
      int state = c;
      double[][] own = course.values(row -> shares[row][state]);
      // The reference is what the highest channels of another state speak against.
      probabilities[c] =
          c == 0 ? Vectors.map(rule.pooled(Vectors.map(own, p -> -p)), p -> -p) : rule.pooled(own);
      List<EpisodeRule.Episode> found =
          c == 0 ? Collections.emptyList() : rule.episodes(course, probabilities[c]);
      found.forEach(episode -> add(episodes, episode, episode.end, classes.get(state), state));
      double[] focal = EpisodeRule.pooled(own, 2);
      hides |=
          c > 0
              && found.isEmpty()
              && StateNames.isSeizure(classes.get(c))
              && EpisodeRule.runs(course, e -> focal[e] > 0.8).stream()
                  .anyMatch(run -> run.end - run.onset >= 10);
    }
    hidesFocalEpisode = hides;
    int[] likeliest = IntStream.range(0, course.starts.length).map(this::likeliest).toArray();
    for (int c = 0; c < classes.size(); c++) {
      int state = c;
      for (EpisodeRule.Episode run : EpisodeRule.runs(course, e -> likeliest[e] == state)) {
        add(runs, run, course.until(run.next - 1), classes.get(state), state);
      }
    }
    runs.sort(Comparator.comparingDouble(Event::onset));
    episodes.sort(Comparator.comparingDouble(Event::onset));
  }

  private void add(
      List<Event> events, EpisodeRule.Episode run, double end, String label, int state) {
    Event event = new Event(run.onset, end - run.onset, label);
    events.add(event);
    certainty.put(
        event,
        Vectors.mean(
            Statistics.finite(Arrays.copyOfRange(probabilities[state], run.first, run.next))));
  }

  /** The likeliest state of an epoch, or −1 if it has none. */
  public int likeliest(int epoch) {
    return Double.isNaN(probabilities[0][epoch])
        ? -1
        : Vectors.argMax(Vectors.of(probabilities.length, c -> probabilities[c][epoch]));
  }

  /** The spans between two times that no epoch with a prediction covers. */
  public List<double[]> unscored(double from, double to) {
    List<double[]> spans = new ArrayList<>();
    double reached = from;
    for (int e = 0; e <= course.starts.length; e++) {
      boolean last = e == course.starts.length;
      if (last || likeliest(e) >= 0) {
        double start = last ? to : course.starts[e];
        if (start > reached + SLACK) {
          spans.add(new double[] {reached, start});
        }
        reached = last ? to : Math.max(reached, course.ends[e]);
      }
    }
    return spans;
  }
}
