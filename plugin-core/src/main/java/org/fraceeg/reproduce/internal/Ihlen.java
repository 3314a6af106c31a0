package org.fraceeg.reproduce.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.synthetic.Generator;

/** Ihlen (2012): MFDFA1 and MFDFA2 on three kinds of noise. */
final class Ihlen {
  private static final int LENGTH = 8000;
  private static final List<String> NAMES = Arrays.asList("white", "monofractal", "multifractal");

  private Ihlen() {}

  static void run(Reproduction work) {
    double[][] series = work.hasData() ? read(work) : simulate(work);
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
          NAMES.get(k),
          k == 0 ? "0.5" : "0.7 to 0.8",
          one.vector("Hq")[Arrays.binarySearch(q, 2)]);
      work.result(
          "width",
          NAMES.get(k),
          k < 2 ? "narrow" : "wide",
          Vectors.max(one.vector("hq")) - Vectors.min(one.vector("hq")));
      work.result("spread of Ht", NAMES.get(k), k < 2 ? "narrow" : "wide", two.number("spread"));
      work.findings.draw(
          Plots.fits(
              "Scaling of " + NAMES.get(k) + " noise",
              "log₂ Fq",
              Vectors.of(scales),
              q,
              Vectors.map(one.matrix("Fq"), Vectors::log2)));
      panels[0].add(Trace.Style.LINE, k, NAMES.get(k), q, one.vector("Hq"));
      panels[1].add(Trace.Style.LINE, k, NAMES.get(k), q, one.vector("tq"));
      panels[2].add(Trace.Style.LINE, k, NAMES.get(k), one.vector("hq"), one.vector("Dq"));
      panels[3].add(Trace.Style.LINE, k, NAMES.get(k), two.vector("Htbin"), two.vector("Ph"));
    }
    Arrays.stream(panels).forEach(work.findings::draw);
  }

  private static double[][] read(Reproduction work) {
    Collection<Path> files = work.files().values();
    return NAMES.stream().map(name -> read(work, files, name)).toArray(double[][]::new);
  }

  /** From a file that has the name of the series, or else from the tutorial's own MAT file. */
  private static double[] read(Reproduction work, Collection<Path> files, String name) {
    for (String part : Arrays.asList(name, "fractaldata.mat")) {
      for (Path file : files) {
        if (Disk.name(file).toLowerCase(Locale.ROOT).contains(part)) {
          work.findings.note(
              "The " + name + " series is from " + Words.quoted(Disk.name(file)) + ".");
          Settings settings =
              part.equals(name)
                  ? work.settings()
                  : work.settings("variable", name.replace("white", "whitenoise"));
          return Reproduction.opening(file, settings, "*", LENGTH);
        }
      }
    }
    throw new FracEegException(
        "noInput",
        "No file has '"
            + name
            + "' in its name, and none is the tutorial's fractaldata.mat. Give those, or leave out"
            + " data for simulated series.");
  }

  private static double[][] simulate(Reproduction work) {
    work.findings.note(
        "The tutorial's three series are not distributed with FracEEG; give its fractaldata.mat as"
            + " data to use them. These are simulated at its length of 8000: white noise, fGn with"
            + " H = 0.75, and that fGn times a p-model with p = 0.4. So the figures agree in kind,"
            + " not point for point.");
    double[] persistent = Generator.of("fgn").with("hurst", 0.75).generate(LENGTH);
    double[] weights = Generator.of("pmodel").with("p", 0.4).generate(LENGTH);
    return new double[][] {
      Generator.of("fgn").with("hurst", 0.5).generate(LENGTH),
      persistent,
      Vectors.of(LENGTH, i -> persistent[i] * weights[i])
    };
  }
}
