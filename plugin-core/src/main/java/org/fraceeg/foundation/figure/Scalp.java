package org.fraceeg.foundation.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.SphericalSpline;
import org.fraceeg.numerics.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One value for each channel at its place on the head, seen from above with the nose up, and
 * between them a spherical spline. The head's outline has radius 1.
 */
public final class Scalp {
  /** The places that are given have Fpz, T7 and Oz at this radius, on the sphere's equator. */
  private static final double EQUATOR = 0.8;

  /** They are drawn so much further out, which brings the equator near the outline. */
  private static final double ENLARGED = 1.1;

  /** The spline is taken at so many points a side. It is smooth, so pixels lie between those. */
  private static final int NODES = 65;

  private final List<double[]> places;
  private final double[] values;
  private final boolean[] marked;
  private final double[] range;
  private final boolean signed;
  private String note = "";
  private transient double @Nullable [][][] nodes;

  /**
   * With {@code signed}, the colours part at the middle of the range. A channel with NaN is left
   * out.
   */
  public Scalp(
      List<double[]> places, double[] values, boolean[] marked, double[] range, boolean signed) {
    int[] kept =
        IntStream.range(0, values.length).filter(c -> Double.isFinite(values[c])).toArray();
    this.places =
        Arrays.stream(kept)
            .mapToObj(c -> Vectors.map(places.get(c), x -> ENLARGED * x))
            .collect(Collectors.toList());
    this.values = Vectors.of(kept.length, c -> values[kept[c]]);
    this.marked = new boolean[kept.length];
    IntStream.range(0, kept.length).forEach(c -> this.marked[c] = marked[kept[c]]);
    this.range = range;
    this.signed = signed;
  }

  /** The circle, the nose and the ears as {x, y}, with NaN between them. */
  public static double[][] outline() {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int i = 0; i <= 96; i++) {
      x.add(Math.cos(Math.PI * i / 48));
      y.add(Math.sin(Math.PI * i / 48));
    }
    x.add(Double.NaN).add(-0.11).add(0).add(0.11);
    y.add(Double.NaN).add(0.994).add(1.13).add(0.994);
    for (int side = -1; side <= 1; side += 2) {
      for (int i = -1; i <= 16; i++) {
        x.add(i < 0 ? Double.NaN : side * (0.987 + 0.09 * Math.sin(Math.PI * i / 16)));
        y.add(0.16 * Math.cos(Math.PI * i / 16));
      }
    }
    return new double[][] {x.build().toArray(), y.build().toArray()};
  }

  /** Where the channels that have a value are drawn. */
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

  /** Half the side of the square of pixels: 1, or more if electrodes lie below the outline. */
  public double radius() {
    return Math.max(
        1, places.stream().mapToDouble(at -> Math.hypot(at[0], at[1])).max().orElse(0) + 0.05);
  }

  private static double[] onSphere(double x, double y) {
    double distance = Math.sqrt(x * x + y * y);
    double angle = distance / (ENLARGED * EQUATOR) * Math.PI / 2;
    double sine = distance == 0 ? 0 : Math.sin(angle) / distance;
    return new double[] {x * sine, y * sine, Math.cos(angle)};
  }

  /** The spline, and the depth within the covered part, each row after row from the nose. */
  private synchronized double[][][] nodes() {
    if (nodes == null) {
      SphericalSpline spline =
          new SphericalSpline(
              places.stream().map(at -> onSphere(at[0], at[1])).toArray(double[][]::new), values);
      Coverage coverage = new Coverage(places);
      double radius = radius();
      double[][][] all = new double[2][NODES][NODES];
      for (int i = 0; i < NODES * NODES; i++) {
        int row = i / NODES;
        int column = i % NODES;
        double x = radius * (2.0 * column / (NODES - 1) - 1);
        double y = radius * (1 - 2.0 * row / (NODES - 1));
        all[0][row][column] = spline.at(onSphere(x, y));
        all[1][row][column] = Math.min(radius - Math.sqrt(x * x + y * y), coverage.depth(x, y));
      }
      nodes = all;
    }
    return nodes;
  }

  private static double between(double[][] grid, double row, double column) {
    int r = Math.min(NODES - 2, (int) row);
    int c = Math.min(NODES - 2, (int) column);
    double upper = grid[r][c] + (column - c) * (grid[r][c + 1] - grid[r][c]);
    double lower = grid[r + 1][c] + (column - c) * (grid[r + 1][c + 1] - grid[r + 1][c]);
    return upper + (row - r) * (lower - upper);
  }

  /**
   * The values of the square around the head, row after row from the nose; NaN where no electrode
   * is near.
   */
  public double[] values(int side) {
    double[][][] grids = nodes();
    double[] all = new double[side * side];
    for (int i = 0; i < side; i++) {
      double row = (i + 0.5) / side * (NODES - 1);
      for (int k = 0; k < side; k++) {
        double column = (k + 0.5) / side * (NODES - 1);
        all[i * side + k] =
            between(grids[1], row, column) > 0 ? between(grids[0], row, column) : Double.NaN;
      }
    }
    return all;
  }

  /** The colours of those values; white where there is none. */
  public int[] pixels(int side) {
    double[] all = values(side);
    int[] shades = Colours.shades(signed);
    int[] pixels = new int[all.length];
    for (int i = 0; i < all.length; i++) {
      pixels[i] =
          Double.isNaN(all[i])
              ? Canvas.WHITE
              : shades[Colours.shade((all[i] - range[0]) / (range[1] - range[0]))];
    }
    return pixels;
  }

  /** A line {x, y} for each number of the key, with NaN where it breaks. */
  public List<double[][]> contours() {
    double[][][] grids = nodes();
    double radius = radius();
    double[][] covered =
        IntStream.range(0, NODES)
            .mapToObj(r -> Vectors.of(NODES, c -> grids[1][r][c] > 0 ? grids[0][r][c] : Double.NaN))
            .toArray(double[][]::new);
    // A level that the whole map lies on would only trace its rounding errors.
    return Arrays.stream(
            values.length > 0 && Vectors.max(values) > Vectors.min(values)
                ? new Axis(range[0], range[1], 0, 1).ticks(7)
                : new double[0])
        .mapToObj(level -> Contours.at(level, covered))
        .filter(line -> line[0].length > 0)
        .map(
            line ->
                new double[][] {
                  Vectors.map(line[0], column -> radius * (2 * column / (NODES - 1) - 1)),
                  Vectors.map(line[1], row -> radius * (1 - 2 * row / (NODES - 1)))
                })
        .collect(Collectors.toList());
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
