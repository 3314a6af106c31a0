package org.fraceeg.batch.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.FileSearch;
import org.fraceeg.dataset.internal.Inventory;
import org.fraceeg.dataset.internal.design.Design;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.SettingsFile;

/**
 * What an unfinished run was asked to do, kept as JSON beside its parts. It tells runs apart, and
 * lets a merge finish the run on a machine that does not have the recordings.
 */
public final class Job {
  private static final String INVENTORY = "inventory";

  private final ResultKind kind;
  private final String text;
  private final Fields json;

  private Job(ResultKind kind, Map<String, Object> json) {
    this.kind = kind;
    Map<String, Object> asked = new LinkedHashMap<>(json);
    asked.remove(
        INVENTORY); // A log or a note that appears beside the recordings makes no other job.
    this.text = Json.of(asked);
    this.json = new Fields(json);
  }

  /** A job of a command, with those of the command's own options that were given. */
  public static Job of(
      ResultKind kind, Dataset dataset, Settings settings, Options own, String note) {
    return new Job(
        kind,
        Json.object(
            "build",
            Build.identity(),
            "settings",
            SettingsFile.replay(settings),
            "setBy",
            SettingsFile.origins(settings),
            "design",
            dataset.design().toJson(),
            INVENTORY,
            FeatureStore.GSON.toJson(dataset.inventory()),
            "options",
            own.given(),
            "note",
            note));
  }

  private static Path file(Path results, ResultKind kind) {
    return results.resolve(FileSearch.PARTS).resolve(kind.command() + ".json");
  }

  /** The unfinished job of a command in a folder of results. */
  static Optional<Job> in(Path results, ResultKind kind) {
    Path file = file(results, kind);
    return Files.isRegularFile(file)
        ? Optional.of(new Job(kind, Json.read(file, "Delete it, and run the command again.")))
        : Optional.empty();
  }

  /** The one job whose shards lie in some folders. */
  public static Job ofShards(List<Path> folders) {
    List<Job> jobs = new ArrayList<>();
    for (Path folder : folders) {
      Arrays.stream(ResultKind.values()).forEach(kind -> in(folder, kind).ifPresent(jobs::add));
    }
    if (jobs.isEmpty()) {
      throw new FracEegException(
          "badShards",
          "There is nothing to merge. Give the output folders of analyze or study with --shard.");
    } else if (jobs.stream().anyMatch(job -> !job.isSameAs(jobs.get(0)))
        || !jobs.get(0).json.text("build").equals(Build.identity())) {
      throw new FracEegException(
          "badShards",
          "The shards differ in their settings, inputs or release, or from this release. Run them"
              + " and the merge all alike.");
    }
    return jobs.get(0);
  }

  boolean isSameAs(Job other) {
    return kind == other.kind && text.equals(other.text);
  }

  void write(Path results) {
    Disk.makeFolder(results.resolve(FileSearch.PARTS));
    Disk.write(file(results, kind), out -> out.write(Json.of(json.values())));
  }

  static void remove(Path results, ResultKind kind) {
    file(results, kind).toFile().delete();
  }

  public ResultKind kind() {
    return kind;
  }

  private Fields part(String name) {
    return json.part(name).orElse(new Fields(Collections.emptyMap()));
  }

  Settings settings() {
    return SettingsFile.restored(part("settings"), part("setBy"));
  }

  Design design() {
    return Design.read(part("design"));
  }

  Inventory inventory() {
    return FeatureStore.GSON.fromJson(json.text(INVENTORY), Inventory.class);
  }

  /** The command's own options. */
  public Options options(List<Parameter<?>> parameters) {
    return Options.of(parameters).withAll(part("options").values());
  }

  /** A sentence for the top of the report, or nothing. */
  public String note() {
    return json.text("note");
  }
}
