package org.fraceeg.recording.internal.fif;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.SampleGrid;

/** One item of a FIF file, and the block in which it stands. */
final class Tag {
  private static final int BLOCK_START = 104;
  private static final int BLOCK_END = 105;
  private static final int DEEPEST = 64;
  private static final int LONGEST = 64 << 20;
  private static final List<Integer> TYPES = Arrays.asList(2, 16, 3, 4, 5);
  private static final Encoding[] ENCODINGS = {
    Encoding.INT16, Encoding.INT16, Encoding.INT32, Encoding.FLOAT32, Encoding.FLOAT64
  };

  final int block;
  final int kind;
  final int size;
  private final int type;
  private final ByteSource file;
  private final long start;

  private Tag(ByteSource file, long position, ByteBuffer head, int block) {
    this.file = file;
    this.block = block;
    kind = head.getInt(0);
    type = head.getInt(4);
    size = head.getInt(8);
    start = position + 16;
  }

  /** Hands over the tags in order, and returns whether the file was whole. */
  static boolean walk(ByteSource file, Consumer<Tag> tags) {
    if (file.size() < 16 || file.buffer(0, 4, ByteOrder.BIG_ENDIAN).getInt() != 100) {
      throw Limits.damaged("The file does not begin as FIF does.");
    }
    Deque<Integer> blocks = new ArrayDeque<>(Collections.singleton(0));
    // A tag may point back, as in files that were added to, but never twice to one place.
    Set<Integer> targets = new HashSet<>();
    for (long position = 0; position + 16 <= file.size(); ) {
      ByteBuffer head = file.buffer(position, 16, ByteOrder.BIG_ENDIAN);
      Tag tag = new Tag(file, position, head, blocks.element());
      int next = head.getInt(12);
      if (tag.size < 0 || (next > 0 && !targets.add(next)) || blocks.size() > DEEPEST) {
        throw Limits.damaged("The tag at byte " + position + " is impossible.");
      }
      if (tag.start + tag.size > file.size()) {
        return false;
      }
      if (tag.kind == BLOCK_START) {
        blocks.push((int) tag.number());
      } else if (tag.kind == BLOCK_END && blocks.size() > 1) {
        blocks.pop();
      } else {
        tags.accept(tag);
      }
      position = next < 0 ? file.size() : next > 0 ? next : tag.start + tag.size;
    }
    return blocks.size() == 1;
  }

  boolean is(int inBlock, int ofKind) {
    return block == inBlock && kind == ofKind;
  }

  private Encoding encoding() {
    int index = TYPES.indexOf(type & 0xFFFF);
    if (index < 0) {
      throw new FracEegException(
          "badFile", "The file holds complex numbers, or is damaged. Save it again as real ones.");
    }
    return ENCODINGS[index];
  }

  SampleGrid grid() {
    return new SampleGrid(file, start, encoding(), ByteOrder.BIG_ENDIAN);
  }

  /** The number of values. */
  int count() {
    return size / (encoding().bits() / 8);
  }

  double[] numbers() {
    return grid().contiguous(0).first(3 * Limits.EVENTS, count());
  }

  double number() {
    return count() == 0 ? Double.NaN : grid().contiguous(0).first(1, 1)[0];
  }

  /** So many bytes from an offset, which counts from the end if it is negative. */
  ByteBuffer bytes(int offset, int length) {
    return file.buffer(start + (offset < 0 ? size + offset : offset), length, ByteOrder.BIG_ENDIAN);
  }

  String text() {
    return text(0, Math.min(size, LONGEST));
  }

  String text(int offset, int length) {
    return TextLines.decode(file.bytes(start + offset, length), 0, length)
        .replaceFirst("(?s)\0.*", "");
  }

  /** A list of names, in which a colon parts them. */
  List<String> names() {
    return Arrays.stream(text().split(":", -1))
        .map(name -> name.replace("{COLON}", ":"))
        .collect(Collectors.toList());
  }
}
