package org.fraceeg.classifier;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.recording.Event;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;

/** The states that a {@link Classifier} sees in a recording. */
public final class Prediction extends Findings {
  Prediction(Findings findings) {
    super(findings);
  }

  /** The runs of epochs with one likeliest state, by the mean over channels. */
  public List<Event> episodes() {
    Table events = table("events");
    return IntStream.range(0, events.rows())
        .mapToObj(
            row ->
                new Event(
                    events.column("onset").number(row),
                    events.column("duration").number(row),
                    events.column("label").text(row)))
        .collect(Collectors.toList());
  }

  /** Each channel and epoch, with its likeliest state and the probability of each. */
  public Table rows() {
    return table("rows");
  }
}
