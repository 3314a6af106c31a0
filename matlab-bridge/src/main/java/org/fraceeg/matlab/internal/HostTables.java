package org.fraceeg.matlab.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.FeatureCsv;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.host.Recipe;

/** Writes results that MATLAB holds as one features.csv, fetching their cells in pieces. */
final class HostTables {
  private static final int PIECE = 1 << 17;

  private HostTables() {}

  /**
   * Returns the number of rows, and the warnings that all of them get. A table that lacks a column
   * has NaN there.
   */
  static Object export(Request request, Job job) {
    Path file = Disk.path(request.text("file"));
    Disk.checkVacant(file, Forms.flag("overwrite", request.get("overwrite")));
    List<Request> tables =
        request.list("tables").stream().map(Request::new).collect(Collectors.toList());
    List<String> columns =
        tables.stream()
            .flatMap(table -> table.texts("columns").stream())
            .distinct()
            .sorted(Comparator.comparing(FeatureCsv.COUNTS::contains))
            .collect(Collectors.toList());
    int features = features(columns);
    List<Warning> unlike =
        Recipe.unlike(tables.stream().map(HostTables::provenance).collect(Collectors.toList()));
    Disk.write(
        file,
        out -> {
          out.write(
              FeatureCsv.header(
                  request.texts("leading"),
                  columns.subList(0, features),
                  columns.subList(features, columns.size())));
          for (int t = 0; t < tables.size(); t++) {
            write(tables.get(t), t, columns, unlike, job, out);
          }
        });
    return Json.object(
        "rows",
        tables.stream()
            .mapToLong(
                table -> (long) table.texts("channels").size() * table.numbers("start").length)
            .sum(),
        "warnings",
        Warnings.records(unlike));
  }

  /** How many of the columns are features. The counts of artefacts follow them. */
  private static int features(List<String> columns) {
    return (int) columns.stream().filter(name -> !FeatureCsv.COUNTS.contains(name)).count();
  }

  /** What a settings.json would say of a result that the host has kept. */
  static Map<String, Object> provenance(Request result) {
    return Recipe.of(result.options()).provenance(result.get("inForce"));
  }

  /** The host gives a range of cells as all their values of one column, of the next, and so on. */
  private static void write(
      Request table, int number, List<String> columns, List<Warning> unlike, Job job, Writer out)
      throws IOException {
    List<String> origins =
        table.texts("channels").stream()
            .map(name -> FeatureCsv.origin(table.texts("leading"), name))
            .collect(Collectors.toList());
    List<String> own = table.texts("columns");
    List<String> codes = table.texts("codes");
    List<String> labels = table.texts("labels");
    double[] label = table.numbers("label");
    double[] start = table.numbers("start");
    double[] stop = table.numbers("stop");
    int[] places = columns.stream().mapToInt(own::indexOf).toArray();
    int features = features(columns);
    int cells = origins.size() * start.length;
    int piece = Math.max(1, PIECE / (own.size() + codes.size()));
    for (int first = 0; first < cells; first += piece) {
      int count = Math.min(piece, cells - first);
      double[] block = job.fetch(number, first, count);
      for (int i = 0; i < count; i++) {
        int row = i;
        int epoch = (first + i) / origins.size();
        double[] values =
            Arrays.stream(places)
                .mapToDouble(place -> place < 0 ? Double.NaN : block[row + count * place])
                .toArray();
        out.write(
            FeatureCsv.line(
                origins.get((first + i) % origins.size()),
                FeatureCsv.epoch(start[epoch], stop[epoch], labels.get((int) label[epoch] - 1)),
                Arrays.copyOf(values, features),
                Stream.concat(
                        unlike.stream().map(Warning::code),
                        IntStream.range(0, codes.size())
                            .filter(w -> block[row + count * (own.size() + w)] != 0)
                            .mapToObj(codes::get))
                    .distinct()
                    .sorted(),
                Arrays.copyOfRange(values, features, values.length)));
      }
    }
  }
}
