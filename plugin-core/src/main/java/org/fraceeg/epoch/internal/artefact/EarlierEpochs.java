package org.fraceeg.epoch.internal.artefact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The measures of a stream's recent epochs, against which the next is judged. */
public final class EarlierEpochs {
  private final int most;
  private final Map<String, Deque<Marks>> channels = new HashMap<>();
  private boolean remembers;

  public EarlierEpochs(int most) {
    this.most = most;
  }

  /** Says whether the epoch that comes next joins them. */
  public void remember(boolean next) {
    remembers = next;
  }

  /** A channel's earlier epochs, and then this one. */
  List<Marks> with(String channel, Marks latest) {
    Deque<Marks> own = channels.computeIfAbsent(channel, name -> new ArrayDeque<>());
    List<Marks> all = new ArrayList<>(own);
    all.add(latest);
    if (remembers) {
      own.add(latest);
    }
    if (own.size() > most) {
      own.remove();
    }
    return all;
  }
}
