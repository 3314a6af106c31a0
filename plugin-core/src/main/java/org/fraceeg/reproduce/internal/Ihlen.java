package org.fraceeg.reproduce.internal;

import java.util.Arrays;
import java.util.List;
import org.fraceeg.method.internal.Fields;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.plot.internal.Panel;
import org.fraceeg.plot.internal.Trace;
import org.fraceeg.synthetic.Generator;

/** Ihlen (2012): MFDFA1 and MFDFA2 on three kinds of noise. */
final class Ihlen {
  private static final int LENGTH = 8000;

  private Ihlen() {}

  static void run(Reproduction work) {
    double[] persistent = Generator.of("fgn").with("hurst", 0.75).generate(LENGTH);
    double[] weights = Generator.of("pmodel").with("p", 0.4).generate(LENGTH);
    List<String> names = Arrays.asList("white", "monofractal", "multifractal");
    double[][] series = {
      Generator.of("fgn").with("hurst", 0.5).generate(LENGTH),
      persistent,
      Vectors.of(LENGTH, i -> persistent[i] * weights[i])
    };
    Panel[] panels = {
      new Panel("q-order Hurst exponents", "q", "Hq"),
      new Panel("Mass exponents", "q", "tq"),
      new Panel("Spectra by MFDFA1", "hq", "Dq"),
      new Panel("Distribution of Ht by MFDFA2", "Ht", "Ph")
    };
    int[] scales = Vectors.logSpaced(16, 1024, 19);
    for (int k = 0; k < series.length; k++) {
      Fields one = Reproduction.estimate("MFDFA1", series[k], "scale", scales, "q", "-5:0.1:5");
      Fields two = Reproduction.estimate("MFDFA2", series[k]);
      double[] q = one.vector("q");
      work.result(
          "H",
          names.get(k),
          k == 0 ? "0.5" : "0.7 to 0.8",
          one.vector("Hq")[Arrays.binarySearch(q, 2)]);
      work.result(
          "width",
          names.get(k),
          k < 2 ? "narrow" : "wide",
          Vectors.max(one.vector("hq")) - Vectors.min(one.vector("hq")));
      work.result("spread of Ht", names.get(k), k < 2 ? "narrow" : "wide", two.number("spread"));
      work.findings.draw(
          Plots.fits(
              "Scaling of " + names.get(k) + " noise",
              "log₂ Fq",
              Vectors.of(scales),
              q,
              Vectors.map(one.matrix("Fq"), Vectors::log2)));
      panels[0].add(Trace.Style.LINE, k, names.get(k), q, one.vector("Hq"));
      panels[1].add(Trace.Style.LINE, k, names.get(k), q, one.vector("tq"));
      panels[2].add(Trace.Style.LINE, k, names.get(k), one.vector("hq"), one.vector("Dq"));
      panels[3].add(Trace.Style.LINE, k, names.get(k), two.vector("Htbin"), two.vector("Ph"));
    }
    Arrays.stream(panels).forEach(work.findings::draw);
    work.findings.note(
        "The tutorial's three series are not distributed with FracEEG. These are simulated at its"
            + " length of 8000: white noise, fGn with H = 0.75, and that fGn times a p-model with p"
            + " = 0.4. So the figures agree in kind, not point for point.");
  }
}
