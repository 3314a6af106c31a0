package org.fraceeg.study.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.batch.internal.Batch;
import org.fraceeg.batch.internal.StoredFeatures;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.Memory;
import org.fraceeg.dataset.internal.RecordingSource;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.Tabulator;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.inference.internal.Evidence;
import org.fraceeg.inference.internal.Robustness;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.SharedChannels;

/**
 * Computes a study's leading effect under nearby settings, with one more look at each recording.
 */
final class RobustnessRun {
  private final Dataset dataset;
  private final Memory memory;

  /** By label, the mean of the feature under each combination. It is stored as JSON. */
  private static final class Means {
    final Map<String, double[]> byLabel = new TreeMap<>();
  }

  RobustnessRun(Dataset dataset, Memory memory) {
    this.dataset = dataset;
    this.memory = memory;
  }

  /** Nothing if there is no effect over people to repeat. */
  Optional<Robustness> of(Evidence evidence, StoredFeatures features, Progress progress) {
    Robustness.Target target = Robustness.Target.of(evidence).orElse(null);
    if (target == null) {
      return Optional.empty();
    }
    NearbySettings nearby =
        new NearbySettings(
            features.settings(), target.feature, features.provenance().inForce().get(0));
    Set<String> channels =
        target.channels.stream()
            .map(SharedChannels::key)
            .collect(Collectors.toCollection(TreeSet::new));
    String question =
        Batch.describe(features.settings())
            + target.feature
            + channels
            + features.provenance().inForce().get(0);
    Map<String, Map<String, double[]>> values = new HashMap<>();
    List<RecordingSource> sources = dataset.sources();
    Listener.say(
        progress,
        "Repeating the test of "
            + target.feature
            + " over "
            + nearby.count()
            + " combinations of settings.");
    for (int i = 0; i < sources.size(); i++) {
      RecordingSource source = sources.get(i);
      Progress part =
          Listener.part(progress, i / (double) sources.size(), (i + 1.0) / sources.size());
      if (features.inventory().facts().containsKey(source.name())) {
        values.put(
            source.name(),
            memory.remembered(
                    source,
                    nearby.own(),
                    question + Batch.describe(source.settings(nearby.own())),
                    Means.class,
                    (recording, own) -> means(recording, own, nearby, channels, part))
                .byLabel);
      }
    }
    return values.values().stream().allMatch(Map::isEmpty)
        ? Optional.empty()
        : Optional.of(
            new Robustness(
                evidence.comparison(),
                target,
                nearby.combinations(),
                values,
                share -> progress.advance(1)));
  }

  private static Means means(
      Recording recording,
      Settings own,
      NearbySettings nearby,
      Set<String> channels,
      Progress progress) {
    Means means = new Means();
    for (int pass = 0; pass < nearby.passes(); pass++) {
      int current = pass;
      Progress part =
          Listener.part(progress, pass / (double) nearby.passes(), (pass + 1.0) / nearby.passes());
      Function<IntPredicate, Optional<Table>> run =
          wanted -> table(recording, nearby.pass(own, current, wanted), channels, part);
      Optional<Table> together = run.apply(variant -> true);
      for (int v = 0; v < nearby.eachPass(); v++) {
        int variant = v;
        // One variant that does not suit the epochs must not take the others with it.
        (together.isPresent() ? together : run.apply(one -> one == variant))
            .ifPresent(
                table ->
                    add(
                        table,
                        nearby.column(variant),
                        current * nearby.eachPass() + variant,
                        nearby.count(),
                        means));
      }
    }
    return means;
  }

  private static Optional<Table> table(
      Recording recording, Settings settings, Set<String> channels, Progress progress) {
    try {
      Plan plan = new Plan(recording, settings);
      // A study of single channels under several names calls them all by one.
      plan.keep(
          name ->
              channels.isEmpty()
                  || plan.channels().size() == 1
                  || channels.contains(SharedChannels.key(name)));
      return plan.channels().isEmpty()
          ? Optional.empty()
          : Optional.of(Tabulator.run(plan, "", progress));
    } catch (FracEegException e) {
      if (e.code().equals("cancelled")) {
        throw e;
      }
      return Optional.empty(); // The report counts the combinations that have no value.
    }
  }

  /** The mean over channels of each channel's mean, as the study takes it. */
  private static void add(Table table, String column, int combination, int count, Means means) {
    double[] values = table.numbers(column);
    String[] channels = table.texts("channel");
    Layout.grouped(
            IntStream.range(0, values.length).filter(row -> Double.isFinite(values[row])),
            table.texts("label"))
        .forEach(
            (label, rows) ->
                means
                        .byLabel
                        .computeIfAbsent(label, key -> Vectors.of(count, c -> Double.NaN))[
                        combination] =
                    Layout.grouped(rows.stream().mapToInt(Integer::intValue), channels)
                        .values()
                        .stream()
                        .mapToDouble(
                            own ->
                                own.stream()
                                    .mapToDouble(row -> values[row])
                                    .average()
                                    .orElse(Double.NaN))
                        .average()
                        .orElse(Double.NaN));
  }
}
