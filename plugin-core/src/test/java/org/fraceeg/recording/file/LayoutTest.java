package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  private static final int LENGTH = 1001;

  @TempDir Path folder;

  /** Smooth channels that share half of their variance, in hundredths. */
  private static double[][] head(int channels, long seed) {
    Random random = new Random(seed);
    double[][] x = new double[channels][LENGTH];
    for (int i = 1; i < LENGTH; i++) {
      double shared = random.nextGaussian();
      for (double[] row : x) {
        row[i] = Math.round(95 * row[i - 1] + 1000 * (shared + random.nextGaussian())) / 100.0;
      }
    }
    return x;
  }

  private static String lines(double[] values, int width) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> values[i] + ((i + 1) % width == 0 || i + 1 == values.length ? "\n" : " "))
        .collect(Collectors.joining());
  }

  private static double[] joined(double[][] x) {
    return Arrays.stream(x).flatMapToDouble(Arrays::stream).toArray();
  }

  private static String columns(double[][] x) {
    return lines(
        IntStream.range(0, x.length * LENGTH)
            .mapToDouble(i -> x[i % x.length][i / x.length])
            .toArray(),
        x.length);
  }

  private Path file(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Contents.FileRecording open(Path file, Object... options) {
    return Formats.open(file, ReadOptions.of(Json.object(options)));
  }

  private Contents.FileRecording open(String text, Object... options) {
    return open(file("a.eea", text), options);
  }

  private static double[][] values(Recording recording) {
    try (recording) {
      return IntStream.range(0, recording.channels().size())
          .mapToObj(recording::read)
          .toArray(double[][]::new);
    }
  }

  private static List<String> names(Recording recording) {
    try (recording) {
      return recording.channels().stream().map(Channel::name).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 6, 8, LENGTH, 6 * LENGTH})
  void stackedChannelsAreCutWhateverALineHolds(int width) {
    double[][] x = head(6, 1);
    assertThat(values(open(lines(joined(x), width), "stacked", 6))).isEqualTo(x);
    String eachOnNewLine =
        Arrays.stream(x)
            .map(row -> lines(row, width))
            .collect(
                Collectors.joining(
                    "\n", "Session 2 of the day, with eyes closed throughout\n", ""));
    assertThat(values(open(eachOnNewLine, "stacked", 6))).isEqualTo(x);
    assertThat(values(open(lines(x[0], width), "stacked", 1))).isEqualTo(new double[][] {x[0]});
  }

  @Test
  void aTableIsNotTakenForAStack() {
    double[][] x = head(3, 2);
    assertThat(values(open(columns(x), "stacked", 3))).isEqualTo(x);
    assertThat(values(open("a b c\n" + columns(x), "stacked", 1))).isEqualTo(x);
    Checks.fails("badLayout", () -> open("a b c\n" + columns(x), "stacked", 7), "table of 3");
    double[] all = joined(x);
    String timed =
        IntStream.range(0, all.length)
            .mapToObj(i -> i / 4.0 + "," + all[i] + "\n")
            .collect(Collectors.joining());
    assertThat(values(open(timed, "stacked", 3))).isEqualTo(x);
    Checks.fails(
        "badLayout", () -> open("0\n" + lines(all, 1), "stacked", 3), "3004 values", "header");
    assertThat(values(open("0\n" + lines(all, 1), "stacked", 3, "header", "true"))).isEqualTo(x);
    Checks.fails(
        "badFile", () -> open("1.5 x 2.5\n" + lines(all, 4), "stacked", 3), "Line 1, column 2");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 16, 19})
  void aStackThatIsNotStatedGetsAWarningWithItsCount(int count) {
    String text = lines(joined(head(count, count)), 1);
    assertThat(open(text).warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo("stacked");
              assertThat(warning.message()).contains("set stacked to " + count + ".");
            });
    assertThat(open(text, "stacked", 1).warnings()).isEmpty();
    assertThat(Checks.codes(open(lines(joined(head(count, 1)), 7)).warnings()))
        .containsExactly("stacked");
    assertThat(open(columns(head(count, 1))).warnings()).isEmpty();
  }

  @Test
  void mainsHumDoesNotHideAStack() {
    double[] x = joined(head(8, 7));
    Arrays.setAll(x, i -> x[i] + 200 * Math.sin(2 * Math.PI * (i % LENGTH) * 50 / 256));
    assertThat(open(lines(x, 1)).warnings().get(0).message()).contains("8 channels");
  }

  @Test
  void oneSignalGetsNoWarningForItsRhythm() {
    Random random = new Random(3);
    for (double period : new double[] {2, 5, 12.8, 64, 480, 1920, 3840}) {
      for (double noise : new double[] {0, 0.1, 10}) {
        double[] x =
            IntStream.range(0, 7680)
                .mapToDouble(
                    i -> Math.cos(2 * Math.PI * i / period) + noise * random.nextGaussian())
                .toArray();
        assertThat(open(lines(x, 1)).warnings()).as(period + " " + noise).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1\n-7,9\n4,-2\n8,3\n",
        "0,1\n-7.0,9.0\n4.0,-2.0\n8.0,3.0\n",
        ",0,1\n0,-7,9\n1,4,-2\n2,8,3\n3,1,1\n4,5,5\n5,2,9\n6,1,7\n7,8,3\n",
        "0,1,2\n-7,9,1\n4,-2,5\n8,3,2\n"
      })
  void numberedColumnsAreAHeaderWithOrWithoutDecimals(String text) {
    assertThat(values(open(text))[0]).startsWith(-7, 4, 8);
    assertThat(open(text).numbersItsColumns()).isTrue();
  }

  @Test
  void aFirstSampleThatCountsUpCanBeKept() {
    assertThat(values(open("0,1\n0.5,7.5\n1.0,2.5\n1.5,4.5\n")))
        .isEqualTo(new double[][] {{1, 7.5, 2.5, 4.5}});
    assertThat(values(open("0,1,2\n-7,9,1\n4,-2,5\n8,3,2\n", "header", "false"))[1])
        .containsExactly(1, 9, -2, 3);
    assertThat(values(open(",0,1,2,3,4\n0,5,3,8,1,9\n1,2,7,4,6,0\n")))
        .isEqualTo(new double[][] {{5, 3, 8, 1, 9}, {2, 7, 4, 6, 0}});
  }

  @Test
  void givenNamesReplaceOnlyStandIns() {
    String rows = "-7,9,1\n4,-2,5\n8,3,2\n";
    assertThat(names(open(rows, "channelNames", "Fz,Cz,ECG"))).containsExactly("Fz", "Cz", "ECG");
    assertThat(open("0,1,2\n" + rows, "channelNames", "Fz,Cz,ECG").channels().get(2).type())
        .isEqualTo(ChannelType.ECG);
    Recording named = open("a,b,c\n" + rows, "channelNames", "Fz,Cz,ECG");
    assertThat(names(named)).containsExactly("a", "b", "c");
    assertThat(Checks.codes(named.warnings())).containsExactly("channelNamesIgnored");
    Checks.fails("badLayout", () -> open(rows, "channelNames", "Fz,Cz"), "2 names", "3 channels");
  }

  @Test
  void filesOfOneChannelAreOneRecording() {
    double[][] x = head(2, 4);
    Map<String, Path> files = new LinkedHashMap<>();
    files.put("C4", file("C4.dat", lines(x[0], 1)));
    files.put("C3", file("C3.dat", lines(x[1], 1)));
    ReadOptions options = ReadOptions.of(Map.of("srate", 100));
    assertThat(values(Formats.open(files, options))).isEqualTo(x);
    assertThat(names(Formats.open(files, options))).containsExactly("C4", "C3");
    files.put("Cz", file("Cz.dat", "1\n5\n3\n"));
    Checks.fails("badLayout", () -> Formats.open(files, options), "Cz.dat", "3 samples");
  }

  @Test
  void proseIsNoSignalButADamagedTableIsAnError() {
    String note =
        "About the data\n"
            + "Ten people were recorded at 200 Hz.\n"
            + "1.\tA first paper, 2016\n"
            + "2.\tA second paper, 2016\n"
            + "3.\tAnd a third one, 2017\n";
    for (String text : List.of(note, "Just words.\n", "")) {
      assertThatThrownBy(() -> open(text))
          .isInstanceOfSatisfying(
              FracEegException.class, e -> assertThat(Formats.holdsNoSignal(e)).isTrue());
    }
    assertThatThrownBy(() -> open("1,2.5\n3,x\n4,5.5\n6,7.5\n"))
        .isInstanceOfSatisfying(
            FracEegException.class, e -> assertThat(Formats.holdsNoSignal(e)).isFalse());
    assertThat(
            values(open("x,note\n" + "1.5,eyes are closed\n2.5,eyes are closed\n".repeat(20)))[0])
        .hasSize(40);
  }

  private static byte[] npy(String type, String shape, byte[] values) {
    byte[] header =
        ("{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }\n")
            .getBytes(StandardCharsets.US_ASCII);
    return ByteBuffer.allocate(10 + header.length + values.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
        .putShort((short) header.length)
        .put(header)
        .put(values)
        .array();
  }

  private static byte[] npy(String shape, double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * values.length);
    Arrays.stream(values).forEach(bytes::putDouble);
    return npy(">f8", shape, bytes.array());
  }

  @Test
  void npzGivesTheSignalWithItsRateAndNames() throws IOException {
    double[][] x = head(2, 5);
    Map<String, byte[]> arrays =
        new HashMap<>(
            Map.of(
                "data.npy",
                npy("2, " + LENGTH, joined(x)),
                "fs.npy",
                npy("", 250),
                "ch_names.npy",
                npy("<U3", "2,", "Fp1Cz\0".getBytes(Charset.forName("UTF-32LE")))));
    Path file = Zips.pack(folder.resolve("a.npz"), arrays);
    assertThat(open(file).channels().get(0).rate()).isEqualTo(250);
    assertThat(names(open(file))).containsExactly("Fp1", "Cz");
    assertThat(values(open(file))).isEqualTo(x);
    arrays.put("run.npy", npy(2 * LENGTH + ",", joined(x)));
    Zips.pack(file, arrays);
    Checks.fails("noChannels", () -> open(file), "data", "run", "variable");
    assertThat(values(open(file, "variable", "run", "stacked", 2))).isEqualTo(x);
    Checks.fails("noChannels", () -> open(file, "variable", "rum"), "run");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "npz"})
  void aDamagedArchiveIsTakenAndRefused(String extension) throws IOException {
    Path file =
        Zips.pack(
            folder.resolve("a." + extension), Map.of("x.npy", npy(LENGTH + ",", head(1, 6)[0])));
    byte[] whole = Files.readAllBytes(file);
    byte[] changed = whole.clone();
    changed[whole.length / 2] ^= 1;
    for (byte[] bytes : List.of(changed, Arrays.copyOf(whole, whole.length / 2))) {
      Files.write(file, bytes);
      assertThat(Formats.isRecording(file)).isTrue();
      Checks.fails("badFile", () -> open(file), "damaged");
    }
  }

  @Test
  @NeedsData
  void publishedLayoutsAreToldApart() throws IOException {
    try (Stream<Path> files = Files.walk(Shared.path("data/studies/schizophrenia"))) {
      assertThat(files.filter(Files::isRegularFile).toList())
          .hasSize(43)
          .allSatisfy(
              file -> {
                try (Recording recording = open(file)) {
                  assertThat(recording.warnings().get(0).message()).contains("16 channels of 7680");
                }
              });
    }
    try (Stream<Path> files = Files.walk(Shared.path("data/traps/studies/pandas"))) {
      assertThat(files.filter(Files::isRegularFile).toList())
          .isNotEmpty()
          .allSatisfy(file -> assertThat(values(open(file))).hasDimensions(3, 1536));
    }
    assertThatThrownBy(() -> open(Shared.path("data/seizure/delhi/Datasets Information.txt")))
        .isInstanceOfSatisfying(
            FracEegException.class, e -> assertThat(Formats.holdsNoSignal(e)).isTrue());
  }
}
