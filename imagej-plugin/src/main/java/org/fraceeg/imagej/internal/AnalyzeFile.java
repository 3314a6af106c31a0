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
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.Captions;
import org.fraceeg.host.Commands;
import org.fraceeg.host.FolderAnalysis;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.Recipe;
import org.fraceeg.host.Suggestions;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Table;

/** "Analyze File": what the command line's analyze does, into a table and images. */
final class AnalyzeFile implements MenuEntry {
  static final Parameter<String> FILE =
      Parameter.text(
              "file", "A recording: EDF, BDF, BrainVision, EEGLAB, FIF, XDF, MAT, text and others.")
          .picks(Parameter.Pick.FILE);
  private static final Parameter<String> OUT =
      Parameter.text(
              "out",
              "A folder for the table, its settings and the report. A folder of recordings needs"
                  + " one.")
          .byDefault("no files are written")
          .picks(Parameter.Pick.FOLDER);

  @Override
  public boolean ask(Form form) {
    List<Parameter<?>> more = new ArrayList<>(Suggestions.details());
    more.add(Common.EVENTS);
    more.addAll(ReadOptions.PARAMETERS);
    more.addAll(Arrays.asList(Common.NAMES, Common.DESIGN));
    more.add(Common.SCALE_RANGE);
    more.add(Common.MISSING);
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
            || form.confirm(preview(Given.parse(form.options(), false).forCommand())))
        && Replacement.settle(form, Commands.find("analyze"));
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
      Host.warn(given.wording(), understood.warnings());
      return;
    }
    Options own = given.options(FILE, OUT, AnalysisPages.MAPS);
    Tables tables = new Tables(given);
    Recipe settings = Recipe.of(given.rest());
    int[] maps = AnalysisPages.maps(own, settings);
    Path file = Disk.path(own.get(FILE));
    Finding finding = new Finding("Analysis of " + Disk.name(file));
    Table rows =
        own.find(OUT)
            .map(out -> intoFolder(file, settings, Disk.path(out), tables.overwrites(), finding))
            .orElseGet(() -> inMemory(file, settings, finding));
    if (!given.isByHand()) {
      finding.notes.forEach(paragraph -> IJ.log("FracEEG methods: " + paragraph));
    }
    LastFeatures.keep("Analyze File", file, rows, given.rest());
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
      finding.figures.addAll(Figures.split(shown.strips()));
    }
    finding.answer.add(summary(rows, settings));
    finding
        .thenAskOfTable("")
        .then("Time course", "Timecourse", Json.object("file", file.toString()))
        .tell(given);
  }

  /** How much was analysed, and the range of each method's first feature. */
  private static String summary(Table rows, Recipe settings) {
    StringBuilder text =
        new StringBuilder(
            "Results has "
                + Words.count(rows.rows(), "row")
                + " from "
                + Words.count(Arrays.stream(rows.texts("channel")).distinct().count(), "channel")
                + ".");
    for (MethodSpec method : settings.methods()) {
      String column = method.name() + "_" + method.features().get(0).name();
      double[] sorted =
          rows.has(column)
              ? Arrays.stream(rows.numbers(column)).filter(Double::isFinite).sorted().toArray()
              : new double[0];
      if (sorted.length > 0) {
        text.append(
            " "
                + Captions.ofFeature(column, "")
                + ": from "
                + Words.rounded(sorted[0], 3)
                + " to "
                + Words.rounded(sorted[sorted.length - 1], 3)
                + ".");
      }
    }
    return text.toString();
  }

  private static Table inMemory(Path file, Recipe settings, Finding finding) {
    try (Recording recording = settings.open(file)) {
      Table rows = settings.run(recording, Disk.name(file), Host.progress());
      finding.warnings.addAll(rows.warnings());
      finding.notes.add(settings.paragraph(rows));

      return rows;
    }
  }

  private static Table intoFolder(
      Path file, Recipe settings, Path out, boolean overwrite, Finding finding) {
    FolderAnalysis summary =
        FolderAnalysis.run(
            settings, Collections.singletonList(file), out, overwrite, Host.progress());
    if (summary.recordings() == 0) {
      throw new FracEegException("badFile", summary.failures().get(0).message());
    }
    finding.warnings.addAll(summary.failures());
    finding.warnings.addAll(summary.warnings());
    finding.reportIn(out.resolve(FolderAnalysis.REPORT));
    return Table.read(out.resolve(FolderAnalysis.FEATURES));
  }
}
