package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.features.internal.RecordingSummary;
import org.fraceeg.features.internal.WarningCount;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.SettingsFile;

/** One self-contained page on a whole analysis. It runs no script and fetches nothing. */
public final class AnalysisPage {
  /** Only the first so many recordings of a batch get figures. */
  public static final int MOST_WITH_FIGURES = 12;

  private static final int FIGURE_CHARACTERS = 7_000_000;
  private static final int MOST_LISTED = 2000;
  private static final int MOST_IN_FORCE = 4;

  private final Html html;
  private final Settings settings;
  private final List<RecordingSummary> done;
  private final List<RecordingSummary> failed;

  private AnalysisPage(Settings settings, List<RecordingSummary> summaries) {
    this.settings = settings;
    done = summaries.stream().filter(s -> !s.hasFailed()).collect(Collectors.toList());
    failed = summaries.stream().filter(RecordingSummary::hasFailed).collect(Collectors.toList());
    html = Html.page(done.size() == 1 ? done.get(0).name() : Words.count(done.size(), "recording"));
  }

  /**
   * The page. It opens on what was understood of the files, and on some notes that stand out.
   *
   * @param figures gives a recording's figures as HTML, or nothing if it is only listed
   */
  public static String of(
      Settings settings,
      List<RecordingSummary> summaries,
      Function<RecordingSummary, String> figures,
      List<String> understood,
      List<String> notes) {
    AnalysisPage report = new AnalysisPage(settings, summaries);
    report.opening(understood, notes);
    report.warnings();
    report.rejected();
    report.overview();
    report.figures(figures);
    report
        .html
        .element("h2", "Methods, for a paper")
        .element("p", MethodsText.of(settings, RecordingSummary.kinds(summaries)));
    report.settings();
    return report.html.markup("</body></html>\n").toString();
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
    html.element("h2", "Rejected as artefacts");
    if (rows.isEmpty()) {
      html.element("p", "No row.");
    } else {
      html.table(
          Arrays.asList("file", "state", "rows", "share", "channels, with their epochs"), rows);
    }
  }

  private void opening(List<String> understood, List<String> notes) {
    understood.forEach(line -> html.element("p", line));
    notes.forEach(note -> html.markup("<p class='note'>%s</p>", Html.escape(note)));
    html.element(
        "p",
        Words.count(rows(), "row")
            + ", one for each channel and epoch, are in features.csv at full"
            + " precision. settings.json repeats the analysis. Made by FracEEG "
            + Build.version()
            + ".");
    if (!failed.isEmpty()) {
      html.element("h2", "Not analysed (" + failed.size() + ")");
      list(Arrays.asList("file", "reason"), failed, s -> Arrays.asList(s.name(), s.error()));
    }
  }

  private long rows() {
    return done.stream().mapToLong(RecordingSummary::rows).sum();
  }

  private void list(
      List<String> header,
      List<RecordingSummary> summaries,
      Function<RecordingSummary, List<String>> row) {
    html.table(header, summaries.stream().limit(MOST_LISTED).map(row).collect(Collectors.toList()));
    if (summaries.size() > MOST_LISTED) {
      html.element("p", "And " + (summaries.size() - MOST_LISTED) + " more.");
    }
  }

  private void warnings() {
    html.element("h2", "Warnings");
    List<List<String>> rows = new ArrayList<>();
    for (WarningCount tally : RecordingSummary.counts(done)) {
      rows.add(Arrays.asList(tally.code(), tally.extent(rows()), tally.where(), tally.message()));
    }
    if (rows.isEmpty()) {
      html.element("p", "None.");
    } else {
      html.table(Arrays.asList("code", "how often", "first case", "its message"), rows);
    }
  }

  private void overview() {
    if (done.size() < 2) {
      return;
    }
    html.element("h2", "Recordings");
    List<String> header =
        new ArrayList<>(Arrays.asList("number", "file", "label", "channels", "epochs"));
    List<Method<?>> methods = settings.methods();
    List<String> labels =
        done.stream().map(RecordingSummary::label).distinct().collect(Collectors.toList());
    for (int m = 0; m < methods.size(); m++) {
      String feature = methods.get(m).name() + "_" + methods.get(m).features().get(0).name();
      header.add("mean " + feature);
      PanelSvg.draw(
          means(feature, m, labels.size() <= 7 ? labels : Collections.singletonList("")), html);
    }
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

  private Panel means(String feature, int method, List<String> labels) {
    Panel panel = new Panel(feature, "recording number", "mean over channels and epochs");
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

  private void figures(Function<RecordingSummary, String> drawn) {
    int shown = 0;
    int limit = html.length() + FIGURE_CHARACTERS;
    for (RecordingSummary summary : done) {
      String figures = drawn.apply(summary);
      if (!figures.isEmpty() && html.length() + figures.length() < limit) {
        html.markup(shown++ == 0 ? "<details open><summary>" : "<details><summary>");
        html.element(
            "h2",
            summary.name()
                + ": "
                + Words.count(summary.channels().size(), "channel")
                + " × "
                + Words.count(summary.epochs(), "epoch"));
        html.markup("</summary>%s</details>\n", figures);
      }
    }
    html.element(
        "p",
        (shown < done.size()
                ? "To keep this page small, only "
                    + shown
                    + " of the recordings have figures. Analyse another alone to see its own. "
                : "")
            + "In maps, colours span the 1st to the 99th percentile, and grey is a gap or an"
            + " undefined value.");
  }

  private void settings() {
    html.element("h2", "Settings");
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
    html.table(Arrays.asList("setting", "value", "set by", "meaning"), general);
    List<InForce> kinds = RecordingSummary.kinds(done);
    for (Method<?> method : settings.methods()) {
      html.element("h3", method.name())
          .element("p", method.help() + " See " + method.citation() + ".");
      kinds.stream().limit(MOST_IN_FORCE).forEach(kind -> inForce(method, kind));
      html.table(
          Arrays.asList("column", "meaning"),
          method.columns(settings.options(method)).stream()
              .map(f -> Arrays.asList(method.name() + "_" + f.name(), f.help()))
              .collect(Collectors.toList()));
    }
    if (kinds.size() > MOST_IN_FORCE) {
      html.element("p", "settings.json has the values in force for the other rates and lengths.");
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
      html.table(
          Arrays.asList("parameter", heading),
          values.values().keySet().stream()
              .map(name -> Arrays.asList(name, values.text(name).replace(",", ", ") + " "))
              .collect(Collectors.toList()));
    }
  }
}
