package org.fraceeg.epoch.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Event;

/** The spans of a recording that are marked as bad, and the epochs that they touch. */
public final class MarkedSpans {
  /**
   * Files round their times, so a mark that only meets the edge of an epoch may seem to enter it.
   */
  private static final double SLACK = 1e-6;

  private final List<Event> marks;

  public MarkedSpans(List<Event> marks) {
    this.marks =
        marks.stream()
            .sorted(Comparator.comparingDouble(Event::onset))
            .collect(Collectors.toList());
  }

  /**
   * For each epoch the label of a mark that overlaps it, or nothing. As in MNE, any overlap counts,
   * and a mark that lasts no time must lie inside.
   */
  public String[] over(Epochs epochs) {
    String[] labels = new String[epochs.count()];
    Arrays.fill(labels, "");
    Event furthest = null;
    int next = 0;
    for (int epoch = 0; epoch < labels.length; epoch++) {
      // The end is NaN for data without a rate, which is one epoch.
      for (;
          next < marks.size() && !(marks.get(next).onset() >= epochs.end(epoch) - SLACK);
          next++) {
        furthest =
            furthest == null || end(marks.get(next)) > end(furthest) ? marks.get(next) : furthest;
      }
      if (furthest != null && end(furthest) > epochs.start(epoch) + SLACK) {
        labels[epoch] = furthest.label();
      }
    }
    return labels;
  }

  private static double end(Event mark) {
    return mark.onset() + mark.duration();
  }

  /**
   * The marked samples of a track, in order and apart: each range as its stretch, its first sample
   * and the one after its last.
   */
  public List<long[]> ranges(Timeline timeline, Track track) {
    List<long[]> ranges = new ArrayList<>();
    for (int s = 0; s < track.stretches(); s++) {
      long[] open = null;
      for (Event mark : marks) {
        double first = Math.floor((mark.onset() + SLACK - timeline.onset(s)) * track.rate());
        double last =
            Math.max(first + 1, Math.ceil((end(mark) - SLACK - timeline.onset(s)) * track.rate()));
        long from = (long) Math.max(0, first);
        long to = Math.min(track.length(s), (long) last);
        if (from < to && open != null && from <= open[2]) {
          open[2] = Math.max(open[2], to);
        } else if (from < to) {
          open = new long[] {s, from, to};
          ranges.add(open);
        }
      }
    }
    return ranges;
  }
}
