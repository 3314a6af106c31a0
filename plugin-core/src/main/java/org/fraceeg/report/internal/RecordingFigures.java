package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Role;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.Row;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Raster;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;
import org.fraceeg.recording.Event;
import org.fraceeg.table.internal.StateNames;

/** Follows the rows of one recording as they come, and draws its fits and maps for the report. */
public final class RecordingFigures implements Consumer<Row> {
  private final Plan plan;
  private final boolean brief;
  private final Map<Method<?>, ExampleRows> examples = new LinkedHashMap<>();
  private final FeatureMaps maps;

  /** The figures and tables of one recording, which are stored as JSON. */
  public static final class Drawn {
    final List<Panel> panels = new ArrayList<>();

    /** Where each channel is analysed whole: the header, and a line for each channel. */
    final List<List<String>> table = new ArrayList<>();
  }

  /**
   * A recording among others is brief: of each method it has the typical fit and the first feature.
   */
  public RecordingFigures(Plan plan, boolean brief) {
    this.plan = plan;
    this.brief = brief;
    this.maps = new FeatureMaps(plan);
    plan.settings()
        .methods()
        .forEach(
            method -> examples.put(method, new ExampleRows(plan.settings().firstColumn(method))));
  }

  @Override
  public void accept(Row row) {
    examples.values().forEach(kept -> kept.add(row));
    maps.add(row);
  }

  private String column(int index) {
    return plan.settings().columns().get(index);
  }

  /** The columns of a method's estimates. */
  private IntStream estimates(Method<?> method) {
    return IntStream.range(0, method.features().size())
        .filter(f -> method.features().get(f).role() == Role.ESTIMATE)
        .map(f -> plan.settings().firstColumn(method) + f);
  }

  private String axis(int column) {
    return FeatureNames.withUnit(column(column), plan.inForce().get(0).unit());
  }

  /** The recording must still be open, for the examples are analysed again. */
  public Drawn draw(String[] locations) {
    Drawn drawn = new Drawn();
    examples.forEach(
        (method, kept) -> {
          kept.rows().entrySet().stream()
              .limit(brief ? 1 : 3)
              .forEach(row -> drawn.panels.addAll(fit(method, row.getKey(), row.getValue(), kept)));
          if (method.has(Method.Trait.PAIRS)) {
            estimates(method)
                .forEach(
                    c ->
                        PairGrid.of(
                                FeatureNames.of(column(c)),
                                "Mean over time",
                                plan.channels(),
                                maps.overall(c))
                            .ifPresent(drawn.panels::add));
          } else if (plan.epochs().count() > 1) {
            drawn.panels.addAll(throughTime(method));
          } else {
            estimates(method).forEach(c -> addColumn(drawn.table, c));
          }
        });
    ScalpMaps.of(plan.channels(), locations)
        .filter(scalp -> !brief)
        .ifPresent(
            scalp ->
                drawn.panels.addAll(
                    Panel.figure(
                        "The first feature of each method on the scalp, nose up, as its mean over"
                            + " time.",
                        examples.values().stream()
                            .map(ExampleRows::column)
                            .filter(c -> scalp.canShow(maps.overall(c)))
                            .map(
                                c ->
                                    scalp.panel(
                                        FeatureNames.of(column(c)), axis(c), maps.overall(c)))
                            .collect(Collectors.toList()))));
    drawn.panels.forEach(Panel::thinned);
    return drawn;
  }

  private List<Panel> fit(Method<?> method, Row row, String kind, ExampleRows kept) {
    Epochs epochs = plan.epochs();
    String time =
        Double.isNaN(epochs.end(row.epoch()))
            ? ""
            : ", from "
                + Words.rounded(epochs.start(row.epoch()), 8)
                + " to "
                + Words.rounded(epochs.end(row.epoch()), 8)
                + " s";
    return Panel.figure(
        method.title()
            + " of "
            + plan.channels().get(row.channel())
            + time
            + ". "
            + FeatureNames.opening(column(kept.column()))
            + " is "
            + Words.rounded(row.values()[kept.column()], 3)
            + " here"
            + (kept.rows().size() == 1
                ? "."
                : kind.equals("Typical")
                    ? ", which is typical."
                    : ", the " + kind.toLowerCase(Locale.ROOT) + " of all."),
        plan.plot(method, row.channel(), row.epoch()));
  }

  /** A figure for each feature: channels by time, under the labels if there are any. */
  private List<Panel> throughTime(Method<?> method) {
    double start = plan.epochs().start(0);
    Strips strips = new Strips(start, start + maps.bins() * maps.binSeconds());
    List<Event> labels = labels();
    List<Panel> all = new ArrayList<>();
    estimates(method)
        .limit(brief ? 1 : Integer.MAX_VALUE)
        .forEach(
            c -> {
              List<Panel> panels = new ArrayList<>();
              if (!labels.isEmpty()) {
                panels.add(
                    strips.events(
                        "Labels",
                        labels,
                        StateNames.fromTheTop(labels.stream().map(Event::label))));
              }
              panels.add(
                  strips.image(
                      FeatureNames.of(column(c)),
                      axis(c),
                      plan.channels(),
                      new Raster(maps.means(c), maps.bins())));
              all.addAll(
                  Panel.figure(
                      FeatureNames.of(column(c))
                          + " by channel and time."
                          + (maps.binSeconds() > plan.epochs().step()
                              ? " Each cell is the mean over "
                                  + Words.rounded(maps.binSeconds(), 4)
                                  + " s."
                              : "")
                          + " The colours span the 1st to the 99th percentile, and grey is a gap or"
                          + " a missing value.",
                      panels));
            });
    return all;
  }

  /** The runs of bins that have one label. */
  private List<Event> labels() {
    String[] ofBin = new String[maps.bins()];
    Arrays.fill(ofBin, "");
    IntStream.range(0, plan.labels().size())
        .filter(e -> !plan.labels().get(e).isEmpty())
        .forEach(e -> ofBin[maps.bin(e)] = plan.labels().get(e));
    List<Event> runs = new ArrayList<>();
    for (int first = 0, next = 1; first < ofBin.length; next++) {
      if (next == ofBin.length || !ofBin[next].equals(ofBin[first])) {
        runs.add(
            new Event(
                plan.epochs().start(0) + first * maps.binSeconds(),
                (next - first) * maps.binSeconds(),
                ofBin[first]));
        first = next;
      }
    }
    runs.removeIf(run -> run.label().isEmpty());
    return runs;
  }

  private void addColumn(List<List<String>> table, int column) {
    if (table.isEmpty()) {
      Stream.concat(Stream.of("Channel"), plan.channels().stream())
          .forEach(name -> table.add(new ArrayList<>(Collections.singleton(name))));
    }
    table.get(0).add(axis(column));
    double[] means = maps.means(column);
    IntStream.range(0, means.length).forEach(c -> table.get(c + 1).add(Words.rounded(means[c], 4)));
  }
}
