package org.fraceeg.reproduce.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.Batch;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.FileSearch;
import org.fraceeg.features.internal.SingleAnalysis;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;
import org.fraceeg.option.LabelSource;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.table.internal.Rows;

/**
 * Repeats one paper's results with the product's ordinary features, and sets them beside the
 * published ones.
 */
public final class Reproduction {
  private static final List<String> PAPERS =
      Collections.unmodifiableList(Arrays.asList("ihlen", "franca", "domingues", "li", "zorick"));
  private static final Parameter<String> PAPER =
      Parameter.text("paper", "One of " + String.join(", ", PAPERS) + ".");
  private static final Parameter<String> DATA =
      Parameter.text("data", "A recording or a folder of them.").picks(Parameter.Pick.FOLDER);

  /** The settings of an analysis that say how to read the data. */
  private static final List<Parameter<?>> READING =
      Arrays.asList(
          Common.CHANNELS,
          Common.LABELS.byDefault("beside, else annotations"),
          ReadOptions.SRATE,
          Common.STAGE,
          Common.DESIGN,
          Common.RENAME);

  public static final List<Parameter<?>> PARAMETERS =
      Parameter.join(Arrays.asList(PAPER, DATA), READING);

  final FindingsDraft findings;
  private final Rows results = new Rows();
  private final Options options;
  private final Progress progress;

  private Reproduction(String paper, Options options, Progress progress) {
    this.findings = new FindingsDraft("Reproduction: " + paper);
    this.options = options;
    this.progress = progress;
    findings.put("results", Table.empty());
  }

  /** Repeats the paper that the options name. */
  public static Findings run(Options options, Progress progress) {
    List<Consumer<Reproduction>> all =
        Arrays.asList(Ihlen::run, Franca::run, Domingues::run, Li::run, Zorick::run);
    int index = Words.indexOf("paper", options.get(PAPER), PAPERS);
    Reproduction work = new Reproduction(PAPERS.get(index), options, progress);
    all.get(index).accept(work);
    work.findings.put("results", work.results.table());
    return work.findings.findings();
  }

  /** One line of results.csv. What the paper gives in words stays words. */
  void result(Object table, Object row, Object published, double measured) {
    results.add(
        "table",
        table.toString(),
        "row",
        row.toString(),
        "published",
        Values.show(published),
        "measured",
        measured);
  }

  /** Keeps a host able to cancel, though the share done is unknown. */
  Progress alive() {
    return share -> progress.advance(0);
  }

  boolean hasData() {
    return options.find(DATA).isPresent();
  }

  Map<String, Path> files() {
    return FileSearch.find(
        Collections.singletonList(Disk.path(options.get(DATA))), settings().general());
  }

  /** The first samples of a channel, up to so many or to its first gap. */
  static double[] opening(Path file, Settings settings, String channel, int most) {
    return Dataset.of(Collections.singletonMap(Disk.name(file), file), settings.general())
        .sources()
        .get(0)
        .read(
            settings,
            (recording, own) -> {
              Track track =
                  new Timeline(recording)
                      .track(ChannelChoice.matching(recording.channels(), channel)[0]);
              return track.read(0, 0, (int) Math.min(most, track.length(0)));
            });
  }

  /** These settings, under what the user said of the data. */
  Settings settings(Object... namesAndValues) {
    return Settings.of(Json.object(namesAndValues)).with(UserSettings.of(options));
  }

  /** Recordings that a paper analyses, perhaps several times. */
  interface Corpus extends BiFunction<Settings, Progress, Table> {}

  static Corpus corpus(Map<String, Path> files) {
    return (settings, going) -> Batch.table(Dataset.of(files, settings.general()), settings, going);
  }

  static Corpus corpus(Recording recording) {
    return (settings, going) -> SingleAnalysis.of(recording, "data", settings, going).table();
  }

  Table analyse(Corpus corpus, Settings settings) {
    return corpus.apply(settings, alive());
  }

  /** An analysis of one simulated series, whose time counts in samples. */
  Table analyse(double[] series, Object... settings) {
    return analyse(corpus(Recording.of(1, series)), Settings.of(Json.object(settings)));
  }

  /**
   * The user's recordings, labelled by the file beside each, else by its annotations, else by
   * "seizure" or "nonseizure" in its name. Their subject is the name without that word.
   */
  Corpus labelled() {
    Map<String, Path> files = files();
    return (settings, going) -> {
      List<Table> tables = new ArrayList<>();
      List<FracEegException> failures = new ArrayList<>();
      files.forEach(
          (name, file) -> {
            try {
              tables.add(
                  labelled(
                      name,
                      settings,
                      next ->
                          corpus(Collections.singletonMap(name, file))
                              .apply(Dreams.settings(file, next), going)));
            } catch (FracEegException e) {
              failures.add(e);
            }
          });
      if (tables.isEmpty() || failures.stream().anyMatch(e -> e.code().equals("cancelled"))) {
        throw failures.get(failures.size() - 1);
      }
      failures.forEach(
          e ->
              findings.warn(
                  Collections.singletonList(
                      new Warning(e.code(), String.valueOf(e.getMessage())))));
      return Table.concat(tables);
    };
  }

  private static Table labelled(
      String name, Settings settings, Function<Settings, Table> analysis) {
    Table table;
    try {
      table =
          analysis.apply(
              settings.find(Common.LABELS).isPresent()
                  ? settings
                  : settings.with(UserSettings.NONE.orElse(Common.LABELS, LabelSource.BESIDE)));
    } catch (FracEegException e) {
      if (!e.code().equals("badLabels") || settings.find(Common.LABELS).isPresent()) {
        throw e;
      }
      table = analysis.apply(settings);
    }
    Matcher word = Pattern.compile("(?i)[-_ ]?(non[-_ ]?)?seizure(?=[^/]*$)").matcher(name);
    if (word.find() && Arrays.stream(table.texts("label")).allMatch(String::isEmpty)) {
      String label = word.group(1) == null ? "seizure" : "interictal";
      table = table.with("label", table.rows(), row -> label);
    }
    String subject = word.replaceFirst("");
    return table.with("subject", table.rows(), row -> subject);
  }

  static Fields estimate(String name, double[] series, Object... options) {
    Method<?> method = Catalogue.find(name, Catalogue.all());
    return new Fields(
        method.report(
            method.defaults().withAll(Json.object(options)), series, new int[0], Double.NaN));
  }
}
