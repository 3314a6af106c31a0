package org.fraceeg.imagej.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fraceeg.FracEegException;
import org.fraceeg.features.spi.Excerpt;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Table;

/** "Open Recording": the samples of a file as a table or an image. */
final class OpenRecording implements MenuEntry {
  static final Parameter<String> AS =
      Parameter.choice(
              "as",
              Arrays.asList("table", "image"),
              "A column for each channel, or an image with a row for each.")
          .orElse("table");

  @Override
  public boolean ask(Form form) {
    List<Parameter<?>> fields = new ArrayList<>(Arrays.asList(AnalyzeFile.FILE, AS));
    fields.addAll(Excerpt.PARAMETERS);
    fields.addAll(ReadOptions.PARAMETERS);
    boolean accepted = form.page("Open the samples of a recording.", fields);
    Signal.require(
        !accepted || !form.get(AnalyzeFile.FILE.name()).isEmpty(),
        "No file is given. Choose a recording with Browse.");
    return accepted;
  }

  @Override
  public void run(Given given) {
    Path file = Disk.path(given.options(AnalyzeFile.FILE).get(AnalyzeFile.FILE));
    try (Recording recording = Recordings.open(file, given.take(ReadOptions.PARAMETERS))) {
      show(Disk.name(file), recording, given);
    }
  }

  static boolean show(String title, Recording recording, Given given) {
    boolean asImage = given.options(AS).get(AS).equals("image");
    Tables tables = new Tables(given);
    Excerpt excerpt = new Excerpt(recording, given.rest());
    Table columns = excerpt.table();
    if (!asImage) {
      tables.show(title, columns);
    } else if (Double.isNaN(excerpt.rate())) {
      throw new FracEegException(
          "noRate",
          "An image needs the sampling rate, and the data states none. Give srate, or open a"
              + " table.");
    } else {
      List<String> names = columns.names().subList(1, columns.names().size());
      double[] times = columns.numbers(columns.names().get(0));
      Maps.overTime(names, times, 1 / excerpt.rate())
          .add(title, times, c -> columns.numbers(names.get(c)))
          .show(title, false);
    }
    Finding finding = new Finding(title);
    finding.answer.add(
        "The recording is open, with "
            + Words.count(columns.names().size() - 1, "channel")
            + " of "
            + Words.count(columns.rows(), "sample")
            + ".");
    finding.warnings.addAll(recording.warnings());
    if (!asImage) {
      finding.then("Analyze a channel", "Analyze Signal").then("Check a channel", "Check Signal");
    }
    finding.tell(given);
    return true;
  }
}
