package org.fraceeg.host.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/** What a host gives a command to work on: files, or data that it holds. */
public final class Source {
  private final List<Path> paths;
  private final Map<String, Recording> recordings;
  private final @Nullable Table table;
  private final Map<String, Map<String, String>> design = new HashMap<>();

  private Source(List<Path> paths, Map<String, Recording> recordings, @Nullable Table table) {
    this.paths = paths;
    this.recordings = recordings;
    this.table = table;
  }

  /** Recordings, tables, or the folders that hold them; or nothing. */
  public static Source files(List<Path> paths) {
    return new Source(new ArrayList<>(paths), Collections.emptyMap(), null);
  }

  public static Source of(Recording recording) {
    return new Source(Collections.emptyList(), Collections.singletonMap("data", recording), null);
  }

  /** Recordings by name, each with the fields that its host knows, such as subject. */
  public static Source of(
      Map<String, Recording> recordings, Map<String, Map<String, String>> design) {
    Source source = new Source(Collections.emptyList(), recordings, null);
    source.design.putAll(design);
    return source;
  }

  public Map<String, String> design(String recording) {
    return design.getOrDefault(recording, Collections.emptyMap());
  }

  public static Source of(Table table) {
    return new Source(Collections.emptyList(), Collections.emptyMap(), table);
  }

  public List<Path> paths() {
    return paths;
  }

  /** The recordings that the host holds, by name. */
  public Map<String, Recording> recordings() {
    return recordings;
  }

  /** The table that the host holds, or else those of the files as one. */
  public Table table() {
    if (table == null && paths.isEmpty()) {
      throw new FracEegException("badInput", "There is no table. Give the results of an analysis.");
    }
    return table != null
        ? table
        : Table.concat(paths.stream().map(Table::read).collect(Collectors.toList()));
  }
}
