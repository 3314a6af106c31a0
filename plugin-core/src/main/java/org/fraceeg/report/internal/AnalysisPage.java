package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.dataset.internal.Understanding;
import org.fraceeg.features.internal.RecordingSummary;
import org.fraceeg.features.internal.WarningCount;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.SettingsFile;

/** One self-contained page on a whole analysis. */
public final class AnalysisPage {
  /** In a batch of more recordings than this, only the first gets figures of its own. */
  private static final int MOST_WITH_FIGURES = 12;

  private static final int MOST_QUALIFIERS = 3;
  private static final int MOST_LISTED = 2000;
  private static final int MOST_IN_FORCE = 4;

  private final Page page;
  private final Settings settings;
  private final List<RecordingSummary> done;
  private final List<RecordingSummary> failed;

  private AnalysisPage(Settings settings, List<RecordingSummary> summaries) {
    this.settings = settings;
    done = summaries.stream().filter(s -> !s.hasFailed()).collect(Collectors.toList());
    failed = summaries.stream().filter(RecordingSummary::hasFailed).collect(Collectors.toList());
    page =
        new Page(
            "An analysis of "
                + (done.size() == 1 ? done.get(0).name() : Words.count(done.size(), "recording")));
  }

  /** How many of so many recordings get figures of their own. */
  public static int withFigures(int recordings) {
    return recordings > MOST_WITH_FIGURES ? 1 : recordings;
  }

  /**
   * The page.
   *
   * @param figures the figures of those recordings that have any, by name
   * @param samples what each recording's signals look like, by name
   * @param notes what stands out
   */
  public static Page of(
      Settings settings,
      List<RecordingSummary> summaries,
      Map<String, RecordingFigures.Drawn> figures,
      Map<String, QualitySample> samples,
      List<String> understood,
      List<String> notes) {
    AnalysisPage report = new AnalysisPage(settings, summaries);
    Page page = report.page.about(understood.get(0));
    report.opening(notes);
    Map<String, List<Panel>> panels = new LinkedHashMap<>();
    page.lead(report.means());
    figures.forEach((name, drawn) -> panels.put(name, page.lead(drawn.panels)));
    page.section(Understanding.TITLE);
    understood.forEach(page::paragraph);
    report.warnings();
    report.quality(samples);
    report.overview();
    figures.forEach(
        (name, drawn) ->
            report.figures(name, panels.getOrDefault(name, drawn.panels), drawn.table));
    if (figures.size() < report.done.size()) {
      page.paragraph(
          "In so large a batch only the first recording has figures. Analyse another alone to see"
              + " its own.");
    }
    page.section("Methods, for a paper")
        .paragraph(MethodsText.of(settings, RecordingSummary.kinds(summaries)));
    report.settings();
    return page;
  }

  private void quality(Map<String, QualitySample> samples) {
    List<String> labels =
        samples.values().stream()
            .flatMap(sample -> sample.spectra.keySet().stream())
            .distinct()
            .sorted(NaturalOrder.OF_NAMES)
            .collect(Collectors.toList());
    boolean any = labels.stream().anyMatch(label -> !label.isEmpty());
    UnaryOperator<String> name = label -> label.isEmpty() && any ? "no label" : label;
    labels.replaceAll(name);
    List<Panel> panels =
        new QualityFigures(samples, labels, (file, label) -> name.apply(label)).panels();
    if (!panels.isEmpty()) {
      page.section(QualityFigures.TITLE).figures(panels);
    }
    rejected();
  }

  private void rejected() {
    if (settings.find(Common.REJECT).orElse("none").equalsIgnoreCase("none")) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    for (RecordingSummary summary : done) {
      summary
          .losses()
          .forEach(
              (state, counts) -> {
                long lost = Arrays.stream(counts).skip(1).sum();
                String channels =
                    IntStream.range(1, counts.length)
                        .filter(c -> counts[c] > 0)
                        .mapToObj(c -> summary.channels().get(c - 1) + " (" + counts[c] + ")")
                        .collect(Collectors.joining(", "));
                if (lost > 0 && rows.size() < MOST_LISTED) {
                  rows.add(
                      Arrays.asList(
                          summary.name(),
                          state,
                          lost + " of " + counts[0],
                          Math.round(100.0 * lost / counts[0]) + "%",
                          channels));
                }
              });
    }
    page.section("Rejected as artefacts");
    if (rows.isEmpty()) {
      page.paragraph("No row.");
    } else {
      page.table(
          Arrays.asList("file", "state", "rows", "share", "channels, with their epochs"), rows);
    }
  }

  private String feature(int method) {
    return settings.columns().get(settings.firstColumn(settings.methods().get(method)));
  }

  private void opening(List<String> notes) {
    List<String> means = new ArrayList<>();
    for (int m = 0; m < settings.methods().size(); m++) {
      int method = m;
      double mean =
          Vectors.mean(
              Statistics.finite(Vectors.of(done.size(), i -> done.get(i).means()[method])));
      means.add(
          FeatureNames.inSentence(feature(m))
              + (Double.isNaN(mean) ? " has no value" : " is " + Words.rounded(mean, 3)));
    }
    page.answer(
        "On average over all channels and epochs, "
            + Words.listed(means, 4)
            + ". features.csv has "
            + Words.count(rows(), "row")
            + ", one for each channel and epoch, and settings.json repeats the analysis.");
    notes.forEach(page::qualifier);
    if (!failed.isEmpty()) {
      page.qualifier(
          Words.count(failed.size(), "recording")
              + " could not be analysed. The reasons are under Warnings.");
    }
    List<WarningCount> counts = new ArrayList<>(RecordingSummary.counts(done));
    Set<String> kinds = new HashSet<>();
    counts.removeIf(count -> !kinds.add(count.code().replaceFirst(".*:", "")));
    counts.stream()
        .limit(MOST_QUALIFIERS)
        .forEach(
            count ->
                page.qualifier(
                    new Warning(
                        count.code(), "In " + count.extent(rows()) + ": " + count.message())));
    if (counts.size() > MOST_QUALIFIERS) {
      page.qualifier("The section Warnings has " + (counts.size() - MOST_QUALIFIERS) + " more.");
    }
  }

  private long rows() {
    return done.stream().mapToLong(RecordingSummary::rows).sum();
  }

  private void list(
      List<String> header,
      List<RecordingSummary> summaries,
      Function<RecordingSummary, List<String>> row) {
    page.table(header, summaries.stream().limit(MOST_LISTED).map(row).collect(Collectors.toList()));
    if (summaries.size() > MOST_LISTED) {
      page.paragraph("And " + (summaries.size() - MOST_LISTED) + " more.");
    }
  }

  private void warnings() {
    page.section("Warnings");
    if (!failed.isEmpty()) {
      page.heading("Not analysed (" + failed.size() + ")");
      list(Arrays.asList("file", "reason"), failed, s -> Arrays.asList(s.name(), s.error()));
    }
    List<List<String>> rows = new ArrayList<>();
    for (WarningCount tally : RecordingSummary.counts(done)) {
      rows.add(Arrays.asList(tally.code(), tally.extent(rows()), tally.where(), tally.message()));
    }
    if (rows.isEmpty()) {
      page.paragraph("None.");
    } else {
      page.table(Arrays.asList("code", "how often", "first case", "its message"), rows);
    }
  }

  private void overview() {
    if (done.size() < 2) {
      return;
    }
    page.section("Recordings");
    List<String> header =
        new ArrayList<>(Arrays.asList("number", "file", "label", "channels", "epochs"));
    IntStream.range(0, settings.methods().size())
        .forEach(m -> header.add(FeatureNames.of(feature(m))));
    list(
        header,
        done,
        s -> {
          List<String> row =
              new ArrayList<>(
                  Arrays.asList(
                      "" + (done.indexOf(s) + 1),
                      s.name(),
                      s.label(),
                      "" + s.channels().size(),
                      "" + s.epochs()));
          Arrays.stream(s.means()).forEach(mean -> row.add(Words.rounded(mean, 4)));
          return row;
        });
  }

  /** The figure of a batch. */
  private List<Panel> means() {
    List<String> labels =
        done.stream().map(RecordingSummary::label).distinct().collect(Collectors.toList());
    return Panel.figure(
        "The first feature of each method in each recording, as its mean over channels and epochs."
            + " The table of recordings has their numbers.",
        IntStream.range(0, done.size() < 2 ? 0 : settings.methods().size())
            .mapToObj(m -> means(m, labels.size() <= 7 ? labels : Collections.singletonList("")))
            .collect(Collectors.toList()));
  }

  private Panel means(int method, List<String> labels) {
    Panel panel =
        new Panel(
            settings.methods().get(method).title(),
            "Recording",
            FeatureNames.withUnit(feature(method), ""));
    if (done.size() <= 10) {
      panel.naming(
          IntStream.rangeClosed(1, done.size())
              .mapToObj(Integer::toString)
              .collect(Collectors.toList()));
    }
    for (String label : labels) {
      int[] members =
          IntStream.range(0, done.size())
              .filter(i -> labels.size() == 1 || done.get(i).label().equals(label))
              .toArray();
      panel.add(
          Trace.Style.POINTS,
          labels.indexOf(label),
          label,
          Vectors.of(members.length, i -> members[i] + 1),
          Vectors.of(members.length, i -> done.get(members[i]).means()[method]));
    }
    return panel;
  }

  private void figures(String name, List<Panel> panels, List<List<String>> table) {
    page.section(done.size() == 1 ? "Fits and maps" : "Fits and maps of " + name).figures(panels);
    if (!table.isEmpty()) {
      page.table(table.get(0), table.subList(1, table.size()));
    }
  }

  private void settings() {
    page.section("Settings");
    List<List<String>> general = new ArrayList<>();
    Options options = settings.general();
    Fields values = new Fields(SettingsFile.replay(settings));
    for (Parameter<?> parameter : Settings.PARAMETERS) {
      if (values.values().containsKey(parameter.name())) {
        general.add(
            Arrays.asList(
                parameter.name(),
                values.text(parameter.name()) + " " + parameter.unit(),
                Values.show(options.origin(parameter)),
                parameter.help()));
      }
    }
    page.table(Arrays.asList("setting", "value", "set by", "meaning"), general);
    List<InForce> kinds = RecordingSummary.kinds(done);
    for (Method<?> method : settings.methods()) {
      page.heading(method.title() + " (" + method.name() + ")")
          .paragraph(method.help() + " See " + method.citation() + ".");
      kinds.stream().limit(MOST_IN_FORCE).forEach(kind -> inForce(method, kind));
      page.table(
          Arrays.asList("column", "meaning"),
          method.columns(settings.options(method)).stream()
              .map(f -> Arrays.asList(method.name() + "_" + f.name(), f.help()))
              .collect(Collectors.toList()));
    }
    if (kinds.size() > MOST_IN_FORCE) {
      page.paragraph("settings.json has the values in force for the other rates and lengths.");
    }
  }

  private void inForce(Method<?> method, InForce kind) {
    Fields values = kind.method(method.name()).orElse(null);
    if (values != null) {
      String heading =
          "in force for "
              + Words.exact(kind.samples())
              + " samples"
              + (Double.isNaN(kind.rate()) ? "" : " at " + Words.exact(kind.rate()) + " Hz");
      page.table(
          Arrays.asList("parameter", heading),
          values.values().keySet().stream()
              .map(name -> Arrays.asList(name, values.text(name).replace(",", ", ") + " "))
              .collect(Collectors.toList()));
    }
  }
}
