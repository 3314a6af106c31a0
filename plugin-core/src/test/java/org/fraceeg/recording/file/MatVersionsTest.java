package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/**
 * The same variables give the same recording from MAT files of versions 6 and 7, and from those of
 * version 7.3 in each of HDF5's ways to store numbers.
 */
@ParameterizedClass
@ValueSource(strings = {"6", "7", "COMPACT", "CONTIGUOUS", "CHUNKED"})
class MatVersionsTest {
  private static final List<String> NAMES = List.of("Fp1", "Cz", "EOG");
  private static final int SAMPLES = SampleFiles.SAMPLES;

  @Parameter String version;
  @TempDir Path folder;

  private Path save(String name, MatFile variables) throws IOException {
    Path file = folder.resolve(name);
    return version.matches("\\d")
        ? SampleFiles.save(variables, file, version.equals("7"))
        : Mat73File.save(variables, file, Mat73File.Storage.valueOf(version));
  }

  private Path save(String variable, Array value) throws IOException {
    return save("a.mat", Mat5.newMatFile().addArray(variable, value));
  }

  /** Channels by time, and perhaps by trials, from one sample of the test signal onward. */
  private static Matrix samples(MatlabType type, int first, int... size) {
    Matrix data = Mat5.newMatrix(size, type);
    for (int i = 0; i < data.getNumElements(); i++) {
      data.setDouble(i, SampleFiles.value(i % size[0], first + i / size[0]));
    }
    return data;
  }

  private static Matrix numbers(int rows, double... values) {
    Matrix matrix = Mat5.newMatrix(rows, values.length / rows);
    IntStream.range(0, values.length).forEach(i -> matrix.setDouble(i, values[i]));
    return matrix;
  }

  private static Matrix times(int length) {
    return numbers(1, IntStream.range(0, length).mapToDouble(i -> i / 100.0 - 0.2).toArray());
  }

  private static Cell cell(Array... elements) {
    Cell cell = Mat5.newCell(1, elements.length);
    IntStream.range(0, elements.length).forEach(i -> cell.set(i, elements[i]));
    return cell;
  }

  private static Cell names() {
    return cell(NAMES.stream().map(Mat5::newString).toArray(Array[]::new));
  }

  /** Trials of 1, 1.5 and 0.5 s. */
  private static Struct fieldTrip() {
    return Mat5.newStruct()
        .set("label", names())
        .set("time", cell(times(100), times(150), times(50)))
        .set(
            "trial",
            cell(
                samples(MatlabType.Double, 0, 3, 100),
                samples(MatlabType.Double, 100, 3, 150),
                samples(MatlabType.Double, 250, 3, 50)));
  }

  private static void assertTestSignal(Recording recording) {
    assertThat(recording.channels()).extracting(Channel::name).isEqualTo(NAMES);
    for (int c = 0; c < NAMES.size(); c++) {
      assertThat(recording.channels().get(c).rate()).isCloseTo(100, within(1e-9));
      assertThat(recording.read(c)).containsExactly(SampleFiles.channel(c));
    }
    double[] piece = new double[182];
    recording.read(1, 90, piece, 2, 180);
    assertThat(Arrays.copyOfRange(piece, 2, 182))
        .containsExactly(Arrays.copyOfRange(SampleFiles.channel(1), 90, 270));
  }

  private static List<String> events(Recording recording) {
    return recording.events().stream()
        .map(event -> event.label() + " " + event.onset() + " " + event.duration())
        .toList();
  }

  @Test
  void aMatrixOfAnyTypeTakesTheRateAndNamesBesideIt() throws IOException {
    for (MatlabType type : List.of(MatlabType.Double, MatlabType.Single, MatlabType.Int16)) {
      MatFile variables =
          Mat5.newMatFile()
              .addArray("x", samples(type, 0, 3, SAMPLES))
              .addArray("fs", Mat5.newScalar(100))
              .addArray("unused", Mat5.newMatrix(0, 0))
              .addArray("labels", names());
      try (Recording recording = Recordings.open(save(type + ".mat", variables))) {
        assertTestSignal(recording);
        assertThat(recording.gaps()).isEmpty();
      }
    }
  }

  @Test
  void aMatrixInAStructMayHaveTimeDownItsRows() throws IOException {
    Matrix down = Mat5.newMatrix(SAMPLES, 3);
    for (int i = 0; i < 3 * SAMPLES; i++) {
      down.setDouble(i, SampleFiles.value(i / SAMPLES, i % SAMPLES));
    }
    Struct struct = Mat5.newStruct().set("x", down).set("t", times(SAMPLES)).set("names", names());
    try (Recording recording = Recordings.open(save("rec", struct))) {
      assertTestSignal(recording);
    }
  }

  @Test
  void theTrialsOfAnArrayFollowEachOtherWithCuts() throws IOException {
    Struct struct =
        Mat5.newStruct()
            .set("x", samples(MatlabType.Single, 0, 3, 100, 3))
            .set("srate", Mat5.newScalar(100))
            .set("channels", names());
    try (Recording recording = Recordings.open(save("rec", struct))) {
      assertTestSignal(recording);
      assertThat(recording.gaps()).extracting(Gap::onset).containsExactly(1.0, 2.0);
    }
  }

  @Test
  void anEeglabDatasetHasItsChannelsEventsAndBoundaries() throws IOException {
    Struct channels = Mat5.newStruct(1, 3);
    for (int c = 0; c < 3; c++) {
      channels.set("labels", c, Mat5.newString(NAMES.get(c)));
      channels.set("type", c, c == 0 ? Mat5.newString("EMG") : Mat5.newMatrix(0, 0));
    }
    Struct events =
        Mat5.newStruct(1, 2)
            .set("type", 0, Mat5.newString("Tür"))
            .set("latency", 0, Mat5.newScalar(51))
            .set("duration", 0, Mat5.newScalar(25))
            .set("type", 1, Mat5.newString("boundary"))
            .set("latency", 1, Mat5.newScalar(200.5))
            .set("duration", 1, Mat5.newMatrix(0, 0));
    MatFile fields =
        Mat5.newMatFile()
            .addArray("nbchan", Mat5.newScalar(3))
            .addArray("pnts", Mat5.newScalar(SAMPLES))
            .addArray("trials", Mat5.newScalar(1))
            .addArray("srate", Mat5.newScalar(100))
            .addArray("data", samples(MatlabType.Single, 0, 3, SAMPLES))
            .addArray("chanlocs", channels)
            .addArray("event", events);
    try (Recording recording = Recordings.open(save("a.set", fields))) {
      assertTestSignal(recording);
      assertThat(recording.channels())
          .extracting(Channel::type)
          .containsExactly(ChannelType.EMG, ChannelType.EEG, ChannelType.EOG);
      assertThat(events(recording)).hasSize(2).startsWith("Tür 0.5 0.25");
      assertThat(recording.gaps()).extracting(Gap::onset).containsExactly(2.0);
    }
  }

  @Test
  void fieldTripTrialsAreLabelledByTheFirstColumnOfTrialinfo() throws IOException {
    Struct data =
        fieldTrip()
            .set("fsample", Mat5.newScalar(100))
            .set("trialinfo", numbers(3, 7, 8, 7, 0.1, 0.2, 0.3));
    try (Recording recording = Recordings.open(save("data", data))) {
      assertTestSignal(recording);
      assertThat(events(recording)).containsExactly("7 0.0 1.0", "8 1.0 1.5", "7 2.5 0.5");
      assertThat(recording.gaps()).extracting(Gap::onset).containsExactly(1.0, 2.5);
    }
  }

  @Test
  void fieldTripWithoutFsampleHasTheRateOfItsTimes() throws IOException {
    try (Recording recording = Recordings.open(save("data", fieldTrip()))) {
      assertTestSignal(recording);
      assertThat(recording.events()).isEmpty();
    }
  }

  @Test
  void ofTwoFieldTripStructsOneMustBeNamed() throws IOException {
    Struct other = fieldTrip().set("fsample", Mat5.newScalar(250));
    Path file =
        save("a.mat", Mat5.newMatFile().addArray("other", other).addArray("raw", fieldTrip()));
    Checks.fails("noChannels", () -> Recordings.open(file), "other, raw", "variable");
    try (Recording recording = Recordings.open(file, Map.of("variable", "raw"))) {
      assertTestSignal(recording);
    }
  }

  @Test
  void aFieldTripTrialThatLacksAChannelIsRefused() throws IOException {
    Cell trials = cell(samples(MatlabType.Double, 0, 3, 100), samples(MatlabType.Double, 0, 2, 99));
    Path file = save("data", fieldTrip().set("trial", trials));
    Checks.fails("badFile", () -> Recordings.open(file), "Trial 2", "3 labels");
  }

  @Test
  void aFileThatIsCutShortIsRefused() throws IOException {
    Path file = save("data", fieldTrip());
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length / 2));
    Checks.fails("badFile", () -> Recordings.open(file), "damaged");
  }
}
