package org.fraceeg.lsl.internal;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.live.MonitorSession;
import org.fraceeg.live.MonitorUpdate;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;

/** Offers a session's features and episodes as streams. */
final class FeatureOutlets implements AutoCloseable {
  private final List<String> columns;
  private final String name;
  private final Outlet features;
  private final Outlet episodes;

  FeatureOutlets(Lsl lsl, String name, MonitorSession session) {
    this.name = name;
    columns = session.features();
    features =
        Outlet.ofNumbers(
            lsl,
            name + "-features",
            "Features",
            Outlet.OF_A_MONITOR + name + "-features",
            1 / session.step(),
            session.channels().stream()
                .flatMap(
                    channel ->
                        columns.stream()
                            .map(column -> Collections.singletonList(channel + " " + column)))
                .collect(Collectors.toList()));
    try {
      episodes =
          Outlet.ofMarkers(lsl, name + "-episodes", Outlet.OF_A_MONITOR + name + "-episodes");
    } catch (FracEegException e) {
      features.close();
      throw e;
    }
  }

  String words() {
    return "The features are offered as the stream "
        + Words.quoted(name + "-features")
        + ", and episodes as "
        + Words.quoted(name + "-episodes")
        + ".";
  }

  /**
   * Sends each epoch with the time of its end, and each announcement with that of the latest
   * sample.
   *
   * @param zero this machine's time at the stream's second 0
   */
  void push(MonitorUpdate update, double zero, double seconds) {
    for (Table epoch : update.epochs()) {
      double[][] values = columns.stream().map(epoch::numbers).toArray(double[][]::new);
      features.push(
          Vectors.of(
              epoch.rows() * values.length, i -> values[i % values.length][i / values.length]),
          zero + epoch.column("end_s").number(0));
    }
    Receiver.announcements(update).forEach(text -> episodes.push(text, zero + seconds));
  }

  @Override
  public void close() {
    features.close();
    episodes.close();
  }
}
