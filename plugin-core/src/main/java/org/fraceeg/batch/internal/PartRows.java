package org.fraceeg.batch.internal;

import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.fraceeg.Progress;
import org.fraceeg.features.internal.EpochRunner;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.Row;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;

/**
 * The rows of one recording in a file, as big-endian doubles. Each row has its start, its end, the
 * indices of its label and of its warnings among the part's texts, and then its features and its
 * counts of artefacts.
 */
final class PartRows {
  static final int START = 0;
  static final int END = 1;
  static final int LABEL = 2;
  static final int CODES = 3;
  static final int FEATURES = 4;
  private static final int BLOCK_BYTES = 1 << 17;

  private PartRows() {}

  static long bytes(long rows, int features) {
    return rows * (FEATURES + features) * Double.BYTES;
  }

  private static ByteBuffer block(int features) {
    return ByteBuffer.allocate(
        (int) bytes(Math.max(1, BLOCK_BYTES / bytes(1, features)), features));
  }

  /** Runs a plan into a stream, shows each row to a follower, and returns the texts. */
  static List<String> write(
      Plan plan, OutputStream out, Consumer<Row> follower, Progress progress) {
    Map<String, Integer> texts = new LinkedHashMap<>();
    ByteBuffer block = block(plan.settings().width());
    new EpochRunner(plan)
        .run(
            row -> {
              follower.accept(row);
              block
                  .putDouble(plan.epochs().start(row.epoch()))
                  .putDouble(plan.epochs().end(row.epoch()));
              block.putDouble(
                  texts.computeIfAbsent(plan.labels().get(row.epoch()), text -> texts.size()));
              block.putDouble(texts.computeIfAbsent(row.codes(), text -> texts.size()));
              for (double value : row.values()) {
                block.putDouble(value);
              }
              if (!block.hasRemaining()) {
                drain(block, out);
              }
            },
            progress);
    drain(block, out);
    return new ArrayList<>(texts.keySet());
  }

  private static void drain(ByteBuffer block, OutputStream out) {
    try {
      out.write(block.array(), block.arrayOffset(), block.position());
      block.clear();
    } catch (IOException e) {
      throw Disk.failure("store the features", e);
    }
  }

  /** Gives the rows in blocks of whole rows, each with the index of its first row. */
  static void read(Part part, int features, ObjIntConsumer<double[]> sink) {
    Path file = Objects.requireNonNull(part.rows);
    ByteBuffer block = block(features);
    int most = (int) (block.capacity() / bytes(1, features));
    try (DataInputStream in = new DataInputStream(new FileInputStream(file.toFile()))) {
      for (int first = 0; first < part.summary.rows(); first += most) {
        double[] cells =
            new double[(int) Math.min(most, part.summary.rows() - first) * (FEATURES + features)];
        in.readFully(block.array(), block.arrayOffset(), cells.length * Double.BYTES);
        block.asDoubleBuffer().get(cells);
        sink.accept(cells, first);
      }
    } catch (IOException e) {
      throw Disk.failure("read the stored features of " + Words.quoted(part.summary.name()), e);
    }
  }
}
