package org.fraceeg.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.FilterResponse;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/** What a fit takes from its band, and how far filters can move its exponent. */
final class FitBand {
  static final String CODE = "filterScales";

  /**
   * An exponent that may be further than this from that of the unfiltered signal carries a warning.
   */
  private static final double TOLERANCE = 0.15;

  /** The tilt that is let pass in a precise fit. The rest of the tolerance is left to chance. */
  private static final double MOST_TILT = 0.1;

  /**
   * The shapes that are assumed of stated filters are the worst of the usual, so they get this much
   * room in any band.
   */
  private static final double LEAST_ASSUMED_TILT = 0.07;

  /** The scatter of the bins of a minute of signal. */
  private static final double USUAL_SCATTER = 0.06;

  /** In decades: how far a peak spreads IRASA's readings of one bin, even in a long signal. */
  private static final double SPREAD = 0.2;

  /** Another choice of peaks moves the exponent by about this share of its standard error. */
  private static final double UNSTEADINESS = 0.4;

  /**
   * With a knee the exponent rests on the top of the band, and a filter moves it this much more.
   */
  private static final double KNEE_LEVERAGE = 8;

  /** The places in the band of the bins that are fitted. */
  final int[] kept;

  /** Their frequencies. */
  final double[] frequencies;

  /** The low and high end, in Hz, of each range that is not read. */
  final double[] skipped;

  /** For each bin that is kept, the places of the factors that read it clear of those ranges. */
  final int[][] readers;

  final List<FilterResponse> filters;

  /** Whether the known filters alone call for a warning. */
  final boolean warned;

  private final double[] factors;
  private final double scatter;
  private final double leverage;

  /**
   * Takes the ranges that the user leaves out, and the factors by which each bin is read above and
   * below its frequency: just 1 for a method that reads it where it is.
   */
  FitBand(Setup setup, Density density, double[] unwanted, boolean knee, double... factors) {
    leverage = knee ? KNEE_LEVERAGE : 1;
    this.factors = factors;
    double[] all = density.frequencies;
    filters = setup.extent().sampling().filters;
    scatter = density.scatter(setup.extent().length());
    List<FilterResponse> notches =
        filters.stream()
            .filter(filter -> Arrays.stream(all).anyMatch(f -> within(filter.skirts(), f)))
            .collect(Collectors.toList());
    skipped = joined(unwanted, notches);
    kept = IntStream.range(0, all.length).filter(k -> clearFactors(all[k]).length > 0).toArray();
    frequencies = Vectors.of(kept.length, k -> all[kept[k]]);
    double[] wanted = Arrays.stream(all).filter(f -> !within(unwanted, f)).toArray();
    if (wanted.length < Density.FEWEST_BINS) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "skip leaves under "
              + Density.FEWEST_BINS
              + " frequencies of the band. Skip less, or widen band.");
    } else if (kept.length < Density.FEWEST_BINS) {
      throw new FracEegException(
          "badFilter",
          "Beside "
              + names(notches)
              + ", the band holds under "
              + Density.FEWEST_BINS
              + " frequencies. Move band away from the notch, or widen it.");
    }
    readers = Arrays.stream(frequencies).mapToObj(this::clearFactors).toArray(int[][]::new);
    warnOfFilters(setup, notches, wanted);
    warned = setup.hasWarned(CODE);
  }

  static boolean within(double[] ranges, double frequency) {
    for (int i = 0; i < ranges.length; i += 2) {
      if (frequency >= ranges[i] - 1e-9 && frequency <= ranges[i + 1] + 1e-9) {
        return true;
      }
    }
    return false;
  }

  /** The user's ranges, and the skirts of each notch that those do not hold already. */
  private static double[] joined(double[] unwanted, List<FilterResponse> notches) {
    List<double[]> ranges = new ArrayList<>();
    IntStream.range(0, unwanted.length / 2)
        .forEach(i -> ranges.add(Arrays.copyOfRange(unwanted, 2 * i, 2 * i + 2)));
    for (FilterResponse notch : notches) {
      double[] ends = notch.skirts();
      if (ranges.stream().noneMatch(range -> range[0] <= ends[0] && ends[1] <= range[1])) {
        ranges.add(new double[] {Math.max(0, ends[0]), ends[1]});
      }
    }
    return ranges.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  private int[] clearFactors(double f) {
    return IntStream.range(0, factors.length)
        .filter(h -> !within(skipped, f * factors[h]) && !within(skipped, f / factors[h]))
        .toArray();
  }

  /** Whether any reading lies in one of these ranges. Within a notch, its shape does not matter. */
  private boolean readsWithin(double[] ranges) {
    return IntStream.range(0, kept.length)
        .anyMatch(
            k ->
                Arrays.stream(readers[k])
                    .anyMatch(
                        h ->
                            within(ranges, frequencies[k] * factors[h])
                                || within(ranges, frequencies[k] / factors[h])));
  }

  /** The values at the bins that are kept. */
  double[] keep(double[] inBand) {
    return Vectors.of(kept.length, k -> inBand[kept[k]]);
  }

  /** The highest frequency that is read. */
  double top() {
    return Vectors.max(frequencies) * Vectors.max(factors);
  }

  private void warnOfFilters(Setup setup, List<FilterResponse> notches, double[] wanted) {
    double[] losses = losses(f -> filters.stream().mapToDouble(filter -> filter.loss(f)).sum());
    List<FilterResponse> sure =
        filters.stream()
            .filter(filter -> filter.isExact() || readsWithin(filter.skirts()))
            .collect(Collectors.toList());
    double[] certain = losses(f -> sure.stream().mapToDouble(filter -> filter.loss(f)).sum());
    if (bends(frequencies, certain)
        || (bends(frequencies, losses) && tilt(frequencies, losses) > LEAST_ASSUMED_TILT)) {
      FilterResponse worst =
          Collections.max(
              filters,
              Comparator.comparingDouble(filter -> tilt(frequencies, losses(filter::loss))));
      setup.warnInstead(
          advised(
              "The fit reaches into "
                  + worst.name()
                  + ", which tilts the spectrum and so moves the exponent.",
              losses));
    } else if (!notches.isEmpty() && !setup.hasWarned(CODE)) {
      double full = error(wanted, scatter);
      double chance =
          Math.sqrt(
              Math.pow(error(frequencies, scatter), 2)
                  - full * full
                  + Math.pow(UNSTEADINESS * full, 2));
      if (tilt(frequencies, losses) + 3 * chance > TOLERANCE) {
        setup.warn(
            Advice.CLEAR_BAND.after(
                "The fit skips "
                    + names(notches)
                    + ", and what is left is so little that chance can move the exponent by over "
                    + TOLERANCE
                    + ". A longer signal or epoch would steady it."));
      }
    }
  }

  private static String names(List<FilterResponse> some) {
    return some.stream().map(FilterResponse::name).distinct().collect(Collectors.joining(" and "));
  }

  /**
   * The warning of a filter with this loss in decades at each frequency, if it moves the exponent.
   */
  Optional<Warning> warningOf(String cause, DoubleUnaryOperator loss) {
    double[] losses = losses(loss);
    return bends(frequencies, losses) ? Optional.of(advised(cause, losses)) : Optional.empty();
  }

  /**
   * By how much each bin comes out too low. A median of noisy readings yields a little to those
   * that are far off.
   */
  private double[] losses(DoubleUnaryOperator loss) {
    return Vectors.of(
        kept.length,
        k -> {
          double f = frequencies[k];
          double[] each =
              Arrays.stream(readers[k])
                  .mapToDouble(
                      h ->
                          (loss.applyAsDouble(f * factors[h]) + loss.applyAsDouble(f / factors[h]))
                              / 2)
                  .toArray();
          double most = Statistics.median(each) + Math.max(SPREAD, 1.5 * scatter);
          return leverage * Vectors.mean(Vectors.map(each, one -> Math.min(one, most)));
        });
  }

  /** In a narrow band even a slight tilt changes which bumps of noise are taken for peaks. */
  private boolean bends(double[] places, double[] losses) {
    double noise = error(places, Math.min(scatter, USUAL_SCATTER)) / MOST_TILT;
    return tilt(places, losses) > MOST_TILT / (1 + noise * noise);
  }

  /**
   * Peaks take up the middle of a bend, so a fit tilts by something between the line through the
   * losses and the chord from the least to an end.
   */
  private static double tilt(double[] places, double[] losses) {
    int last = places.length - 1;
    double chord =
        (Math.max(losses[0], losses[last]) - Vectors.min(losses))
            / Math.log10(places[last] / places[0]);
    return Math.max(chord, Math.abs(LineFit.of(Vectors.map(places, Math::log10), losses).slope()));
  }

  /** The standard error of the slope of a line through these bins. */
  private static double error(double[] places, double scatter) {
    return LogSpectrum.CORRELATION
        * scatter
        / (Statistics.deviation(Vectors.map(places, Math::log10)) * Math.sqrt(places.length - 1.0));
  }

  /** Trims the end that loses more until the rest is clear, but leaves an octave. */
  private Warning advised(String cause, double[] losses) {
    for (int from = 0, to = kept.length;
        to - from >= Density.FEWEST_BINS && frequencies[to - 1] >= 2 * frequencies[from]; ) {
      if (!bends(
          Arrays.copyOfRange(frequencies, from, to),
          Vectors.map(Arrays.copyOfRange(losses, from, to), loss -> 2 * loss))) {
        return Advice.warning(
            cause,
            Advice.CLEAR_BAND.to(
                Words.rounded(frequencies[from], 4) + "," + Words.rounded(frequencies[to - 1], 4)));
      } else if (losses[from] > losses[to - 1]) {
        from += 1 + from / 16;
      } else {
        to -= 1 + to / 64;
      }
    }
    return Advice.CLEAR_BAND.after(
        cause
            + " No octave of this band is clear of that, so it takes another band or a signal that"
            + " is filtered less.");
  }
}
