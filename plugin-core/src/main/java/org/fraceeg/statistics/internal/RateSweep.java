package org.fraceeg.statistics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.Batch;
import org.fraceeg.batch.internal.ResultFiles;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.batch.internal.StoredFeatures;
import org.fraceeg.batch.internal.Workplace;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.Inventory;
import org.fraceeg.dataset.internal.Memory;
import org.fraceeg.dataset.internal.Understanding;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.inference.internal.SweepEffects;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.LabelSource;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.report.internal.StatisticsReport;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.table.internal.Layout;

/**
 * The effect size of one feature over sampling rates and epoch lengths (França et al. 2018,
 * experiment 4).
 */
public final class RateSweep {
  public static final Parameter<double[]> RATES =
      Parameter.numbers("rates", 1, 1e6, "The sampling rates to try.")
          .in("Hz")
          .byDefault("the data's, a half and a quarter");
  public static final Parameter<int[]> LENGTHS =
      Parameter.integers("lengths", "The lengths of epoch to try.")
          .in("samples")
          .orElse("128,256,512,1024,2048,4096");
  private static final Parameter<String> FEATURE =
      Parameter.text("feature", "The feature.").byDefault("the first");

  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(
          Arrays.asList(RATES, LENGTHS, FEATURE, Layout.BY, Layout.STATES));

  /** The method unless another is given: that of the paper. */
  public static final String METHOD = "chhabrajensen";

  private static final int FEWEST_EPOCHS = 5;

  /** The errors that belong to a combination of rate and length, rather than to a recording. */
  private static final Pattern OF_A_COMBINATION = Pattern.compile("tooShort|badLabels|badFilter");

  private final BiFunction<Settings, Progress, Table> analysis;
  private final Options comparing;
  private final List<Warning> warnings = new ArrayList<>();

  /** The first table settles the states for all, unless they are given. */
  private final List<String> states;

  private RateSweep(
      BiFunction<Settings, Progress, Table> analysis, Options options, String feature) {
    this.analysis = analysis;
    comparing =
        Options.of(ComparisonOptions.PARAMETERS)
            .with(Layout.BY, options.get(Layout.BY))
            .with(Layout.FEATURES, feature)
            .with(Layout.SUBJECT, "none")
            .with(ComparisonOptions.PERMUTATIONS, 99);
    states = new ArrayList<>(Arrays.asList(options.find(Layout.STATES).orElse(new String[0])));
  }

  /** Sweeps over some inputs, and writes the results if the options name a folder. */
  public static Findings run(
      Inputs inputs, UserSettings asked, Options options, Progress progress) {
    Settings settings = Settings.of(asked.orElse(Common.METHODS, METHOD));
    try (Workplace place = new Workplace(ResultKind.SWEEP, options, null)) {
      Dataset dataset = Dataset.of(inputs, settings, place.store(), progress);
      Understanding.ofDataset(dataset.design(), dataset.inventory())
          .lines()
          .forEach(line -> Listener.say(progress, line));
      List<Warning> warnings = dataset.inventory().warnings();
      Inventory[] account = {dataset.inventory()};
      Findings found =
          of(
              (next, going) -> {
                StoredFeatures features =
                    new Batch(dataset, next, place.store())
                        .run(going)
                        .unless(e -> OF_A_COMBINATION.matcher(e.code()).matches());
                warnings.addAll(features.failures());
                account[0] = features.inventory();
                return features.table();
              },
              options,
              settings,
              progress);
      Findings findings = FindingsDraft.warned(found, warnings);
      return FindingsDraft.warned(
          findings,
          place.publish(
              ResultFiles.of(ResultKind.SWEEP, findings)
                  .recordings(ResultKind.SWEEP, account[0].table(dataset.design()))));
    }
  }

  /** What is understood of some inputs, without analysing them. */
  public static Findings preview(Inputs inputs, UserSettings asked, Progress progress) {
    Dataset dataset =
        Dataset.of(
            inputs, Settings.of(asked.orElse(Common.METHODS, METHOD)), Memory.NONE, progress);
    return Understanding.ofDataset(dataset.design(), dataset.inventory()).findings();
  }

  /** Sweeps over the tables that an analysis gives for each rate and length. */
  public static Findings of(
      BiFunction<Settings, Progress, Table> analysis,
      Options options,
      Settings settings,
      Progress progress) {
    if (settings.find(Common.EPOCH).isPresent()
        || settings.find(Preprocessing.RESAMPLE).isPresent()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "A sweep sets epoch and resample itself. Give lengths and rates instead.");
    }
    String feature =
        settings.columns().get(Common.column(options.find(FEATURE).orElse(""), settings.columns()));
    RateSweep sweep = new RateSweep(analysis, options, feature);
    double[] rates = options.find(RATES).orElseGet(() -> sweep.usualRates(settings));
    int[] lengths = options.get(LENGTHS);
    double[][] effects = new double[rates.length][lengths.length];
    double count = rates.length * (double) lengths.length;
    for (int r = 0, done = 0; r < rates.length; r++) {
      for (int l = 0; l < lengths.length; l++, done++) {
        UserSettings combination =
            UserSettings.NONE
                .orElse(Preprocessing.RESAMPLE, rates[r])
                .orElse(Common.EPOCH, lengths[l] / rates[r]);
        effects[r][l] =
            sweep.effect(
                settings.with(combination),
                Listener.part(progress, done / count, (done + 1) / count));
      }
    }
    SweepEffects all = new SweepEffects(feature, sweep.states, rates, lengths, effects);
    if (!all.best().isPresent()) {
      throw new FracEegException(
          "badLabels",
          "No rate and length gives "
              + FEWEST_EPOCHS
              + " epochs of two states. "
              + sweep.warnings.stream()
                  .findFirst()
                  .map(Warning::message)
                  .orElse("Use shorter lengths."));
    }
    return StatisticsReport.of(all, sweep.warnings);
  }

  private double effect(Settings settings, Progress progress) {
    try {
      Table table = analysis.apply(settings, progress);
      if (states.isEmpty()) {
        states.addAll(new Layout(table, comparing).states());
      }
      Compare result =
          new Compare(
              table,
              comparing.with(Layout.STATES, states.subList(0, Math.min(2, states.size()))),
              share -> true);
      double fewest =
          Math.min(
              Vectors.max(result.tests().numbers("n")),
              Vectors.max(result.tests().numbers("n_reference")));
      return fewest >= FEWEST_EPOCHS ? result.summary().numbers("effect")[0] : Double.NaN;
    } catch (FracEegException e) {
      if (!OF_A_COMBINATION.matcher(e.code()).matches()) {
        throw e;
      } else if (warnings.stream().noneMatch(warning -> warning.code().equals(e.code()))) {
        warnings.add(new Warning(e.code(), "Some combinations have no value: " + e.getMessage()));
      }
      return Double.NaN;
    }
  }

  /**
   * The lowest rate among the recordings, found from their first second, with its half and quarter.
   */
  private double[] usualRates(Settings settings) {
    UserSettings glance =
        UserSettings.NONE
            .with(Common.METHODS, "classic")
            .with(Common.EPOCH, 1)
            .with(Common.TIME_RANGE, new double[] {0, 1})
            .with(Common.LABELS, LabelSource.NONE);
    Table table = analysis.apply(settings.with(glance), share -> true);
    double lowest =
        Provenance.of(table.provenance()).inForce().stream()
            .mapToDouble(InForce::rate)
            .min()
            .orElse(Double.NaN);
    return new double[] {lowest, lowest / 2, lowest / 4};
  }
}
