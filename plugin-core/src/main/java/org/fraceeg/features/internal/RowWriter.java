package org.fraceeg.features.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.FeatureCsv;
import org.fraceeg.table.internal.design.Design;
import org.jspecify.annotations.Nullable;

/** Writes the rows of a plan as they come, as lines of features.csv. */
public final class RowWriter implements Consumer<Row> {
  private final Plan plan;
  private final List<String> origins;
  private final Writer out;
  private final @Nullable String label;
  private String epoch = "";

  public RowWriter(Plan plan, String file, Design design, Writer out) {
    List<String> leading =
        Stream.concat(
                Stream.of(file),
                design.columns().stream().map(name -> design.row(file).getOrDefault(name, "")))
            .collect(Collectors.toList());
    label = design.row(file).get("label");
    this.plan = plan;
    this.out = out;
    origins =
        plan.channels().stream()
            .map(name -> FeatureCsv.origin(leading, name))
            .collect(Collectors.toList());
  }

  @Override
  public void accept(Row row) {
    if (row.channel() == 0) {
      epoch =
          FeatureCsv.epoch(
              plan.epochs().start(row.epoch()),
              plan.epochs().end(row.epoch()),
              label != null ? label : plan.labels().get(row.epoch()));
    }
    try {
      out.write(
          FeatureCsv.line(
              origins.get(row.channel()),
              epoch,
              row.values(),
              row.warnings().stream().map(Warning::code).sorted()));
    } catch (IOException e) {
      throw Disk.failure("write the results", e);
    }
  }
}
