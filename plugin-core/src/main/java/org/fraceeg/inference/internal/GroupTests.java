package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.work.Threads;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/**
 * What a comparison over subjects adds to its rows: corrections over the scalp, covariates, and the
 * control for other features.
 */
final class GroupTests {

  /** The columns that it adds. */
  static final List<String> COLUMNS =
      Collections.unmodifiableList(Arrays.asList("t_fwer", "t_fwer_all", "cluster", "cluster_p"));

  private final SubjectMeans people;
  private final List<int[]> neighbours;
  private final List<double[][][]> covariates = new ArrayList<>();
  private final List<double[][][]> adjusting = new ArrayList<>();

  GroupTests(Table table, SubjectMeans people, Options options) {
    this.people = people;
    neighbours =
        Electrodes.neighboursAt(
            Electrodes.places(
                people.channels(), options.find(Common.LOCATIONS).orElse(new String[0])));
    Arrays.stream(options.find(ComparisonOptions.COVARIATES).orElse(new String[0]))
        .map(people::regressors)
        .forEach(covariates::addAll);
    adjusters(table, options)
        .forEach(name -> adjusting.add(people.meansForPairsToo(Layout.linear(table, name))));
  }

  /** The columns that adjust names. */
  static List<String> adjusters(Table table, Options options) {
    List<String> names = new ArrayList<>();
    for (String wish : options.find(ComparisonOptions.ADJUST).orElse(new String[0])) {
      if (wish.equalsIgnoreCase("bands") && Layout.bands(table).isEmpty()) {
        throw new FracEegException(
            "badInput",
            "adjust bands needs band powers, and the table has none. Analyse with classic among the"
                + " methods.");
      } else if (!wish.equalsIgnoreCase("none")) {
        names.addAll(
            wish.equalsIgnoreCase("bands")
                ? Layout.bands(table)
                : new Layout(
                        table,
                        Options.of(Collections.singletonList(Layout.FEATURES))
                            .with(Layout.FEATURES, wish))
                    .features());
      }
    }
    return names;
  }

  /**
   * Fills in the rows of one contrast.
   *
   * @param rows gives a feature's row of each channel
   * @param contrasts how many were asked, which t_fwer_all allows for by Bonferroni's rule
   */
  void fill(
      Contrast contrast,
      Map<String, double[][][]> means,
      Function<String, List<Rows.Row>> rows,
      int contrasts,
      Progress progress) {
    List<String> features = new ArrayList<>(means.keySet());
    List<PermutationTest> families =
        Threads.map(
            features.size(),
            Integer.MAX_VALUE,
            progress,
            f ->
                test(
                    contrast,
                    Objects.requireNonNull(means.get(features.get(f))),
                    rows.apply(features.get(f))));
    double[] largest =
        Vectors.of(
            contrast.ways.count(),
            way -> families.stream().mapToDouble(family -> family.largest[way]).max().orElse(0));
    for (int f = 0; f < features.size(); f++) {
      List<Rows.Row> own = rows.apply(features.get(f));
      for (int c = 0; c < own.size(); c++) {
        own.get(c)
            .put(
                "t_fwer_all",
                Math.min(
                    1, contrasts * PermutationTest.share(largest, families.get(f).observed[c])));
      }
    }
  }

  private List<Statistic> statistics(
      Contrast contrast, double[][][] means, List<double[][][]> others) {
    return IntStream.range(0, people.channels().size())
        .mapToObj(
            c ->
                contrast.statistic(
                    means[c], others.stream().map(other -> other[c]).collect(Collectors.toList())))
        .collect(Collectors.toList());
  }

  private PermutationTest test(Contrast contrast, double[][][] means, List<Rows.Row> rows) {
    List<Statistic> plain = statistics(contrast, means, covariates);
    PermutationTest family = new PermutationTest(plain, contrast.ways, neighbours);
    for (int c = 0; c < rows.size(); c++) {
      if (!covariates.isEmpty()) {
        rows.get(c).put("t", family.observed[c]).put("t_p", plain.get(c).p(family.observed[c]));
      }
      rows.get(c)
          .put("t_fwer", family.corrected(c))
          .put("t_fwer_all", Double.NaN)
          .put("cluster", family.cluster[c])
          .put("cluster_p", family.clusterP(c));
    }
    if (!adjusting.isEmpty()) {
      List<Statistic> adjusted =
          statistics(
              contrast,
              means,
              Stream.concat(covariates.stream(), adjusting.stream()).collect(Collectors.toList()));
      PermutationTest control =
          new PermutationTest(adjusted, contrast.ways, Collections.emptyList());
      for (int c = 0; c < rows.size(); c++) {
        rows.get(c)
            .put("t_adjusted", control.observed[c])
            .put("t_adjusted_p", adjusted.get(c).p(control.observed[c]))
            .put("t_adjusted_fwer", control.corrected(c));
      }
    }
    return family;
  }
}
