package org.fraceeg.dataset;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Recording;

/**
 * The recordings to work on: files and folders, or recordings that are already open. Immutable.
 *
 * @since 0.3.0
 */
public final class Inputs {
  private final List<Path> paths;
  private final Map<String, Recording> recordings;
  private final Map<String, Map<String, String>> design;

  private Inputs(
      List<Path> paths,
      Map<String, Recording> recordings,
      Map<String, Map<String, String>> design) {
    this.paths = Collections.unmodifiableList(paths);
    this.recordings = Collections.unmodifiableMap(recordings);
    this.design = design;
  }

  /** Files, and folders that are searched in depth. */
  public static Inputs of(Path... paths) {
    return of(Arrays.asList(paths));
  }

  /** Files, and folders that are searched in depth. */
  public static Inputs of(List<Path> paths) {
    return new Inputs(new ArrayList<>(paths), Collections.emptyMap(), Collections.emptyMap());
  }

  /** One open recording, which tables call "data". */
  public static Inputs of(Recording recording) {
    return of().with("data", recording, Collections.emptyMap());
  }

  /**
   * These inputs with one more open recording. Start from {@code Inputs.of()}.
   *
   * @param name what the column {@code file} calls it
   * @param fields what is known of it, such as its subject and its condition
   * @throws FracEegException if the name is taken, or these inputs are files
   */
  public Inputs with(String name, Recording recording, Map<String, String> fields) {
    if (!paths.isEmpty() || recordings.containsKey(name)) {
      throw new FracEegException(
          "badInput",
          paths.isEmpty()
              ? "Two recordings are called " + Words.quoted(name) + ". Give each its own name."
              : "Files and open recordings cannot be mixed. Open the files, or give only paths.");
    }
    Map<String, Recording> more = new LinkedHashMap<>(recordings);
    more.put(name, recording);
    Map<String, Map<String, String>> known = new HashMap<>(design);
    known.put(name, Collections.unmodifiableMap(new LinkedHashMap<>(fields)));
    return new Inputs(paths, more, known);
  }

  /** The files and folders; none if the recordings are open. */
  public List<Path> paths() {
    return paths;
  }

  /** The open recordings by name; none if they are files. */
  public Map<String, Recording> recordings() {
    return recordings;
  }

  /** What is known of an open recording. */
  public Map<String, String> fields(String name) {
    return design.getOrDefault(name, Collections.emptyMap());
  }
}
