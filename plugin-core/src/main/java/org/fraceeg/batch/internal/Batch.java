package org.fraceeg.batch.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.RecordingSource;
import org.fraceeg.dataset.internal.design.Design;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.RecordingSummary;
import org.fraceeg.features.internal.Row;
import org.fraceeg.features.internal.ScaleSurvey;
import org.fraceeg.features.internal.Summariser;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.report.internal.QualitySampler;
import org.fraceeg.report.internal.RecordingFigures;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.SettingsFile;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The one runner of analyze, study, sweep and predict. It analyses each recording into a store, and
 * passes over those that are there already. So an interrupted run goes on where it was, shards
 * share the work, and a further question needs no recording again.
 */
public final class Batch {
  private final Dataset dataset;
  private final Settings settings;
  private final FeatureStore store;
  private final String shelf;
  private int withFigures;
  private boolean sampled;
  private Consumer<List<InForce>> check = kinds -> {};

  public Batch(Dataset dataset, Settings settings, FeatureStore store) {
    this.dataset = dataset;
    this.settings = settings.checked();
    this.store = store;
    for (String count : settings.countColumns()) {
      if (dataset.design().columns().contains(count)) {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            "The design has a column "
                + Words.quoted(count)
                + ", and countArtefacts adds one of that name. Rename the design's, or set"
                + " countArtefacts to false.");
      }
    }
    this.shelf = shelf(dataset.design(), settings, store);
  }

  /** The folder of the store for some settings. Automatic scales depend on all recordings. */
  static String shelf(Design design, Settings settings, FeatureStore store) {
    return store.shelf(describe(settings) + (settings.awaitsScales() ? design.names() : ""));
  }

  /** All settings that bear on a recording's rows, as text. */
  public static String describe(Settings settings) {
    Map<String, Object> json = SettingsFile.replay(settings);
    Dataset.CHOOSING.forEach(parameter -> json.remove(parameter.name()));
    return Json.of(json);
  }

  /** What names a recording's part: its name, and the settings that the design gives it alone. */
  static String key(Design design, Settings settings, String name) {
    return name + "\n" + design.ownSettings(name, settings.general());
  }

  /** The table of a dataset, with nothing kept. A recording that fails stops it, with its name. */
  public static Table table(Dataset dataset, Settings settings, Progress progress) {
    try (FeatureStore store = FeatureStore.temporary()) {
      return new Batch(dataset, settings, store).run(progress).unless(fault -> true).table();
    }
  }

  /** Draws the fits and maps of the first so many recordings. */
  public Batch drawing(int recordings) {
    withFigures = recordings;
    return this;
  }

  /** Keeps each recording's power spectrum and a few of its epochs, for a report. */
  public Batch sampling() {
    sampled = true;
    return this;
  }

  /** Lets a test refuse each recording by what is in force for it, before it is analysed. */
  public Batch checking(Consumer<List<InForce>> test) {
    check = test;
    return this;
  }

  /** Analyses all that is not stored yet. A recording that fails is said, and the rest goes on. */
  public StoredFeatures run(Progress progress) {
    FracEegException[] faults = analyse(Shard.WHOLE, progress);
    if (dataset.isHeld() && faults.length == 1 && faults[0] != null) {
      throw faults[0]; // The only recording needs no name.
    }
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < faults.length; i++) {
      RecordingSource source = dataset.sources().get(i);
      parts.add(
          faults[i] != null
              ? Part.failed(source.name(), faults[i])
              : stored(source).stream()
                  .filter(
                      part ->
                          source.isHeld() || (part.stamps != null && part.stamps.holdFor(source)))
                  .findFirst()
                  .orElseGet(() -> Part.failed(source.name(), changed())));
    }
    return new StoredFeatures(dataset.design(), dataset.inventory(), settings, parts);
  }

  private static FracEegException changed() {
    return new FracEegException(
        "dataChanged", "It changed while it was analysed. Run this again once it is complete.");
  }

  /** Analyses one share for a later merge, and returns the recordings that failed. */
  public List<Warning> runShard(Shard shard, Progress progress) {
    FracEegException[] faults = analyse(shard, progress);
    return IntStream.range(0, faults.length)
        .filter(i -> faults[i] != null)
        .mapToObj(
            i ->
                StoredFeatures.failure(
                    RecordingSummary.failed(dataset.sources().get(i).name(), faults[i])))
        .collect(Collectors.toList());
  }

  private List<Part> stored(RecordingSource source) {
    return store.find(shelf, key(dataset.design(), settings, source.name()), settings.width());
  }

  private boolean isDone(int index) {
    RecordingSource source = dataset.sources().get(index);
    for (Part part : stored(source)) {
      if (part.stamps != null
          && part.stamps.holdFor(source)
          && (part.figures == null) == (index >= withFigures)) {
        try {
          check.accept(part.summary.inForce());
          store.adopt(shelf, key(dataset.design(), settings, source.name()), part);
          return true;
        } catch (FracEegException e) {
          return false; // The analysis meets the same refusal, and reports it.
        }
      }
    }
    return false;
  }

  private FracEegException[] analyse(Shard shard, Progress progress) {
    List<RecordingSource> sources = dataset.sources();
    int[] own = IntStream.range(0, sources.size()).filter(shard::takes).toArray();
    int[] due = Arrays.stream(own).filter(i -> !isDone(i)).toArray();
    if (due.length < own.length) {
      Listener.say(
          progress,
          "Resuming: " + Words.count(own.length - due.length, "recording") + " already done.");
    }
    FracEegException[] faults = new FracEegException[sources.size()];
    ParallelRecordings all =
        new ParallelRecordings(
            Arrays.stream(due).mapToObj(sources::get).collect(Collectors.toList()),
            (i, shared, going) -> analyse(due[i], shared, going),
            progress,
            (fault, i) -> {
              faults[due[i]] = fault;
              fail(sources.get(due[i]), fault);
            });
    Settings settled = due.length == 0 ? settings : ScaleSurvey.over(sources, settings);
    if (dataset.isHeld()) {
      all.inTurn(settled);
    } else {
      all.run(settled);
    }
    return faults;
  }

  private void fail(RecordingSource source, FracEegException fault) {
    if (fault.code().equals(FracEegException.BAD_SETTING)) {
      throw fault; // No recording can succeed.
    }
    store.save(
        shelf, key(dataset.design(), settings, source.name()), Part.failed(source.name(), fault));
  }

  private void analyse(int index, Settings settled, Progress progress) {
    RecordingSource source = dataset.sources().get(index);
    String key = key(dataset.design(), settings, source.name());
    Part part =
        source.read(
            settled,
            (recording, own) -> {
              Plan plan = new Plan(recording, own);
              check.accept(plan.inForce());
              Stamps stamps = new Stamps(source, recording);
              Summariser summariser = new Summariser(plan);
              RecordingFigures figures =
                  index < withFigures
                      ? new RecordingFigures(plan, dataset.sources().size() > 1)
                      : null;
              QualitySampler sampler = sampled ? new QualitySampler(plan) : null;
              List<String> texts = new ArrayList<>();
              Consumer<Row> follower =
                  Stream.<@Nullable Consumer<Row>>of(figures, sampler)
                      .filter(Objects::nonNull)
                      .reduce(summariser, Consumer::andThen);
              store.saveRows(
                  shelf, key, out -> texts.addAll(PartRows.write(plan, out, follower, progress)));
              Part done = new Part(summariser.summary(source.name()), stamps, texts);
              done.figures =
                  figures == null
                      ? null
                      : figures.draw(dataset.inventory().locations().toArray(new String[0]));
              done.sample = sampler == null ? null : sampler.sample();
              return done;
            });
    store.save(shelf, key, part);
  }
}
