package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.design.TableDesign;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Confounds;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.NumericColumn;
import org.fraceeg.table.internal.People;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.table.internal.SharedChannels;
import org.jspecify.annotations.Nullable;

/** Tests each state against the reference, by feature and channel. It gives numbers only. */
public final class Compare {
  private final Options options;
  private final List<Warning> warnings = new ArrayList<>();
  private final Map<String, Set<String>> regions;
  private final Table given;
  private final Table table;
  private final People people;
  private final List<String> states;
  private final int[] state;
  private final String @Nullable [] subjects;
  private final Rows testRows = new Rows();
  private final Rows summaryRows = new Rows();
  private final Map<List<Object>, List<Rows.Row>> byContrast = new HashMap<>();
  private final Table tests;
  private final Table summary;
  private final double smallestP;
  private final @Nullable Table omnibus;
  private final @Nullable Table interaction;

  /** Compares the states of a feature table, by {@link ComparisonOptions}. */
  public Compare(Table features, Options asked, Progress progress) {
    String places = Provenance.of(features.provenance()).locations();
    options = places.isEmpty() ? asked : asked.orElse(Common.LOCATIONS, places, SetBy.DESIGN);
    given = features;
    Table designed = TableDesign.applied(features, options, warnings);
    for (String covariate : options.find(ComparisonOptions.COVARIATES).orElse(new String[0])) {
      designed = NumericColumn.converted(designed, covariate, options, warnings);
    }
    Layout rows = new Layout(designed, options);
    states = rows.states();
    warnings.addAll(Confounds.of(designed, rows.features(), states, rows.stateOfRows(states)));
    designed = SharedChannels.merged(designed);
    regions = Regions.of(designed, options);
    table = Regions.apply(designed, regions);
    Layout layout = new Layout(table, options);
    SharedChannels.check(table, states, layout.stateOfRows(states));
    subjects = layout.subjects().orElse(null);
    checkSubjects();
    Sample sample = new Sample(table, options, states);
    state = sample.state;
    people = sample.people;
    warnings.addAll(sample.warnings);
    Map<String, List<Integer>> channels =
        Layout.grouped(IntStream.range(0, table.rows()), layout.optional("channel"));
    layout.features().forEach(feature -> compare(feature, channels));
    OverSubjects over =
        units(layout)
            .map(
                units ->
                    new OverSubjects(
                        table,
                        options,
                        states,
                        s -> subjects != null && people.arePaired(0, s),
                        new SubjectMeans(table, states.size(), state, units),
                        layout.features()))
            .orElse(null);
    if (over != null) {
      over.fill(
          (feature, s) -> Objects.requireNonNull(byContrast.get(Arrays.<Object>asList(feature, s))),
          progress);
    }
    tests = withFalseDiscovery(SubjectMeans.applicable(testRows.table()));
    summary = summaryRows.table();
    smallestP = over == null ? Double.NaN : over.smallestP();
    omnibus = over == null ? null : over.omnibus().orElse(null);
    interaction = over == null ? null : over.interaction(progress).orElse(null);
  }

  private void checkSubjects() {
    if (subjects == null && options.find(Layout.PAIRED).orElse(false)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "paired needs subjects. Set subject, for instance to file.");
    } else if (subjects == null) {
      warnings.add(
          new Warning(
              "noSubjects",
              "No subjects are given, so each epoch counts as independent. Epochs of one person are"
                  + " not: these p values say nothing about other people. Set subject, or give"
                  + " names with a field {subject}, if there are several."));
    }
  }

  /**
   * What may be rearranged: subjects, or else files that each give one value. Epochs may not, since
   * neighbours resemble each other.
   */
  private Optional<String[]> units(Layout layout) {
    String[] files = layout.optional("file");
    String[] channels = layout.optional("channel");
    if (subjects != null
        || IntStream.range(0, files.length)
                .mapToObj(row -> files[row] + "\n" + channels[row])
                .distinct()
                .count()
            == files.length) {
      return Optional.of(subjects != null ? subjects : files);
    } else if (!GroupTests.adjusters(table, options).isEmpty()
        || options.isGiven(ComparisonOptions.COVARIATES)
        || options.isGiven(ComparisonOptions.BETWEEN)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "adjust, covariates and between need subjects. Set subject, or give names with a field"
              + " {subject}.");
    }
    return Optional.empty();
  }

  private void compare(String feature, Map<String, List<Integer>> channels) {
    double[] values = table.numbers(feature);
    for (int s = 1; s < states.size(); s++) {
      List<Rows.Row> rows = new ArrayList<>();
      for (Map.Entry<String, List<Integer>> channel : channels.entrySet()) {
        Rows.Row row =
            testRows.add(
                "feature",
                feature,
                "channel",
                channel.getKey(),
                "state",
                states.get(s),
                "reference",
                states.get(0));
        test(
            values,
            of(channel.getValue(), values, s),
            of(channel.getValue(), values, 0),
            subjects != null && people.arePaired(0, s),
            row);
        rows.add(row);
      }
      byContrast.put(Arrays.asList(feature, s), rows);
      Function<String, double[]> column =
          name -> rows.stream().mapToDouble(row -> row.number(name)).toArray();
      double groups = Arrays.stream(column.apply("groups")).sum();
      summaryRows
          .add("feature", feature, "state", states.get(s), "reference", states.get(0))
          .put("effect", Vectors.mean(Statistics.finite(column.apply("effect"))))
          .put("following", Arrays.stream(column.apply("rising")).sum() / groups)
          .put("groups", groups);
    }
  }

  private int[] of(List<Integer> rows, double[] values, int wanted) {
    return rows.stream()
        .mapToInt(Integer::intValue)
        .filter(row -> state[row] == wanted && Double.isFinite(values[row]))
        .toArray();
  }

  private static Map<String, Double> means(double[] values, int[] rows, String[] subjects) {
    return Arrays.stream(rows)
        .boxed()
        .collect(
            Collectors.groupingBy(
                row -> subjects[row],
                TreeMap::new,
                Collectors.collectingAndThen(
                    Collectors.summarizingDouble(row -> values[row]),
                    own -> Math.max(own.getMin(), Math.min(own.getMax(), own.getAverage())))));
  }

  private void test(double[] values, int[] own, int[] reference, boolean paired, Rows.Row row) {
    double[] a = Vectors.of(own.length, i -> values[own[i]]);
    double[] b = Vectors.of(reference.length, i -> values[reference[i]]);
    double effect = (Vectors.mean(a) - Vectors.mean(b)) / Statistics.deviation(b);

    if (subjects != null) {
      Map<String, Double> first = means(values, own, subjects);
      Map<String, Double> second = means(values, reference, subjects);

      if (paired) {
        first.keySet().retainAll(second.keySet());
        second.keySet().retainAll(first.keySet());
      }
      a = first.values().stream().mapToDouble(Double::doubleValue).toArray();
      b = second.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
    row.put("unit", subjects == null ? "epochs" : paired ? "pairs" : "subjects")
        .put("n", a.length)
        .put("n_reference", b.length)
        .put("mean", Vectors.mean(a))
        .put("mean_reference", Vectors.mean(b))
        .put("sd", Statistics.deviation(a))
        .put("sd_reference", Statistics.deviation(b))
        .put("effect", effect);
    significance(a, b, paired, row);
  }

  private static void significance(double[] a, double[] b, boolean paired, Rows.Row row) {
    double[] differences =
        paired
            ? Vectors.of(a.length, i -> a[i] - b[i])
            : Statistics.finite(new double[] {Vectors.mean(a) - Vectors.mean(b)});
    double[] residuals =
        Stream.of(a, b)
            .flatMapToDouble(
                sample -> {
                  double mean = Vectors.mean(sample);
                  return Arrays.stream(sample).map(v -> v - mean);
                })
            .toArray();
    (paired ? Tests.paired(differences) : Tests.unpaired(a, b)).addTo(row, "t");
    Tests.byRanks(a, b, paired).addTo(row, "wilcoxon");
    Tests.shapiroWilk(paired ? differences : residuals).addTo(row, "shapiro");
    if (paired) {
      Tests.subjects(a, b).addTo(row, "subject_F");
    }
    row.put("rising", (double) Arrays.stream(differences).filter(d -> d > 0).count())
        .put("groups", differences.length);
    Tests.addHedges(paired ? differences : a, b, paired, row);
    GroupTests.COLUMNS.forEach(name -> row.put(name, Double.NaN));
  }

  /** The columns of release 0.1.0 keep their places, and later ones follow them. */
  private static Table withFalseDiscovery(Table computed) {
    List<String> later =
        computed.names().stream()
            .filter(name -> name.matches("g(_.*)?|t_fwer.*|cluster.*|t_adjusted.*"))
            .collect(Collectors.toList());
    Table all = Table.empty();
    for (Column column : computed.columns()) {
      all = later.contains(column.name()) ? all : all.with(column);
    }
    for (String test : Arrays.asList("t", "wilcoxon")) {
      all =
          all.with(Rows.column(test + "_fdr", Statistics.falseDiscovery(all.numbers(test + "_p"))));
    }
    for (String name : later) {
      all = all.with(computed.column(name));
    }
    return all;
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
    String[] units = subjects;
    if (units == null || people.count() < 2 || !table.has("channel")) {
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

  /** The smallest p that permutations could give; NaN where epochs are the units. */
  public double smallestP() {
    return smallestP;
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
