package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @TempDir Path folder;

  private static final String CLEAN =
      IntStream.range(0, 40)
          .mapToObj(i -> i * 0.25 + "," + (i * 7 % 11 - 5.5) + "," + (i % 3 + 0.125) + "\n")
          .collect(Collectors.joining("", "time (s),Fp1,Ö2\n", ""));

  private String describe(String text, Charset charset, Object... options) throws IOException {
    try (Recording recording =
        Recordings.open(
            Files.write(folder.resolve("A.CSV"), text.getBytes(charset)), Json.object(options))) {
      return IntStream.range(0, recording.channels().size())
              .mapToObj(
                  c ->
                      recording.channels().get(c).name()
                          + " "
                          + recording.channels().get(c).rate()
                          + Arrays.toString(recording.read(c)))
              .collect(Collectors.joining("\n"))
          + recording.gaps().stream()
              .map(gap -> " gap " + gap.onset() + "+" + gap.duration())
              .collect(Collectors.joining());
    }
  }

  private String describe(String text, Object... options) {
    try {
      return describe(text, StandardCharsets.UTF_8, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", ", "),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.replace("\n", "\n\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN + ",,\n,,\n",
        CLEAN.trim(),
        CLEAN.replaceAll("-([\\d.]+)", "($1)"),
        CLEAN.replaceAll("-([\\d.]+)", "$1-"),
        "\uFEFF" + CLEAN,
        "Night 2, left side\n\n" + CLEAN,
        "Export,,\n" + CLEAN,
        CLEAN.replace("(s)", "（s）"),
        "# rate: 4\n" + CLEAN,
        CLEAN.replace('-', '\u2212'));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void anySpellingEqualsTheCleanFile(String text) {
    assertThat(describe(text))
        .isEqualTo(describe(CLEAN))
        .startsWith("Fp1 4.0[-5.5, 1.5, ")
        .contains("Ö2 4.0[0.125, 1.125, ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-32", "windows-1252"})
  void anyEncodingEqualsTheCleanFile(String charset) throws IOException {
    assertThat(describe(CLEAN, Charset.forName(charset))).isEqualTo(describe(CLEAN));
  }

  @Test
  void withoutAHeaderChannelsAreNumbered() {
    assertThat(describe("3\n1\n4\n1\n5\n", "srate", 100))
        .isEqualTo("ch1 100.0[3.0, 1.0, 4.0, 1.0, 5.0]");
    assertThat(describe("3 1 4 1 5")).isEqualTo("ch1 NaN[3.0, 1.0, 4.0, 1.0, 5.0]");
  }

  @Test
  void missingValuesAndMissingTimesAreGaps() {
    assertThat(describe("time (ms),a\n0,1.5\n4,\n8,NaN\n12,2\n16,3\n40,4\n44,5\n"))
        .isEqualTo("a 250.0[1.5, NaN, NaN, 2.0, 3.0, 4.0, 5.0] gap 0.02+0.02");
  }

  @Test
  void aSpreadsheetsErrorIsAMissingValueAndNoComment() {
    assertThat(describe("a;b\n#DIV/0!;1.5\n2.5;#NUM!\n3.5;4.5\n"))
        .isEqualTo("a NaN[NaN, 2.5, 3.5]\nb NaN[1.5, NaN, 4.5]");
  }

  @Test
  void whatIsAmbiguousOrWrongIsNamed() {
    String pairs = "12,5\n13,7\n11,2\n15,4\n";
    Checks.fails("ambiguousText", () -> describe(pairs), "'12,5'", "decimal");
    assertThat(describe(pairs, "decimal", "comma")).isEqualTo("ch1 NaN[12.5, 13.7, 11.2, 15.4]");
    Checks.fails("badFile", () -> describe(CLEAN.replace("5.0,", "5.0,x")), "Line 22, column 2");
    Checks.fails("badFile", () -> describe(CLEAN.replace("5.0,", "")), "Line 22 has 2 cells");
    Checks.fails(
        "badFile", () -> describe("1".repeat(TextLines.LONGEST + 1)), "over 4000000 characters");
  }
}
