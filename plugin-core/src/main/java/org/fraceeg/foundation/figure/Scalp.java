package org.fraceeg.foundation.figure;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One value for each channel at its place on the head, seen from above with the nose up. The head's
 * outline has radius 1.
 */
public final class Scalp {
  private final List<double[]> places;
  private final double[] values;
  private final boolean[] marked;
  private final double[] range;
  private final boolean signed;
  private String note = "";

  /** With {@code signed}, the colours part at the middle of the range. */
  public Scalp(
      List<double[]> places, double[] values, boolean[] marked, double[] range, boolean signed) {
    this.places = places;
    this.values = values;
    this.marked = marked;
    this.range = range;
    this.signed = signed;
  }

  public List<double[]> places() {
    return places;
  }

  /** Whether a channel has passed a test. */
  public boolean isMarked(int channel) {
    return marked[channel];
  }

  /** The values at the ends of the colours. */
  public double[] range() {
    return range.clone();
  }

  /** The colour of a share of the range. */
  public int colour(double share) {
    return signed ? Colours.signed(share) : Colours.ramp(share);
  }

  /**
   * The colours of the square around the head, row after row from the nose; white outside it.
   * Values are averaged by nearness, so none is invented beyond those measured.
   */
  public int[] pixels(int side) {
    return IntStream.range(0, side * side)
        .map(
            i -> {
              double x = (2.0 * (i % side) + 1) / side - 1;
              double y = 1 - (2.0 * Math.floorDiv(i, side) + 1) / side;
              double sum = 0;
              double weights = 0;
              for (int c = 0; c < values.length; c++) {
                double square =
                    Math.pow(x - places.get(c)[0], 2) + Math.pow(y - places.get(c)[1], 2) + 0.03;
                double weight = Double.isNaN(values[c]) ? 0 : 1 / (square * square * square);
                sum += weight > 0 ? weight * values[c] : 0;
                weights += weight;
              }
              return Math.hypot(x, y) > 1
                  ? 0xFFFFFF
                  : colour((sum / weights - range[0]) / (range[1] - range[0]));
            })
        .toArray();
  }

  /** Sets the line below the map. */
  public Scalp saying(String line) {
    note = line;
    return this;
  }

  public String note() {
    return note;
  }
}
