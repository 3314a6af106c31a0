package org.fraceeg.numerics.internal;

import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Fast Fourier transforms that stay on the caller's thread. */
public final class Fourier {
  static {
    // JTransforms would start threads of its own, which keep a host from exiting for a minute.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private Fourier() {}

  /** A transform of one size, which threads may share. */
  public static DoubleFFT_1D of(int size) {
    return new DoubleFFT_1D(size);
  }

  /** The smallest power of two that is at least this length, and at least 2. */
  public static int padded(int length) {
    return Integer.highestOneBit(Math.max(1, length - 1)) << 1;
  }
}
