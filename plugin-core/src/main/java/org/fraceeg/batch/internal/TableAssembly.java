package org.fraceeg.batch.internal;

import java.util.List;
import org.fraceeg.Role;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.method.internal.Method;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** Puts stored parts one below the other, a few columns at a time so that the heap suffices. */
final class TableAssembly {
  /** The columns that are read in one pass take at most this share of the heap. */
  private static final int SHARE = 8;

  private final List<Part> parts;
  private final Settings settings;
  private final int features;
  private final int rows;

  TableAssembly(List<Part> parts, Settings settings) {
    this.parts = parts;
    this.settings = settings;
    features = settings.columns().size();
    rows = Math.toIntExact(parts.stream().mapToLong(part -> part.summary.rows()).sum());
  }

  Table table() {
    double[][] head = columns(0, PartRows.FEATURES);
    String[] files = new String[rows];
    String[] channels = new String[rows];
    String[] labels = new String[rows];
    String[] codes = new String[rows];
    int row = 0;
    for (Part part : parts) {
      for (int own = 0; own < part.summary.rows(); own++, row++) {
        files[row] = part.summary.name();
        channels[row] = part.summary.channels().get(own % part.summary.channels().size());
        labels[row] = part.texts.get((int) head[PartRows.LABEL][row]);
        codes[row] = part.texts.get((int) head[PartRows.CODES][row]);
      }
    }
    Table table =
        Table.empty()
            .with("file", files)
            .with("channel", channels)
            .with("start_s", head[PartRows.START])
            .with("end_s", head[PartRows.END])
            .with("label", labels);
    table = withFeatures(table).with("warnings", codes);
    List<String> counts = settings.countColumns();
    double[][] counted =
        counts.isEmpty() ? new double[0][] : columns(PartRows.FEATURES + features, counts.size());
    for (int c = 0; c < counted.length; c++) {
      table = table.with(Column.of(counts.get(c), Role.DIAGNOSTIC, counted[c]));
    }
    return table;
  }

  private Table withFeatures(Table start) {
    int atOnce =
        (int)
            Math.max(
                1,
                Math.min(features, Runtime.getRuntime().maxMemory() / SHARE / Double.BYTES / rows));
    Table table = start;
    double[][] read = {};
    int c = 0;
    for (Method<?> method : settings.methods()) {
      for (Output<?> output : method.columns(settings.options(method))) {
        if (c % atOnce == 0) {
          read = columns(PartRows.FEATURES + c, Math.min(atOnce, features - c));
        }
        table =
            table.with(
                Column.of(method.name() + "_" + output.name(), output.role(), read[c % atOnce])
                    .in(output.unit())
                    .from(method.name()));
        read[c++ % atOnce] = new double[0]; // The column has its own copy.
      }
    }
    return table;
  }

  private double[][] columns(int first, int count) {
    double[][] columns = new double[count][rows];
    int width = PartRows.FEATURES + settings.width();
    int before = 0;
    for (Part part : parts) {
      int offset = before;
      PartRows.read(
          part,
          settings.width(),
          (cells, start) -> {
            for (int c = 0; c < count; c++) {
              for (int r = 0; r < cells.length / width; r++) {
                columns[c][offset + start + r] = cells[r * width + first + c];
              }
            }
          });
      before += (int) part.summary.rows();
    }
    return columns;
  }
}
