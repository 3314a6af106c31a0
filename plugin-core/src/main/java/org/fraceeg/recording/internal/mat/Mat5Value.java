package org.fraceeg.recording.internal.mat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Samples;
import org.fraceeg.recording.internal.Spool;
import org.jspecify.annotations.Nullable;

/**
 * A matrix in a MAT file of version 5 to 7. The libraries for this format load whole variables and
 * trust the sizes that they claim; this reads samples where they lie.
 */
final class Mat5Value extends MatValue {
  private static final int HEADER = 128;
  private static final int OBJECT = 17;
  private static final int COMPLEX = 0x800;
  private static final int NAME_WITHIN = 1024;

  private final Element matrix;
  private final int flags;
  private final long[] size;
  private final String name;
  private final long content;
  private final List<String> fields = new ArrayList<>();
  private long @Nullable [] children;

  private Mat5Value(Element matrix, long limit) {
    this.matrix = matrix;
    Element head = new Element(matrix.source, matrix.order, matrix.start, limit);
    flags = Arrays.stream(head.integers()).findFirst().orElse(0);
    Element dimensions = new Element(matrix.source, matrix.order, head.next, limit);
    int[] lengths = kind() == Kind.OTHER ? new int[] {0, 0} : dimensions.integers();
    size = Arrays.stream(lengths).asLongStream().toArray();
    if (size.length < 2 || Arrays.stream(size).anyMatch(length -> length < 0)) {
      throw Limits.damaged("A variable has no valid size.");
    }
    // An object has its name where an array has its size.
    Element named =
        (flags & 0xFF) == OBJECT
            ? dimensions
            : new Element(matrix.source, matrix.order, dimensions.next, limit);
    name = new String(named.bytes(NAME_WITHIN), StandardCharsets.ISO_8859_1);
    content = named.next;
  }

  private static MatValue of(Element matrix) {
    return matrix.type == Element.MATRIX && matrix.length > 0
        ? new Mat5Value(matrix, matrix.end())
        : NOTHING;
  }

  /** The variables of a file. A compressed one is unpacked when it is first used. */
  static MatValue variables(ByteSource file, ByteOrder order, Contents contents)
      throws IOException {
    Map<String, Supplier<MatValue>> variables = new LinkedHashMap<>();
    for (long position = HEADER;
        position + 8 <= file.size() && variables.size() < Limits.CHANNELS; ) {
      Element block = new Element(file, order, position, file.size());
      if (block.type == Element.COMPRESSED) {
        ByteSource front = unpack(block, NAME_WITHIN, contents);
        variables.put(
            new Mat5Value(new Element(front, order, 0, Long.MAX_VALUE), front.size()).name,
            () -> {
              ByteSource whole =
                  unpack(block, new Element(front, order, 0, Long.MAX_VALUE).next + 1, contents);
              return of(new Element(whole, order, 0, whole.size()));
            });
      } else if (block.type == Element.MATRIX && block.length > 0) {
        variables.put(new Mat5Value(block, block.end()).name, () -> of(block));
      } else {
        throw Limits.damaged(
            "The file holds something other than a variable at byte " + position + ".");
      }
      position = block.next;
    }
    return file(variables);
  }

  private static ByteSource unpack(Element block, long most, Contents contents) {
    Spool spool = contents.spool();
    Inflater inflater = new Inflater();
    byte[] buffer = new byte[(int) Math.min(most, 1 << 16)];
    try {
      for (long position = block.start;
          !inflater.finished() && inflater.getBytesWritten() < most; ) {
        if (inflater.needsInput()) {
          byte[] input =
              block.source.bytes(position, (int) Math.min(buffer.length, block.end() - position));
          position += input.length;
          inflater.setInput(input);
        }
        int count = inflater.inflate(buffer);
        if (count == 0
            && !inflater.finished()
            && (position == block.end() || !inflater.needsInput())) {
          throw new DataFormatException();
        }
        spool.add(buffer, count);
      }
      return spool.bytes();
    } catch (DataFormatException e) {
      throw Limits.damaged("A compressed variable cannot be unpacked.");
    } catch (IOException e) {
      throw Disk.failure("unpack a variable", e);
    } finally {
      inflater.end();
    }
  }

  @Override
  Kind kind() {
    int type = flags & 0xFF;
    if (type >= 6 && type <= 15) {
      return (flags & COMPLEX) == 0 ? Kind.NUMBERS : Kind.OTHER;
    }
    return type == 1 ? Kind.CELL : type == 2 ? Kind.STRUCT : type == 4 ? Kind.TEXT : Kind.OTHER;
  }

  @Override
  long[] size() {
    return size;
  }

  @Override
  Samples samples(long first, long stride) {
    return kind() == Kind.NUMBERS || kind() == Kind.TEXT
        ? matrix.inner(content).grid(count()).channel(first, 1, stride)
        : super.samples(first, stride);
  }

  @Override
  String text() {
    if (kind() == Kind.TEXT && count() > 0 && matrix.inner(content).type == Element.UTF8) {
      return new String(matrix.inner(content).bytes(LONGEST_TEXT), StandardCharsets.UTF_8).trim();
    }
    return super.text();
  }

  @Override
  List<String> fields() {
    children();
    return fields;
  }

  @Override
  MatValue field(int element, String wanted) {
    int index = fields().indexOf(wanted);
    return index < 0 ? NOTHING : of(matrix.inner(children()[element * fields.size() + index]));
  }

  @Override
  MatValue cell(int element) {
    return kind() == Kind.CELL ? of(matrix.inner(children()[element])) : NOTHING;
  }

  /** Where each cell, or each field of each element, begins. */
  private long[] children() {
    if (children == null) {
      long position = kind() == Kind.STRUCT ? readFields() : content;
      double count = kind() == Kind.CELL ? (double) count() : (double) count() * fields.size();
      if (count > (matrix.end() - position) / 8.0 + 1 || count > 8.0 * Limits.EVENTS) {
        throw Limits.damaged("A struct or cell array claims more elements than it can hold.");
      }
      children = new long[(int) count];
      for (int i = 0; i < children.length; i++) {
        children[i] = position;
        position = matrix.inner(position).next;
      }
    }
    return children;
  }

  private long readFields() {
    Element width = matrix.inner(content);
    Element names = matrix.inner(width.next);
    int each = Arrays.stream(width.integers()).findFirst().orElse(0);
    byte[] bytes = names.bytes(LONGEST_TEXT);
    for (int at = 0; each > 0 && each <= bytes.length - at; at += each) {
      fields.add(
          new String(bytes, at, each, StandardCharsets.ISO_8859_1).replaceFirst("(?s)\0.*", ""));
    }
    return names.next;
  }
}
