package org.fraceeg.analysis.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.text.internal.Csv;
import org.fraceeg.text.internal.Disk;
import org.fraceeg.text.internal.Words;

/** The layout of features.csv, which every host writes alike. */
public final class FeatureCsv {
  private FeatureCsv() {}

  /** The first line. {@code leading} names the columns that say which recording a row is from. */
  public static String header(List<String> leading, List<String> features) {
    return Stream.of(
            leading,
            Arrays.asList("channel", "start_s", "end_s", "label"),
            features,
            Collections.singleton("warnings"))
        .flatMap(Collection::stream)
        .map(Csv::text)
        .collect(Collectors.joining(",", "", "\n"));
  }

  /** The cells that say which recording and channel a row is from. */
  public static String origin(List<String> leading, String channel) {
    return Stream.concat(leading.stream(), Stream.of(channel))
        .map(Csv::text)
        .collect(Collectors.joining(","));
  }

  /** The cells that say which epoch a row is from. */
  public static String epoch(double start, double end, String label) {
    return Words.exact(start) + "," + Words.exact(end) + "," + Csv.text(label);
  }

  /** One line. Numbers have all the digits that tell a double from its neighbours. */
  public static String line(String origin, String epoch, double[] values, Stream<String> codes) {
    StringBuilder line =
        new StringBuilder(64 + 20 * values.length).append(origin).append(',').append(epoch);
    for (double value : values) {
      line.append(',').append(value);
    }
    return line.append(',').append(codes.collect(Collectors.joining(" "))).append('\n').toString();
  }

  /** Writes the rows of a plan as they come. */
  public static Consumer<Row> writer(Plan plan, String file, Writer out) {
    List<String> origins =
        plan.channels().stream()
            .map(name -> origin(Collections.singletonList(file), name))
            .collect(Collectors.toList());
    Epochs epochs = plan.epochs();
    return new Consumer<Row>() {
      private String epoch = "";

      @Override
      public void accept(Row row) {
        if (row.channel() == 0) {
          epoch =
              epoch(
                  epochs.start(row.epoch()),
                  epochs.end(row.epoch()),
                  plan.labels().get(row.epoch()));
        }
        try {
          out.write(
              line(
                  origins.get(row.channel()),
                  epoch,
                  row.values(),
                  row.warnings().stream().map(Warning::code).sorted()));
        } catch (IOException e) {
          throw Disk.failure("write the results", e);
        }
      }
    };
  }
}
