package org.fraceeg.recording.internal;

import org.fraceeg.FracEegException;

/**
 * The cause of an error about a file that is no table of numbers at all, as opposed to a damaged
 * one.
 */
public final class NoSignal extends Exception {
  private static final long serialVersionUID = 1L;

  private NoSignal() {}

  /** The error for such a file. */
  public static FracEegException error(String message) {
    return new FracEegException("badFile", message, new NoSignal());
  }

  /** Whether an error is of this kind, or wraps one that is. */
  public static boolean caused(Throwable error) {
    Throwable cause = error.getCause();
    return cause != null && (cause instanceof NoSignal || caused(cause));
  }
}
