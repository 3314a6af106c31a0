package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Command;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Confounds;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.table.internal.design.Design;
import org.jspecify.annotations.Nullable;

/** Each state against the reference, by feature and channel. */
public final class Compare {
  static final Parameter<Boolean> PAIRED =
      Parameter.flag(
              "paired",
              true,
              "Pair each subject's two states. Subjects that lack one are then left out.")
          .byDefault("if 2 subjects have both");
  public static final Command COMMAND =
      Command.named(
              "compare",
              Command.Input.TABLE,
              call -> of(call.source().table(), call.options(), call.progress()))
          .about(
              "Compare states",
              "Compare labelled states with each other, by feature and channel.",
              "tests and summary; omnibus for several states, and interaction with between.")
          .taking(Arrays.asList(Layout.FEATURES, Layout.BY, Layout.STATES, Layout.SUBJECT, PAIRED))
          .taking(Layout.DESIGNING)
          .taking(
              Arrays.asList(
                  GroupTests.COVARIATES,
                  GroupTests.ADJUST,
                  OverSubjects.BETWEEN,
                  Regions.REGIONS,
                  Common.LOCATIONS,
                  GroupTests.PERMUTATIONS,
                  Layout.SEED))
          .asking("by", "states", "features", "out");

  private static final String COLUMNS_NOTE = "Each state is compared with ";

  private final Table table;
  private final Options options;
  private final List<String> states;
  private final int[] state;
  private final String @Nullable [] subjects;
  private final Rows tests = new Rows();
  private final Rows summary = new Rows();
  private final Map<List<Object>, List<Map<String, Object>>> byContrast = new HashMap<>();
  private final Answer findings;

  private Compare(Table table, Options options, Layout layout, Answer findings) {
    this.findings = findings;
    this.table = table;
    this.options = options;
    states = layout.states();
    state = layout.stateOfRows(states);
    subjects = layout.subjects().orElse(null);
    if (subjects == null && options.find(PAIRED).orElse(false)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "paired needs subjects. Set subject, for instance to file.");
    }
  }

  public static Answer of(Table features, Options options, Progress progress) {
    Answer findings = new Answer("Comparison of states");
    Table designed = Design.applied(features, options, findings.warnings());
    Layout rows = new Layout(designed, options);
    findings
        .warnings()
        .addAll(
            Confounds.of(
                designed, rows.features(), rows.states(), rows.stateOfRows(rows.states())));
    Table table = Regions.apply(designed, options, findings);
    Layout layout = new Layout(table, options);
    Compare comparison = new Compare(table, options, layout, findings);
    Map<String, List<Integer>> channels =
        Layout.grouped(IntStream.range(0, table.rows()), layout.optional("channel"));
    layout.features().forEach(feature -> comparison.compare(feature, channels));
    Optional<OverSubjects> group =
        comparison
            .units(layout)
            .map(
                units ->
                    new OverSubjects(
                        table,
                        options,
                        comparison.states,
                        new SubjectMeans(table, comparison.states.size(), comparison.state, units),
                        layout.features()));
    group.ifPresent(
        over ->
            over.fill(
                (feature, state) ->
                    Objects.requireNonNull(
                        comparison.byContrast.get(Arrays.<Object>asList(feature, state))),
                progress));
    comparison.conclude();
    group.ifPresent(over -> over.conclude(findings, progress));
    if (comparison.subjects != null) {
      Verdicts.ranked(findings.main()).stream()
          .limit(1)
          .forEach(
              tests ->
                  findings
                      .panels()
                      .addAll(
                          0,
                          Panel.of(
                              new GroupFigures(table, options, options.get(Layout.BY))
                                  .of(tests)
                                  .figures())));
    } else if (!group.isPresent()) {
      findings
          .panels()
          .addAll(
              0,
              new GroupFigures(table, options, options.get(Layout.BY)).ofEpochs(findings.main()));
    }
    return findings;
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
        || options.isGiven(GroupTests.COVARIATES)
        || options.isGiven(OverSubjects.BETWEEN)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "adjust, covariates and between need subjects. Set subject, or give names with a field"
              + " {subject}.");
    }
    return Optional.empty();
  }

  private void compare(String feature, Map<String, List<Integer>> channels) {
    double[] values = table.numbers(feature);
    Panel panel =
        new Panel(feature, channels.size() > 1 ? "channel number" : "state number", "effect size");
    for (int s = 1; s < states.size(); s++) {
      int other = s;
      List<Map<String, Object>> rows = new ArrayList<>();
      channels.forEach(
          (channel, members) -> {
            Map<String, Object> row =
                tests.add(
                    "feature",
                    feature,
                    "channel",
                    channel,
                    "state",
                    states.get(other),
                    "reference",
                    states.get(0));
            test(values, of(members, values, other), of(members, values, 0), row);
            rows.add(row);
          });
      byContrast.put(Arrays.asList(feature, s), rows);
      Function<String, double[]> column =
          name -> rows.stream().mapToDouble(row -> new Fields(row).number(name)).toArray();
      double[] effects = column.apply("effect");
      double groups = Arrays.stream(column.apply("groups")).sum();
      summary.add(
          "feature",
          feature,
          "state",
          states.get(s),
          "reference",
          states.get(0),
          "effect",
          Vectors.mean(Statistics.finite(effects)),
          "following",
          Arrays.stream(column.apply("rising")).sum() / groups,
          "groups",
          groups);
      panel.add(
          Trace.Style.POINTS,
          s - 1,
          states.get(s),
          Vectors.of(effects.length, c -> effects.length > 1 ? c + 1 : other),
          effects);
    }
    if (findings.panels().size() < 12) {
      findings.draw(
          panel.add(
              Trace.Style.DASHED,
              Trace.GREY,
              "",
              new double[] {0.5, 0.5 + (channels.size() > 1 ? channels.size() : states.size() - 1)},
              new double[2]));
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

  private void test(double[] values, int[] own, int[] reference, Map<String, Object> row) {
    double[] a = Vectors.of(own.length, i -> values[own[i]]);
    double[] b = Vectors.of(reference.length, i -> values[reference[i]]);
    double effect = (Vectors.mean(a) - Vectors.mean(b)) / Statistics.deviation(b);
    boolean paired = false;
    if (subjects != null) {
      Map<String, Double> first = means(values, own, subjects);
      Map<String, Double> second = means(values, reference, subjects);
      paired =
          options
              .find(PAIRED)
              .orElse(first.keySet().stream().filter(second::containsKey).count() >= 2);
      if (paired) {
        first.keySet().retainAll(second.keySet());
        second.keySet().retainAll(first.keySet());
      }
      a = first.values().stream().mapToDouble(Double::doubleValue).toArray();
      b = second.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
    row.putAll(
        Json.object(
            "unit",
            subjects == null ? "epochs" : paired ? "pairs" : "subjects",
            "n",
            a.length,
            "n_reference",
            b.length,
            "mean",
            Vectors.mean(a),
            "mean_reference",
            Vectors.mean(b),
            "sd",
            Statistics.deviation(a),
            "sd_reference",
            Statistics.deviation(b),
            "effect",
            effect));
    significance(a, b, paired, row);
  }

  private static void significance(
      double[] a, double[] b, boolean paired, Map<String, Object> row) {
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
    BiConsumer<String, double[]> put =
        (name, result) -> row.putAll(Json.object(name, result[0], name + "_p", result[1]));
    put.accept("t", paired ? Tests.paired(differences) : Tests.unpaired(a, b));
    put.accept("wilcoxon", Tests.byRanks(a, b, paired));
    put.accept("shapiro", Tests.shapiroWilk(paired ? differences : residuals));
    if (paired) {
      put.accept("subject_F", Tests.subjects(a, b));
    }
    row.putAll(
        Json.object(
            "rising",
            Arrays.stream(differences).filter(d -> d > 0).count(),
            "groups",
            differences.length));
    row.putAll(Tests.hedges(paired ? differences : a, b, paired));
    GroupTests.COLUMNS.forEach(name -> row.put(name, Double.NaN));
  }

  private void conclude() {
    Table computed = SubjectMeans.applicable(tests.table());
    // The released columns keep their places, and later ones follow them.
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
    findings.put("tests", all);
    findings.put("summary", summary.table());
    findings.note(
        COLUMNS_NOTE
            + Words.quoted(states.get(0))
            + ". The effect size is the difference of the means over the reference's standard"
            + " deviation, across epochs. "
            + Arrays.stream(all.numbers("wilcoxon_fdr")).filter(p -> p <= 0.05).count()
            + " of "
            + Words.count(all.rows(), "Wilcoxon test")
            + " pass a false discovery rate of 5%."
            + (subjects == null ? "" : " Each subject counts once, by its mean."));
    if (subjects == null) {
      findings.warn(
          "noSubjects",
          "No subjects are given, so each epoch counts as independent. Epochs of one person are"
              + " not: these p values say nothing about other people. Set subject, or give names"
              + " with a field {subject}, if there are several.");
    }
    table.names().stream()
        .filter(name -> name.endsWith("_alpha01"))
        .forEach(
            name ->
                findings
                    .panels()
                    .add(0, MeanSpectra.of(table, name.replace("_alpha01", ""), states, state)));
  }

  /** Whether a note explains the columns, rather than stating a finding. */
  public static boolean isAboutColumns(String note) {
    return note.startsWith(COLUMNS_NOTE);
  }
}
