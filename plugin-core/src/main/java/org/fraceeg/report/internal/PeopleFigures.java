package org.fraceeg.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.SubjectMeans;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/** The figures of each person's mean over the channels: by state, and by state and group. */
final class PeopleFigures {
  private final SubjectMeans people;
  private final List<String> states;
  private final String factor;
  private final String axis;

  /** By state and person; NaN where a person lacks a state. */
  private final double[][] values;

  PeopleFigures(
      SubjectMeans people, List<String> states, String factor, double[] column, String axis) {
    this.people = people;
    this.states = states;
    this.factor = factor;
    this.axis = axis;
    double[][][] means = people.means(column);
    values =
        IntStream.range(0, states.size())
            .mapToObj(
                s -> Vectors.of(people.names().size(), u -> SubjectMeans.overChannels(means, s, u)))
            .toArray(double[][]::new);
  }

  /** Spreads the people a little, so that their points do not cover each other. */
  private static double jitter(int person) {
    return person * 0.618034 % 1 - 0.5;
  }

  /**
   * Each person's points, joined across the states, and beside them each state's mean and interval.
   */
  Panel byState() {
    int count = states.size();
    int size = people.names().size();
    Panel panel =
        new Panel("Each person", Words.capitalised(factor), axis)
            .naming(
                IntStream.range(0, count)
                    .mapToObj(
                        s ->
                            states.get(s)
                                + " (n\u00a0=\u00a0"
                                + Statistics.finite(values[s]).length
                                + ")")
                    .collect(Collectors.toList()))
            // Person after person, each with a break after its states.
            .add(
                Trace.Style.LINE,
                Trace.PALE,
                "",
                Vectors.of(
                    size * (count + 1),
                    i -> 1 + Math.min(count - 1, i % (count + 1)) + 0.24 * jitter(i / (count + 1))),
                Vectors.of(
                    size * (count + 1),
                    i ->
                        i % (count + 1) == count
                            ? Double.NaN
                            : values[i % (count + 1)][i / (count + 1)]));
    for (int s = 0; s < count; s++) {
      int place = s + 1;
      panel.add(
          Trace.Style.POINTS, s, "", Vectors.of(size, u -> place + 0.24 * jitter(u)), values[s]);
    }
    return withMeans(
        panel,
        Trace.Style.POINTS,
        Trace.BLACK,
        "Mean, 95% interval",
        Vectors.of(count, s -> s + (s == 0 && count == 2 ? 0.72 : 1.28)),
        values);
  }

  /**
   * Each group's points and means through the states. Lines that are not parallel are an
   * interaction.
   */
  Panel byGroup(String column) {
    String[] groups = people.attribute(column);
    List<String> names =
        Arrays.stream(groups)
            .filter(name -> name != null && !name.isEmpty())
            .distinct()
            .sorted(NaturalOrder.OF_NAMES)
            .collect(Collectors.toList());
    Panel panel =
        new Panel("The change in each " + column, Words.capitalised(factor), axis).naming(states);
    for (int g = 0; g < names.size(); g++) {
      String name = names.get(g);
      int[] members =
          IntStream.range(0, groups.length).filter(u -> name.equals(groups[u])).toArray();
      double[][] own =
          Arrays.stream(values)
              .map(state -> Vectors.of(members.length, u -> state[members[u]]))
              .toArray(double[][]::new);
      double room = 0.8 / names.size();
      double shift = 0.6 + room * (g + 0.5);
      int size = members.length;
      panel.add(
          Trace.Style.POINTS,
          g,
          "",
          Vectors.of(
              states.size() * size,
              i -> Math.floorDiv(i, size) + shift + room * (0.25 * jitter(i % size) - 0.25)),
          Vectors.of(states.size() * size, i -> own[i / size][i % size]));
      withMeans(
          panel,
          Trace.Style.LINE,
          g,
          name + " (n = " + size + ")",
          Vectors.of(states.size(), s -> s + shift + 0.1 * room),
          own);
    }
    return panel;
  }

  private static Panel withMeans(
      Panel panel, Trace.Style style, int colour, String label, double[] x, double[][] samples) {
    double[] mean = Vectors.of(x.length, s -> Vectors.mean(Statistics.finite(samples[s])));
    double[] half = Vectors.of(x.length, s -> Statistics.halfInterval(samples[s]));
    return panel
        .addIntervals(
            colour,
            x,
            Vectors.of(x.length, s -> mean[s] - half[s]),
            Vectors.of(x.length, s -> mean[s] + half[s]))
        .add(style, colour, label, x, mean);
  }
}
