package org.fraceeg.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fraceeg.Warning;
import org.fraceeg.recording.Event;
import org.fraceeg.table.Table;

/**
 * What has become known through some samples. Times are seconds from the stream's first sample,
 * gaps included.
 *
 * @since 0.3.0
 */
public final class MonitorUpdate {
  final List<Table> epochs = new ArrayList<>();
  final List<Event> begun = new ArrayList<>();
  final List<Event> ended = new ArrayList<>();
  final List<Warning> warnings = new ArrayList<>();

  MonitorUpdate() {}

  /**
   * A table for each epoch that is complete, with the columns of features.csv and a row for each
   * channel.
   */
  public List<Table> epochs() {
    return Collections.unmodifiableList(epochs);
  }

  /** The episodes that have now lasted long enough to count, each with its duration so far. */
  public List<Event> begun() {
    return Collections.unmodifiableList(begun);
  }

  /** The episodes that are over. */
  public List<Event> ended() {
    return Collections.unmodifiableList(ended);
  }

  /** The first warning of each kind, and one for each gap and for each run of skipped epochs. */
  public List<Warning> warnings() {
    return Collections.unmodifiableList(warnings);
  }
}
