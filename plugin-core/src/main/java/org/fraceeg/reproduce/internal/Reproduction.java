package org.fraceeg.reproduce.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.analysis.internal.Catalogue;
import org.fraceeg.analysis.internal.ChannelChoice;
import org.fraceeg.analysis.internal.Columns;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.analysis.internal.Timeline;
import org.fraceeg.batch.internal.Inputs;
import org.fraceeg.method.internal.Fields;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Options;
import org.fraceeg.method.internal.Parameter;
import org.fraceeg.method.internal.Values;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.ReadOptions;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.internal.labels.Labels;
import org.fraceeg.study.internal.Comparison;
import org.fraceeg.study.internal.Corpus;
import org.fraceeg.study.internal.Findings;
import org.fraceeg.study.internal.Rows;
import org.fraceeg.text.internal.Disk;
import org.fraceeg.text.internal.Json;
import org.fraceeg.text.internal.Words;

/**
 * Repeats one paper's results with the product's ordinary features, and sets them beside the
 * published ones.
 */
public final class Reproduction {
  public static final List<String> PAPERS =
      Collections.unmodifiableList(Arrays.asList("ihlen", "franca", "domingues", "li", "zorick"));
  public static final Parameter<String> DATA =
      Parameter.text("data", "A recording or a folder of them.");

  /** The data, and the settings of an analysis that say how to read it. */
  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(
          Arrays.asList(
              DATA,
              Settings.CHANNELS,
              Labels.SOURCE.byDefault("beside, else annotations"),
              ReadOptions.SRATE));

  final Findings findings;
  private final Rows results = new Rows();
  private final Options options;
  private final Progress progress;

  private Reproduction(String paper, Options options, Progress progress) {
    this.findings = new Findings("Reproduction: " + paper);
    this.options = options;
    this.progress = progress;
    findings.put("results", new Columns());
  }

  public static Findings of(String paper, Map<String, ?> given, Progress progress) {
    List<Consumer<Reproduction>> all =
        Arrays.asList(Ihlen::run, Franca::run, Domingues::run, Li::run, Zorick::run);
    int index = Words.indexOf("paper", paper, PAPERS);
    Reproduction work =
        new Reproduction(PAPERS.get(index), Options.of(PARAMETERS).withAll(given), progress);
    all.get(index).accept(work);
    work.findings.put("results", work.results.columns());
    return work.findings;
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
    return Inputs.find(
        Collections.singletonList(Disk.path(options.get(DATA))), settings(), findings::note);
  }

  /** The first samples of a channel, up to so many or to its first gap. */
  static double[] opening(Path file, Settings settings, String channel, int most) {
    try (Recording recording = Formats.open(file, new ReadOptions(settings.general()))) {
      Track track =
          new Timeline(recording).track(ChannelChoice.matching(recording.channels(), channel)[0]);
      return track.read(0, 0, (int) Math.min(most, track.length(0)));
    }
  }

  /** These settings, under what the user said of the data. */
  Settings settings(Object... namesAndValues) {
    Map<String, Object> own = options.values();
    own.remove(DATA.name());
    return Settings.of(Json.object(namesAndValues)).with(own);
  }

  Columns analyse(Corpus corpus, Settings settings) {
    return corpus.analyse(settings, plan -> {}, alive());
  }

  /** An analysis of one simulated series, whose time counts in samples. */
  Columns analyse(double[] series, Object... settings) {
    return analyse(Corpus.of(Recording.of(1, series)), Settings.of(Json.object(settings)));
  }

  /**
   * The user's recordings, labelled by the file beside each, else by its annotations, else by
   * "seizure" or "nonseizure" in its name. Their subject is the name without that word.
   */
  Corpus labelled() {
    Map<String, Path> files = files();
    return (settings, check, going) -> {
      List<Columns> tables = new ArrayList<>();
      List<FracEegException> failures = new ArrayList<>();
      files.forEach(
          (name, file) -> {
            try {
              tables.add(
                  labelled(
                      name,
                      settings,
                      next ->
                          Corpus.of(Collections.singletonMap(name, file))
                              .analyse(next, check, going)));
            } catch (FracEegException e) {
              failures.add(e);
            }
          });
      if (tables.isEmpty() || failures.stream().anyMatch(e -> e.code().equals("cancelled"))) {
        throw failures.get(failures.size() - 1);
      }
      failures.stream()
          .filter(
              e -> findings.warnings().stream().noneMatch(w -> w.message().equals(e.getMessage())))
          .forEach(e -> findings.warn(e.code(), String.valueOf(e.getMessage())));
      return Columns.joined(tables);
    };
  }

  private static Columns labelled(
      String name, Settings settings, Function<Settings, Columns> analysis) {
    Columns table;
    try {
      table =
          analysis.apply(
              settings.find(Labels.SOURCE).isPresent()
                  ? settings
                  : settings.with(Collections.singletonMap(Labels.SOURCE.name(), "beside")));
    } catch (FracEegException e) {
      if (!e.code().equals("badLabels") || settings.find(Labels.SOURCE).isPresent()) {
        throw e;
      }
      table = analysis.apply(settings);
    }
    Matcher word = Pattern.compile("(?i)[-_ ]?(non[-_ ]?)?seizure(?=[^/]*$)").matcher(name);
    if (word.find() && Arrays.stream(table.texts("label")).allMatch(String::isEmpty)) {
      String label = word.group(1) == null ? "seizure" : "interictal";
      table.put("label", table.rows(), row -> label);
    }
    String subject = word.replaceFirst("");
    return table.put("subject", table.rows(), row -> subject);
  }

  static Findings compare(Columns table, Object... options) {
    return Comparison.of(table, Options.of(Comparison.PARAMETERS).withAll(Json.object(options)));
  }

  static Fields estimate(String name, double[] series, Object... options) {
    Method<?> method = Catalogue.find(name, Catalogue.all());
    return new Fields(
        method.report(
            method.defaults().withAll(Json.object(options)), series, new int[0], Double.NaN));
  }
}
