package org.fraceeg.imagej.internal;

import ij.IJ;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.host.FolderAnalysis;
import org.fraceeg.host.Recipe;
import org.fraceeg.host.Suggestions;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.host.command.Source;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/** "Analyze File": what the command line's analyze does, into a table and images. */
final class AnalyzeFile implements MenuEntry {
  static final Parameter<String> FILE =
      Parameter.text(
              "file", "A recording: EDF, BDF, BrainVision, EEGLAB, FIF, XDF, MAT, text and others.")
          .picks(Parameter.Pick.FILE);
  private static final Parameter<String> OUT =
      Parameter.text(
              "out",
              "A folder for features.csv, settings.json and report.html. With it, file may be a"
                  + " folder.")
          .byDefault("write no files");

  private static volatile @Nullable Source last;

  /** The result of the last run, for a study. */
  static Source last() {
    Source input = last;
    if (input == null) {
      throw new FracEegException(
          "badInput", "There is no table. Run FracEEG Analyze File first, or give a file.");
    }
    return input;
  }

  @Override
  public boolean ask(Form form) {
    List<Parameter<?>> more = new ArrayList<>(Suggestions.details());
    more.add(Common.EVENTS);
    more.addAll(ReadOptions.PARAMETERS);
    more.addAll(Arrays.asList(Common.NAMES, Common.DESIGN));
    more.add(Common.SCALE_RANGE);
    if (!form.page(
        "Analyse the channels and epochs of a recording.",
        Arrays.asList(
            FILE,
            Common.PRESET.orElse("eeg"),
            Common.CHANNELS,
            Common.EPOCH,
            Common.STEP,
            AnalysisPages.MAPS,
            OUT))) {
      return false;
    }
    Signal.require(
        !form.get(FILE.name()).isEmpty(), "No file is given. Choose a recording with Browse.");
    form.put(Given.APPEND.name(), "true");
    return AnalysisPages.ask(form, more, 0, Double.NaN)
        && (!Files.isDirectory(Disk.path(form.get(FILE.name())))
            || form.confirm(preview(Given.parse(form.options(), false).forCommand())));
  }

  private static CommandOutput preview(Given given) {
    Path file = Disk.path(given.options(FILE, OUT, AnalysisPages.MAPS, Common.OVERWRITE).get(FILE));
    return FolderAnalysis.preview(
        Recipe.of(given.rest()), Collections.singletonList(file), Host.progress());
  }

  @Override
  public void run(Given given) {
    if (given.options(Common.DRY_RUN).get(Common.DRY_RUN)) {
      CommandOutput understood = preview(given);
      new Tables(given).showWith(understood.main(), Collections.emptyMap());
      understood.notes().forEach(note -> IJ.log("FracEEG: " + note));
      Host.warn(understood.warnings());
      return;
    }
    Options own = given.options(FILE, OUT, AnalysisPages.MAPS);
    Tables tables = new Tables(given);
    Recipe settings = Recipe.of(given.rest());
    int[] maps = AnalysisPages.maps(own, settings);
    Path file = Disk.path(own.get(FILE));
    Table rows =
        own.find(OUT)
            .map(out -> intoFolder(file, settings, Disk.path(out), tables.overwrites()))
            .orElseGet(() -> inMemory(file, settings));
    IJ.showProgress(1.0);
    tables.showRows(
        rows,
        IntStream.range(0, rows.rows())
            .mapToObj(row -> rows.column("file").text(row) + ":" + rows.column("channel").text(row))
            .collect(Collectors.toList()));
    if (settings.find(Common.EPOCH).isPresent()
        && Arrays.stream(rows.texts("file")).distinct().count() == 1) {
      List<String> channels =
          Arrays.stream(rows.texts("channel")).distinct().collect(Collectors.toList());
      int count = channels.size();
      double[] starts = rows.numbers("start_s");
      double[] times =
          IntStream.range(0, rows.rows() / count).mapToDouble(e -> starts[e * count]).toArray();
      double step =
          settings.find(Common.STEP).orElse(settings.find(Common.EPOCH).orElse(Double.NaN));
      Maps shown = Maps.overTime(channels, times, step);
      for (int column : maps) {
        String name = settings.columns().get(column);
        double[] cells = rows.numbers(name);
        shown.add(
            name,
            times,
            c -> IntStream.range(0, times.length).mapToDouble(e -> cells[c + e * count]).toArray());
      }
      shown.show(Disk.name(file), given.compact());
    }
  }

  private static Table inMemory(Path file, Recipe settings) {
    try (Recording recording = settings.open(file)) {
      Table rows = settings.run(recording, Disk.name(file), Host.progress());
      Host.warn(rows.warnings());
      IJ.log("FracEEG methods: " + settings.paragraph(rows));
      last = Source.of(rows);
      return rows;
    }
  }

  private static Table intoFolder(Path file, Recipe settings, Path out, boolean overwrite) {
    FolderAnalysis summary =
        FolderAnalysis.run(
            settings, Collections.singletonList(file), out, overwrite, Host.progress());
    if (summary.recordings() == 0) {
      throw new FracEegException("badFile", summary.failures().get(0).message());
    }
    Host.warn(summary.failures());
    Host.warn(summary.warnings());
    last = Source.files(Collections.singletonList(out));
    return Table.read(out.resolve(FolderAnalysis.FEATURES));
  }
}
