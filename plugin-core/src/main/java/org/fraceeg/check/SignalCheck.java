package org.fraceeg.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Progress;
import org.fraceeg.fluctuation.FluctuationSpectrum;
import org.fraceeg.fluctuation.Mfdfa;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.method.internal.Scales;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.trust.internal.Conversion;
import org.fraceeg.trust.internal.Scaling;
import org.fraceeg.trust.internal.ScalingCurve;
import org.fraceeg.trust.internal.SurrogateRank;
import org.fraceeg.trust.internal.TestedEstimate;
import org.fraceeg.trust.internal.Trust;
import org.jspecify.annotations.Nullable;

/**
 * Ihlen's (2012) best practice and Zorick and Mandelkern's (2013) control, run on one signal and
 * put into words.
 */
final class SignalCheck {
  /** Checking more samples than this would take longer and change little. */
  static final int MOST_SAMPLES = 1 << 15;

  private static final int FEWEST = 720;
  private static final int SURROGATES = 99;
  private static final Method<TestedEstimate<FluctuationSpectrum>> MFDFA =
      Trust.extend(Method.of(Mfdfa.withDefaults()));

  private final Series series;
  private final Extent extent;
  private final List<Finding> findings = new ArrayList<>();

  private final List<String> doubts = new ArrayList<>();
  private String verdict = "No number from this signal can be trusted.";
  private int shift;
  private int[] scales = new int[0];
  private OptionalInt notch = OptionalInt.empty();
  private @Nullable Advice advice;
  private List<Panel> panels = Collections.emptyList();

  /** Checks samples in which NaN is a gap. The rate may be NaN. */
  SignalCheck(double[] values, double rate, Progress progress) {
    series = new Series().load(values, values.length, new int[0]);
    extent = new Extent(values.length, series.stretches().longest(), rate);
    flatness();
    length();
    if (!series.constant() && extent.length() >= FEWEST && extent.longest() >= FEWEST / 10) {
      Runnable[] steps = {
        this::kind, this::scaling, this::spectrum, this::orders, this::surrogates
      };
      for (int step = 0; step < steps.length; step++) {
        if (!progress.advance(step / (steps.length + 2.0))) {
          throw Faults.cancelled();
        }
        steps[step].run();
      }
    }
  }

  private void find(String topic, String result, String doubt, String text) {
    findings.add(new Finding(topic, result, doubt.isEmpty(), text));
    if (!doubt.isEmpty()) {
      doubts.add(doubt);
    }
  }

  private void flatness() {
    double[] valid = Statistics.finite(series.values());
    double[] ends =
        valid.length == 0 ? new double[2] : new double[] {Vectors.min(valid), Vectors.max(valid)};
    long atEnds = Arrays.stream(valid).filter(v -> v == ends[0] || v == ends[1]).count();
    if (series.constant()) {
      find(
          "flat",
          "constant",
          "no signal",
          "The signal is constant or has no valid sample. Check the channel.");
    } else if (atEnds > Math.max(8, valid.length / 500)) {
      find(
          "flat",
          "clipped",
          "clipping",
          Words.count(atEnds, "sample")
              + " lie at the largest or the smallest value: the signal is clipped. Its large"
              + " fluctuations are lost, so do not rely on positive q or on the width.");
    } else if (series.flats().count() > 0) {
      find(
          "flat",
          "flat",
          "flat stretches",
          Words.count(series.flats().total(), "sample")
              + " lie in "
              + Words.count(series.flats().count(), "run")
              + " of equal values. The fits leave out what is over a quarter flat.");
    } else {
      find("flat", "none", "", "Nothing is flat or clipped.");
    }
  }

  private void length() {
    int samples = series.stretches().total();
    String lead =
        Words.count(samples, "sample")
            + (series.stretches().count() > 1
                ? " in " + series.stretches().count() + " stretches"
                : "");
    if (samples < 1000 || extent.longest() < FEWEST / 10) {
      find(
          "length",
          "short",
          "too few samples",
          lead + " are too few; an exponent needs 1000 or more. higuchi suits short signals best.");
    } else if (samples < 4000) {
      find(
          "length",
          "exponent",
          "few samples for a spectrum",
          lead + " are enough for one exponent. A spectrum needs 4000 or more.");
    } else {
      find("length", "spectrum", "", lead + " are enough for a spectrum.");
    }
  }

  private void kind() {
    double hurst = Trust.hurst(series, extent);
    shift = Conversion.shiftFor(hurst);
    String[] results = {"antipersistent", "noise", "walk", "smooth"};
    String[] words = {
      "rougher than a noise, and should be summed first",
      hurst > 0.8
          ? "between a noise and a random walk, and needs no conversion"
          : "a noise, and needs no conversion",
      "a random walk, and should be differenced first",
      "smoother than a random walk, and should be differenced twice"
    };
    find(
        "kind",
        results[shift + 1],
        "",
        "DFA gives H = " + Plots.number(hurst) + ": the signal is " + words[shift + 1] + ".");
  }

  private void scaling() {
    Scaling scaling = new ScalingCurve(extent, MFDFA.defaults()).add(series).scaling();
    int[] range = scaling.range();
    String straight = "It scales over " + scaling.words(range[0], range[1]) + ".";
    if (!scaling.isWide()) {
      find(
          "scaling",
          "none",
          "no range that scales",
          (scaling.hasCrossover() ? scaling.crossoverWords() + " " : "")
              + "The plot is straight over under two octaves, so an exponent only describes the"
              + " scales chosen.");
      return;
    }
    find(
        "scaling",
        scaling.hasCrossover() ? "crossover" : "straight",
        scaling.hasCrossover() ? "a crossover" : "",
        scaling.hasCrossover() ? scaling.crossoverWords() + " " + straight : straight);
    // Negative q need more samples in a segment than the curve at q = 2 does.
    scales = Scales.spread(range[1] >= 64 ? Math.max(16, range[0]) : range[0], range[1]);
  }

  private String frequency(double cycles) {
    return Double.isNaN(extent.rate())
        ? "a period of " + Words.rounded(1 / cycles, 2) + " samples"
        : Words.rounded(cycles * extent.rate(), 2) + " Hz";
  }

  private void spectrum() {
    SpectralFaults faults = new SpectralFaults(series);
    int before = findings.size();
    boolean named = false;
    for (double peak : faults.peaks()) {
      int mains =
          IntStream.of(50, 60)
              .filter(
                  hz ->
                      Math.abs(peak - hz / extent.rate())
                          <= Math.max(0.6 / extent.rate(), faults.resolution()))
              .findFirst()
              .orElse(0);
      if (mains > 0) {
        find(
            "spectrum",
            "mains",
            "mains hum",
            "There is mains hum at "
                + mains
                + " Hz, which bends the smallest scales. A notch takes it out.");
        notch = OptionalInt.of(mains);
      } else if (!named && peak < 0.2) {
        // Only the strongest oscillation is named. One with a period under 5 samples is shorter
        // than every scale.
        named = true;
        find(
            "spectrum",
            "oscillation",
            "an oscillation",
            "An oscillation at "
                + frequency(peak)
                + " bends the plot near "
                + Math.round(1 / peak)
                + " samples. Fit well above or below that, or analyse its envelope.");
      }
    }
    if (!Double.isNaN(faults.lowPass())) {
      find(
          "spectrum",
          "lowpass",
          "a low-pass filter",
          "The power drops near "
              + frequency(faults.lowPass())
              + ", as after a low-pass filter. Scales under "
              + Math.round(2 / faults.lowPass())
              + " samples show the filter.");
    }
    if (!Double.isNaN(faults.highPass())) {
      find(
          "spectrum",
          "highpass",
          "a high-pass filter",
          "The power drops below about "
              + frequency(faults.highPass())
              + ", as after a high-pass filter. Scales over "
              + Math.round(0.25 / faults.highPass())
              + " samples show the filter.");
    }
    if (findings.size() == before) {
      find(
          "spectrum",
          "none",
          "",
          "No oscillation, hum or filter that would bend the plot stands out.");
    }
  }

  /** Runs MF-DFA with the scales and the conversion that were found to suit the signal. */
  private TestedEstimate<FluctuationSpectrum> run(int order, int surrogates) {
    Mfdfa estimator = Mfdfa.withDefaults().withOrder(order);
    Options options =
        Trust.optionsOf(scales.length == 0 ? estimator : estimator.withScales(scales), MFDFA)
            .with(Trust.CONVERT, Conversion.nameOf(shift))
            .with(Trust.SURROGATES, surrogates);
    return MFDFA.prepare(options, extent).run(series);
  }

  private void orders() {
    double[] h2 = Vectors.of(3, m -> run(m + 1, 0).estimate().h2() + shift);
    boolean agree = Vectors.max(h2) - Vectors.min(h2) <= 0.1;
    find(
        "orders",
        agree ? "agree" : "differ",
        agree ? "" : "orders that differ",
        "Orders 1, 2 and 3 give h(2) = "
            + Arrays.stream(h2).mapToObj(Plots::number).collect(Collectors.joining(", "))
            + (agree ? ": they agree." : ": a trend or a bend shapes the result."));
    int order = !agree && Math.abs(h2[1] - h2[2]) <= 0.05 ? 2 : 1;
    advice = new Advice(shift, scales, notch, order, extent);
  }

  private void surrogates() {
    TestedEstimate<FluctuationSpectrum> result =
        run(Objects.requireNonNull(advice).order(), SURROGATES);
    panels = MFDFA.plot(MFDFA.describe(result));
    SurrogateRank width = result.rankOf(FluctuationSpectrum::width);
    SurrogateRank intermittency = result.rankOf(FluctuationSpectrum::intermittency);
    // Two tests at 2% each keep false alarms under 5%.
    boolean wide = width.p() <= 0.02;
    boolean clustered = intermittency.p() <= 0.02;
    find(
        "surrogates",
        wide || clustered ? "beaten" : "alike",
        "",
        "The spectrum's width is "
            + Plots.number(result.estimate().width())
            + ", against "
            + Plots.number(width.mean())
            + " in "
            + SURROGATES
            + " IAAFT surrogates (p = "
            + Plots.number(width.p())
            + "); intermittency has p = "
            + Plots.number(intermittency.p())
            + ". The surrogates have the signal's power spectrum, so their width is what that alone"
            + " gives. Before you compare widths, set twins and compare the excess."
            + (clustered
                ? " Amplitudes cluster in time. A cascade does that, and so do artefacts and"
                    + " changes of state."
                : ""));
    verdict =
        (wide || clustered
                ? "The signal beats its surrogates, as a multifractal one would, and also one with"
                    + " bursts or artefacts."
                : "There is no evidence of multifractality: report h(2), not the width.")
            + (doubts.isEmpty()
                ? " No check speaks against its exponents."
                : " Take care, for it has: "
                    + doubts.stream().distinct().collect(Collectors.joining(", "))
                    + ".");
  }

  /** MF-DFA with the settings advised, and the band of the surrogates. */
  List<Panel> panels() {
    return panels;
  }

  String verdict() {
    return verdict;
  }

  List<Finding> findings() {
    return findings;
  }

  /** The settings to use, unless the signal was too short or constant. */
  Optional<Advice> advice() {
    return Optional.ofNullable(advice);
  }
}
