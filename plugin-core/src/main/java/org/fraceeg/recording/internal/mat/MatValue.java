package org.fraceeg.recording.internal.mat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Samples;

/** A variable of a MAT file, or a part of one. Its content is read only when asked for. */
abstract class MatValue {
  /** Text and lists of names are far shorter than this. */
  static final int LONGEST_TEXT = 1 << 16;

  enum Kind {
    NUMBERS,
    TEXT,
    STRUCT,
    CELL,
    OTHER
  }

  /** What is absent reads as an empty value. */
  static final MatValue NOTHING =
      new MatValue() {
        @Override
        Kind kind() {
          return Kind.OTHER;
        }

        @Override
        long[] size() {
          return new long[] {0, 0};
        }
      };

  abstract Kind kind();

  /** The length of each dimension, in MATLAB's order; at least two. */
  abstract long[] size();

  /** The elements first, first + stride and so on, counted column by column. */
  Samples samples(long first, long stride) {
    throw Limits.damaged("A variable that should hold real numbers does not.");
  }

  List<String> fields() {
    return Collections.emptyList();
  }

  /** A field of one element of a struct array. */
  MatValue field(int element, String name) {
    return NOTHING;
  }

  MatValue cell(int element) {
    return NOTHING;
  }

  final MatValue field(String name) {
    return count() == 0 ? NOTHING : field(0, name);
  }

  final long count() {
    return (long) Math.min(1e18, Arrays.stream(size()).asDoubleStream().reduce(1, (a, b) -> a * b));
  }

  /** The first number, or NaN. */
  final double number() {
    double[] first = {Double.NaN};
    if (kind() == Kind.NUMBERS && count() > 0) {
      samples(0, 1).read(0, first, 0, 1);
    }
    return first[0];
  }

  /** Text, or a number as text, or nothing. */
  String text() {
    if (kind() != Kind.TEXT || count() == 0) {
      return Double.isNaN(number()) ? "" : Words.exact(number());
    }
    double[] codes = new double[(int) Math.min(LONGEST_TEXT, count())];
    samples(0, 1).read(0, codes, 0, codes.length);
    StringBuilder text = new StringBuilder();
    Arrays.stream(codes).forEach(code -> text.append((char) code));
    return text.toString().trim();
  }

  /** The variables of a file, as the fields of one struct. */
  static MatValue file(Map<String, Supplier<MatValue>> variables) {
    // MATLAB keeps the content of objects in a variable without a name, or in groups of its own.
    variables.keySet().removeIf(name -> name.isEmpty() || name.startsWith("#"));
    Map<String, MatValue> read = new HashMap<>();
    return new MatValue() {
      @Override
      Kind kind() {
        return Kind.STRUCT;
      }

      @Override
      long[] size() {
        return new long[] {1, 1};
      }

      @Override
      List<String> fields() {
        return new ArrayList<>(variables.keySet());
      }

      @Override
      MatValue field(int element, String name) {
        return read.computeIfAbsent(name, key -> variables.getOrDefault(key, () -> NOTHING).get());
      }
    };
  }
}
