package org.fraceeg.cli;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.LiveMonitor;
import org.fraceeg.live.MonitorUpdate;
import org.fraceeg.table.Table;

/**
 * A monitor in the terminal: what happens line by line, and below that one line with the latest
 * epoch.
 */
final class LiveView {
  /** Every console has these. A later one is a higher value. */
  private static final String SHADES = "_.-=+*#";

  private static final int TRAIL = 24;

  /** In a log, a line is written for every so many seconds of the stream. */
  private static final double LOGGED_EVERY = 10;

  private final LiveMonitor monitor;
  private final PrintWriter err;
  private final boolean terminal;
  private final Deque<Double> means = new ArrayDeque<>();
  private double logged = Double.NEGATIVE_INFINITY;
  private int drawn;

  LiveView(LiveMonitor monitor, PrintWriter err, boolean terminal) {
    this.monitor = monitor;
    this.err = err;
    this.terminal = terminal;
  }

  void refresh() {
    List<MonitorUpdate> updates = monitor.updates();
    for (String line : monitor.lines()) {
      say(line);
    }
    for (MonitorUpdate update : updates) {
      update.warnings().forEach(warning -> say(BatchConsole.line(warning)));
      LiveMonitor.announcements(update).forEach(text -> say("Episode: " + text + "."));
      monitor
          .session()
          .ifPresent(session -> update.epochs().forEach(epoch -> show(epoch, session.feature())));
    }
  }

  private void show(Table epoch, String feature) {
    double[] values = Arrays.stream(epoch.numbers(feature)).filter(Double::isFinite).toArray();
    means.add(Arrays.stream(values).average().orElse(Double.NaN));
    if (means.size() > TRAIL) {
      means.remove();
    }
    double end = epoch.column("end_s").number(0);
    String line =
        String.format(
            Locale.ROOT,
            "%7.1f s  %s %.3f  %s  %d of %d channels",
            end,
            feature,
            means.getLast(),
            trail(),
            values.length,
            epoch.rows());
    if (terminal) {
      clear();
      err.print(line);
      err.flush();
      drawn = line.length();
    } else if (end >= logged + LOGGED_EVERY) {
      logged = end;
      say(line);
    }
  }

  /** The latest means, each as a sign between the lowest and the highest of them. */
  private String trail() {
    double[] all = means.stream().mapToDouble(Double::doubleValue).toArray();
    DoubleSummaryStatistics known = Arrays.stream(all).filter(Double::isFinite).summaryStatistics();
    double low = known.getMin();
    double span = Math.max(Double.MIN_NORMAL, known.getMax() - low);
    StringBuilder signs = new StringBuilder("[");
    for (int i = 0; i < TRAIL; i++) {
      signs.append(
          i >= all.length || Double.isNaN(all[i])
              ? ' '
              : SHADES.charAt((int) Math.round((all[i] - low) / span * (SHADES.length() - 1))));
    }
    return signs.append(']').toString();
  }

  void clear() {
    err.print(drawn == 0 ? "" : "\r" + String.join("", Collections.nCopies(drawn, " ")) + "\r");
    drawn = 0;
  }

  void say(String line) {
    clear();
    err.println(Words.printable(line));
  }
}
