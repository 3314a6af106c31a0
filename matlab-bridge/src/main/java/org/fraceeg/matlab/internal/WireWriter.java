package org.fraceeg.matlab.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes plain values for decode.m. Vectors become rows. */
final class WireWriter {
  private double[] wire = new double[1024];
  private int size;

  private WireWriter() {}

  static double[] write(Object value) {
    WireWriter writer = new WireWriter();
    writer.value(value);
    return Arrays.copyOf(writer.wire, writer.size);
  }

  private void put(double... numbers) {
    reserve(numbers.length);
    System.arraycopy(numbers, 0, wire, size, numbers.length);
    size += numbers.length;
  }

  private void reserve(int count) {
    if (size + count > wire.length) {
      wire = Arrays.copyOf(wire, size + count + 1024 + size / 4);
    }
  }

  private void value(Object value) {
    if (value instanceof Number) {
      put(Wire.NUMBERS, 1, 1, ((Number) value).doubleValue());
    } else if (value instanceof int[]) {
      value(Arrays.stream((int[]) value).asDoubleStream().toArray());
    } else if (value instanceof double[]) {
      put(Wire.NUMBERS, 1, ((double[]) value).length);
      put((double[]) value);
    } else if (value instanceof double[][]) {
      matrix((double[][]) value);
    } else if (value instanceof Boolean) {
      put(Wire.FLAG, (Boolean) value ? 1 : 0);
    } else if (value instanceof Object[]) {
      value(Arrays.asList((Object[]) value));
    } else if (value instanceof List) {
      put(Wire.LIST, ((List<?>) value).size());
      ((List<?>) value).forEach(this::value);
    } else if (value instanceof Map) {
      put(Wire.STRUCT, ((Map<?, ?>) value).size());
      ((Map<?, ?>) value)
          .forEach(
              (name, field) -> {
                value(name);
                value(field);
              });
    } else if (value instanceof Wire.Records) {
      put(Wire.RECORDS, 0);
      value(((Wire.Records) value).fields);
      value(((Wire.Records) value).values);
    } else if (value instanceof Wire.Sent) {
      put(Wire.SENT, ((Wire.Sent) value).number);
    } else {
      byte[] bytes = ((String) value).getBytes(StandardCharsets.UTF_8);
      put(Wire.TEXT, bytes.length);
      put(IntStream.range(0, bytes.length).mapToDouble(i -> bytes[i] & 0xFF).toArray());
    }
  }

  private void matrix(double[][] rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    put(Wire.NUMBERS, rows.length, columns);
    reserve(rows.length * columns);
    for (int c = 0; c < columns; c++) {
      for (double[] row : rows) {
        wire[size++] = row[c];
      }
    }
  }
}
