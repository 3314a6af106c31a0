package org.fraceeg.epoch.internal.artefact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Fourier;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * When one channel has muscle activity, from its spectrum in windows of 1 s. EEG falls steeply from
 * 14 to 37 Hz, and muscle makes it flat there. The band is the same at every rate, and lies below
 * the mains.
 */
final class MuscleTimes {
  // The bands in Hz, which are also the bins: the rhythms, their upper end, and the fast band.
  private static final int LOW = 4;
  private static final int BETA = 14;
  private static final int BETA_END = 20;
  private static final int FAST = 27;
  private static final int FAST_END = 37;
  private static final int LEAST_FAST_END = 32;

  /** The log-log slope above which a spectrum counts as muscle (Fitzgibbon et al. 2016). */
  private static final double SLOPE = -0.59;

  /** Under this share of the rhythms' power density, fast activity is an amplifier's noise. */
  private static final double AUDIBLE = 0.1;

  /**
   * A burst has this many times the usual fast power of its block in two windows in turn, or the
   * second in one.
   */
  private static final double BURST = 3;

  private static final double BRIEF = 8;

  /** A bin with this many times the power of the band's median bin holds hum or its alias. */
  private static final double LINE = 2.5;

  /**
   * The slope is averaged over so many windows, about 15 s, to which none adds more than the cap.
   */
  private static final int LASTING = 29;

  private static final double CAP = 1.5;

  private static final int SIZE = TimeGrid.RATE;

  /** The ticks from one window to the next. A window speaks for its middle half. */
  private static final int HOP = TimeGrid.TICKS / 2;

  private static final DoubleFFT_1D FOURIER = Fourier.of(SIZE);
  private static final double[] TAPER =
      Vectors.of(SIZE, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / SIZE));

  /** Undoes the low-pass of preset eeg: order 4 at 40 Hz, forward and backward. */
  private static final double[] RESTORE =
      Vectors.of(
          FAST_END + 1,
          hertz ->
              Math.pow(
                  1 + Math.pow(Math.tan(Math.PI * hertz / SIZE) / Math.tan(Math.PI * 40 / SIZE), 8),
                  2));

  private final Track track;
  private final int top;
  private final BitSet judged = new BitSet();
  private final BitSet active = new BitSet();

  /** Takes a channel that {@link #suits}, and its samples as preset eeg filters them. */
  MuscleTimes(Channel stored, Track track) {
    this.track = track;
    top = top(stored);
  }

  /** Whether a channel's rate and filters leave the bands. */
  static boolean suits(Channel stored) {
    return stored.type() == ChannelType.EEG
        && stored.highpass() <= LOW
        && top(stored) >= LEAST_FAST_END;
  }

  private static int top(Channel stored) {
    return (int) Math.min(FAST_END, Math.min(0.95 * stored.lowpass(), 0.4 * stored.rate()));
  }

  /** Judges one block. Blocks may come in any order, and from any thread. */
  void add(List<TimeGrid.Piece> block) {
    List<double[]> spectra = new ArrayList<>();
    List<int[]> cells = new ArrayList<>();
    for (TimeGrid.Piece piece : block) {
      double[] samples = piece.read(track, TimeGrid.TICKS);
      long last = track.length(piece.stretch) / TimeGrid.SAMPLES_IN_TICK - TimeGrid.TICKS;
      int end = piece.from + piece.ticks;
      for (int tick = piece.from; tick < end && last >= 0; tick += HOP) {
        int start = (int) Math.max(0, Math.min(last, tick - HOP / 2));
        double[] power =
            power(
                samples,
                Math.max(0, start - piece.from + TimeGrid.TICKS) * TimeGrid.SAMPLES_IN_TICK);
        if (mean(power, BETA, BETA_END) > 0) {
          spectra.add(power);
          cells.add(
              new int[] {
                (piece.origin + tick) / TimeGrid.CELL,
                (piece.origin + Math.min(end, tick + HOP) + TimeGrid.CELL - 1) / TimeGrid.CELL
              });
        }
      }
    }
    boolean[] found = spectra.isEmpty() ? new boolean[0] : judge(spectra);
    synchronized (this) {
      for (int w = 0; w < found.length; w++) {
        judged.set(cells.get(w)[0], cells.get(w)[1]);
        active.set(cells.get(w)[0], cells.get(w)[1], found[w]);
      }
    }
  }

  /** The power at each whole frequency. The taper keeps an offset out of all but 0 and 1 Hz. */
  private static double[] power(double[] samples, int start) {
    double[] window = new double[SIZE];
    for (int i = 0; i < SIZE; i++) {
      window[i] = (samples[start + i] - samples[start]) * TAPER[i];
    }
    FOURIER.realForward(window);
    double[] power = new double[FAST_END + 1];
    for (int k = LOW; k <= FAST_END; k++) {
      power[k] =
          RESTORE[k] * (window[2 * k] * window[2 * k] + window[2 * k + 1] * window[2 * k + 1]);
    }
    return power;
  }

  private static double mean(double[] power, int from, int through) {
    return Vectors.sum(power, from, through + 1) / (through + 1 - from);
  }

  private boolean[] judge(List<double[]> spectra) {
    int count = spectra.size();
    int[] bins = binsWithoutLines(spectra);
    double flat =
        Math.pow(Arrays.stream(bins).average().orElse(FAST) / ((BETA + BETA_END) / 2.0), SLOPE);
    double[] fast = new double[count];
    double[] rhythms = new double[count];
    // The logarithm of the fast power over what the critical slope gives it.
    double[] flatness = new double[count];
    for (int w = 0; w < count; w++) {
      double[] power = spectra.get(w);
      for (int bin : bins) {
        fast[w] += power[bin] / bins.length;
      }
      rhythms[w] = mean(power, LOW, BETA_END);
      flatness[w] =
          Math.max(-CAP, Math.min(CAP, Math.log(fast[w] / (flat * mean(power, BETA, BETA_END)))));
    }
    double audible = AUDIBLE * Statistics.median(rhythms);
    double usual = Statistics.median(fast);
    // One window's slope is uncertain, so half the critical power will do where two agree.
    IntPredicate raised =
        w ->
            w >= 0
                && w < count
                && fast[w] > Math.max(audible, BURST * usual)
                && flatness[w] > Math.log(0.5);
    boolean[] found = new boolean[count];
    for (int w = 0; w < count; w++) {
      int first = Math.max(0, Math.min(count - LASTING, w - LASTING / 2));
      int end = Math.min(count, first + LASTING);
      boolean lasts =
          Vectors.sum(flatness, first, end) > 0
              && Vectors.sum(fast, first, end) > audible * (end - first);
      boolean brief = fast[w] > BRIEF * usual && flatness[w] > 0;
      found[w] = lasts || (raised.test(w) && (brief || raised.test(w - 1) || raised.test(w + 1)));
    }
    return found;
  }

  private int[] binsWithoutLines(List<double[]> spectra) {
    double[] total = new double[top + 1 - FAST];
    for (double[] power : spectra) {
      for (int k = 0; k < total.length; k++) {
        total[k] += power[FAST + k];
      }
    }
    double limit = LINE * Statistics.median(total);
    return IntStream.rangeClosed(FAST, top).filter(bin -> !(total[bin - FAST] > limit)).toArray();
  }

  /** The share of a span of ticks that has muscle activity; NaN if none of it could be judged. */
  synchronized double share(int[] span) {
    return (double) TimeGrid.count(active, span) / TimeGrid.count(judged, span);
  }
}
