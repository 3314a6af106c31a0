package org.fraceeg.batch.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A folder that one run writes its results into. It is claimed before the work begins, so that a
 * folder that is in use, occupied or unwritable fails at once.
 */
public final class ResultFolder implements AutoCloseable {
  private final Path path;
  private final ResultKind kind;
  private final boolean overwrite;
  private final boolean sharded;
  private final boolean created;
  private final FolderLock lock;
  private @Nullable FeatureStore store;
  private boolean begun;

  private ResultFolder(Path path, ResultKind kind, boolean overwrite, @Nullable Shard shard) {
    this.path = path;
    this.kind = kind;
    this.overwrite = overwrite;
    this.sharded = shard != null;
    if (!overwrite) {
      checkVacant(path, kind);
    }
    created = !Files.exists(path);
    lock = new FolderLock(Disk.makeFolder(path), shard);
  }

  /** Claims a folder for a whole run. Earlier results of its kind go only if that is asked for. */
  public static ResultFolder claim(Path path, ResultKind kind, boolean overwrite) {
    return new ResultFolder(path, kind, overwrite, null);
  }

  /** Claims a folder for one shard, or for a whole run if there is none. */
  public static ResultFolder claim(
      Path path, ResultKind kind, boolean overwrite, @Nullable Shard shard) {
    return new ResultFolder(path, kind, overwrite, shard);
  }

  /** Writes finished results in the place of earlier ones, and says which files that outdates. */
  public static List<Warning> write(Path path, ResultKind kind, ResultFiles files) {
    try (ResultFolder folder = claim(path, kind, true)) {
      return folder.publish(files);
    }
  }

  /** A run that was cut off while it put its files in place may replace those. */
  private static void checkVacant(Path path, ResultKind kind) {
    boolean unfinished = Job.in(path, kind).isPresent();
    for (String name : unfinished ? Collections.singletonList(kind.tableFile()) : kind.guarded()) {
      if (kind == ResultKind.ANALYSIS && Files.exists(path.resolve(name))) {
        throw occupied(path, "earlier results");
      }
      Disk.checkVacant(path.resolve(name), false);
    }
  }

  private static FracEegException occupied(Path path, String what) {
    return new FracEegException(
        "outputExists",
        Words.printable(path.toString())
            + " holds "
            + what
            + ". Choose another folder, or ask to overwrite.");
  }

  public Path path() {
    return path;
  }

  /** The folder's store, which also finds what the same command has stored in other folders. */
  public FeatureStore store(List<Path> others) {
    if (store == null) {
      store = new FeatureStore(path, kind.command(), others);
    }
    return store;
  }

  /**
   * Notes what is being done. An unfinished analysis or a sharded run of other settings is work
   * that someone waits for, and is not given up unasked.
   */
  public void begin(Job job) {
    begun = true;
    Job earlier = Job.in(path, kind).orElse(null);
    if (earlier == null || !earlier.isSameAs(job)) {
      if (earlier != null && !overwrite && (sharded || kind == ResultKind.ANALYSIS)) {
        throw occupied(path, "an unfinished run with other settings or inputs");
      } else if (earlier != null && !overwrite) {
        kind.guarded().forEach(name -> Disk.checkVacant(path.resolve(name), false));
      }
      job.write(path);
    }
  }

  /** Forgets the job and all that was stored for it. */
  public void discard() {
    Job.remove(path, kind);
    Optional.ofNullable(store).ifPresent(FeatureStore::removeAll);
  }

  /**
   * Puts all files in place or none, and removes the earlier ones of this kind.
   *
   * @return a warning that names the files of other commands that no longer belong with them
   */
  public List<Warning> publish(ResultFiles files) {
    begun = true;
    Map<String, Consumer<Path>> writers = files.writers();
    List<Warning> warnings = Namesakes.avoid(path, kind, writers);
    Consumer<Path> main = writers.remove(kind.tableFile());
    if (main != null) {
      writers.put(kind.tableFile(), main);
    }
    List<String> before =
        Disk.list(path, name -> true).stream()
            .filter(file -> !Namesakes.isTheUsers(file, kind))
            .map(Disk::name)
            .collect(Collectors.toList());
    warnings.addAll(StaleFiles.of(path, kind, before, files));
    warnings.addAll(files.warnings());
    Disk.list(path.resolve(FigureFiles.FOLDER), name -> true)
        .forEach(file -> before.add(FigureFiles.FOLDER + "/" + Disk.name(file)));
    Disk.writeAll(
        path,
        writers,
        before.stream()
            .filter(name -> kind.owns(name) && !files.keeps(name))
            .collect(Collectors.toList()));
    Job.remove(path, kind);
    Optional.ofNullable(store).ifPresent(FeatureStore::removeUnused);
    return warnings;
  }

  @Override
  public void close() {
    if (created && store != null && !sharded && !begun) {
      store.removeAll(); // A run that was refused at its start leaves nothing behind.
    }
    lock.close();
    if (created) {
      path.toFile().delete(); // This succeeds only if nothing was written.
    }
  }
}
