package org.fraceeg.recording.internal.numpy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.fraceeg.FracEegException;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.SampleGrid;

/** One array in NumPy's format. */
final class NpyArray {
  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern NUMBERS =
      Pattern.compile("'descr': *'([<>|=])(f[48]|i[1248]|u[124])'");
  private static final Pattern TEXT = Pattern.compile("'descr': *'([<>|=])([US])([1-9]\\d{0,3})'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\(((?:\\d{1,12}L?,? *){0,3})\\)");

  private final ByteSource file;
  private final String header;
  private final long base;

  NpyArray(ByteSource file) {
    this.file = file;
    ByteBuffer front = file.buffer(0, 12, ByteOrder.LITTLE_ENDIAN);
    int start = front.get(6) == 1 ? 10 : 12;
    int length = start == 10 ? front.getChar(8) : front.getInt(8);
    if (!new String(file.bytes(1, 5), StandardCharsets.ISO_8859_1).equals("NUMPY")
        || length > LONGEST_HEADER) {
      throw Limits.damaged("The file does not begin as a NumPy array does.");
    }
    header = new String(file.bytes(start, length), StandardCharsets.ISO_8859_1);
    base = (long) start + length;
  }

  /** The length of each side; none for a single value, and for over three sides. */
  long[] shape() {
    Matcher shape = SHAPE.matcher(header);
    return Arrays.stream((shape.find() ? shape.group(1) : "").split("\\D+", 0))
        .filter(side -> !side.isEmpty())
        .mapToLong(Long::parseLong)
        .toArray();
  }

  /** How many real numbers it holds in at most three dimensions; 0 if it holds anything else. */
  double count() {
    return NUMBERS.matcher(header).find() && SHAPE.matcher(header).find()
        ? Arrays.stream(shape()).asDoubleStream().reduce(1, (a, b) -> a * b)
        : 0;
  }

  boolean isFortran() {
    return header.matches("(?s).*'fortran_order': *True.*");
  }

  SampleGrid numbers() {
    Matcher type = NUMBERS.matcher(header);
    if (!type.find() || count() == 0) {
      throw noSignal();
    }
    char kind = type.group(2).charAt(0);
    SampleGrid grid =
        new SampleGrid(
            file,
            base,
            Encoding.valueOf(
                (kind == 'f' ? "FLOAT" : kind == 'i' ? "INT" : "UINT")
                    + 8 * (type.group(2).charAt(1) - '0')),
            type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if (count() > (double) grid.size()) {
      throw Limits.damaged("The array claims more values than the file holds.");
    }
    return grid;
  }

  static FracEegException noSignal() {
    return new FracEegException(
        "badFile",
        "The file holds no array of real numbers with 1 to 3 dimensions. Save the signal as"
            + " channels by time.");
  }

  /** The strings of a vector that could name channels, or none. */
  List<String> texts() {
    Matcher type = TEXT.matcher(header);
    long[] shape = shape();
    if (!type.find() || shape.length != 1 || shape[0] > Limits.CHANNELS) {
      return Collections.emptyList();
    }
    boolean wide = type.group(2).equals("U");
    int size = Integer.parseInt(type.group(3)) * (wide ? 4 : 1);
    Charset charset =
        Charset.forName(!wide ? "UTF-8" : type.group(1).equals(">") ? "UTF-32BE" : "UTF-32LE");
    return LongStream.range(0, shape[0])
        .mapToObj(i -> new String(file.bytes(base + i * size, size), charset).trim())
        .collect(Collectors.toList());
  }
}
