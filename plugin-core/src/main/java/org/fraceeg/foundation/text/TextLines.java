package org.fraceeg.foundation.text;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.fraceeg.FracEegException;
import org.jspecify.annotations.Nullable;

/** The lines of a text file in any common encoding and with any line end, of bounded length. */
public final class TextLines implements Closeable {
  /** A longer line is taken for a sign that the file is no text. */
  public static final int LONGEST = 4_000_000;

  private static final Charset LEGACY = Charset.forName("windows-1252");

  private static final Pattern FOREIGN =
      Pattern.compile("\\P{ASCII}{3}|(?<!\\p{Alpha})\\P{ASCII}{2}(?!\\p{Alpha})");

  private final Reader reader;
  private final boolean bytewise;
  private final int longest;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int limit;
  private long number;
  private boolean doubtful;

  public TextLines(Path file, int longest) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      Charset charset = sniff(in);
      this.bytewise = charset.equals(StandardCharsets.ISO_8859_1);
      this.reader = new InputStreamReader(in, charset);
    } catch (IOException e) {
      in.close();
      throw e;
    }
    this.longest = longest;
  }

  /** A wide encoding shows by its mark or its zero bytes. All others are decoded line by line. */
  private static Charset sniff(InputStream in) throws IOException {
    in.mark(4);
    int[] b = {in.read(), in.read(), in.read(), in.read()};
    in.reset();
    if ((b[0] == 0xFF && b[1] == 0xFE) || (b[0] > 0 && b[1] == 0)) {
      return b[2] == 0 && b[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    if ((b[0] == 0xFE && b[1] == 0xFF) || b[0] == 0) {
      return b[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.ISO_8859_1;
  }

  /** Bytes as UTF-8 where they are valid as that, and else as Windows' Western code page. */
  public static String decode(byte[] bytes, int from, int count) {
    String text = new String(bytes, from, count, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, from, count, LEGACY);
  }

  /** Whether bytes are no UTF-8, and have more foreign letters in a row than Western words do. */
  public static boolean isDoubtful(byte[] bytes, int from, int count) {
    return new String(bytes, from, count, StandardCharsets.UTF_8).indexOf('\uFFFD') >= 0
        && FOREIGN.matcher(new String(bytes, from, count, LEGACY)).find();
  }

  /** Whether a line so far was probably in another code page than it was decoded by. */
  public boolean isDoubtful() {
    return doubtful;
  }

  /** The next line without its end, or null after the last. */
  public @Nullable String next() throws IOException {
    if (!more()) {
      return null;
    }
    number++;
    StringBuilder line = new StringBuilder();
    int seen = 0;
    boolean ended = false;
    while (!ended && more()) {
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        seen |= buffer[position++];
      }
      line.append(buffer, start, position - start);
      ended = position < limit;
      if (line.length() > longest) {
        throw new FracEegException(
            "badFile",
            "Line "
                + number
                + " has over "
                + longest
                + " characters. If this is text, save it with a row for each sample.");
      }
    }
    if (ended && buffer[position++] == '\r' && more() && buffer[position] == '\n') {
      position++;
    }
    return seen < 0x80 ? line.toString() : widen(line.toString());
  }

  private String widen(String line) {
    String text = line;
    if (bytewise) {
      byte[] bytes = line.replace("\u00EF\u00BB\u00BF", "").getBytes(StandardCharsets.ISO_8859_1);
      text = decode(bytes, 0, bytes.length);
      doubtful |= isDoubtful(bytes, 0, bytes.length);
    }
    return text.replace("\uFEFF", "").replace('\u00A0', ' ');
  }

  private boolean more() throws IOException {
    if (position >= limit) {
      limit = reader.read(buffer);
      position = 0;
    }
    return limit > 0;
  }

  /** The number of the line last returned, from 1. */
  public long number() {
    return number;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
