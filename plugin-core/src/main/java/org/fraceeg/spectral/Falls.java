package org.fraceeg.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.FilterResponse;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/** Finds the filters that nobody has stated, by falls in the spectrum that no brain makes. */
final class Falls {
  /**
   * In decades, within two thirds of an octave: an exponent of 7, where those of EEG end near 4.
   */
  private static final double CLIFF = 1.5;

  /**
   * Below this frequency in Hz, the flanks of strong rhythms can be as steep, and a cliff must be a
   * decade higher.
   */
  private static final double RHYTHMS = 20;

  /** So far down, in decades, leakage and rounding have not yet hidden a filter's shape. */
  private static final double DEEPEST = 3;

  private static final double CELLS_IN_OCTAVE = 36;
  private static final double[] MAINS = {50, 60, 100, 120, 150, 180};
  private static final double NOTCH_DEPTH = 0.4;
  private static final double RISE = 0.3;

  private final FitBand band;
  private final double rate;

  /** The bins of each cell of the coarse spectrum, and its frequency. */
  private final int[][] cells;

  private final double[] places;

  /** What FracEEG's own filters took from each bin. */
  private final double[] known;

  Falls(FitBand band, Density density) {
    this.band = band;
    rate = density.rate;
    double step = density.resolution();
    known =
        Vectors.of(
            (int) Math.round(rate / step) / 2,
            k ->
                k == 0
                    ? 0
                    : band.filters.stream()
                        .filter(FilterResponse::isExact)
                        .mapToDouble(filter -> filter.loss(k * step))
                        .sum());
    cells =
        IntStream.range(2, known.length)
            .filter(k -> known[k] < DEEPEST && !isNotched(k * step))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    k -> Math.floor(CELLS_IN_OCTAVE * Vectors.log2(k / (double) known.length)),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(bins -> bins.stream().mapToInt(k -> k).toArray())
            .toArray(int[][]::new);
    places = Vectors.of(cells.length, c -> step * Vectors.mean(Vectors.of(cells[c])));
  }

  private boolean isNotched(double frequency) {
    return FitBand.within(band.skipped, frequency)
        || band.filters.stream().anyMatch(filter -> FitBand.within(filter.skirts(), frequency));
  }

  /**
   * Warns of a fall that moves the exponent, unless the known filters have been warned of. True if
   * neither was needed.
   */
  boolean check(LogSpectrum spectrum, Notes notes) {
    if (band.warned) {
      return false;
    }
    List<Optional<Warning>> found = new ArrayList<>();
    found.add(lowPass(spectrum));
    Arrays.stream(MAINS).forEach(mains -> found.add(notch(spectrum, mains)));
    found.add(highPass(spectrum));
    List<Warning> falls =
        found.stream().filter(Optional::isPresent).map(Optional::get).collect(Collectors.toList());
    if (!falls.isEmpty()) {
      // A band that was worked out for one fall need not be clear of another.
      notes.warn(
          falls.size() == 1
              ? falls.get(0)
              : Advice.CLEAR_BAND.after(
                  falls.stream().map(Warning::cause).collect(Collectors.joining(" "))));
    }
    return falls.isEmpty();
  }

  /** The power falls steeply from the band's lowest frequencies down. */
  private Optional<Warning> highPass(LogSpectrum spectrum) {
    double low = band.frequencies[0];
    double[] under =
        spectrum.between(low / 2, Math.max(0.6 * low, low / 2 + 0.99 * spectrum.resolution));
    double[] over = spectrum.between(low, 1.5 * low);
    return under.length > 0
            && over.length > 0
            && Statistics.median(over) - Vectors.max(under) > RISE + 4 * spectrum.scatter
        ? Optional.of(
            Advice.CLEAR_BAND.after(
                "The spectrum falls away below about "
                    + Words.rounded(1.5 * low, 2)
                    + " Hz, as under a high-pass that the recording does not state, which lowers"
                    + " the exponent."))
        : Optional.empty();
  }

  private Optional<Warning> notch(LogSpectrum spectrum, double mains) {
    FilterResponse notch = FilterResponse.statedNotch(mains, mains);
    double[] skirts = notch.skirts();
    double[] hole = spectrum.between(mains - 1, mains + 1);
    if (skirts[0] > band.top() || hole.length == 0 || isNotched(mains)) {
      return Optional.empty();
    }
    // A side that lies beyond half the rate is NaN, and then there is no telling a notch from a
    // low-pass.
    double sides =
        Math.min(
            Statistics.median(spectrum.between(mains - 7, mains - 3)),
            Statistics.median(spectrum.between(mains + 3, mains + 7)));
    boolean found = sides - Vectors.min(hole) > NOTCH_DEPTH + 4 * spectrum.scatter;
    return found
            && (Arrays.stream(band.frequencies).anyMatch(f -> FitBand.within(skirts, f))
                || band.warningOf("", notch::loss).isPresent())
        ? Optional.of(
            Advice.warning(
                "The spectrum has a hole at "
                    + Words.exact(mains)
                    + " Hz, as from a notch that the recording does not state, which moves the"
                    + " exponent. It reaches from "
                    + Words.exact(skirts[0])
                    + " to "
                    + Words.exact(skirts[1])
                    + " Hz.",
                Advice.CLEAR_BAND.remedy(),
                Advice.SKIP_NOTCH.to(
                    DoubleStream.concat(Arrays.stream(band.skipped), Arrays.stream(skirts))
                        .toArray())))
        : Optional.empty();
  }

  /**
   * Looks for the first cliff: from the lowest level of the two octaves below, so that no peak's
   * flank is one, to a level that stays down.
   */
  private Optional<Warning> lowPass(LogSpectrum spectrum) {
    double[] levels =
        Vectors.of(
            cells.length,
            c ->
                Statistics.median(
                    Vectors.of(
                        cells[c].length, i -> spectrum.logs[cells[c][i]] + known[cells[c][i]])));
    for (int c = 4; c < cells.length - 1 && places[c] < 4 * band.top(); c++) {
      double before = Vectors.min(Arrays.copyOfRange(levels, cell(places[c] / 4), c + 1));
      double after =
          Statistics.median(
              Arrays.copyOfRange(levels, cell(1.5 * places[c]), cell(1.8 * places[c]) + 1));
      if (before - after > CLIFF + (places[c] < RHYTHMS ? 1 : 0) + 2 * spectrum.scatter) {
        double bottom = Math.max(before - DEEPEST, after);
        int end = c + 1;
        while (levels[end] > bottom) {
          end++;
        }
        return judge(levels, cell(places[c] / 6), c, end);
      }
    }
    return Optional.empty();
  }

  /** The first cell at or above a frequency, or the last of all. */
  private int cell(double frequency) {
    int found = Arrays.binarySearch(places, frequency);
    return Math.min(places.length - 1, found < 0 ? -found - 1 : found);
  }

  /**
   * Fits a line under a Butterworth low-pass of any edge and order to the cells from one to
   * another, and follows its skirt into the band.
   */
  private Optional<Warning> judge(double[] levels, int from, int cliff, int to) {
    double[] x = Vectors.of(to + 1 - from, c -> Math.log10(places[from + c] / places[cliff]));
    double[] warped = Vectors.of(x.length, c -> warp(places[from + c]));
    BoundedFit.Model model =
        (values, slopes) ->
            Vectors.of(
                x.length,
                c -> {
                  double beyond = warped[c] - values[2];
                  double share = 2 / (1 + Math.pow(10, -values[3] * beyond));
                  slopes[0][c] = 1;
                  slopes[1][c] = -x[c];
                  slopes[2][c] = share * values[3];
                  slopes[3][c] = -share * beyond;
                  return values[0] - values[1] * x[c] - loss(beyond, values[3]);
                });
    double lowest = warp(places[from]);
    double highest = warp(places[to]);
    double[] fitted =
        new BoundedFit(
                model,
                Arrays.copyOfRange(levels, from, to + 1),
                new double[] {levels[cliff], 1, (warp(places[cliff]) + highest) / 2, 8},
                new double[] {Double.NEGATIVE_INFINITY, -1, lowest, 2},
                new double[] {Double.POSITIVE_INFINITY, 5, highest, 100})
            .values();
    double edge = Math.atan(Math.pow(10, fitted[2])) * rate / Math.PI;
    // The cliff decides the fit, and a filter's skirt may be longer than that suggests.
    return band.warningOf(
        "The spectrum falls away from about "
            + Words.rounded(edge, 2)
            + " Hz, as under a low-pass that the recording does not state, which raises the"
            + " exponent.",
        f -> loss(warp(f) - fitted[2], 0.85 * fitted[3]));
  }

  private double warp(double frequency) {
    return Math.log10(FilterResponse.warped(frequency, rate));
  }

  /** Of a filter run both ways, so many decades beyond its edge. */
  private static double loss(double beyond, double steepness) {
    return 2 * Math.log10(1 + Math.pow(10, Math.min(100, steepness * beyond)));
  }
}
