package org.fraceeg.imagej.internal;

import ij.IJ;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.analysis.internal.Columns;
import org.fraceeg.analysis.internal.MethodsText;
import org.fraceeg.analysis.internal.Plan;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.analysis.internal.Suggestions;
import org.fraceeg.analysis.internal.Table;
import org.fraceeg.analysis.internal.TableFile;
import org.fraceeg.batch.internal.Batch;
import org.fraceeg.batch.internal.Inputs;
import org.fraceeg.batch.internal.Results;
import org.fraceeg.method.internal.Options;
import org.fraceeg.method.internal.Parameter;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.ReadOptions;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.report.internal.Report;
import org.fraceeg.report.internal.Summary;
import org.fraceeg.study.internal.Study;
import org.fraceeg.text.internal.Disk;
import org.fraceeg.text.internal.Json;
import org.jspecify.annotations.Nullable;

/** "Analyze File": what the command line's analyze does, into a table and images. */
final class AnalyzeFile implements Command {
  static final Parameter<String> FILE =
      Parameter.text("file", "A recording: EDF, BDF, BrainVision, EEGLAB, WFDB, MAT or text.");
  private static final Parameter<String> OUT =
      Parameter.text(
              "out",
              "A folder for features.csv, settings.json and report.html. With it, file may be a"
                  + " folder.")
          .byDefault("write no files");

  private static volatile Study.@Nullable Input last;

  /** The result of the last run, for a study. */
  static Study.Input last() {
    Study.Input input = last;
    if (input == null) {
      throw new FracEegException(
          "badInput", "There is no table. Run FracEEG Analyze File first, or give a file.");
    }
    return input;
  }

  @Override
  public boolean ask(Form form) {
    List<Parameter<?>> more = new ArrayList<>(Suggestions.details());
    more.add(Settings.EVENTS);
    more.addAll(ReadOptions.PARAMETERS);
    return form.page(
            "Analyse the channels and epochs of a recording.",
            Arrays.asList(
                FILE, Settings.CHANNELS, Settings.EPOCH, Settings.STEP, AnalysisPages.MAPS, OUT))
        && AnalysisPages.ask(form, more, null);
  }

  @Override
  public void run(Given given) {
    Options own = given.options(FILE, OUT, AnalysisPages.MAPS);
    Tables tables = new Tables(given);
    Settings settings = Settings.of(given.rest());
    int[] maps = AnalysisPages.maps(own, settings);
    Path file = Disk.path(own.get(FILE));
    Columns rows =
        own.find(OUT)
            .map(out -> intoFolder(file, settings, Disk.path(out), tables.overwrites()))
            .orElseGet(() -> inMemory(file, settings));
    IJ.showProgress(1.0);
    tables.show(Tables.RESULTS, rows);
    if (settings.find(Settings.EPOCH).isPresent()
        && Arrays.stream(rows.texts("file")).distinct().count() == 1) {
      List<String> channels =
          Arrays.stream(rows.texts("channel")).distinct().collect(Collectors.toList());
      int count = channels.size();
      double[] starts = rows.numbers("start_s");
      double[] times = Vectors.of(rows.rows() / count, e -> starts[e * count]);
      double step = settings.find(Settings.STEP).orElse(settings.general().get(Settings.EPOCH));
      for (int column : maps) {
        String name = settings.columns().get(column);
        double[] cells = rows.numbers(name);
        Pictures.showOverTime(
            name, channels, times, step, c -> Vectors.of(times.length, e -> cells[c + e * count]));
      }
    }
  }

  private static Columns inMemory(Path file, Settings settings) {
    try (Recording recording = Formats.open(file, new ReadOptions(settings.general()))) {
      Table table = new Table(new Plan(recording, settings), Host.progress());
      Host.warn(table.warnings());
      IJ.log("FracEEG methods: " + MethodsText.of(table.plan().settings(), table.plan().inForce()));
      Columns rows = Columns.of(table, Disk.name(file));
      last =
          new Study.Input(
              () -> rows,
              () ->
                  Json.object(
                      "formatVersion",
                      Settings.FORMAT_VERSION,
                      "settings",
                      settings.replay(),
                      "inForce",
                      table.plan().inForce()),
              Study.files(Collections.singletonList(file))::corpus);
      return rows;
    }
  }

  private static Columns intoFolder(Path file, Settings settings, Path out, boolean overwrite) {
    Progress progress = Host.progress();
    List<Summary> summaries =
        new Batch(
                Inputs.find(Collections.singletonList(file), settings, IJ::log),
                settings,
                out,
                overwrite,
                "")
            .run(progress::advance);
    List<String> errors =
        summaries.stream()
            .filter(one -> !one.error().isEmpty())
            .map(one -> one.name() + ": " + one.error())
            .collect(Collectors.toList());
    if (errors.size() == summaries.size()) {
      throw new FracEegException("badFile", errors.get(0));
    }
    Host.warn(errors);
    long rows = summaries.stream().mapToLong(Summary::rows).sum();
    Host.warn(
        Report.tallies(summaries).stream()
            .map(tally -> new Warning(tally.code(), tally.summary(rows)))
            .collect(Collectors.toList()));
    last = Study.files(Collections.singletonList(out));
    return TableFile.read(out.resolve(Results.FEATURES));
  }
}
