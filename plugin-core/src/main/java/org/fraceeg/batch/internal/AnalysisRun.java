package org.fraceeg.batch.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.Understanding;
import org.fraceeg.features.internal.RecordingSummary;
import org.fraceeg.features.internal.WarningCount;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.report.internal.AnalysisPage;
import org.fraceeg.report.internal.MethodsText;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Table;

/** An analysis of a dataset into a folder: features.csv, its settings and its report. */
public final class AnalysisRun {
  private static final Options NO_OPTIONS = Options.of(Collections.emptyList());

  private final StoredFeatures features;
  private final List<Warning> stale;

  private AnalysisRun(StoredFeatures features, List<Warning> stale) {
    this.features = features;
    this.stale = stale;
  }

  /**
   * Analyses all and writes the results, unless every recording fails.
   *
   * @param note a sentence for the top of the report, or nothing
   */
  public static AnalysisRun into(
      ResultFolder folder, Dataset dataset, Settings settings, String note, Progress progress) {
    return finish(
        begun(folder, dataset, settings, note, batch -> batch.run(progress)), folder, note);
  }

  /** Analyses one share for a later merge, and returns the recordings that failed. */
  public static List<Warning> shard(
      ResultFolder folder, Dataset dataset, Settings settings, Shard shard, Progress progress) {
    return begun(folder, dataset, settings, "", batch -> batch.runShard(shard, progress));
  }

  /** Finds the recordings of some inputs, and says what it has understood of them. */
  public static Dataset dataset(
      Inputs inputs, Settings settings, ResultFolder folder, Progress progress) {
    Dataset dataset = Dataset.of(inputs, settings, folder.store(Collections.emptyList()), progress);
    Understanding.ofAnalysis(dataset.design(), dataset.foreseen(settings), settings)
        .sayTo(progress);
    return dataset;
  }

  private static <T> T begun(
      ResultFolder folder,
      Dataset dataset,
      Settings settings,
      String note,
      Function<Batch, T> work) {
    Batch batch =
        new Batch(dataset, settings, folder.store(Collections.emptyList()))
            .drawing(AnalysisPage.withFigures(dataset.sources().size()))
            .sampling();
    folder.begin(Job.of(ResultKind.ANALYSIS, dataset, settings, NO_OPTIONS, note));
    try {
      return work.apply(batch);
    } catch (FracEegException e) {
      if (e.code().equals(FracEegException.BAD_SETTING)) {
        folder.discard(); // The next try will have other settings.
      }
      throw e;
    }
  }

  /** Joins the parts that the shards of a job left in some folders. */
  public static AnalysisRun merge(Job job, List<Path> shards, ResultFolder folder) {
    return finish(StoredFeatures.merged(job, folder.store(shards)), folder, job.note());
  }

  private static AnalysisRun finish(StoredFeatures features, ResultFolder folder, String note) {
    List<RecordingSummary> summaries = features.summaries();
    if (RecordingSummary.rows(summaries) == 0) {
      folder.discard();
      return new AnalysisRun(features, Collections.emptyList());
    }
    Settings settings = features.settings();
    List<String> understood =
        Understanding.ofAnalysis(features.design(), features.inventory(), settings).lines();
    List<String> notes =
        Stream.concat(
                Stream.of(note), features.inventory().warnings().stream().map(Warning::toString))
            .filter(line -> !line.isEmpty())
            .collect(Collectors.toList());
    String paragraph = MethodsText.of(settings, RecordingSummary.kinds(summaries));
    List<Warning> stale =
        folder.publish(
            new ResultFiles()
                .file(Provenance.FILE, features.provenance()::write)
                .text(ResultKind.METHODS, out -> out.write(paragraph + "\n"))
                .page(
                    ResultKind.ANALYSIS,
                    AnalysisPage.of(
                        settings,
                        summaries,
                        features.figures(),
                        features.samples(),
                        understood,
                        notes))
                .recordings(ResultKind.ANALYSIS, features.recordings())
                .text(ResultKind.FEATURES, features::writeCsv));
    // After a failure the good parts stay, so that mending one file does not cost the whole batch.
    if (features.failures().isEmpty()) {
      folder.discard();
    }
    return new AnalysisRun(features, stale);
  }

  /** Fails with the first recording's error if every one of them failed. */
  public void checkSomeSucceeded() {
    features.unless(fault -> false);
  }

  /** The rows that were written; 0 if every recording failed. */
  public long rows() {
    return RecordingSummary.rows(features.summaries());
  }

  /** The recordings that were analysed. */
  public int recordings() {
    return features.summaries().size() - failures().size();
  }

  /** The table of recordings.csv. */
  public Table files() {
    return features.recordings();
  }

  /** The warnings on the files and their design, which were said before the work. */
  public List<Warning> doubts() {
    return features.inventory().warnings();
  }

  public List<Warning> failures() {
    return features.failures();
  }

  /** One for each kind, however many methods gave it, with its count and its first case. */
  public List<Warning> warnings() {
    Map<String, List<WarningCount>> kinds =
        RecordingSummary.counts(features.summaries()).stream()
            .collect(
                Collectors.groupingBy(
                    count -> count.code().replaceFirst(".*:", ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Warning> warnings = new ArrayList<>();
    for (List<WarningCount> kind : kinds.values()) {
      String others =
          kind.stream()
              .skip(1)
              .map(count -> count.code().replaceFirst(":.*", "") + " (" + count.count() + ")")
              .collect(Collectors.joining(", "));
      Warning first = kind.get(0).summary(rows());
      warnings.add(
          new Warning(
              first.code(),
              first.cause() + (others.isEmpty() ? "" : " Also in " + others + "."),
              first.remedies()));
    }
    warnings.addAll(stale);
    return warnings;
  }
}
