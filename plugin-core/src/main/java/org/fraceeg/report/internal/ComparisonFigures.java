package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Figure;
import org.fraceeg.foundation.figure.Colours;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Scalp;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.inference.internal.Excess;
import org.fraceeg.inference.internal.SubjectMeans;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.ChannelPairs;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.trust.internal.Trust;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a comparison over subjects: a feature on the scalp, each person's values, and the
 * mean spectra.
 */
final class ComparisonFigures {
  private static final int FEWEST_PLACES = 4;

  private final Table table;
  private final String factor;
  private final String[] locations;
  private final List<String> states;
  private final int[] state;
  private final SubjectMeans people;

  /** The factor is what the user calls the column of the states. */
  ComparisonFigures(Compare comparison, String factor) {
    this.table = comparison.features();
    this.factor = factor;
    locations = comparison.options().find(Common.LOCATIONS).orElse(new String[0]);
    states = comparison.states();
    state = comparison.stateOfRows();
    people = SubjectMeans.of(table, comparison.options());
  }

  /** The part of the page on one feature and state, from its tests. */
  Findings of(Effect effect) {
    Table tests = effect.rows();
    String feature = tests.column("feature").text(0);
    String own = tests.column("state").text(0);
    double[][][] means = people.means(table.numbers(feature));
    List<Panel> panels = new ArrayList<>();
    List<String> channels = Arrays.asList(tests.texts("channel"));
    boolean ofPairs =
        !ChannelPairs.among(people.channels()).isEmpty()
            && channels.stream().allMatch(name -> name.contains(":"));
    List<double @Nullable []> places = Electrodes.places(channels, locations);
    int[] placed = IntStream.range(0, places.size()).filter(c -> places.get(c) != null).toArray();
    boolean maps =
        placed.length >= FEWEST_PLACES && !ofPairs && people.channels().containsAll(channels);
    if (maps) {
      panels.addAll(maps(tests, placed, places, true));
    } else if (ofPairs) {
      PairGrid.of(
              own + " minus " + tests.column("reference").text(0) + ", Hedges' g",
              channels,
              tests.numbers("g"))
          .ifPresent(panels::add);
    } else if (tests.rows() > 1) {
      panels.add(intervals(tests, own));
    }
    panels.add(persons(feature, means));
    return new Findings(
        feature
            + ": "
            + own
            + " against "
            + tests.column("reference").text(0)
            + (effect.isFinding() ? "" : " (exploratory)"),
        Collections.singletonList(
            (maps
                    ? "The maps show the mean over people, nose up; white rings mark the channels"
                        + " that pass the correction over all that was tried.  "
                    : "")
                + "In the last figure each person is the mean over all channels"
                + (tests.has("unit") && tests.column("unit").text(0).equals("pairs")
                    ? ", and a line joins one person's states."
                    : ".")),
        Collections.emptyList(),
        Collections.emptyMap(),
        panels);
  }

  /** The two states and their difference. */
  private List<Panel> maps(
      Table tests, int[] placed, List<double @Nullable []> places, boolean ofPeople) {
    // Drawn a little within the outline, which stands for the widest part of the head.
    List<double[]> at =
        Arrays.stream(placed)
            .mapToObj(c -> Vectors.map(Objects.requireNonNull(places.get(c)), x -> x * 0.98))
            .collect(Collectors.toList());
    Function<String, double[]> column =
        name -> Vectors.of(placed.length, c -> tests.column(name).number(placed[c]));
    String feature = tests.column("feature").text(0);
    String own = tests.column("state").text(0);
    double[] range =
        Colours.range(
            Stream.of("mean_reference", "mean")
                .map(column)
                .flatMapToDouble(Arrays::stream)
                .toArray());
    boolean[] none = new boolean[placed.length];
    boolean[] marked = new boolean[placed.length];
    boolean corrected = Statistics.finite(tests.numbers("t_fwer_skew")).length > 0;
    double[] p = column.apply(corrected ? "t_fwer_skew" : "t_fdr");
    String kind = corrected ? "corrected p" : "FDR over epochs";
    IntStream.range(0, placed.length).forEach(c -> marked[c] = p[c] < Effect.LEVEL);
    double[] g = column.apply(ofPeople ? "g" : "effect");
    // At least a large effect, so that noise stays pale.
    double most =
        Vectors.max(
            DoubleStream.concat(DoubleStream.of(1), Arrays.stream(g).map(Math::abs)).toArray());
    return Arrays.asList(
        new Panel(
            factor + " " + tests.column("reference").text(0),
            feature,
            new Scalp(at, column.apply("mean_reference"), none, range, false)),
        new Panel(
            factor + " " + own, feature, new Scalp(at, column.apply("mean"), none, range, false)),
        new Panel(
            own + " minus " + tests.column("reference").text(0),
            ofPeople ? "Hedges' g" : "effect size",
            new Scalp(at, g, marked, new double[] {-most, most}, true)
                .saying(
                    (Vectors.min(p) < Effect.LEVEL
                            ? "rings: " + kind + " < 0.05, least "
                            : "none passes; least " + kind + " ")
                        + Words.rounded(Vectors.min(p), 2))));
  }

  /**
   * Where epochs are the units: the maps of the feature that differs most, if its channels have
   * places.
   */
  List<Panel> ofEpochs(Table all) {
    int top = Vectors.argMax(Vectors.map(all.numbers("t"), t -> Double.isNaN(t) ? 0 : Math.abs(t)));
    Table tests =
        all.where(
            row ->
                Stream.of("feature", "state", "reference")
                    .map(all::column)
                    .allMatch(column -> column.text(row).equals(column.text(top))));
    List<double @Nullable []> places =
        Electrodes.places(Arrays.asList(tests.texts("channel")), locations);
    int[] placed = IntStream.range(0, places.size()).filter(c -> places.get(c) != null).toArray();
    return placed.length < FEWEST_PLACES
        ? Collections.emptyList()
        : maps(tests, placed, places, false);
  }

  private Panel intervals(Table tests, String own) {
    int count = tests.rows();
    Panel panel =
        new Panel(
            own + " minus " + tests.column("reference").text(0),
            count > 6 ? "channel number" : "",
            "Hedges' g, 95% interval");
    return (count > 6 ? panel : panel.naming(Arrays.asList(tests.texts("channel"))))
        .add(Trace.Style.DASHED, Trace.GREY, "", new double[] {0.5, count + 0.5}, new double[2])
        .add(
            Trace.Style.LINE,
            0,
            "",
            Vectors.of(3 * count, i -> Math.floorDiv(i, 3) + 1),
            Vectors.of(
                3 * count,
                i ->
                    i % 3 == 2
                        ? Double.NaN
                        : tests.column(i % 3 == 0 ? "g_low" : "g_high").number(i / 3)))
        .add(Trace.Style.POINTS, 0, "", Vectors.of(count, c -> c + 1), tests.numbers("g"));
  }

  private Panel persons(String feature, double[][][] means) {
    int count = states.size();
    int size = people.names().size();
    // Person after person, each with a break after its states.
    double[] y =
        Vectors.of(
            size * (count + 1),
            i ->
                i % (count + 1) == count
                    ? Double.NaN
                    : Vectors.mean(
                        Statistics.finite(
                            Vectors.of(
                                means.length, c -> means[c][i % (count + 1)][i / (count + 1)]))));
    double[] x =
        Vectors.of(
            y.length,
            i ->
                1
                    + Math.min(count - 1, i % (count + 1))
                    + 0.16 * (Math.floorDiv(i, count + 1) / (double) size - 0.5));
    Panel panel =
        new Panel("Each person", factor, feature)
            .naming(states)
            .add(Trace.Style.LINE, Trace.GREY, "", x, y);
    IntStream.range(0, count)
        .forEach(
            s ->
                panel.add(
                    Trace.Style.POINTS,
                    s,
                    "",
                    Vectors.of(size, u -> x[u * (count + 1) + s]),
                    Vectors.of(size, u -> y[u * (count + 1) + s])));
    return panel;
  }

  /** The spectra with their twins, each person's excess, and where it differs. */
  List<Figure> ofTwins(Excess excess) {
    String ending = "_alpha01" + Trust.OF_TWINS;
    List<Figure> panels =
        table.names().stream()
            .filter(name -> name.endsWith(ending))
            .limit(1)
            .map(name -> MeanSpectra.withTwins(table, name.replace(ending, ""), states, state))
            .collect(Collectors.toList());
    excess
        .byChannel()
        .filter(own -> own.isOfPeople() && !excess.effects().isEmpty())
        .ifPresent(
            own ->
                Effect.ranked(own.tests()).stream()
                    .filter(
                        effect ->
                            Stream.of("state", "reference")
                                .allMatch(
                                    name ->
                                        effect
                                            .rows()
                                            .column(name)
                                            .text(0)
                                            .equals(
                                                excess
                                                    .effects()
                                                    .get(0)
                                                    .rows()
                                                    .column(name)
                                                    .text(0))))
                    .limit(1)
                    .forEach(
                        effect -> {
                          List<Figure> all =
                              new ArrayList<>(
                                  new ComparisonFigures(own, factor).of(effect).figures());
                          Collections.reverse(all);
                          panels.addAll(all.subList(0, Math.min(2, all.size())));
                        }));
    return panels;
  }

  Optional<Findings> spectra() {
    List<Panel> panels =
        table.names().stream()
            .filter(name -> name.endsWith("_alpha01"))
            .map(name -> MeanSpectra.of(table, name.replace("_alpha01", ""), states, state))
            .collect(Collectors.toList());
    return panels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Findings(
                "Mean spectra",
                Collections.singletonList(
                    "The mean over all rows of each state, with the standard deviation at the ends"
                        + " and the middle. A shift to the right is a smoother signal, and a wider"
                        + " arc one whose large and small fluctuations scale less alike."),
                Collections.emptyList(),
                Collections.emptyMap(),
                panels));
  }
}
