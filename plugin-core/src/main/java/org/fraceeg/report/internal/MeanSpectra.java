package org.fraceeg.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.trust.internal.Trust;

/** The figure of each state's mean spectrum, from the columns that the setting spectra adds. */
final class MeanSpectra {
  private static final String ALPHA = "Singularity exponent α";
  private static final String DIMENSION = "Dimension f(α)";

  private MeanSpectra() {}

  static Panel of(Table table, String method, List<String> states, int[] state) {
    Panel panel = new Panel(Features.method(method), ALPHA, DIMENSION);
    for (int s = 0; s < states.size(); s++) {
      int wanted = s;
      int[] rows = IntStream.range(0, state.length).filter(row -> state[row] == wanted).toArray();
      double[][] alpha = summary(table, method + "_alpha", "", rows);
      double[][] f = summary(table, method + "_f", "", rows);
      // A cross at each end and in the middle: across, a break, upright, a break.
      double[] across = {-1, 1, Double.NaN, 0, 0, Double.NaN};
      double[] upright = {0, 0, Double.NaN, -1, 1, Double.NaN};
      int count = 18;
      int hop = Trust.SPECTRUM_POINTS / 2;
      panel
          .add(Trace.Style.LINE_AND_POINTS, s, states.get(s), alpha[0], f[0])
          .add(
              Trace.Style.LINE,
              s,
              "",
              Vectors.of(count, i -> alpha[0][i / 6 * hop] + across[i % 6] * alpha[1][i / 6 * hop]),
              Vectors.of(count, i -> f[0][i / 6 * hop] + upright[i % 6] * f[1][i / 6 * hop]));
    }
    return panel;
  }

  /** Each state's mean spectrum before that of its twins. */
  static Panel withTwins(Table table, String method, List<String> states, int[] state) {
    Panel panel = new Panel("Spectra, and those of the twins", ALPHA, DIMENSION);
    for (String ending : Arrays.asList(Trust.OF_TWINS, "")) {
      for (int s = 0; s < states.size(); s++) {
        int wanted = s;
        int[] rows = IntStream.range(0, state.length).filter(row -> state[row] == wanted).toArray();
        panel.add(
            ending.isEmpty() ? Trace.Style.LINE_AND_POINTS : Trace.Style.BAR,
            ending.isEmpty() ? s : Trace.PALE,
            ending.isEmpty() ? states.get(s) : s == 0 ? "twins" : "",
            summary(table, method + "_alpha", ending, rows)[0],
            summary(table, method + "_f", ending, rows)[0]);
      }
    }
    return panel;
  }

  /** The mean and the standard deviation at each point. */
  private static double[][] summary(Table table, String prefix, String ending, int[] rows) {
    double[][] summary = new double[2][Trust.SPECTRUM_POINTS];
    for (int point = 0; point < Trust.SPECTRUM_POINTS; point++) {
      double[] column = table.numbers(prefix + Trust.point(point) + ending);
      double[] values = Statistics.finite(Vectors.of(rows.length, i -> column[rows[i]]));
      summary[0][point] = Vectors.mean(values);
      summary[1][point] = Statistics.deviation(values);
    }
    return summary;
  }
}
