package org.fraceeg.host;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fraceeg.lsl.internal.Lsl;
import org.fraceeg.lsl.internal.LslLocator;
import org.fraceeg.lsl.internal.StreamChoice;

/** Where a host finds its streams: in liblsl, or in something that stands in for it. */
public final class StreamSource {
  /** The real liblsl, which is loaded only when it is asked for something. */
  public static final StreamSource LIBLSL = new StreamSource(LslLocator::load);

  private final Supplier<Lsl> library;

  public StreamSource(Supplier<Lsl> library) {
    this.library = library;
  }

  /** The names of the streams of samples that can be seen. It takes a second. */
  public List<String> streams() {
    return StreamChoice.names(library.get());
  }

  /** Checks the settings, and begins to look for the stream. */
  public LiveMonitor start(Map<String, ?> typed) {
    return LiveMonitor.start(library, typed);
  }
}
