package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.ChannelPairs;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/** A feature table with each subject counted once in each state, by the mean of its epochs. */
public final class SubjectMeans {
  private final Table table;
  private final List<String> names;
  private final List<String> channels;
  private final int states;

  /** For each row, its place among channels × states × subjects; −1 if it has no state. */
  private final int[] cells;

  /** Each row has the index of its state, or −1, and a subject. */
  public SubjectMeans(Table table, int states, int[] state, String[] subjects) {
    this.table = table;
    this.states = states;
    String[] channel = new Layout(table, Options.of(Collections.emptyList())).optional("channel");
    channels = Arrays.stream(channel).distinct().collect(Collectors.toList());
    names =
        IntStream.range(0, state.length)
            .filter(row -> state[row] >= 0)
            .mapToObj(row -> subjects[row])
            .distinct()
            .sorted(NaturalOrder.OF_NAMES)
            .collect(Collectors.toList());
    Map<String, Integer> places =
        IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, u -> u));
    Map<String, Integer> channelIndex =
        IntStream.range(0, channels.size())
            .boxed()
            .collect(Collectors.toMap(channels::get, c -> c));
    cells =
        IntStream.range(0, state.length)
            .map(
                row ->
                    state[row] < 0
                        ? -1
                        : (channelIndex.getOrDefault(channel[row], 0) * states + state[row])
                                * names.size()
                            + places.getOrDefault(subjects[row], 0))
            .toArray();
  }

  /**
   * By the states and the subjects that some options choose. Without subjects, each file is one.
   */
  public static SubjectMeans of(Table table, Options options) {
    Layout layout = new Layout(table, options);
    List<String> states = layout.states();
    return new SubjectMeans(
        table,
        states.size(),
        layout.stateOfRows(states),
        layout.subjects().orElseGet(() -> layout.optional("file")));
  }

  public List<String> names() {
    return names;
  }

  public List<String> channels() {
    return channels;
  }

  /** The mean of a column by channel, state and subject; NaN where there is none. */
  public double[][][] means(double[] column) {
    double[] sums = new double[channels.size() * states * names.size()];
    int[] counts = new int[sums.length];
    // Summed from each cell's first value. Else the mean of a constant would follow the number of
    // epochs in its last digit, and pass a test.
    double[] firsts = new double[sums.length];
    for (int row = 0; row < cells.length; row++) {
      if (cells[row] >= 0 && Double.isFinite(column[row])) {
        firsts[cells[row]] = counts[cells[row]] == 0 ? column[row] : firsts[cells[row]];
        sums[cells[row]] += column[row] - firsts[cells[row]];
        counts[cells[row]]++;
      }
    }
    double[][][] means = new double[channels.size()][states][];
    for (int line = 0; line < channels.size() * states; line++) {
      int first = line * names.size();
      means[line / states][line % states] =
          Vectors.of(names.size(), u -> firsts[first + u] + sums[first + u] / counts[first + u]);
    }
    return means;
  }

  /**
   * The mean of the channels that a person has in each of their states. A channel that one state
   * has lost would otherwise pass for a difference between the states.
   */
  public static double overChannels(double[][][] means, int state, int person) {
    int[] states =
        IntStream.range(0, means[0].length)
            .filter(
                s -> Arrays.stream(means).anyMatch(channel -> Double.isFinite(channel[s][person])))
            .toArray();
    return Vectors.mean(
        Arrays.stream(means)
            .filter(
                channel -> Arrays.stream(states).allMatch(s -> Double.isFinite(channel[s][person])))
            .mapToDouble(channel -> channel[state][person])
            .toArray());
  }

  /** The subjects that have rows in a state. */
  int[] having(int state) {
    return Arrays.stream(cells)
        .filter(cell -> cell >= 0 && cell / names.size() % states == state)
        .map(cell -> cell % names.size())
        .distinct()
        .sorted()
        .toArray();
  }

  /** Each subject's one value in a column of the design. */
  public String[] attribute(String name) {
    String[] texts = table.texts(name);
    String[] values = new String[names.size()];
    for (int row = 0; row < cells.length; row++) {
      int u = cells[row] % names.size();
      if (cells[row] >= 0 && values[u] != null && !values[u].equals(texts[row])) {
        throw new FracEegException(
            "badInput",
            Words.quoted(name)
                + " differs within the subject "
                + Words.quoted(names.get(u))
                + ". Choose a column that is one for each person.");
      } else if (cells[row] >= 0) {
        values[u] = texts[row];
      }
    }
    return values;
  }

  /**
   * A column as regressors: itself if it holds numbers, else a column of 0 and 1 for each of its
   * values but the first.
   */
  List<double[][][]> regressors(String name) {
    String[] texts = table.texts(name);
    if (Arrays.stream(texts).allMatch(cell -> Cells.isNumber(cell) || Cells.isMissing(cell))) {
      return Collections.singletonList(means(Layout.linear(table, name)));
    }
    return Arrays.stream(texts)
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .sorted()
        .skip(1)
        .map(
            level ->
                means(
                    Vectors.of(
                        texts.length,
                        row ->
                            texts[row].isEmpty() ? Double.NaN : texts[row].equals(level) ? 1 : 0)))
        .collect(Collectors.toList());
  }

  /**
   * A table of tests without those that mean nothing: where channels and their pairs share a table,
   * each feature is for one of the two kinds.
   */
  static Table applicable(Table tests) {
    String[] channels = tests.texts("channel");
    Set<String> pairs = ChannelPairs.among(Arrays.asList(channels)).keySet();
    if (pairs.isEmpty()) {
      return tests;
    }
    String[] features = tests.texts("feature");
    IntFunction<String> kind = row -> features[row] + pairs.contains(channels[row]);
    Set<String> measured =
        IntStream.range(0, channels.length)
            .filter(row -> tests.column("n").number(row) > 0)
            .mapToObj(kind)
            .collect(Collectors.toSet());
    return measured.isEmpty() ? tests : tests.where(row -> measured.contains(kind.apply(row)));
  }

  /** As {@link #means}; a pair that has no value takes the mean of its two channels. */
  double[][][] meansForPairsToo(double[] column) {
    double[][][] means = means(column);
    ChannelPairs.among(channels)
        .forEach(
            (name, pair) -> {
              for (int s = 0; s < states; s++) {
                double[] own = means[channels.indexOf(name)][s];
                double[] first = means[pair[0]][s];
                double[] second = means[pair[1]][s];
                Arrays.setAll(own, u -> Double.isNaN(own[u]) ? (first[u] + second[u]) / 2 : own[u]);
              }
            });
    return means;
  }
}
