package org.fraceeg.foundation.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.fraceeg.FracEegException;

/** Gives whatever was thrown a code and a plain message, for hosts that show no stack trace. */
public final class Faults {
  private Faults() {}

  public static FracEegException explained(Throwable thrown) {
    if (thrown instanceof FracEegException) {
      return (FracEegException) thrown;
    } else if (thrown instanceof ExecutionException && thrown.getCause() != null) {
      return explained(thrown.getCause());
    } else if (thrown instanceof IOException) {
      return Disk.failure("use a file", (IOException) thrown);
    } else if (thrown instanceof UncheckedIOException) {
      return Disk.failure(
          "use a file", Objects.requireNonNull(((UncheckedIOException) thrown).getCause()));
    } else if (thrown instanceof OutOfMemoryError) {
      return new FracEegException(
          "outOfMemory",
          "Java ran out of its "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory. Use shorter epochs or fewer threads, or give Java more memory.",
          thrown);
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return new FracEegException(
        "internal",
        "FracEEG failed unexpectedly; please report this: "
            + thrown
            + (trace.length == 0 ? "" : " at " + trace[0]),
        thrown);
  }

  public static FracEegException cancelled() {
    return new FracEegException("cancelled", "The analysis was cancelled.");
  }

  /** The error for a wait that was interrupted. The thread stays marked as interrupted. */
  public static FracEegException interrupted() {
    Thread.currentThread().interrupt();
    return cancelled();
  }
}
