package org.fraceeg.host;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.AnalysisRun;
import org.fraceeg.batch.internal.Job;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.batch.internal.Shard;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.Understanding;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.provenance.internal.Provenance;

/** An analysis into a folder as the adapters see it: how to run one, and how it went. */
public final class FolderAnalysis {
  /** The files that a user is pointed to. */
  public static final List<String> FILES =
      Collections.unmodifiableList(
          Arrays.asList(ResultKind.FEATURES, Provenance.FILE, ResultKind.ANALYSIS.pageFile()));

  public static final String FEATURES = ResultKind.FEATURES;
  public static final String REPORT = ResultKind.ANALYSIS.pageFile();

  private final AnalysisRun run;

  FolderAnalysis(AnalysisRun run) {
    this.run = run;
  }

  /** Analyses the recordings in some files and folders, and writes the results unless all fail. */
  public static FolderAnalysis run(
      Recipe recipe, List<Path> inputs, Path out, boolean overwrite, Progress listener) {

    try (ResultFolder folder = ResultFolder.claim(out, ResultKind.ANALYSIS, overwrite)) {
      return new FolderAnalysis(
          AnalysisRun.into(
              folder, dataset(recipe, inputs, folder, listener), recipe.settings, "", listener));
    }
  }

  /** Analyses a share such as 2/10 for a later merge, and returns the recordings that failed. */
  public static List<Warning> runShard(
      Recipe recipe,
      List<Path> inputs,
      Path out,
      boolean overwrite,
      String share,
      Progress listener) {
    Shard shard = Shard.parse(share);

    try (ResultFolder folder = ResultFolder.claim(out, ResultKind.ANALYSIS, overwrite, shard)) {
      return AnalysisRun.shard(
          folder, dataset(recipe, inputs, folder, listener), recipe.settings, shard, listener);
    }
  }

  /** Joins the parts that shards left in these folders. */
  public static FolderAnalysis merge(List<Path> shards, Path out, boolean overwrite) {
    Job job = Job.ofShards(shards);
    try (ResultFolder folder = ResultFolder.claim(out, ResultKind.ANALYSIS, overwrite)) {
      return new FolderAnalysis(AnalysisRun.merge(job, shards, folder));
    }
  }

  private static Dataset dataset(
      Recipe recipe, List<Path> inputs, ResultFolder folder, Progress listener) {
    return AnalysisRun.dataset(Inputs.of(inputs), recipe.settings.checked(), folder, listener);
  }

  /** What is understood of some files and folders. Nothing is analysed or written. */
  public static CommandOutput preview(Recipe recipe, List<Path> inputs, Progress listener) {
    return new CommandOutput(
        Understanding.ofAnalysis(Inputs.of(inputs), recipe.settings.checked(), listener)
            .findings());
  }

  /** The rows that were written; 0 if every recording failed. */
  public long rows() {
    return run.rows();
  }

  /** The recordings that were analysed. */
  public int recordings() {
    return run.recordings();
  }

  /** Each recording that failed, with the reason. */
  public List<Warning> failures() {
    return run.failures();
  }

  public List<Warning> warnings() {
    return run.warnings();
  }
}
