package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.design.TableDesign;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Confounds;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.NumericColumn;
import org.fraceeg.table.internal.People;
import org.fraceeg.table.internal.SharedChannels;
import org.jspecify.annotations.Nullable;

/** Tests each state against the reference, by feature and channel. It gives numbers only. */
public final class Compare {
  private final Options options;
  private final List<Warning> warnings = new ArrayList<>();
  private final Map<String, Set<String>> regions;
  private final Table given;
  private final Table designed;
  private final Table table;
  private final People people;
  private final List<String> states;
  private final int[] state;
  private final String @Nullable [] subjects;

  /** For each row its subject or, without subjects, its file or its block of epochs. */
  private final String[] units;

  private final Unit unit;
  private final Table tests;
  private final Table summary;
  private final @Nullable OverSubjects over;
  private final @Nullable Table omnibus;
  private final @Nullable Table interaction;

  /** What counts once in a test. */
  public enum Unit {
    SUBJECT,
    /** A file that gives one value. */
    FILE,
    /** Epochs that follow each other, and resemble each other. */
    BLOCK,
    /** An epoch, where the states alternate as shuffled trials do, or the rows have no times. */
    EPOCH
  }

  /** Compares the states of a feature table, by {@link ComparisonOptions}. */
  public Compare(Table features, Options asked, Progress progress) {
    String places = Provenance.of(features.provenance()).locations();
    options = places.isEmpty() ? asked : asked.orElse(Common.LOCATIONS, places, SetBy.DESIGN);
    given = features;
    Table joined = TableDesign.applied(features, options, warnings);
    for (String covariate : options.find(ComparisonOptions.COVARIATES).orElse(new String[0])) {
      joined = NumericColumn.asCovariate(joined, covariate, options, warnings);
    }
    Layout rows = new Layout(joined, options);
    states = rows.states();
    warnings.addAll(Confounds.of(joined, rows.features(), states, rows.stateOfRows(states)));
    designed = SharedChannels.merged(joined);
    regions = Regions.of(designed, options);
    table = Regions.apply(designed, regions);
    Layout layout = new Layout(table, options);
    SharedChannels.check(table, states, layout.stateOfRows(states));
    subjects = layout.subjects().orElse(null);
    Sample sample = new Sample(table, options, states);
    state = sample.state;
    people = sample.people;
    warnings.addAll(sample.warnings);
    if (subjects != null || isOneValueAFile(layout)) {
      unit = subjects == null ? Unit.FILE : Unit.SUBJECT;
      units = subjects == null ? layout.optional("file") : subjects;
    } else {
      unit = EpochBlocks.areNeeded(table, layout, state) ? Unit.BLOCK : Unit.EPOCH;
      units = new EpochBlocks(table, layout, state).names;
    }
    checkSubjects();
    List<StatePair> pairs =
        StatePair.of(
            states.size(),
            options,
            (first, second) -> subjects != null && people.arePaired(first, second));
    TwoSamples plain = new TwoSamples(table, options, state, unit, units);
    layout
        .features()
        .forEach(feature -> pairs.forEach(pair -> plain.compare(feature, pair, states)));
    over =
        unit == Unit.EPOCH
            ? null
            : new OverSubjects(
                table,
                options,
                states,
                pairs,
                new SubjectMeans(table, states.size(), state, units),
                unit == Unit.BLOCK);
    if (over != null) {
      over.fill(plain::rows, progress);
    }
    tests = TestColumns.withFalseDiscovery(SubjectMeans.applicable(plain.tests()));
    summary = plain.summary();
    omnibus = over == null ? null : over.omnibus().orElse(null);
    interaction = over == null ? null : over.interaction(progress).orElse(null);
  }

  private static boolean isOneValueAFile(Layout layout) {
    String[] files = layout.optional("file");
    String[] channels = layout.optional("channel");
    return IntStream.range(0, files.length)
            .mapToObj(row -> files[row] + "\n" + channels[row])
            .distinct()
            .count()
        == files.length;
  }

  private void checkSubjects() {
    if (subjects != null) {
      return;
    } else if (options.find(Layout.PAIRED).orElse(false)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "paired needs subjects. Set subject, for instance to file.");
    } else if (unit != Unit.FILE
        && (!GroupTests.adjusters(table, options).isEmpty()
            || options.isGiven(ComparisonOptions.COVARIATES)
            || options.isGiven(ComparisonOptions.BETWEEN))) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "adjust, covariates and between need subjects. Set subject, or give names with a field"
              + " {subject}.");
    }
    warnings.add(
        Advice.NAME_SUBJECT_COLUMN.after(
            "No subjects are given, so each "
                + (unit == Unit.BLOCK ? "block of epochs" : unit == Unit.FILE ? "file" : "epoch")
                + " counts as independent. Those of one person are not: these p values say nothing"
                + " about other people."));
  }

  /** Whether whole people or recordings are the units, and not their epochs. */
  public boolean isOfPeople() {
    return unit == Unit.SUBJECT || unit == Unit.FILE;
  }

  public Unit unit() {
    return unit;
  }

  /**
   * For each row of the features its subject or, without subjects, its file or its block of epochs.
   */
  String[] units() {
    return units;
  }

  /**
   * The table with its design, channel by channel, and without the rows that the options leave out.
   */
  Table designed() {
    return designed;
  }

  /** Whether some states were compared by the wild bootstrap, and not by permutation. */
  public boolean isBootstrapped() {
    return over != null && over.isBootstrapped();
  }

  /** As {@link #smallestP}, for the interaction. */
  public double smallestBetweenP() {
    return over == null ? Double.NaN : over.smallestBetweenP();
  }

  public Options options() {
    return options;
  }

  /** The table as it was given. */
  public Table given() {
    return given;
  }

  /** Those who are in the tests. Without subjects, each file is one. */
  public People people() {
    return people;
  }

  /** Whether there are several people, and no channel has values of two of them. */
  public boolean lacksSharedChannels() {
    if (subjects == null || people.count() < 2 || !table.has("channel")) {
      return false;
    }
    Map<String, String> first = new HashMap<>();
    return IntStream.range(0, state.length)
        .filter(row -> state[row] >= 0)
        .allMatch(
            row ->
                first
                    .computeIfAbsent(table.column("channel").text(row), key -> units[row])
                    .equals(units[row]));
  }

  /** The rows that were tested: those of the regions, if there are any. */
  public Table features() {
    return table;
  }

  public Map<String, Set<String>> regions() {
    return regions;
  }

  /** The states, the reference first. */
  public List<String> states() {
    return states;
  }

  /** For each row of the features the index of its state, or −1. */
  public int[] stateOfRows() {
    return state.clone();
  }

  public boolean hasSubjects() {
    return subjects != null;
  }

  /** The smallest t_fwer_all that so many units could give; NaN where epochs are the units. */
  public double smallestP() {
    return over == null ? Double.NaN : over.smallestP();
  }

  /** A row for each feature, channel and state. */
  public Table tests() {
    return tests;
  }

  /** A row for each feature and state. */
  public Table summary() {
    return summary;
  }

  public Optional<Table> omnibus() {
    return Optional.ofNullable(omnibus);
  }

  public Optional<Table> interaction() {
    return Optional.ofNullable(interaction);
  }

  public List<Warning> warnings() {
    return warnings;
  }
}
