package org.fraceeg.check;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Extent;

/**
 * The settings of MF-DFA that suit a channel that was checked. Immutable.
 *
 * @since 0.3.0
 */
public final class Advice {
  /** The largest scale must fit into an epoch so many times. */
  private static final int FEWEST_SEGMENTS = 4;

  private static final double FEWEST_SAMPLES = 1000;

  private final int differences;
  private final int[] scales;
  private final OptionalInt notch;
  private final int order;
  private final Extent extent;

  Advice(int differences, int[] scales, OptionalInt notch, int order, Extent extent) {
    this.differences = differences;
    this.scales = scales;
    this.notch = notch;
    this.order = order;
    this.extent = extent;
  }

  /** How often to difference the signal first: 0, 1 or 2; or −1 to take its cumulative sum. */
  public int differences() {
    return differences;
  }

  /** The scales in samples; empty if no range of two octaves is straight. */
  public int[] scales() {
    return scales.clone();
  }

  /** The frequency of mains hum in Hz, if there is any to take out. */
  public OptionalInt notch() {
    return notch;
  }

  /** The order of detrending. */
  public int order() {
    return order;
  }

  /**
   * The smallest and the largest scale in seconds, which still hold after resampling. It is absent
   * if there are no scales or the sampling rate is unknown.
   */
  public Optional<double[]> scaleRange() {
    return scales.length == 0 || Double.isNaN(extent.rate())
        ? Optional.empty()
        : Optional.of(
            DoubleStream.of(scales[0], scales[scales.length - 1])
                .map(scale -> Double.parseDouble(Words.rounded(scale / extent.rate(), 3)))
                .toArray());
  }

  /**
   * The shortest epoch for these scales, in whole seconds. It is absent if there is no scale range
   * or the signal is shorter than two such epochs.
   */
  public OptionalDouble epoch() {
    if (!scaleRange().isPresent()) {
      return OptionalDouble.empty();
    }
    double samples = Math.max(FEWEST_SAMPLES, 1.01 * FEWEST_SEGMENTS * scales[scales.length - 1]);
    double epoch = Math.ceil(samples / extent.rate());
    return 2 * epoch * extent.rate() <= extent.longest()
        ? OptionalDouble.of(epoch)
        : OptionalDouble.empty();
  }
}
