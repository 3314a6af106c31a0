package org.fraceeg.foundation.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The layout of features.csv, which every host writes alike. */
public final class FeatureCsv {
  /** The columns that count artefacts. Where a table has them, they follow its warnings. */
  public static final List<String> COUNTS =
      Collections.unmodifiableList(Arrays.asList("blinks", "muscle"));

  private FeatureCsv() {}

  /** The first line. {@code leading} names the columns that say which recording a row is from. */
  public static String header(List<String> leading, List<String> features, List<String> counts) {
    return Stream.of(
            leading,
            Arrays.asList("channel", "start_s", "end_s", "label"),
            features,
            Collections.singleton("warnings"),
            counts)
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
  public static String line(
      String origin, String epoch, double[] values, Stream<String> codes, double... counts) {
    StringBuilder line =
        new StringBuilder(64 + 20 * values.length).append(origin).append(',').append(epoch);
    for (double value : values) {
      line.append(',').append(value);
    }
    line.append(',').append(codes.collect(Collectors.joining(" ")));
    for (double count : counts) {
      line.append(',').append(count);
    }
    return line.append('\n').toString();
  }
}
