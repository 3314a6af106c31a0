package org.fraceeg.recording.internal.mat;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.Samples;

/** The numbers of an HDF5 dataset, read where they lie or a compressed chunk at a time. */
final class HdfArray {
  private static final int MOST_COMPRESSION = 1100;
  private static final long KEPT_BYTES = Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 6);

  private final Dataset dataset;
  private final ByteSource file;

  /** The place in the file from which HDF5 counts its addresses. */
  private final long base;

  private final Encoding encoding;
  private final ByteOrder order;
  private final Map<Long, SampleGrid> chunks = new LinkedHashMap<>(16, 0.75f, true);

  HdfArray(Dataset dataset, ByteSource file, long base) {
    this.dataset = dataset;
    this.base = base;
    this.file = file;
    int width = dataset.getDataType().getSize();
    order = ((OrderedDataType) dataset.getDataType()).getByteOrder();
    boolean real = dataset.getDataType() instanceof FloatingPoint;
    boolean signed = real || ((FixedPoint) dataset.getDataType()).isSigned() || width == 8;
    encoding = Encoding.valueOf((real ? "FLOAT" : signed ? "INT" : "UINT") + 8 * width);
    double bytes =
        Arrays.stream(dataset.getDimensions()).asDoubleStream().reduce(width, (a, b) -> a * b);
    if (bytes < 0
        || bytes
            > (double) file.size() * (dataset instanceof ChunkedDataset ? MOST_COMPRESSION : 1)) {
      throw Limits.damaged("A variable claims more values than the file can hold.");
    }
  }

  Samples samples(long first, long stride) {
    return Mat73Value.guarded(
        () -> {
          if (dataset instanceof ChunkedDataset) {
            return chunked((ChunkedDataset) dataset, first, stride);
          } else if (dataset instanceof ContiguousDataset) {
            long address = ((ContiguousDataset) dataset).getDataAddress();
            SampleGrid grid = new SampleGrid(file, base + address, encoding, order);
            if (address < 0 || address > file.size() || grid.size() < dataset.getSize()) {
              throw Limits.damaged("A variable lies beyond the end of the file.");
            }
            return grid.channel(first, 1, stride);
          }
          Object flat = dataset.getDataFlat();
          double[] values =
              Vectors.of((int) dataset.getSize(), i -> ((Number) Array.get(flat, i)).doubleValue());
          return (from, into, offset, count) ->
              IntStream.range(0, count)
                  .forEach(i -> into[offset + i] = values[(int) (first + (from + i) * stride)]);
        });
  }

  private Samples chunked(ChunkedDataset chunked, long first, long stride) {
    int[] lengths = chunked.getDimensions();
    int[] shape = chunked.getChunkDimensions();
    double bytes =
        Arrays.stream(shape).asDoubleStream().reduce(encoding.bits() / 8.0, (a, b) -> a * b);
    if (shape.length != lengths.length
        || Arrays.stream(shape).anyMatch(length -> length < 1)
        || bytes > KEPT_BYTES) {
      throw Limits.damaged("A variable's chunks are not of a size that can be read.");
    }
    return (from, into, offset, count) -> {
      int[] corner = new int[shape.length];
      for (int i = 0; i < count; i++) {
        long rest = first + (from + i) * stride;
        long within = 0;
        long number = 0;
        long unit = 1;
        for (int d = shape.length - 1; d >= 0; d--) {
          int place = (int) (rest % lengths[d]);
          rest /= lengths[d];
          corner[d] = place - place % shape[d];
          within += unit * (place - corner[d]);
          unit *= shape[d];
          number = number * lengths[d] + corner[d];
        }
        chunk(chunked, number, corner, (int) bytes).contiguous(within).read(0, into, offset + i, 1);
      }
    };
  }

  private SampleGrid chunk(ChunkedDataset chunked, long number, int[] corner, int bytes) {
    SampleGrid grid = chunks.get(number);
    if (grid == null) {
      byte[] content = Mat73Value.guarded(() -> chunked.getDecompressedChunk(corner.clone()));
      if (content.length != bytes) {
        throw Limits.damaged("A chunk of a variable is not of its stated size.");
      }
      if ((chunks.size() + 1.0) * bytes > KEPT_BYTES) {
        chunks.remove(chunks.keySet().iterator().next());
      }
      grid = new SampleGrid(new ByteSource(content, bytes), 0, encoding, order);
      chunks.put(number, grid);
    }
    return grid;
  }
}
