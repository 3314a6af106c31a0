package org.fraceeg.batch.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Disk;
import org.jspecify.annotations.Nullable;

/**
 * Where a run keeps its features and puts its results: the folder {@code out}, or else a temporary
 * store and nowhere.
 */
public final class Workplace implements AutoCloseable {
  private final @Nullable ResultFolder folder;
  private final FeatureStore store;

  /** Claims the folder that {@link OutputOptions} name, for one shard or else for a whole run. */
  public Workplace(ResultKind kind, Options options, @Nullable Shard shard) {
    List<Path> others = OutputOptions.reused(options);
    if (shard != null && !options.isGiven(Common.OUT)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "A shard leaves its work in a folder, for the merge. Give out.");
    }
    folder =
        options
            .find(Common.OUT)
            .map(
                out ->
                    ResultFolder.claim(Disk.path(out), kind, options.get(Common.OVERWRITE), shard))
            .orElse(null);
    store = folder == null ? FeatureStore.temporary(kind, others) : folder.store(others);
  }

  public FeatureStore store() {
    return store;
  }

  /** Notes what is being done, for a merge. */
  public void begin(Job job) {
    if (folder != null) {
      folder.begin(job);
    }
  }

  /** Writes the files, if there is a folder, and says which others that outdates. */
  public List<Warning> publish(ResultFiles files) {
    return folder == null ? Collections.emptyList() : folder.publish(files);
  }

  @Override
  public void close() {
    store.close();
    if (folder != null) {
      folder.close();
    }
  }
}
