package org.fraceeg.foundation.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void cellsAreQuotedAsCommonsCsvQuotesThem() {
    String alphabet = "a1 ,\"'#!$\r\n\0\u00a0\u2028µ\\";
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      String cell =
          random
              .ints(1 + random.nextInt(4), 0, alphabet.length())
              .mapToObj(i -> alphabet.substring(i, i + 1))
              .collect(Collectors.joining());
      assertThat(Csv.text(cell)).isEqualTo(CSVFormat.RFC4180.format(cell));
    }
  }

  @Test
  void aSpreadsheetNeitherSplitsNorRunsACell() {
    assertThat(Stream.of("", "a;b", "a\tb", "=1+1", "-3", "@a,b").map(Csv::text))
        .containsExactly("", "\"a;b\"", "\"a\tb\"", "'=1+1", "-3", "\"'@a,b\"");
  }
}
