package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.foundation.figure.Colours;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.inference.internal.Excess;
import org.fraceeg.inference.internal.SubjectMeans;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.ChannelPairs;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Table;
import org.fraceeg.trust.internal.Trust;

/**
 * The figures of a comparison: a feature on the scalp, each person's values, and the mean spectra.
 */
final class ComparisonFigures {
  private final Compare comparison;
  private final Table table;
  private final String factor;
  private final String[] locations;
  private final Features names;

  /** The factor is what the user calls the column of the states. */
  ComparisonFigures(Compare comparison, String factor) {
    this.comparison = comparison;
    this.table = comparison.features();
    this.factor = factor;
    locations = comparison.options().find(Common.LOCATIONS).orElse(new String[0]);
    names = new Features(comparison.given());
  }

  private String contrast(Table tests) {
    return contrast(tests.column("state").text(0), tests.column("reference").text(0));
  }

  private String contrast(String state, String reference) {
    return named(state) + " minus " + named(reference);
  }

  /** A state that is a number would read as one, so it follows its factor. */
  private String named(String state) {
    return state.matches("[-+]?[0-9.]+") ? factor + " " + state : state;
  }

  private PeopleFigures people(String feature) {
    return new PeopleFigures(
        SubjectMeans.of(table, comparison.options()),
        comparison.states(),
        factor,
        table.numbers(feature),
        names.axis(feature));
  }

  /**
   * The figure of one feature and pair of states: each person, and where on the head they differ.
   */
  List<Panel> of(Effect effect) {
    Table tests = effect.rows();
    List<String> channels = Arrays.asList(tests.texts("channel"));
    List<String> all = SubjectMeans.of(table, comparison.options()).channels();
    boolean ofPairs =
        !ChannelPairs.among(all).isEmpty()
            && channels.stream().allMatch(name -> name.contains(":"));
    List<Panel> maps =
        ofPairs || !all.containsAll(channels) ? Collections.emptyList() : maps(tests, true);
    List<Panel> panels = new ArrayList<>(Collections.singleton(people(effect.feature()).byState()));
    panels.addAll(maps);
    if (ofPairs) {
      PairGrid.of(contrast(tests), "Hedges' g", channels, tests.numbers("g"))
          .ifPresent(panels::add);
    } else if (maps.isEmpty() && tests.rows() > 1) {
      panels.add(
          new Panel(contrast(tests), "", "Hedges' g, 95% interval")
              .naming(bare(channels))
              .addZero(tests.rows())
              .addIntervals(
                  0,
                  Vectors.of(tests.rows(), c -> c + 1),
                  tests.numbers("g_low"),
                  tests.numbers("g_high"))
              .add(
                  Trace.Style.POINTS,
                  0,
                  "",
                  Vectors.of(tests.rows(), c -> c + 1),
                  tests.numbers("g")));
    }
    return Panel.figure(
        FeatureNames.of(effect.feature())
            + " in "
            + Words.quoted(tests.column("state").text(0))
            + " and "
            + Words.quoted(tests.column("reference").text(0))
            + (effect.isFinding() ? "." : "; the difference is exploratory, and no finding.")
            + " A point is a person's mean over the channels"
            + (tests.has("unit") && tests.column("unit").text(0).equals("pairs")
                ? ", and a line joins one person's states."
                : ".")
            + (maps.isEmpty()
                ? ""
                : " The maps, nose up, show the effect size and each state's mean. Rings mark the"
                    + " channels that pass the correction."),
        panels);
  }

  private static List<String> bare(List<String> channels) {
    return channels.stream().map(Electrodes::bare).collect(Collectors.toList());
  }

  /** The figure of the strongest difference between the groups' changes, if that was asked for. */
  List<Panel> interaction() {
    return comparison
        .interaction()
        .flatMap(tests -> Effect.ranked(tests).stream().findFirst())
        .map(
            effect ->
                Collections.singletonList(
                    people(effect.feature())
                        .byGroup(comparison.options().get(ComparisonOptions.BETWEEN))
                        .captioned(
                            FeatureNames.of(effect.feature())
                                + " by state and group"
                                + (effect.isFinding() ? "." : "; the interaction is no finding.")
                                + " A point is a person's mean over the channels. The lines join"
                                + " each group's means, which have 95% intervals.")))
        .orElse(Collections.emptyList());
  }

  /** The difference and the two states; none if too few channels have a place. */
  private List<Panel> maps(Table tests, boolean ofPeople) {
    ScalpMaps maps =
        ScalpMaps.of(Arrays.asList(tests.texts("channel")), locations)
            .filter(own -> own.canShow(tests.numbers("mean")))
            .orElse(null);
    if (maps == null) {
      return Collections.emptyList();
    }
    double[] scale =
        Stream.of("mean_reference", "mean")
            .map(tests::numbers)
            .map(maps::shown)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    boolean corrected = Statistics.finite(tests.numbers("t_fwer_skew")).length > 0;
    double[] p = tests.numbers(corrected ? "t_fwer_skew" : "t_fdr");
    String kind = corrected ? "corrected p" : "false discovery rate";
    double[] g = tests.numbers(ofPeople ? "g" : "effect");
    String axis = names.axis(tests.column("feature").text(0));
    return Arrays.asList(
        // The colours reach at least to a large effect, so that noise stays pale.
        new Panel(
            contrast(tests),
            ofPeople ? "Hedges' g" : "Effect size",
            maps.map(g, c -> p[c] < Effect.LEVEL, Colours.aboutZero(maps.shown(g), 1), true)
                .saying(
                    Vectors.min(maps.shown(p)) < Effect.LEVEL
                        ? "Rings: " + kind + " < 0.05"
                        : "No channel has a " + kind + " < 0.05")),
        new Panel(
            Words.capitalised(factor) + " " + tests.column("reference").text(0),
            axis,
            maps.map(tests.numbers("mean_reference"), scale)),
        new Panel(
            Words.capitalised(factor) + " " + tests.column("state").text(0),
            axis,
            maps.map(tests.numbers("mean"), scale)));
  }

  /**
   * Where epochs are the units: the maps of the feature that differs most, if its channels have
   * places.
   */
  List<Panel> ofEpochs() {
    Table all = comparison.tests();
    int top = Vectors.argMax(Vectors.map(all.numbers("t"), t -> Double.isNaN(t) ? 0 : Math.abs(t)));
    Table tests =
        all.where(
            row ->
                Stream.of("feature", "state", "reference")
                    .map(all::column)
                    .allMatch(column -> column.text(row).equals(column.text(top))));
    return Panel.figure(
        FeatureNames.of(all.column("feature").text(top))
            + ", the feature that differs most. The maps, nose up, show the effect size across"
            + " epochs, and each state's mean.",
        maps(tests, false));
  }

  /** The effect size of each state at each channel. */
  Panel effects(String feature) {
    Table tests = comparison.tests();
    List<String> states = comparison.states();
    Table own =
        tests.where(
            row ->
                tests.column("feature").text(row).equals(feature)
                    && tests.column("reference").text(row).equals(states.get(0)));
    List<String> channels =
        Arrays.stream(own.texts("channel")).distinct().collect(Collectors.toList());
    boolean several = channels.size() > 1;
    List<String> places = several ? bare(channels) : states.subList(1, states.size());
    Panel panel =
        new Panel(
                FeatureNames.of(feature),
                several ? "" : Words.capitalised(factor),
                "Effect size against " + named(states.get(0)))
            .naming(places)
            .addZero(places.size());
    for (int s = 1; s < states.size(); s++) {
      int state = s;
      Table rows = own.where(row -> own.column("state").text(row).equals(states.get(state)));
      panel.add(
          Trace.Style.POINTS,
          s,
          several ? contrast(states.get(s), states.get(0)) : "",
          Vectors.of(
              rows.rows(),
              row -> several ? 1 + channels.indexOf(rows.column("channel").text(row)) : state),
          rows.numbers("effect"));
    }
    return panel;
  }

  /** The spectra with their twins, each person's excess, and where it differs. */
  List<Panel> ofTwins(Excess excess) {
    String ending = "_alpha01" + Trust.OF_TWINS;
    List<Panel> panels =
        table.names().stream()
            .filter(name -> name.endsWith(ending))
            .limit(1)
            .map(
                name ->
                    MeanSpectra.withTwins(
                        table,
                        name.replace(ending, ""),
                        comparison.states(),
                        comparison.stateOfRows()))
            .collect(Collectors.toList());
    String caption =
        panels.isEmpty()
            ? ""
            : "Each state's mean multifractal spectrum, and in grey behind it that of its twins,"
                + " which have its power spectrum and random phases. Where the two coincide, the"
                + " power spectrum gives all of it. ";
    Compare own =
        excess
            .byChannel()
            .filter(tests -> tests.isOfPeople() && !excess.effects().isEmpty())
            .orElse(null);
    Effect effect =
        own == null
            ? null
            : Effect.ranked(own.tests()).stream()
                .filter(
                    one -> contrast(one.rows()).equals(contrast(excess.effects().get(0).rows())))
                .findFirst()
                .orElse(null);
    if (own != null && effect != null) {
      List<Panel> all = new ComparisonFigures(own, factor).of(effect);
      panels.addAll(all.subList(0, Math.min(2, all.size())));
      caption +=
          "The points are "
              + FeatureNames.inSentence(effect.feature())
              + " over the twins, as each person's mean."
              + (all.size() > 1
                  ? " The last panel shows where that differs, corrected for the channels alone."
                  : "");
    }
    return Panel.figure(caption.trim(), panels);
  }

  /** Each state's mean spectrum, for every method that has one in the table. */
  List<Panel> spectra() {
    return Panel.figure(
        "The mean multifractal spectrum of each state, with the standard deviation at the ends and"
            + " the middle. A shift to the right is a smoother signal, and a wider arc one whose"
            + " large and small fluctuations scale less alike.",
        table.names().stream()
            .filter(name -> name.endsWith("_alpha01"))
            .map(
                name ->
                    MeanSpectra.of(
                        table,
                        name.replace("_alpha01", ""),
                        comparison.states(),
                        comparison.stateOfRows()))
            .collect(Collectors.toList()));
  }
}
