package org.fraceeg.recording.internal.brainvision;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The words of a text between its blanks, however long its lines are. */
final class Tokens {
  private static final int LONGEST = 200;

  private final Reader in;
  private final boolean commas;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int limit;
  private long line = 1;
  private long column;
  private int last;

  /** Commas part the words too, if they cannot mark decimals. */
  Tokens(Reader in, boolean commas) {
    this.in = in;
    this.commas = commas;
  }

  private boolean parts(int c) {
    return c <= ' ' || (commas && c == ',');
  }

  private int peek() throws IOException {
    if (position >= limit) {
      limit = in.read(buffer);
      position = 0;
    }
    return limit > 0 ? buffer[position] : -1;
  }

  /** The next word, or null after the last. */
  @Nullable String next() throws IOException {
    for (int c = peek(); c >= 0 && parts(c); c = peek()) {
      if (c == '\r' || (c == '\n' && last != '\r')) {
        line++;
        column = 0;
      }
      last = buffer[position++];
    }
    StringBuilder word = new StringBuilder();
    while (!parts(peek()) && word.length() < LONGEST) {
      last = buffer[position++];
      word.append((char) last);
    }
    column++;
    return word.length() == 0 ? null : word.toString();
  }

  /** The line of the last word, from 1. */
  long line() {
    return line;
  }

  /** The place of the last word in its line, from 1. */
  long column() {
    return column;
  }
}
