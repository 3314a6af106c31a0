package org.fraceeg.matlab.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The one form in which values cross between MATLAB and Java: a flat array of doubles, which is all
 * that both MATLAB and Octave pass unchanged. Each value is a tag, its size, and its content.
 * encode.m and decode.m are the other side.
 */
final class Wire {
  /** Rows, columns, and the numbers column by column. */
  static final int NUMBERS = 0;

  /** A count, and so many bytes of UTF-8. */
  static final int TEXT = 1;

  /** A count, and so many values: a cell array. */
  static final int LIST = 2;

  /** A count, and so many names each with its value. */
  static final int STRUCT = 3;

  /** 0 or 1. */
  static final int FLAG = 4;

  /** A list of names, and a list of all values of one record after another: a struct array. */
  static final int RECORDS = 5;

  /** The number of a matrix that went ahead in pieces. */
  static final int SENT = 6;

  private Wire() {}

  /** A struct array, which has its fields even when it is empty. */
  static final class Records {
    final List<String> fields;
    final List<Object> values = new ArrayList<>();

    Records(String... fields) {
      this.fields = Arrays.asList(fields);
    }

    void add(Object... record) {
      Collections.addAll(values, record);
    }
  }

  /** Stands for a matrix that the host already has. */
  static final class Sent {
    final int number;

    Sent(int number) {
      this.number = number;
    }
  }
}
