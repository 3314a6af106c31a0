package org.fraceeg.numerics.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;

/** The lively stretches of a series in units of their own standard deviation, over N. */
public final class Standardised {
  final double[][] pieces;

  /** That deviation's logarithm to base 10, in the signal's unit. */
  public final double logDeviation;

  private Standardised(double[][] pieces, double logDeviation) {
    this.pieces = pieces;
    this.logDeviation = logDeviation;
  }

  public static Standardised of(Series series) {
    double[] centred = series.profile(false);
    Spans spans = series.lively();
    double[][] pieces =
        IntStream.range(0, spans.count())
            .mapToObj(s -> Arrays.copyOfRange(centred, spans.start(s), spans.end(s)))
            .toArray(double[][]::new);
    double mean =
        Arrays.stream(pieces).mapToDouble(x -> Vectors.sum(x, 0, x.length)).sum() / spans.total();
    double deviation =
        Math.sqrt(
            Arrays.stream(Vectors.map(pieces, value -> value - mean))
                    .mapToDouble(x -> Vectors.dot(x, x))
                    .sum()
                / spans.total());
    if (!(deviation > 0)) {
      throw new FracEegException(
          "constant",
          "The signal is constant outside its flat runs. Check the channel, or leave it out.");
    }
    return new Standardised(
        Vectors.map(pieces, value -> (value - mean) / deviation),
        Math.log10(deviation / series.gain()));
  }
}
