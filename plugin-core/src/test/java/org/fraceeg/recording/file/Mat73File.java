package org.fraceeg.recording.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/**
 * Writes MAT files of version 7.3 in the structures that MATLAB uses: HDF5 with a superblock of
 * version 0, symbol tables, and object headers of version 1. The sections named below are those of
 * the HDF5 File Format Specification.
 */
final class Mat73File {
  /** Where the numbers of an array lie. */
  enum Storage {
    /** Within the object's header. */
    COMPACT,
    CONTIGUOUS,
    /** In deflated chunks, whose edges do not fit those of the array. */
    CHUNKED
  }

  private static final int USER_BLOCK = 512;
  private static final int SUPERBLOCK = 96;
  private static final long NOWHERE = -1;

  /** A node of a tree holds up to twice so many entries, and each tree here has one node. */
  private static final int K = 32;

  private final ByteBuffer file = buffer(1 << 20);
  private final Map<String, Long> referenced = new TreeMap<>();
  private final Storage storage;

  private Mat73File(Storage storage) {
    this.storage = storage;
  }

  static Path save(MatFile variables, Path path, Storage storage) throws IOException {
    ByteBuffer head = buffer(USER_BLOCK).put(ascii("MATLAB 7.3 MAT-file"));
    head.position(124).putShort((short) 0x200).put(ascii("IM"));
    byte[] body = new Mat73File(storage).body(variables);
    return Files.write(path, buffer(USER_BLOCK + body.length).put(head.array()).put(body).array());
  }

  private byte[] body(MatFile variables) throws IOException {
    file.position(SUPERBLOCK);
    Map<String, Long> children = new TreeMap<>();
    for (MatFile.Entry entry : variables.getEntries()) {
      children.put(entry.getName(), node(entry.getValue()));
    }
    if (!referenced.isEmpty()) {
      children.put("#refs#", header(symbolTable(referenced)));
    }
    long root = header(symbolTable(children));
    int end = file.position();
    // Section II.A, the superblock.
    file.position(0).put((byte) 0x89).put(ascii("HDF\r\n\u001a\n"));
    file.put(new byte[] {0, 0, 0, 0, 0, 8, 8, 0}).putShort((short) K).putShort((short) K).putInt(0);
    file.putLong(USER_BLOCK).putLong(NOWHERE).putLong(USER_BLOCK + end).putLong(NOWHERE);
    file.putLong(0).putLong(root);
    return Arrays.copyOf(file.array(), end);
  }

  private long node(Array value) throws IOException {
    byte[] type = attribute("MATLAB_class", className(value));
    int count = value.getNumElements();
    if (count == 0) {
      // An empty array holds its dimensions in place of values.
      return dataset(
          new int[] {2}, integer(8, false), new byte[16], type, attribute("MATLAB_empty", "1"));
    } else if (value instanceof Struct struct) {
      Map<String, Long> fields = new TreeMap<>();
      for (String name : struct.getFieldNames()) {
        List<Array> each =
            IntStream.range(0, count).mapToObj(i -> struct.<Array>get(name, i)).toList();
        fields.put(name, count == 1 ? node(each.get(0)) : references(value, each));
      }
      return header(symbolTable(fields), type);
    } else if (value instanceof Cell cell) {
      return references(value, IntStream.range(0, count).mapToObj(cell::<Array>get).toList(), type);
    } else if (value instanceof Char text) {
      byte[] units = text.getString().getBytes(StandardCharsets.UTF_16LE);
      return dataset(shape(value), integer(2, false), units, type);
    }
    Matrix matrix = (Matrix) value;
    ByteBuffer data = buffer(8 * count);
    for (int i = 0; i < count; i++) {
      switch (matrix.getType()) {
        case Double -> data.putDouble(matrix.getDouble(i));
        case Single -> data.putFloat(matrix.getFloat(i));
        default -> data.putShort(matrix.getShort(i));
      }
    }
    byte[] numbers =
        switch (matrix.getType()) {
          case Double -> real(8, 11, 52);
          case Single -> real(4, 8, 23);
          default -> integer(2, true);
        };
    return dataset(shape(value), numbers, done(data), type);
  }

  private static String className(Array value) {
    return switch (value.getType()) {
      case Structure -> "struct";
      case Character -> "char";
      default -> value.getType().name().toLowerCase(Locale.ROOT);
    };
  }

  /** HDF5 lists the slowest dimension first, and MATLAB the fastest. */
  private static int[] shape(Array value) {
    int[] size = value.getDimensions();
    return IntStream.range(0, size.length).map(d -> size[size.length - 1 - d]).toArray();
  }

  private long references(Array owner, List<Array> elements, byte[]... attributes)
      throws IOException {
    ByteBuffer addresses = buffer(8 * elements.size());
    for (Array element : elements) {
      long address = node(element);
      referenced.put("r" + address, address);
      addresses.putLong(address);
    }
    return dataset(
        shape(owner), done(buffer(8).putInt(0x17).putInt(8)), done(addresses), attributes);
  }

  private long dataset(int[] shape, byte[] type, byte[] data, byte[]... attributes)
      throws IOException {
    List<byte[]> messages = new ArrayList<>(List.of(message(1, space(shape)), message(3, type)));
    ByteBuffer layout = buffer(data.length + 64).put((byte) 3);
    if (storage == Storage.COMPACT) {
      layout.put((byte) 0).putShort((short) data.length).put(data);
    } else if (storage == Storage.CONTIGUOUS || data.length < 256) {
      layout.put((byte) 1).putLong(put(data)).putLong(data.length);
    } else {
      int width = type[4];
      int[] chunk = IntStream.of(shape).map(length -> length / 2 + 1).toArray();
      layout.put((byte) 2).put((byte) (shape.length + 1));
      layout.putLong(chunks(shape, chunk, width, data));
      IntStream.of(chunk).forEach(layout::putInt);
      layout.putInt(width);
      // The pipeline has one filter, deflate, whose one value is the level.
      messages.add(
          message(11, done(buffer(24).putLong(0x101).putInt(1).putInt(0x10001).putLong(6))));
    }
    messages.add(message(8, done(layout)));
    messages.addAll(List.of(attributes));
    return header(messages.toArray(byte[][]::new));
  }

  /** Section III.A.1: a tree of type 1, with a key before each chunk and one after the last. */
  private long chunks(int[] shape, int[] chunk, int width, byte[] data) throws IOException {
    Map<int[], byte[]> contents = new TreeMap<>(Arrays::compare);
    int size = IntStream.of(chunk).reduce(width, (a, b) -> a * b);
    for (int i = 0; i < data.length / width; i++) {
      int[] corner = new int[shape.length];
      int rest = i;
      int within = 0;
      int stride = 1;
      for (int d = shape.length - 1; d >= 0; d--) {
        int index = rest % shape[d];
        corner[d] = index / chunk[d] * chunk[d];
        within += stride * (index - corner[d]);
        stride *= chunk[d];
        rest /= shape[d];
      }
      byte[] content = contents.computeIfAbsent(corner, key -> new byte[size]);
      System.arraycopy(data, i * width, content, within * width, width);
    }
    ByteBuffer tree = tree(1, contents.size());
    for (Map.Entry<int[], byte[]> entry : contents.entrySet()) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
        out.write(entry.getValue());
      }
      tree.putLong(packed.size());
      IntStream.of(entry.getKey()).forEach(tree::putLong);
      tree.putLong(0).putLong(put(packed.toByteArray()));
    }
    tree.putLong(0);
    IntStream.of(chunk).forEach(length -> tree.putLong(2L * length));
    return put(tree.array());
  }

  /** Sections III.A.1, III.C and III.D: a group's tree, its one symbol node and its names. */
  private byte[] symbolTable(Map<String, Long> children) {
    ByteBuffer names = buffer(4096).putLong(0);
    ByteBuffer symbols = buffer(8 + 80 * K).put(ascii("SNOD")).putShort((short) 1);
    symbols.putShort((short) children.size());
    int last = 0;
    for (Map.Entry<String, Long> child : children.entrySet()) {
      last = names.position();
      symbols.putLong(last).putLong(child.getValue()).put(new byte[24]);
      names.put(padded(ascii(child.getKey() + "\0")));
    }
    ByteBuffer heap = buffer(32).put(ascii("HEAP")).putInt(0).putLong(names.position());
    heap.putLong(1).putLong(put(done(names)));
    ByteBuffer tree = tree(0, 1).putLong(0).putLong(put(symbols.array())).putLong(last);
    return message(17, done(buffer(16).putLong(put(tree.array())).putLong(put(heap.array()))));
  }

  private static ByteBuffer tree(int type, int entries) {
    ByteBuffer node = buffer(128 * K).put(ascii("TREE")).putShort((short) type);
    return node.putShort((short) entries).putLong(NOWHERE).putLong(NOWHERE);
  }

  /** Section IV.A.1.a, the header of an object. */
  private long header(byte[]... messages) {
    int size = Arrays.stream(messages).mapToInt(message -> message.length).sum();
    ByteBuffer header = buffer(16 + size).putShort((short) 1).putShort((short) messages.length);
    header.putInt(1).putLong(size);
    Arrays.stream(messages).forEach(header::put);
    return put(header.array());
  }

  private static byte[] message(int type, byte[] content) {
    byte[] body = padded(content);
    ByteBuffer message = buffer(8 + body.length).putShort((short) type);
    return message.putShort((short) body.length).putInt(0).put(body).array();
  }

  private static byte[] attribute(String name, String text) {
    ByteBuffer body = buffer(128).putShort((short) 1).putShort((short) (name.length() + 1));
    body.putShort((short) 8).putShort((short) 8).put(padded(ascii(name + "\0")));
    body.putInt(0x13).putInt(text.length()).put(space()).put(ascii(text));
    return message(12, done(body));
  }

  private static byte[] space(int... shape) {
    ByteBuffer space = buffer(8 + 8 * shape.length).putLong(1 | shape.length << 8);
    IntStream.of(shape).forEach(space::putLong);
    return space.array();
  }

  private static byte[] integer(int width, boolean signed) {
    return done(buffer(12).putInt(signed ? 0x810 : 0x10).putInt(width).putInt(8 * width << 16));
  }

  private static byte[] real(int width, int exponent, int mantissa) {
    ByteBuffer type = buffer(20).putInt(0x2011 | (8 * width - 1) << 16).putInt(width);
    type.putInt(8 * width << 16)
        .put(new byte[] {(byte) mantissa, (byte) exponent, 0, (byte) mantissa});
    return type.putInt((1 << exponent - 1) - 1).array();
  }

  /** Appends bytes to the file, and gives their address. */
  private long put(byte[] content) {
    long address = file.position();
    file.put(padded(content));
    return address;
  }

  private static byte[] padded(byte[] content) {
    return Arrays.copyOf(content, (content.length + 7) / 8 * 8);
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] done(ByteBuffer bytes) {
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
