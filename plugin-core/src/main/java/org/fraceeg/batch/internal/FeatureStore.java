package org.fraceeg.batch.internal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.fraceeg.dataset.internal.FileSearch;
import org.fraceeg.dataset.internal.Memory;
import org.fraceeg.dataset.internal.RecordingSource;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Where finished recordings are kept: in fraceeg-parts within the results, or else in a temporary
 * folder. It has a folder for each set of settings, named by their hash, so that features of
 * different settings never mix.
 */
public final class FeatureStore implements AutoCloseable, Memory {
  static final Gson GSON =
      new GsonBuilder().serializeSpecialFloatingPointValues().disableHtmlEscaping().create();

  private final Path root;
  private final String owner;
  private final boolean durable;
  private final List<Path> searched = new ArrayList<>();
  private final Set<String> used = ConcurrentHashMap.newKeySet();

  /** A store of one command within a folder. It also finds what that command left in others. */
  FeatureStore(Path results, String owner, List<Path> others) {
    this(results.resolve(FileSearch.PARTS), owner, true);
    others.forEach(folder -> searched.add(folder.resolve(FileSearch.PARTS)));
  }

  private FeatureStore(Path root, String owner, boolean durable) {
    this.root = root;
    this.owner = owner;
    this.durable = durable;
    searched.add(root);
  }

  /**
   * A store that is removed when it is closed. It also finds what a command left in other folders.
   */
  public static FeatureStore temporary(ResultKind kind, List<Path> others) {
    try {
      FeatureStore store =
          new FeatureStore(Files.createTempDirectory("fraceeg"), kind.command(), false);
      others.forEach(folder -> store.searched.add(folder.resolve(FileSearch.PARTS)));
      return store;
    } catch (IOException e) {
      throw Disk.failure("make a temporary folder", e);
    }
  }

  public static FeatureStore temporary() {
    return temporary(ResultKind.ANALYSIS, Collections.emptyList());
  }

  static String hash(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** The name of the folder for all that is computed as a text describes. */
  String shelf(String description) {
    String name = owner + "-" + hash(Build.identity() + description);
    used.add(name);
    return name;
  }

  private Path file(String shelf, String name) {
    return Disk.makeFolder(root.resolve(shelf)).resolve(name);
  }

  /** Every stored part of a key that is whole, those of this store first. */
  List<Part> find(String shelf, String key, int features) {
    List<Part> found = new ArrayList<>();
    for (Path folder : searched) {
      Path rows = folder.resolve(shelf).resolve(hash(key) + ".rows");
      Part part = load(rows.resolveSibling(hash(key) + ".json"), Part.class);
      if (part != null
          && (part.summary.hasFailed()
              || rows.toFile().length() == PartRows.bytes(part.summary.rows(), features))) {
        part.rows = rows;
        found.add(part);
      }
    }
    return found;
  }

  /** Copies a part that another folder holds, so that these results can be reused in turn. */
  void adopt(String shelf, String key, Part part) {
    Path rows = part.rows;
    if (durable && rows != null && !rows.startsWith(root)) {
      saveRows(shelf, key, out -> Files.copy(rows, out));
      save(shelf, key, part);
    }
  }

  /** Writes the rows of a key, whose earlier part then no longer counts. */
  void saveRows(String shelf, String key, Disk.Bytes rows) {
    file(shelf, hash(key) + ".json").toFile().delete();
    Disk.writeBytes(file(shelf, hash(key) + ".rows"), durable, rows);
  }

  void save(String shelf, String key, Object content) {
    save(shelf, key, content, durable);
  }

  private void save(String shelf, String key, Object content, boolean synced) {
    Disk.writeBytes(
        file(shelf, hash(key) + ".json"),
        synced,
        out -> out.write(GSON.toJson(content).getBytes(StandardCharsets.UTF_8)));
  }

  private static <T> @Nullable T load(Path file, Class<T> type) {
    try (Reader in = Files.newBufferedReader(file)) {
      return GSON.fromJson(in, type);
    } catch (IOException | JsonParseException e) {
      return null;
    }
  }

  /** An answer about a recording, with the state of the files that gave it. */
  private static final class Answer {
    final Stamps stamps;
    final JsonElement content;

    Answer(Stamps stamps, JsonElement content) {
      this.stamps = stamps;
      this.content = content;
    }
  }

  @Override
  public <T> T remembered(
      RecordingSource source,
      Settings settings,
      String question,
      Class<T> type,
      BiFunction<Recording, Settings, T> work) {
    if (source.isHeld()) {
      return source.read(settings, work);
    }
    String shelf = shelf(type.getSimpleName());
    String key = source.name() + "\n" + question;
    for (Path folder : searched) {
      Answer stored = load(folder.resolve(shelf).resolve(hash(key) + ".json"), Answer.class);
      if (stored != null && stored.stamps.holdFor(source)) {
        if (durable && !folder.equals(root)) {
          save(shelf, key, stored, false);
        }
        return GSON.fromJson(stored.content, type);
      }
    }
    return source.read(
        settings,
        (recording, own) -> {
          T answer = work.apply(recording, own);
          if (durable) {
            // An answer that is lost in a crash is simply asked again, so it need not reach the
            // disk now.
            save(
                shelf,
                key,
                new Answer(new Stamps(source, recording), GSON.toJsonTree(answer)),
                false);
          }
          return answer;
        });
  }

  /** Removes what this command has stored and this run has not used. */
  void removeUnused() {
    Disk.list(root, name -> name.startsWith(owner + "-") && !used.contains(name))
        .forEach(Disk::removeFolder);
    root.toFile().delete();
  }

  /** Removes all that this command has stored. */
  void removeAll() {
    used.clear();
    removeUnused();
  }

  @Override
  public void close() {
    if (!durable) {
      removeAll();
    }
  }
}
