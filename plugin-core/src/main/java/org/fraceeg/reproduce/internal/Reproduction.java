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
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.features.internal.Cohort;
import org.fraceeg.features.internal.Corpus;
import org.fraceeg.features.internal.Inputs;
import org.fraceeg.features.internal.Settings;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Call;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.Source;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.method.internal.Method;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Table;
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

  public static final Command COMMAND =
      Command.named("reproduce", Command.Input.NONE, Reproduction::run)
          .about(
              "Reproduce a paper",
              "Repeat a paper's results, and set them beside the published ones.",
              "results, and for some papers more.")
          .taking(Arrays.asList(PAPER, DATA))
          .taking(READING)
          .writing("results.csv", "report.html")
          .with(Command.Trait.NO_MENU);

  final Answer findings;
  private final Rows results = new Rows();
  private final Options options;
  private final Progress progress;

  private Reproduction(String paper, Options options, Progress progress) {
    this.findings = new Answer("Reproduction: " + paper);
    this.options = options;
    this.progress = progress;
    findings.put("results", Table.empty());
  }

  private static Answer run(Call call) {
    List<Consumer<Reproduction>> all =
        Arrays.asList(Ihlen::run, Franca::run, Domingues::run, Li::run, Zorick::run);
    int index = Words.indexOf("paper", call.options().get(PAPER), PAPERS);
    Reproduction work = new Reproduction(PAPERS.get(index), call.options(), call.progress());
    all.get(index).accept(work);
    work.findings.put("results", work.results.table());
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
    return Cohort.of(Collections.singletonMap(Disk.name(file), file), settings.general())
        .inputs()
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
    return Settings.of(Json.object(namesAndValues)).with(Options.take(options.values(), READING));
  }

  Table analyse(Corpus corpus, Settings settings) {
    return corpus.analyse(settings, plan -> {}, alive());
  }

  /** An analysis of one simulated series, whose time counts in samples. */
  Table analyse(double[] series, Object... settings) {
    return analyse(Corpus.of(Recording.of(1, series)), Settings.of(Json.object(settings)));
  }

  /**
   * The user's recordings, labelled by the file beside each, else by its annotations, else by
   * "seizure" or "nonseizure" in its name. Their subject is the name without that word.
   */
  Corpus labelled() {
    Map<String, Path> files = files();
    return (settings, check, going) -> {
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
                          Corpus.of(Collections.singletonMap(name, file))
                              .analyse(Dreams.settings(file, next), check, going)));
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
                  : settings.with(Collections.singletonMap(Common.LABELS.name(), "beside")));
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

  static Answer compare(Table table, Object... options) {
    return Compare.COMMAND.run(Source.of(table), Json.object(options), share -> true);
  }

  static Fields estimate(String name, double[] series, Object... options) {
    Method<?> method = Catalogue.find(name, Catalogue.all());
    return new Fields(
        method.report(
            method.defaults().withAll(Json.object(options)), series, new int[0], Double.NaN));
  }
}
