package org.fraceeg.host.batch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.features.internal.Cohort;
import org.fraceeg.features.internal.EpochRunner;
import org.fraceeg.features.internal.Input;
import org.fraceeg.features.internal.ParallelRecordings;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.RowWriter;
import org.fraceeg.features.internal.ScaleSurvey;
import org.fraceeg.features.internal.Settings;
import org.fraceeg.features.internal.SettingsFile;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.report.internal.AnalysisPage;
import org.fraceeg.report.internal.Digest;
import org.fraceeg.report.internal.Summary;
import org.fraceeg.table.internal.design.Design;

/** Analyses recordings into a folder. Run again after an interruption, it goes on where it was. */
public final class Batch {
  private final Design design;
  private final List<Input> files;
  private final Settings settings;
  private final Path out;
  private final Parts parts;

  /** Hears of the progress, which it may cancel, and of each recording that fails. */
  public interface Listener extends Progress {
    /** So many recordings were finished by an earlier run. */
    default void resumed(int count) {}

    /** A recording could not be analysed. The message names it. */
    default void failed(String message) {}
  }

  /**
   * Claims an output folder.
   *
   * @param note a sentence for the top of the report, or nothing
   */
  public Batch(Cohort cohort, Settings settings, Path out, boolean overwrite, String note) {
    this.design = cohort.design();
    this.files = cohort.inputs();
    this.settings = settings.checked();
    this.out = out;
    Map<String, Object> job = SettingsFile.head(settings);
    job.put("inputs", design.names());
    job.put("columns", design.columns());
    // Only to tell jobs apart, and shards on other machines have other paths.
    job.put(
        "design",
        design.names().stream()
            .map(name -> design.row(name).toString().replaceAll("labels=[^,]*[/\\\\]", ""))
            .collect(Collectors.toList()));
    job.put("note", note);
    String text = Json.of(job);
    parts = Parts.of(out, text);
    List<Parts> earlier = Parts.in(out);
    List<Parts> others =
        earlier.stream().filter(p -> !p.id().equals(parts.id())).collect(Collectors.toList());
    if (!overwrite) {
      Results.checkVacant(out, others.size() < earlier.size());
      if (!others.isEmpty()) {
        throw Results.occupied(out, "an unfinished run with other settings or inputs");
      }
    }
    others.forEach(Parts::delete);
    parts.create();
    Disk.write(parts.file(Parts.JOB), writer -> writer.write(text));
  }

  /** Analyses all and writes the results, unless every recording fails. */
  public BatchSummary run(Listener listener) {
    runShard(1, 1, listener);
    return Results.assemble(Collections.singletonList(parts), parts, out);
  }

  /** Analyses every {@code count}th recording from number {@code shard} on, for a later merge. */
  public void runShard(int shard, int count, Listener listener) {
    int[] mine = IntStream.range(0, files.size()).filter(i -> i % count == shard - 1).toArray();
    int[] due = Arrays.stream(mine).filter(i -> !parts.isCurrent(i, files.get(i).file())).toArray();
    if (due.length < mine.length) {
      listener.resumed(mine.length - due.length);
    }
    Settings settled = due.length == 0 ? settings : ScaleSurvey.over(files, settings);
    try {
      new ParallelRecordings(
              Arrays.stream(due).mapToObj(files::get).collect(Collectors.toList()),
              (i, shared, progress) -> analyse(due[i], shared, progress),
              listener,
              (fault, i) -> fail(due[i], fault, listener))
          .run(settled);
    } catch (FracEegException e) {
      if (e.code().equals(FracEegException.BAD_SETTING)) {
        parts.delete(); // No recording can succeed, and the next try will have other settings.
      }
      throw e;
    }
  }

  private void fail(int input, FracEegException fault, Listener listener) {
    if (fault.code().equals(FracEegException.BAD_SETTING)) {
      throw fault;
    }
    Summary failure = Summary.failed(files.get(input).name(), String.valueOf(fault.getMessage()));
    parts.save(input, failure, Collections.emptyMap());
    listener.failed(failure.name() + ": " + failure.error());
  }

  private void analyse(int input, Settings settled, Progress progress) {
    String name = files.get(input).name();
    Settings own = files.get(input).settings(settled);
    try (Contents.FileRecording recording =
        Formats.open(files.get(input).file(), new ReadOptions(own.general()))) {
      Plan plan = new Plan(recording, own);
      Map<String, String> stamps = Parts.stamps(recording.files().stream());
      Digest digest = new Digest(plan, input < AnalysisPage.MOST_WITH_FIGURES);
      Disk.write(
          parts.rows(input),
          writer ->
              new EpochRunner(plan)
                  .run(new RowWriter(plan, name, design, writer).andThen(digest), progress));
      parts.save(input, digest.finish(name), stamps);
    }
  }
}
