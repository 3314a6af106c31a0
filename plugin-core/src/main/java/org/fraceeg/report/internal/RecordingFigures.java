package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fraceeg.Role;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.Row;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;

/** Follows the rows of one recording as they come, and draws its fits and maps for the report. */
public final class RecordingFigures implements Consumer<Row> {
  private final Plan plan;
  private final Map<Method<?>, ExampleRows> examples = new LinkedHashMap<>();
  private final FeatureMaps maps;

  public RecordingFigures(Plan plan) {
    this.plan = plan;
    this.maps = new FeatureMaps(plan);
    int column = 0;
    for (Method<?> method : plan.settings().methods()) {
      examples.put(method, new ExampleRows(column));
      column += method.columns(plan.settings().options(method)).size();
    }
  }

  @Override
  public void accept(Row row) {
    examples.values().forEach(kept -> kept.add(row));
    maps.add(row);
  }

  /** The figures as HTML. The recording must still be open, for the examples are analysed again. */
  public String html() {
    Html html = new Html();
    MapSvg painter = plan.epochs().count() > 1 ? new MapSvg(plan, maps, plan.labels()) : null;
    for (Map.Entry<Method<?>, ExampleRows> entry : examples.entrySet()) {
      Method<?> method = entry.getKey();
      html.element("h3", method.title() + " (" + method.name() + ")");
      drawFits(html, method, entry.getValue());
      if (method.has(Method.Trait.PAIRS)) {
        drawPairs(html, method, entry.getValue().column(), maps);
      } else if (painter == null) {
        drawTable(html, method, entry.getValue().column(), maps);
      } else {
        drawMaps(html, method, entry.getValue().column(), painter, maps.binSeconds());
      }
    }
    return html.toString();
  }

  private void drawFits(Html html, Method<?> method, ExampleRows kept) {
    Map<Row, String> rows = kept.rows();
    if (rows.isEmpty()) {
      html.element("p", "No epoch has a value. The warnings say why.");
    }
    rows.forEach(
        (row, kind) -> {
          Epochs epochs = plan.epochs();
          String time =
              Double.isNaN(epochs.end(row.epoch()))
                  ? ""
                  : ", "
                      + Words.rounded(epochs.start(row.epoch()), 8)
                      + " to "
                      + Words.rounded(epochs.end(row.epoch()), 8)
                      + " s";
          html.markup(kind.equals("Typical") ? "<details open>" : "<details>");
          html.element(
              "summary",
              (rows.size() == 1 ? "" : kind + " ")
                  + method.features().get(0).name()
                  + " ("
                  + Words.rounded(row.values()[kept.column()], 3)
                  + "): "
                  + plan.channels().get(row.channel())
                  + time);
          plan.plot(method, row.channel(), row.epoch())
              .forEach(panel -> PanelSvg.draw(panel, html));
          html.markup("</details>\n");
        });
  }

  private void drawPairs(Html html, Method<?> method, int column, FeatureMaps values) {
    for (int f = 0; f < method.features().size(); f++) {
      if (method.features().get(f).role() == Role.ESTIMATE) {
        PairGrid.of(
                "Mean " + plan.settings().columns().get(column + f),
                plan.channels(),
                values.overall(column + f))
            .ifPresent(panel -> PanelSvg.draw(panel, html));
      }
    }
  }

  private void drawMaps(
      Html html, Method<?> method, int column, MapSvg painter, double binSeconds) {
    html.markup("<details open><summary>Maps</summary>");
    if (binSeconds > plan.epochs().step()) {
      html.element("p", "Each cell is the mean over " + Words.rounded(binSeconds, 4) + " s.");
    }
    painter.drawKey(html);
    for (int f = 0; f < method.features().size(); f++) {
      painter.draw(html, column + f, plan.settings().columns().get(column + f));
    }
    html.markup("</details>\n");
  }

  private void drawTable(Html html, Method<?> method, int column, FeatureMaps values) {
    List<String> header = new ArrayList<>(Collections.singleton("channel"));
    List<List<String>> rows = new ArrayList<>();
    plan.channels().forEach(name -> rows.add(new ArrayList<>(Collections.singleton(name))));
    for (int f = 0; f < method.features().size(); f++) {
      header.add(method.features().get(f).name());
      double[] means = values.means(column + f);
      for (int c = 0; c < means.length; c++) {
        rows.get(c).add(Words.rounded(means[c], 4));
      }
    }
    html.table(header, rows);
  }
}
