package org.fraceeg.recording.internal.numpy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.fraceeg.FracEegException;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Pieces;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.clock.SampleTimes;

/**
 * Reads NumPy's .npy: one signal, a matrix whose longer side is time, or epochs by channels by time
 * as MNE gives them.
 */
public final class NpyReader {
  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=])(f[48]|i[1248]|u[124])'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\(((?:\\d{1,12}L?,? *){1,3})\\)");

  private NpyReader() {}

  public static void read(Path path, Contents contents) throws IOException {
    ByteSource file = contents.open(path);
    ByteBuffer front = file.buffer(0, 12, ByteOrder.LITTLE_ENDIAN);
    int start = front.get(6) == 1 ? 10 : 12;
    int length = start == 10 ? front.getChar(8) : front.getInt(8);
    if (!new String(file.bytes(1, 5), StandardCharsets.ISO_8859_1).equals("NUMPY")
        || length > LONGEST_HEADER) {
      throw Limits.damaged("The file does not begin as a NumPy array does.");
    }
    String header = new String(file.bytes(start, length), StandardCharsets.ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!type.find() || !shape.find()) {
      throw new FracEegException(
          "badFile",
          "The file holds no array of real numbers with 1 to 3 dimensions. Save the signal as"
              + " channels by time.");
    }
    char kind = type.group(2).charAt(0);
    SampleGrid grid =
        new SampleGrid(
            file,
            start + length,
            Encoding.valueOf(
                (kind == 'f' ? "FLOAT" : kind == 'i' ? "INT" : "UINT")
                    + 8 * (type.group(2).charAt(1) - '0')),
            type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    long[] size =
        Arrays.stream(shape.group(1).split("\\D+", 0))
            .mapToLong(side -> Limits.whole(side, "size of the array", 1, grid.size()))
            .toArray();
    if (size.length > 3
        || Arrays.stream(size).asDoubleStream().reduce(1, (a, b) -> a * b) > (double) grid.size()) {
      throw Limits.damaged("The array claims more values than the file holds.");
    }
    channels(grid, size, header.matches("(?s).*'fortran_order': *True.*"), contents);
  }

  private static void channels(SampleGrid grid, long[] given, boolean fortran, Contents contents) {
    long[] size =
        LongStream.concat(LongStream.of(1, 1).limit(3L - given.length), Arrays.stream(given))
            .toArray();
    long[] stride =
        fortran
            ? new long[] {1, size[0], size[0] * size[1]}
            : new long[] {size[1] * size[2], size[2], 1};
    int time = given.length == 2 && size[1] > size[2] ? 1 : 2;
    Pieces trials = new Pieces();
    SampleTimes times = new SampleTimes(contents.inForce(Double.NaN));
    for (long trial = 0; trial < size[0]; trial++) {
      long first = trial * stride[0];
      if (trial > 0) {
        times.lose(trials.length(), 0);
      }
      trials.add(size[time], c -> grid.channel(first + c * stride[3 - time], 1, stride[time]));
    }
    times.settle(contents);
    for (int c = 0; c < size[3 - time]; c++) {
      contents.channel("", Double.NaN, trials.length(), "", trials.channel(c));
    }
    if (given.length > 1) {
      contents.infer(
          given.length == 2
              ? "Time runs along the longer side."
              : "The array is taken for epochs by channels by time.");
    }
  }
}
