package org.fraceeg.host.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/** What a host gives a command to work on: files, or data that it holds. */
public final class Source {
  private final Inputs inputs;
  private final @Nullable Table table;

  private Source(Inputs inputs, @Nullable Table table) {
    this.inputs = inputs;
    this.table = table;
  }

  /** Recordings, tables, or the folders that hold them; or nothing. */
  public static Source files(List<Path> paths) {
    return of(Inputs.of(paths));
  }

  public static Source of(Recording recording) {
    return of(Inputs.of(recording));
  }

  public static Source of(Inputs inputs) {
    return new Source(inputs, null);
  }

  public static Source of(Table table) {
    return new Source(Inputs.of(), table);
  }

  public Inputs inputs() {
    return inputs;
  }

  /** The table that the host holds, or else those of the files as one. */
  public Table table() {
    if (table == null && inputs.paths().isEmpty()) {
      throw new FracEegException("badInput", "There is no table. Give the results of an analysis.");
    }
    return table != null
        ? table
        : Table.concat(inputs.paths().stream().map(Table::read).collect(Collectors.toList()));
  }
}
