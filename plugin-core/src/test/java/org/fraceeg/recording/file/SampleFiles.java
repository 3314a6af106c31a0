package org.fraceeg.recording.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.testing.EdfFile;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/**
 * Writes one small recording in each format: Fp1 and Cz at 100 Hz, with the values of {@link
 * #value}.
 */
final class SampleFiles {
  static final int SAMPLES = 300;

  private SampleFiles() {}

  static int value(int channel, int sample) {
    return (sample * 37 + channel * 501) % 2001 - 1000;
  }

  static double[] channel(int channel) {
    return Vectors.of(SAMPLES, i -> value(channel, i));
  }

  private static byte[] interleaved(int width, ByteOrder order) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * SAMPLES * width).order(order);
    for (int i = 0; i < 2 * SAMPLES; i++) {
      if (width == 2) {
        bytes.putShort((short) value(i % 2, i / 2));
      } else {
        bytes.putFloat(value(i % 2, i / 2));
      }
    }
    return bytes.array();
  }

  static Path edf(Path folder) throws IOException {
    return new EdfFile(3)
        .channel("Fp1", 100, i -> 2 * value(0, (int) i))
        .channel("Cz", 100, i -> 2 * value(1, (int) i))
        .annotated("EDF+D", r -> "+" + r * r + "||\0+0.5~1|spike|")
        .write(folder.resolve("a.edf"));
  }

  static Path text(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("a.csv"),
        IntStream.range(0, SAMPLES)
            .mapToObj(i -> i / 100.0 + "," + value(0, i) + ".0," + value(1, i) + ".0\n")
            .collect(Collectors.joining("", "time,Fp1,Cz\n", "")));
  }

  static Path brainVision(Path folder, boolean binary) throws IOException {
    if (binary) {
      Files.write(folder.resolve("a.eeg"), interleaved(2, ByteOrder.BIG_ENDIAN));
    } else {
      Files.write(
          folder.resolve("a.eeg"),
          IntStream.range(0, SAMPLES).mapToObj(i -> value(0, i) + ",0 " + value(1, i)).toList());
    }
    Files.write(
        folder.resolve("a.vmrk"),
        List.of(
            "Brain Vision Data Exchange Marker File, Version 1.0",
            "[Marker Infos]",
            "Mk1=New Segment,,1,1,0,20030201230000000000",
            "Mk2=Comment,a\\1b,51,100,0",
            "Mk3=New Segment,,201,1,0"));
    return Files.write(
        folder.resolve("a.vhdr"),
        List.of(
            "Brain Vision Data Exchange Header File Version 1.0",
            "[Common Infos]",
            "DataFile=$b.eeg",
            "MarkerFile=a.vmrk",
            "DataFormat=" + (binary ? "BINARY" : "ASCII"),
            "NumberOfChannels=2",
            "DataPoints=300",
            "SamplingInterval=10000",
            "[Binary Infos]",
            "BinaryFormat=INT_16",
            "UseBigEndianOrder=YES",
            "[Channel Infos]",
            "Ch1=Fp1,,1",
            "Ch2=Cz",
            "[Comment]",
            EdfFile.PATIENT));
  }

  /** Format 212, with a note of stage 2 at 1 s and a beat at 2.5 s. */
  static Path wfdb(Path folder) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int i = 0; i < SAMPLES; i++) {
      int first = (2 * value(0, i) + 10) & 0xFFF;
      int second = value(1, i) & 0xFFF;
      packed.write(
          new byte[] {(byte) first, (byte) (first >> 8 | (second >> 8) << 4), (byte) second});
    }
    Files.write(folder.resolve("a.dat"), packed.toByteArray());
    Files.write(
        folder.resolve("a.st"),
        new byte[] {100, 22 << 2, 3, (byte) (63 << 2), '2', ' ', 'L', 0, (byte) 150, 1 << 2, 0, 0});
    return Files.write(
        folder.resolve("a.hea"),
        List.of(
            "a 2 100 300",
            "a.dat 212 2(10)/uV 12 0 0 0 0 Fp1",
            "a.dat 212 1/uV 12 0 0 0 0 Cz",
            "# " + EdfFile.PATIENT));
  }

  static Matrix matrix(boolean down) {
    Matrix data = Mat5.newMatrix(down ? SAMPLES : 2, down ? 2 : SAMPLES, MatlabType.Single);
    for (int i = 0; i < 2 * SAMPLES; i++) {
      data.setDouble(down ? i / 2 : i % 2, down ? i % 2 : i / 2, value(i % 2, i / 2));
    }
    return data;
  }

  static Path save(MatFile variables, Path file, boolean compressed) throws IOException {
    try (var sink = Sinks.newStreamingFile(file.toFile())) {
      Mat5.newWriter(sink).setDeflateLevel(compressed ? 6 : 0).writeMat(variables);
    }
    return file;
  }

  static Path mat(Path folder) throws IOException {
    Struct recording =
        Mat5.newStruct()
            .set("data", matrix(true))
            .set("Fs", Mat5.newScalar(100))
            .set(
                "channels",
                Mat5.newCell(1, 2).set(0, Mat5.newString("Fp1")).set(1, Mat5.newString("Cz")));
    return save(Mat5.newMatFile().addArray("rec", recording), folder.resolve("a.mat"), true);
  }

  /** Boundaries at 100.5, of type −99 at 200.5, and beyond the data. */
  static Path eeglab(Path folder, boolean oneFile) throws IOException {
    Struct events = Mat5.newStruct(1, 3);
    for (int e = 0; e < 3; e++) {
      events
          .set("type", e, e == 1 ? Mat5.newScalar(-99) : Mat5.newString("boundary"))
          .set("latency", e, Mat5.newScalar(e == 2 ? 900 : 100.5 + 100 * e));
    }
    if (!oneFile) {
      Files.write(folder.resolve("a.fdt"), interleaved(4, ByteOrder.LITTLE_ENDIAN));
    }
    Struct eeg =
        Mat5.newStruct()
            .set("subject", Mat5.newString(EdfFile.PATIENT))
            .set("nbchan", Mat5.newScalar(2))
            .set("pnts", Mat5.newScalar(SAMPLES))
            .set("trials", Mat5.newScalar(1))
            .set("srate", Mat5.newScalar(100))
            .set("data", oneFile ? matrix(false) : Mat5.newString("a.fdt"))
            .set(
                "chanlocs",
                Mat5.newStruct(1, 2)
                    .set("labels", 0, Mat5.newString("Fp1"))
                    .set("labels", 1, Mat5.newString("Cz")))
            .set("event", events);
    return save(Mat5.newMatFile().addArray("EEG", eeg), folder.resolve("a.set"), false);
  }

  static final List<String> FORMATS =
      List.of(
          "edf", "text", "brainvision", "brainvision text", "wfdb", "mat", "set", "set and fdt");

  static Path write(String format, Path folder) throws IOException {
    return switch (format) {
      case "edf" -> edf(folder);
      case "text" -> text(folder);
      case "wfdb" -> wfdb(folder);
      case "mat" -> mat(folder);
      case "set", "set and fdt" -> eeglab(folder, format.equals("set"));
      default -> brainVision(folder, format.equals("brainvision"));
    };
  }
}
