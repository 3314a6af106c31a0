package org.fraceeg.recording.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Channel;

/** Channels that lie one after another in a single run of values. */
public final class Stack {
  /** The warning for values that seem to be laid out so. */
  public static final String CODE = "stacked";

  private static final int MOST_CHANNELS = 512;
  private static final int SHORTEST = 256;
  private static final int LOOKED_AT = 2048;
  private static final int MOST_PAIRS = 7;
  private static final int ORDER = 16;

  private Stack() {}

  /**
   * Cuts a bare array by the setting stacked, or else warns if it looks as though it should be cut.
   */
  public static void apply(Contents contents) {
    List<Channel> channels = contents.channels();
    Optional<Integer> given = contents.options().stacked();
    if (given.isPresent()) {
      split(given.get(), contents);
    } else if (channels.size() == 1) {
      long length = channels.get(0).samples();
      int count = likelyCount(contents.samples(0), length);
      if (count > 1) {
        contents.warn(
            Advice.warning(
                "The one signal looks like "
                    + count
                    + " channels of "
                    + length / count
                    + " samples that lie one after another: those pieces rise and fall together.",
                Advice.SPLIT_STACK.to(count),
                Advice.SINGLE_SIGNAL.remedy()));
      }
    }
  }

  private static void split(int count, Contents contents) {
    List<Channel> channels = contents.channels();
    if (count == 1 || count == channels.size()) {
      return;
    } else if (channels.size() > 1) {
      throw new FracEegException(
          "badLayout",
          "stacked is "
              + count
              + ", but the file is a table of "
              + channels.size()
              + " channels. Leave stacked out, or set header to false if the first line of a text"
              + " file names no columns.");
    }
    long length = channels.get(0).samples();
    if (length % count != 0) {
      throw new FracEegException(
          "badLayout",
          "The file has "
              + Words.count(length, "value")
              + ", which "
              + count
              + " channels of one length cannot share. Check stacked, and that the file is whole"
              + (length % count == 1
                  ? "; if its first line is no sample, set header to true."
                  : "."));
    }
    contents.split(count);
    contents.infer("The values are " + count + " channels, one after another, as stacked says.");
  }

  /**
   * The largest number of equal pieces that move together, or 1. One value may be left over, as a
   * header of 0 is.
   */
  static int likelyCount(Samples values, long length) {
    for (int count = (int) Math.min(MOST_CHANNELS, length / SHORTEST); count > 1; count--) {
      if (length % count <= 1 && moveTogether(values, length / count, count)) {
        return count;
      }
    }
    return 1;
  }

  /**
   * Channels of one head share their fast changes, sample for sample. The pieces of one signal
   * agree only by a rhythm, which also shows when they are shifted. So the agreement in place must
   * be twice the best at any shift from a sixteenth to half of what is looked at.
   */
  private static boolean moveTogether(Samples values, long length, int count) {
    int size = (int) Math.min(length, count > 4 ? LOOKED_AT / 2 : LOOKED_AT);
    double[][] steps =
        IntStream.range(0, Math.min(count, MOST_PAIRS + 1))
            .mapToObj(c -> steps(values, c * length + (length - size) / 2, size))
            .toArray(double[][]::new);
    // Mains hum agrees at every shift and hides the rest, so the steps are also tried without it.
    return IntStream.of(0, ORDER)
        .anyMatch(
            order ->
                peaksInPlace(
                    Arrays.stream(steps).map(x -> directions(x, order)).toArray(byte[][]::new)));
  }

  private static boolean peaksInPlace(byte[][] pieces) {
    int size = pieces[0].length;
    double inPlace = agreement(pieces, 0);
    return inPlace > 0.1
        && IntStream.rangeClosed(size / 16, size / 2)
            .allMatch(
                shift ->
                    2 * agreement(pieces, shift) < inPlace
                        && 2 * agreement(pieces, size - shift) < inPlace);
  }

  private static double[] steps(Samples values, long from, int size) {
    double[] x = new double[size];
    values.read(from, x, 0, size);
    return IntStream.range(1, size)
        .mapToDouble(i -> x[i] - x[i - 1])
        .map(step -> Double.isFinite(step) ? step : 0)
        .toArray();
  }

  /**
   * The signs of what an autoregression of some order leaves of the steps, by Burg's recursion. No
   * artefact or difference in gain can dominate signs.
   */
  private static byte[] directions(double[] steps, int order) {
    double[] forward = steps.clone();
    double[] backward = steps.clone();
    for (int m = 1; m <= order; m++) {
      double cross = 0;
      double squares = Double.MIN_NORMAL;
      for (int i = m; i < steps.length; i++) {
        cross += forward[i] * backward[i - 1];
        squares += forward[i] * forward[i] + backward[i - 1] * backward[i - 1];
      }
      double reflection = 2 * cross / squares;
      for (int i = steps.length - 1; i >= m; i--) {
        backward[i] = backward[i - 1] - reflection * forward[i];
        forward[i] -= reflection * backward[i - 1];
      }
    }
    byte[] signs = new byte[steps.length];
    for (int i = order; i < signs.length; i++) {
      signs[i] = (byte) Math.signum(forward[i]);
    }
    return signs;
  }

  /**
   * The root mean square of the correlations between each piece and the next, shifted in a circle.
   * Bipolar neighbours correlate negatively.
   */
  private static double agreement(byte[][] pieces, int shift) {
    int size = pieces[0].length;
    double squares = 0;
    for (int c = 1; c < pieces.length; c++) {
      int sum = 0;
      for (int i = 0; i < size; i++) {
        sum += pieces[c - 1][i] * pieces[c][i + shift < size ? i + shift : i + shift - size];
      }
      squares += (double) sum * sum;
    }
    return Math.sqrt(squares / (pieces.length - 1)) / size;
  }
}
