package org.fraceeg.lsl.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.xdf.XdfStream;

/**
 * A connection to one stream. liblsl does not restore it, since a stream that restarts has a gap.
 */
final class Inlet implements AutoCloseable {
  /** liblsl keeps so many seconds of samples, and then drops the oldest. */
  private static final int BUFFER_SECONDS = 360;

  private static final double PATIENCE = 3;

  final String uid;
  final XdfStream header;

  private final Lsl lsl;
  private final long handle;
  private final int[] fault = new int[1];
  private double correction;
  private boolean lost;

  private Inlet(Lsl lsl, long handle, String uid, XdfStream header) {
    this.lsl = lsl;
    this.handle = handle;
    this.uid = uid;
    this.header = header;
  }

  /** Empty if the stream does not answer. */
  static Optional<Inlet> open(Lsl lsl, Resolver.Found stream) {
    long handle = lsl.pointer("lsl_create_inlet", stream.info, BUFFER_SECONDS, 0, 0);
    int[] fault = new int[1];
    long info = handle == 0 ? 0 : lsl.pointer("lsl_get_fullinfo", handle, PATIENCE, fault);
    Inlet inlet = null;
    try {
      if (info != 0 && fault[0] == 0) {
        XdfStream header = lsl.header(info);
        inlet = new Inlet(lsl, handle, stream.uid, header);
      }
    } finally {
      if (info != 0) {
        lsl.whole("lsl_destroy_streaminfo", info);
      }
      if (inlet == null && handle != 0) {
        lsl.whole("lsl_destroy_inlet", handle);
      }
    }
    return Optional.ofNullable(inlet);
  }

  /** Asks for the samples from now on. */
  Inlet subscribe() {
    lsl.whole("lsl_open_stream", handle, PATIENCE, fault);
    lost = fault[0] != 0;
    return this;
  }

  boolean isLost() {
    return lost;
  }

  private void noteFault() {
    lost |= fault[0] != 0 && fault[0] != Lsl.TIMEOUT;
  }

  /** What is added to its time stamps to give this machine's; 0 until that is known. */
  double correction() {
    double latest = lsl.number("lsl_time_correction", handle, 0.0, fault);
    correction = fault[0] == 0 ? latest : correction;
    return correction;
  }

  /** The number of samples that wait. */
  int waiting() {
    return lsl.whole("lsl_samples_available", handle);
  }

  /** Takes up to so many of the samples that wait, sample after sample, and gives how many. */
  int pull(double[] values, double[] stamps) {
    int count =
        lsl.whole(
                "lsl_pull_chunk_d",
                handle,
                values,
                stamps,
                (long) values.length,
                (long) stamps.length,
                0.0,
                fault)
            / header.count;
    noteFault();
    return count;
  }

  /** The next marker, at this machine's time; empty if none waits. */
  Optional<Event> marker() {
    long[] texts = new long[header.count];
    double stamp = lsl.number("lsl_pull_sample_str", handle, texts, texts.length, 0.0, fault);
    noteFault();
    String label =
        Arrays.stream(texts)
            .filter(address -> address != 0)
            .mapToObj(lsl::taken)
            .collect(Collectors.joining(" "));
    return stamp == 0 || fault[0] != 0
        ? Optional.empty()
        : Optional.of(new Event(stamp + correction(), 0, label));
  }

  @Override
  public void close() {
    lsl.whole("lsl_destroy_inlet", handle);
  }
}
