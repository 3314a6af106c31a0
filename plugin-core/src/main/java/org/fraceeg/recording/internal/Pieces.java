package org.fraceeg.recording.internal;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Samples that lie in several blocks, one after another, each with all channels. */
public final class Pieces {
  private final TreeMap<Long, IntFunction<Samples>> blocks = new TreeMap<>();
  private long length;

  /** Adds a block of so many samples, which gives those of each channel. */
  public void add(long count, IntFunction<Samples> channels) {
    if (blocks.size() > 4 * Limits.EVENTS) {
      throw Limits.damaged("The file has over " + 4 * Limits.EVENTS + " blocks.");
    }
    blocks.put(length, channels);
    length += count;
  }

  public long length() {
    return length;
  }

  public Samples channel(int channel) {
    return (from, into, offset, count) -> {
      for (int done = 0; done < count; ) {
        Map.Entry<Long, IntFunction<Samples>> block =
            Objects.requireNonNull(blocks.floorEntry(from + done));
        Long next = blocks.higherKey(from + done);
        int part = (int) Math.min(count - done, (next == null ? length : next) - from - done);
        block
            .getValue()
            .apply(channel)
            .read(from + done - block.getKey(), into, offset + done, part);
        done += part;
      }
    };
  }
}
