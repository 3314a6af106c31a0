package org.fraceeg.host;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.live.MonitorSession;
import org.fraceeg.live.MonitorUpdate;
import org.fraceeg.table.Table;

/** What a monitor has had to say since it was last asked, in the words of a live window. */
public final class LiveNews {
  private final List<MonitorUpdate> updates;
  private final List<String> lines = new ArrayList<>();
  private final List<String> withoutWarnings = new ArrayList<>();
  private final Optional<MonitorSession> session;

  /** Takes the news from a monitor, which then no longer has them. */
  public LiveNews(LiveMonitor monitor, Wording wording) {
    updates = monitor.updates();
    monitor.lines().forEach(line -> lines.add(Words.printable(line)));
    withoutWarnings.addAll(lines);
    session = monitor.session();
    for (MonitorUpdate update : updates) {
      update.warnings().forEach(one -> lines.add(Words.printable("Warning: " + wording.say(one))));
      for (String announcement : LiveMonitor.announcements(update)) {
        lines.add(episode(announcement));
        withoutWarnings.add(episode(announcement));
      }
    }
  }

  /** An announcement as a line for people. */
  public static String episode(String announcement) {
    return "Episode: " + announcement + ".";
  }

  public List<MonitorUpdate> updates() {
    return Collections.unmodifiableList(updates);
  }

  /** The sentences on the stream, and then the warnings and the episodes as they came. */
  public List<String> lines() {
    return Collections.unmodifiableList(lines);
  }

  /** The same for a host that raises the warnings in its own way. */
  public List<String> withoutWarnings() {
    return Collections.unmodifiableList(withoutWarnings);
  }

  /** The line on the latest epoch, if a new one is complete. */
  public Optional<String> status() {
    Optional<Table> latest =
        updates.stream().flatMap(update -> update.epochs().stream()).reduce((first, last) -> last);
    return session.flatMap(own -> latest.map(epoch -> LiveDisplay.status(epoch, own.feature())));
  }
}
