package org.fraceeg.recording.internal.edf;

import java.util.Arrays;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;

/** Turns the time-stamped annotation lists of EDF+ into events, and record times into gaps. */
final class Annotations {
  private static final String TEXT_END = "\u0014";
  private static final String ONSET_END = "\u0015";

  private final Contents contents;
  private final double recordDuration;
  private final int fastest;
  private final boolean discontinuous;
  private double origin;
  private double stretchOnset;
  private long stretchRecord;

  /**
   * Starts before the first record.
   *
   * @param fastest the most samples that a signal has in a record
   */
  Annotations(Contents contents, double recordDuration, int fastest, boolean discontinuous) {
    this.contents = contents;
    this.discontinuous = discontinuous;
    this.recordDuration = recordDuration;
    this.fastest = fastest;
  }

  /** Reads one signal of one record. The first such signal begins with the record's time. */
  void read(byte[] bytes, long record, boolean keepsTime) {
    boolean timed = !keepsTime;
    for (int start = next(bytes, 0, false); start < bytes.length; ) {
      int end = next(bytes, start, true);
      contents.doubtEncoding(TextLines.isDoubtful(bytes, start, end - start));
      timed |= list(TextLines.decode(bytes, start, end - start), record, !timed && start == 0);
      start = next(bytes, end, false);
    }
    if (!timed && discontinuous) {
      throw Limits.damaged("Record " + (record + 1) + " of a discontinuous file has no time.");
    }
  }

  /** The place of the next byte that is zero, or that is not; or else the end. */
  private static int next(byte[] bytes, int from, boolean zero) {
    int at = from;
    while (at < bytes.length && (bytes[at] == 0) != zero) {
      at++;
    }
    return at;
  }

  /** Takes one list, and returns whether it gave the record's time. */
  private boolean list(String list, long record, boolean first) {
    String[] texts = list.split(TEXT_END, -1);
    String[] times = texts[0].split(ONSET_END, -1);
    double[] seconds =
        Arrays.stream(times)
            .filter(Cells::isNumber)
            .mapToDouble(Cells::number)
            .filter(Double::isFinite)
            .toArray();
    if (texts.length < 2 || !Cells.isNumber(times[0]) || seconds.length == 0) {
      contents.warn(
          "badAnnotation", "Record " + (record + 1) + " has a malformed annotation, left out.");
      return false;
    }
    boolean keepsTime = first && texts[1].isEmpty();
    if (keepsTime) {
      time(record, seconds[0]);
    }
    if (keepsTime && texts.length > 4 && texts[2].matches("[+-][\\d.,]+(\u0015[\\d.,]+)?")) {
      // The record's time was not closed, so the next list follows within it.
      list(list.substring(texts[0].length() + 2), record, false);
      return true;
    }
    for (int i = 1; i < texts.length; i++) {
      if (!texts[i].isEmpty()) {
        contents.event(seconds[0] - origin, seconds.length > 1 ? seconds[1] : 0, texts[i]);
      }
    }
    return keepsTime;
  }

  private void time(long record, double onset) {
    if (record == 0) {
      origin = onset;
      contents.clockOffset(onset);
    } else if (fastest > 0) {
      double due = stretchOnset + (record - stretchRecord) * recordDuration;
      double late = onset - origin - due;
      // Writers of continuous files are careless with these times, so only a clear leap counts
      // there.
      if (discontinuous
          ? Math.abs(late) > 0.5 * recordDuration / fastest
          : late >= Math.max(1, recordDuration)) {
        // A clock that jumps back still means a cut, though no time is lost in it.
        contents.gap(due, Math.max(0, late));
        if (late < 0) {
          contents.warn(
              "clockReset",
              "The clock runs backward at record "
                  + (record + 1)
                  + ". Later times count on as if it had not.");
          origin += late;
        }
        stretchOnset = onset - origin;
        stretchRecord = record;
      }
    }
  }
}
