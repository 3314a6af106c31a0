package org.fraceeg.lsl.internal;

import java.util.Arrays;
import java.util.List;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;

/** A stream that is offered to other programs. */
final class Outlet implements AutoCloseable {
  /** How the source of a monitor's streams begins. */
  static final String OF_A_MONITOR = "fraceeg-monitor-";

  private static final int DOUBLES = 2;
  private static final int TEXT = 3;
  private static final int BUFFER_SECONDS = 360;

  private final Lsl lsl;
  private final long handle;

  private Outlet(Lsl lsl, long info, String name) {
    this.lsl = lsl;
    handle = info == 0 ? 0 : lsl.pointer("lsl_create_outlet", info, 0, BUFFER_SECONDS);
    if (info != 0) {
      lsl.whole("lsl_destroy_streaminfo", info);
    }
    if (handle == 0) {
      throw new FracEegException(
          "noStream",
          "Lab Streaming Layer cannot offer the stream "
              + Words.quoted(name)
              + ". Check the network, and any lsl_api.cfg.");
    }
  }

  /** A stream of numbers. Each channel is described by its label, unit and type, in that order. */
  static Outlet ofNumbers(
      Lsl lsl, String name, String type, String source, double rate, List<List<String>> channels) {
    long info =
        lsl.pointer("lsl_create_streaminfo", name, type, channels.size(), rate, DOUBLES, source);
    if (info != 0) {
      long all = lsl.pointer("lsl_append_child", lsl.pointer("lsl_get_desc", info), "channels");
      for (List<String> channel : channels) {
        long one = lsl.pointer("lsl_append_child", all, "channel");
        for (int field = 0; field < channel.size(); field++) {
          lsl.pointer(
              "lsl_append_child_value",
              one,
              Arrays.asList("label", "unit", "type").get(field),
              Words.printable(channel.get(field)));
        }
      }
    }
    return new Outlet(lsl, info, name);
  }

  static Outlet ofMarkers(Lsl lsl, String name, String source) {
    return new Outlet(
        lsl, lsl.pointer("lsl_create_streaminfo", name, "Markers", 1, 0.0, TEXT, source), name);
  }

  boolean hasListener() {
    return lsl.whole("lsl_have_consumers", handle) != 0;
  }

  /** Sends values, sample after sample, with a time stamp for each sample. */
  void push(double[] values, double... stamps) {
    lsl.whole("lsl_push_chunk_dtn", handle, values, (long) values.length, stamps);
  }

  void push(String marker, double stamp) {
    lsl.whole("lsl_push_sample_strt", handle, new String[] {marker}, stamp);
  }

  @Override
  public void close() {
    lsl.whole("lsl_destroy_outlet", handle);
  }
}
