package org.fraceeg.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;

/** Assertions and readers that tests of several modules use. */
public final class Checks {
  private Checks() {}

  /** Asserts that an action fails with this code, and with a message that holds these parts. */
  public static void fails(String code, Runnable action, String... parts) {
    assertThatThrownBy(action::run)
        .isInstanceOfSatisfying(
            FracEegException.class, e -> assertThat(e.code()).as(e.getMessage()).isEqualTo(code))
        .hasMessageContainingAll(parts.length == 0 ? new String[] {"."} : parts);
  }

  public static List<String> codes(List<Warning> warnings) {
    return warnings.stream().map(Warning::code).toList();
  }

  /** Asserts |got − expected| ≤ tolerance · max(1, |expected|), or the same non-finite value. */
  public static void close(String what, double[] got, double[] expected, double tolerance) {
    assertThat(got.length).as("length of " + what).isEqualTo(expected.length);
    for (int i = 0; i < got.length; i++) {
      boolean near =
          Double.isFinite(expected[i])
              ? Math.abs(got[i] - expected[i]) <= tolerance * Math.max(1, Math.abs(expected[i]))
              : Double.compare(got[i], expected[i]) == 0;
      if (!near) {
        fail("%s[%d] is %s, not within %s of %s", what, i, got[i], tolerance, expected[i]);
      }
    }
  }

  /** The rows of a CSV file with a header. */
  public static List<CSVRecord> rows(Path file) throws IOException {
    try (Reader in = Files.newBufferedReader(file)) {
      return CSVFormat.RFC4180.builder().setHeader().get().parse(in).getRecords();
    }
  }

  public static double[] column(List<CSVRecord> rows, String name) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(name))).toArray();
  }

  /** All the numbers of a JSON value, row after row. */
  public static double[] numbers(JsonElement value) {
    return value.isJsonArray()
        ? value.getAsJsonArray().asList().stream()
            .map(Checks::numbers)
            .flatMapToDouble(Arrays::stream)
            .toArray()
        : new double[] {Double.parseDouble(value.getAsString().replaceFirst("Inf$", "Infinity"))};
  }

  /** All the numbers of an output, row after row. */
  public static double[] numbers(Object output) {
    if (output instanceof double[][] rows) {
      return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    } else if (output instanceof int[] whole) {
      return Arrays.stream(whole).asDoubleStream().toArray();
    }
    return output instanceof Number number
        ? new double[] {number.doubleValue()}
        : (double[]) output;
  }
}
