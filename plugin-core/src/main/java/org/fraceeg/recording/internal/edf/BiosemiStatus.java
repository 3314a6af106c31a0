package org.fraceeg.recording.internal.edf;

import java.util.ArrayList;
import java.util.List;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Samples;

/**
 * BioSemi's Status channel: its low 16 bits are triggers, and bit 16 rises where recording went on
 * after a pause.
 */
final class BiosemiStatus {
  private static final int TRIGGERS = 0xFFFF;
  private static final int UPPER_INPUTS = 0xFF00;
  private static final int NEW_EPOCH = 1 << 16;
  private static final int PIECE = 1 << 14;

  /**
   * With changes in more than this share of its samples, the channel holds a signal and no codes.
   */
  private static final double MOST_CHANGES = 0.05;

  private BiosemiStatus() {}

  static void read(Samples status, long samples, double rate, Contents contents) {
    List<long[]> changes = new ArrayList<>();
    double[] piece = new double[PIECE];
    int before = 0;
    int always = UPPER_INPUTS;
    for (long from = 0; from < samples; from += PIECE) {
      int count = (int) Math.min(PIECE, samples - from);
      status.read(from, piece, 0, count);
      for (int i = 0; i < count; i++) {
        int code = (int) piece[i] & (TRIGGERS | NEW_EPOCH);
        if (code != before && from + i > 0) {
          changes.add(new long[] {from + i, before, code});
        }
        always &= code;
        before = code;
      }
      if (changes.size() > Math.min(Limits.EVENTS / 2.0, 16 + MOST_CHANGES * samples)) {
        return;
      }
    }
    for (long[] change : changes) {
      // A cable of 8 bits leaves the upper inputs high.
      long trigger = change[2] & TRIGGERS & ~always;
      if ((change[2] & ~change[1] & NEW_EPOCH) != 0) {
        contents.gap(change[0] / rate, 0);
      }
      if (trigger != 0 && ((change[2] ^ change[1]) & TRIGGERS) != 0) {
        contents.event(change[0] / rate, 0, Long.toString(trigger));
      }
    }
  }
}
