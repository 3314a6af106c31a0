package org.fraceeg.preprocess.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.fraceeg.numerics.internal.Daubechies;

/**
 * Wavelet denoising. The details are dropped, or thresholded at σ √(2 ln N) with σ from the median
 * of the channel's finest details (Donoho and Johnstone).
 */
final class Denoiser extends Step {
  static final List<String> KINDS =
      Collections.unmodifiableList(Arrays.asList("none", "approximation", "soft", "hard"));

  private static final int MOST_DETAILS = 1 << 17;
  private static final double MEDIAN_OF_GAUSSIAN_SIZE = 0.6745;

  private final String kind;
  private final Daubechies wavelet;
  private final int levels;
  private double threshold = Double.NaN;

  Denoiser(Track source, String kind, Daubechies wavelet, int levels) {
    super(source, (wavelet.taps() - 1) << levels);
    this.kind = kind;
    this.wavelet = wavelet;
    this.levels = levels;
  }

  @Override
  int alignment() {
    return 1 << levels;
  }

  @Override
  void apply(double[] padded, double level) {
    for (int j = 0; j < levels; j++) {
      wavelet.split(padded, padded.length >> j);
    }
    double limit = kind.equals("approximation") ? Double.POSITIVE_INFINITY : threshold();
    double shrink = kind.equals("soft") ? limit : 0;
    for (int i = padded.length >> levels; i < padded.length; i++) {
      padded[i] = Math.abs(padded[i]) > limit ? padded[i] - Math.copySign(shrink, padded[i]) : 0;
    }
    for (int j = levels - 1; j >= 0; j--) {
      wavelet.join(padded, padded.length >> j);
    }
    Arrays.setAll(padded, i -> padded[i] + level);
  }

  /** One threshold for the whole channel, from an even sample of its details if they are many. */
  private synchronized double threshold() {
    if (Double.isNaN(threshold)) {
      int stride = 2 * (int) (1 + source.total() / (2 * MOST_DETAILS));
      DoubleStream.Builder sizes = DoubleStream.builder();
      source.forEachTile(
          tile -> {
            for (int i = 0; i + wavelet.taps() <= tile.length; i += stride) {
              sizes.add(Math.abs(wavelet.detail(tile, i)));
            }
          });
      double[] valid = sizes.build().filter(Double::isFinite).toArray();
      double sigma = valid.length == 0 ? 0 : new Median().evaluate(valid) / MEDIAN_OF_GAUSSIAN_SIZE;
      threshold = sigma * Math.sqrt(2 * Math.log((double) source.total()));
    }
    return threshold;
  }
}
