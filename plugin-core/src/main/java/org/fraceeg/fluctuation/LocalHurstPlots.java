package org.fraceeg.fluctuation;

import java.util.Arrays;
import java.util.List;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Vectors;

/** The figures of local Hurst exponents. */
final class LocalHurstPlots {
  private static final String TIME = "sample";

  private LocalHurstPlots() {}

  static List<Panel> summary(Fields result) {
    return Arrays.asList(
        overTime(result, result.vector("scales").length - 1),
        scaling(result),
        distribution(result),
        spectrum(result));
  }

  /** The six panels of MFDFA2. The result also holds the {@code signal}. */
  static List<Panel> published(Fields result) {
    return Arrays.asList(
        signal(result),
        overTime(result, 0),
        overTime(result, result.vector("scales").length - 1),
        scaling(result),
        distribution(result),
        spectrum(result));
  }

  /** The sample, counting from 1, on which each column of Ht is centred. */
  private static double[] centres(Fields result) {
    double first = Math.floor(Vectors.max(result.vector("scales")) / 2) + 1;
    return Vectors.of(result.matrix("Ht")[0].length, t -> first + t);
  }

  private static Panel signal(Fields result) {
    double[] signal = result.vector("signal");
    double[][] ht = result.matrix("Ht");
    double[] row = ht[ht.length - 1];
    double[] centres = centres(result);
    double[] low = {centres[Vectors.argMin(row)]};
    double[] high = {centres[Vectors.argMax(row)]};
    return new Panel("Signal, with the extremes of Ht", TIME, "amplitude")
        .add(Trace.Style.LINE, Trace.GREY, "", Vectors.of(signal.length, i -> i + 1), signal)
        .add(Trace.Style.POINTS, 1, "smallest Ht", low, Vectors.map(low, t -> signal[(int) t - 1]))
        .add(
            Trace.Style.POINTS, 2, "largest Ht", high, Vectors.map(high, t -> signal[(int) t - 1]));
  }

  private static Panel overTime(Fields result, int row) {
    double[] time = centres(result);
    double mode = result.number("mode");
    return new Panel("Ht at scale " + Words.exact(result.vector("scales")[row]), TIME, "Ht")
        .add(Trace.Style.LINE, 0, "", time, result.matrix("Ht")[row])
        .add(
            Trace.Style.DASHED,
            1,
            "mode " + Plots.number(mode),
            new double[] {time[0], time[time.length - 1]},
            new double[] {mode, mode});
  }

  /** F_0 with its line, and the extreme local RMS at each window length, recovered from Ht. */
  private static Panel scaling(Fields result) {
    double[] x = Vectors.log2(result.vector("fitScales"));
    double[] y = Vectors.log2(result.vector("F0"));
    LineFit line = LineFit.of(x, y);
    double[] windows = Vectors.log2(result.vector("scales"));
    double[][] ht = result.matrix("Ht");
    double top = Vectors.log2(ht[0].length);
    double[] largest =
        Vectors.of(ht.length, k -> line.at(top) - Vectors.min(ht[k]) * (top - windows[k]));
    double[] smallest =
        Vectors.of(ht.length, k -> line.at(top) - Vectors.max(ht[k]) * (top - windows[k]));
    return new Panel("RMS, h(0) = " + Plots.number(line.slope()), Plots.LOG_SCALE, "log₂ RMS")
        .addFit(0, "q = 0", x, y)
        .add(Trace.Style.POINTS, 1, "largest local", windows, largest)
        .add(Trace.Style.POINTS, 2, "smallest local", windows, smallest);
  }

  private static Panel distribution(Fields result) {
    return new Panel("Distribution of Ht", "Ht", "Ph")
        .add(Trace.Style.LINE, 0, "", result.vector("Htbin"), result.vector("Ph"));
  }

  private static Panel spectrum(Fields result) {
    return new Panel("Spectrum", "Ht", "Dh")
        .add(Trace.Style.POINTS, 0, "", result.vector("Htbin"), result.vector("Dh"));
  }
}
