package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.work.Threads;
import org.fraceeg.numerics.internal.Statistics;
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
      Collections.unmodifiableList(
          Arrays.asList("t_fwer", "t_fwer_all", "cluster", "cluster_p", "t_fwer_skew"));

  private final boolean ofBlocks;
  private final List<int[]> neighbours;
  private final List<double[][][]> covariates = new ArrayList<>();
  private final List<double[][][]> adjusting = new ArrayList<>();

  /** Where the units are blocks of epochs, g stays that of the epochs. */
  GroupTests(Table table, SubjectMeans people, Options options, boolean ofBlocks) {
    this.ofBlocks = ofBlocks;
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

  /** The covariates as regressors, each by channel, state and subject. */
  List<double[][][]> covariates() {
    return covariates;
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
    List<Family> families =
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
            contrast.ways(!covariates.isEmpty()).count(),
            way ->
                families.stream().mapToDouble(family -> family.test.largest[way]).max().orElse(0));
    DoubleUnaryOperator overAll =
        t ->
            Math.min(
                1, contrasts * Math.max(contrast.smallestP(), PermutationTest.share(largest, t)));
    for (int f = 0; f < features.size(); f++) {
      List<Rows.Row> own = rows.apply(features.get(f));
      Family family = families.get(f);
      for (int c = 0; c < own.size(); c++) {
        own.get(c)
            .put("t_fwer_all", overAll.applyAsDouble(family.test.counted[c]))
            .put(
                "t_fwer_skew",
                overAll.applyAsDouble(
                    PermutationTest.allowingForSkew(family.test.observed[c], family.skewness)));
      }
    }
  }

  /** The tests of one feature at all channels. */
  private static final class Family {
    final List<LinearModel> models = new ArrayList<>();
    final List<Statistic> statistics = new ArrayList<>();
    final PermutationTest test;

    /** The mean over the channels, since that of one channel is mostly noise. */
    final double skewness;

    private final double smallestP;

    Family(Contrast contrast, double[][][] means, List<double[][][]> others, List<int[]> near) {
      for (int c = 0; c < means.length; c++) {
        int channel = c;
        List<double[][]> own =
            others.stream().map(other -> other[channel]).collect(Collectors.toList());
        models.add(contrast.model(means[c], own));
        statistics.add(contrast.statistic(means[c], own));
      }
      double[] skews =
          Statistics.finite(models.stream().mapToDouble(LinearModel::skewness).toArray());
      skewness = skews.length == 0 ? 0 : Vectors.mean(skews);
      boolean regressed = !others.isEmpty();
      test =
          new PermutationTest(
              statistics,
              contrast.ways(regressed),
              near,
              contrast.isBootstrapped(regressed) ? skewness : 0);
      smallestP = contrast.smallestP();
    }

    double corrected(int channel) {
      return Math.max(smallestP, test.corrected(channel));
    }
  }

  private Family test(Contrast contrast, double[][][] means, List<Rows.Row> rows) {
    Family plain = new Family(contrast, means, covariates, neighbours);
    for (int c = 0; c < rows.size(); c++) {
      double t = plain.test.observed[c];
      if (!covariates.isEmpty()) {
        rows.get(c).put("t", t).put("t_p", plain.statistics.get(c).p(t));
      }
      rows.get(c)
          .put("t_fwer", plain.corrected(c))
          .put("t_fwer_all", Double.NaN)
          .put("cluster", plain.test.cluster[c])
          .put("cluster_p", Math.max(contrast.smallestP(), plain.test.clusterP(c)));
      addEffect(rows.get(c), contrast, contrast.samples(means[c]), plain, c);
    }
    if (!adjusting.isEmpty()) {
      Family control =
          new Family(
              contrast,
              means,
              Stream.concat(covariates.stream(), adjusting.stream()).collect(Collectors.toList()),
              Collections.emptyList());
      for (int c = 0; c < rows.size(); c++) {
        double t = control.test.observed[c];
        rows.get(c)
            .put("t_adjusted", t)
            .put("t_adjusted_p", control.statistics.get(c).p(t))
            .put("t_adjusted_fwer", control.corrected(c));
      }
    }
    return plain;
  }

  /**
   * The row has the g of the plain means, which is the model's own for pairs and for groups of one
   * size.
   */
  private void addEffect(
      Rows.Row row, Contrast contrast, double[][] samples, Family family, int channel) {
    LinearModel model = family.models.get(channel);
    double estimate = model.estimate();
    boolean classical = contrast.paired && !covariates.isEmpty();
    double error =
        classical ? Math.abs(estimate / family.test.observed[channel]) : model.standardError();
    double freedom = contrast.paired ? family.statistics.get(channel).freedom() : model.freedom();
    EffectSize.addDifference(row, estimate, error, freedom);
    if (ofBlocks) {
      double reach =
          EffectSize.critical(freedom)
              * error
              * Math.abs(row.number("g") / (row.number("mean") - row.number("mean_reference")));
      row.put("g_low", row.number("g") - reach).put("g_high", row.number("g") + reach);
    } else if (contrast.paired
        ? Math.abs(estimate - Vectors.mean(samples[0])) > 1e-9 * error
        : !covariates.isEmpty() || samples[0].length != samples[1].length) {
      EffectSize.addG(row, samples, estimate, error, freedom, family.skewness);
    }
  }
}
