package org.fraceeg.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fraceeg.features.internal.StreamPlans;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.live.internal.MonitorOptions;
import org.fraceeg.settings.internal.Settings;

/** The sentences in which a session says what it does. */
final class MonitorNotes {
  private MonitorNotes() {}

  /** The filters look {@code needed} seconds ahead. */
  static List<String> of(
      MonitorSession session, Settings settings, double needed, Announcer announcer) {
    double epoch = settings.general().get(Common.EPOCH);
    List<String> notes = new ArrayList<>();
    notes.add(
        "It analyses "
            + Words.count(session.channels().size(), "channel")
            + " in epochs of "
            + Words.rounded(epoch, 6)
            + " s, one every "
            + Words.rounded(session.step(), 6)
            + " s. The delay of a row after its epoch is "
            + Words.rounded(session.delay(), 4)
            + " s"
            + (session.delay() < needed - 1e-6
                ? ", which is less than the "
                    + Words.rounded(needed, 3)
                    + " s that the filters need, so the numbers differ a little from those of"
                    + " analyze."
                : "."));
    String reject = settings.find(Common.REJECT).orElse("none").toLowerCase(Locale.ROOT);
    if (reject.equals("auto")
        || (reject.equals("technical") && settings.preprocessing().references())) {
      notes.add(
          "reject "
              + reject
              + " works from the past alone: it judges "
              + (reject.equals("auto") ? "an epoch against" : "the channels of the reference by")
              + " the "
              + StreamPlans.MEMORY_SECONDS / 60
              + " minutes before, and knows no labels.");
    }
    if (announcer.isOn()) {
      notes.add(announcer.words(epoch, session.step(), session.delay()));
    }
    notes.add(MonitorOptions.NO_ALARM);
    return notes;
  }
}
