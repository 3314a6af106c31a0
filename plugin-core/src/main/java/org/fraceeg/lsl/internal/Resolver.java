package org.fraceeg.lsl.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.xdf.XdfStream;

/** Keeps a list of the streams that can be seen. */
final class Resolver implements AutoCloseable {
  private static final int MOST_STREAMS = 256;

  /** A stream that has not answered for so many seconds is gone. */
  private static final double FORGET_AFTER = 3;

  private final Lsl lsl;
  private final long handle;
  private final List<Found> found = new ArrayList<>();

  /** A stream as it announces itself. It can be opened until the next listing. */
  static final class Found {
    final long info;
    final String uid;
    final XdfStream header;

    Found(long info, String uid, XdfStream header) {
      this.info = info;
      this.uid = uid;
      this.header = header;
    }

    boolean isSignal() {
      return header.rate > 0 && !header.holdsMarkers();
    }

    /** Whether a monitor offers it. */
    boolean isOurs() {
      return header.source.startsWith(Outlet.OF_A_MONITOR);
    }

    @Override
    public String toString() {
      return Words.quoted(header.name)
          + " ("
          + (header.type.isEmpty() ? "" : Words.printable(header.type) + ", ")
          + Words.count(header.count, "channel")
          + (header.rate > 0 ? " at " + Words.rounded(header.rate, 6) + " Hz" : "")
          + (header.source.isEmpty() ? "" : ", source " + Words.quoted(header.source))
          + ")";
    }
  }

  Resolver(Lsl lsl) {
    this.lsl = lsl;
    handle = lsl.pointer("lsl_create_continuous_resolver", FORGET_AFTER);
    if (handle == 0) {
      throw new FracEegException(
          "noStream",
          "Lab Streaming Layer cannot look for streams. Check the network, and any lsl_api.cfg.");
    }
  }

  /** The streams now, by name. One whose header cannot be read is none. */
  List<Found> list() {
    release();
    long[] infos = new long[MOST_STREAMS];
    int count = lsl.whole("lsl_resolver_results", handle, infos, infos.length);
    for (int i = 0; i < count; i++) {
      try {
        found.add(new Found(infos[i], lsl.uid(infos[i]), lsl.header(infos[i])));
      } catch (FracEegException e) {
        lsl.whole("lsl_destroy_streaminfo", infos[i]);
      }
    }
    found.sort(Comparator.comparing(stream -> stream.header.name));
    return new ArrayList<>(found);
  }

  private void release() {
    found.forEach(stream -> lsl.whole("lsl_destroy_streaminfo", stream.info));
    found.clear();
  }

  @Override
  public void close() {
    release();
    lsl.whole("lsl_destroy_continuous_resolver", handle);
  }
}
