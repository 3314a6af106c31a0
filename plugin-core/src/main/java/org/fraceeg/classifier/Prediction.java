package org.fraceeg.classifier;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.ResultFiles;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.recording.Event;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;

/**
 * The states that a {@link Classifier} sees in a recording.
 *
 * @since 0.2.0
 */
public final class Prediction extends Findings {
  Prediction(Findings findings) {
    super(findings);
  }

  /** The runs of epochs with one likeliest state; or the episodes by rule, if one was given. */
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

  /**
   * Writes all tables and a page into a folder, in the place of earlier results of this kind.
   *
   * @return a warning if other files in the folder are now out of date
   * @since 0.3.0
   */
  public List<Warning> write(Path folder) {
    return ResultFolder.write(
        folder, ResultKind.PREDICTION, ResultFiles.of(ResultKind.PREDICTION, this));
  }
}
