package org.fraceeg.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.fraceeg.wavelet.LeaderSpectrum;
import org.fraceeg.wavelet.Leaders;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The outputs of the authors' own programs. */
@NeedsData
class ReferenceTest {
  @TestFactory
  Stream<DynamicTest> everyCasePasses() throws IOException {
    return cases("reference");
  }

  @TestFactory
  Stream<DynamicTest> everyFurtherCasePasses() throws IOException {
    return cases("reference-further");
  }

  private static Stream<DynamicTest> cases(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Shared.path(folder))) {
      List<Path> cases =
          files.filter(file -> file.getFileName().toString().endsWith(".json")).sorted().toList();
      assertThat(cases).isNotEmpty();
      return cases.stream()
          .map(file -> dynamicTest(file.getFileName().toString(), () -> check(file)));
    }
  }

  @Test
  void theLogCumulantsOfAllBonnRecordingsAgree() throws IOException {
    Leaders domingues = Leaders.withDefaults().withGamma(1.6).withLevels(5, 9).withWeighted(false);
    List<CSVRecord> rows = Checks.rows(Shared.path("reference/bonn-log-cumulants.csv"));
    assertThat(rows).hasSize(500);
    for (CSVRecord row : rows) {
      LeaderSpectrum result =
          domingues.estimate(
              Shared.series("data/bonn/" + row.get("file").charAt(0) + "/" + row.get("file")));
      double[] expected =
          Stream.of("c1", "c2", "c3").map(row::get).mapToDouble(Double::parseDouble).toArray();
      assertThat(new double[] {result.c1(), result.c2(), result.c3()})
          .as(row.get("file"))
          .containsExactly(expected, within(1e-9));
    }
  }

  private static void check(Path file) throws IOException {
    JsonObject known = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    Method<?> method = Catalogue.find(known.get("call").getAsString(), Catalogue.all());
    Options options = method.defaults();
    for (String name : known.getAsJsonObject("parameters").keySet()) {
      options =
          options.with(
              name,
              new Gson().fromJson(known.getAsJsonObject("parameters").get(name), Object.class));
    }
    double[] series = Shared.series(known.get("input").getAsString());
    int length = whole(known, "firstSamples", series.length);
    int epoch = whole(known, "epochSamples", length);
    List<Map<String, Object>> results = new ArrayList<>();
    for (int from = 0; from + epoch <= length; from += epoch) {
      results.add(
          known.has("second")
              ? MethodSpec.find(method.name())
                  .report(
                      options.given(),
                      Arrays.copyOf(series, length),
                      Arrays.copyOf(Shared.series(known.get("second").getAsString()), length),
                      new int[0],
                      Double.NaN)
              : method.report(
                  options, Arrays.copyOfRange(series, from, from + epoch), new int[0], Double.NaN));
    }
    double tolerance = known.get("tolerance").getAsDouble();
    for (String name : known.getAsJsonObject("expected").keySet()) {
      double[] expected = Checks.numbers(known.getAsJsonObject("expected").get(name));
      double[] got =
          results.stream()
              .flatMapToDouble(
                  result ->
                      Arrays.stream(
                          listed(
                              result.get(name),
                              name.equals("Ht") ? whole(known, "HtColumnStep", 1) : 1)))
              .toArray();
      if (name.equals("Fq")) {
        Checks.close(
            "Fq / expected",
            Vectors.of(got.length, i -> got[i] / expected[i]),
            Vectors.map(expected, value -> 1),
            tolerance);
      } else {
        Checks.close(name, got, expected, tolerance);
      }
    }
  }

  private static int whole(JsonObject known, String key, int otherwise) {
    return known.has(key) ? known.get(key).getAsInt() : otherwise;
  }

  private static double[] listed(Object output, int step) {
    return step == 1
        ? Checks.numbers(output)
        : Arrays.stream((double[][]) output)
            .flatMapToDouble(
                row ->
                    IntStream.iterate(0, i -> i < row.length, i -> i + step)
                        .mapToDouble(i -> row[i]))
            .toArray();
  }
}
