package org.fraceeg.recording.spi;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;

/** What a person or a program has marked as bad in a recording, apart from whole channels. */
public final class BadMarks {
  /** The label of a trial that is marked for rejection in EEGLAB. */
  public static final String TRIAL = "rejected trial";

  /** BrainVision's type of marker, which EEGLAB keeps in the field code. */
  public static final String INTERVAL = "Bad Interval";

  /** MNE's rule. A file that went through BrainVision has the type Comment in front. */
  private static final Pattern BAD = Pattern.compile("(?is)(comment/)?bad.*");

  private BadMarks() {}

  /** A recording that may have marks which the labels of its events do not show. */
  public interface Holder {
    List<Event> badSpans();
  }

  /** Whether an event marks its span as bad. A boundary is a cut instead. */
  public static boolean isBad(Event event) {
    return BAD.matcher(event.label()).matches() && !Latencies.isBoundary(event.label());
  }

  /** The marks that are not among a recording's events. */
  public static List<Event> apart(Recording recording) {
    return recording instanceof Holder ? ((Holder) recording).badSpans() : Collections.emptyList();
  }

  /** The span of a marked trial, which counts from 0. */
  public static Event trial(long index, long points, double rate) {
    return new Event(index * points / rate, points / rate, TRIAL);
  }

  /** The warning for ICA components, counted from 1, that are flagged but still in the channels. */
  public static Optional<Warning> components(double[] flagged) {
    return flagged.length == 0
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "markedComponents",
                "Flagged for rejection in EEGLAB, but still in the channels: "
                    + (flagged.length == 1 ? "component " : "components ")
                    + Arrays.stream(flagged)
                        .mapToObj(Words::exact)
                        .collect(Collectors.joining(", "))
                    + ". Remove flagged components in EEGLAB to analyse the data without them."));
  }
}
