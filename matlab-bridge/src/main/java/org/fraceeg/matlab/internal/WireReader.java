package org.fraceeg.matlab.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.TextLines;

/** Reads what encode.m wrote. A vector becomes double[], and a matrix a list of rows. */
final class WireReader {
  private final double[] wire;
  private int at;

  private WireReader(double[] wire) {
    this.wire = wire;
  }

  static Object read(double[] wire) {
    return new WireReader(wire).value();
  }

  private int whole() {
    return (int) wire[at++];
  }

  private Object value() {
    int tag = whole();
    int count = whole();
    switch (tag) {
      case Wire.NUMBERS:
        return numbers(count, whole());
      case Wire.TEXT:
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
          bytes[i] = (byte) whole();
        }
        return TextLines.decode(bytes, 0, count);
      case Wire.LIST:
        List<Object> list = new ArrayList<>();
        for (int i = 0; i < count; i++) {
          list.add(value());
        }
        return list;
      case Wire.STRUCT:
        Map<String, Object> struct = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
          struct.put((String) value(), value());
        }
        return struct;
      default:
        throw new IllegalArgumentException("Unknown tag " + tag);
    }
  }

  private Object numbers(int rows, int columns) {
    int start = at;
    at += rows * columns;
    if (rows <= 1 || columns <= 1) {
      return Arrays.copyOfRange(wire, start, at);
    }
    double[][] matrix = new double[rows][];
    Arrays.setAll(
        matrix,
        r -> IntStream.range(0, columns).mapToDouble(c -> wire[start + r + rows * c]).toArray());
    return matrix;
  }
}
