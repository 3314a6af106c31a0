package org.fraceeg.features.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Progress;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.work.Threads;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.trust.internal.Trust;

/**
 * Runs a plan on all cores. A task is a few epochs of one channel, read as one piece. Only a few
 * tasks are under way at a time, so memory does not grow with the recording.
 */
public final class EpochRunner {
  /** A sample of an epoch is held about this many times over while methods work on it. */
  private static final int COPIES = 8;

  private static final int MOST_EPOCHS_IN_TASK = 128;

  private final Plan plan;
  private final List<ChannelPlan> lanes;
  private final double pieceSeconds;
  private final int threads;
  private final AtomicLong done = new AtomicLong();
  private final AtomicBoolean stopped = new AtomicBoolean();

  /** A runner whose pieces are small enough that those of all channels stay in the page cache. */
  public EpochRunner(Plan plan) {
    this(plan, Math.max(4096, Math.min(1 << 16, (2 << 20) / plan.storedChannels())));
  }

  /** A runner that reads about so many samples of a channel at a time. */
  public EpochRunner(Plan plan, int piece) {
    this.plan = plan;
    this.lanes = plan.lanes();
    Track fastest =
        Collections.max(lanes, Comparator.comparingDouble(lane -> lane.track().rate())).track();
    this.pieceSeconds = Math.max(piece, fastest.margin()) / fastest.rate();
    int wanted = plan.settings().find(Common.THREADS).orElse(Integer.MAX_VALUE);
    long room =
        samplesThatFit() / Math.max(1, plan.epochs().samples(fastest) + piece + fastest.margin());
    this.threads =
        (int)
            Math.max(
                1, Math.min(room, Math.min(wanted, Runtime.getRuntime().availableProcessors())));
  }

  public static long samplesThatFit() {
    return Runtime.getRuntime().maxMemory() / (COPIES * Double.BYTES);
  }

  /** Gives all rows to the sink, epoch by epoch and within that channel by channel. */
  public void run(Consumer<Row> sink, Progress progress) {
    ExecutorService pool = Threads.pool(threads);
    try {
      List<String> columns = plan.settings().columns();
      int[] adjusted =
          IntStream.range(0, columns.size())
              .filter(c -> columns.get(c).endsWith(Trust.ADJUSTED))
              .toArray();
      // An adjusted p depends on all rows, so then they wait.
      List<Row> waiting = new ArrayList<>();
      feed(pool, adjusted.length == 0 ? sink : waiting::add, progress);
      for (int column : adjusted) {
        double[] p =
            Statistics.falseDiscovery(
                Vectors.of(waiting.size(), row -> waiting.get(row).values()[column]));
        IntStream.range(0, p.length).forEach(row -> waiting.get(row).values()[column] = p[row]);
      }
      waiting.forEach(sink);
    } finally {
      stopped.set(true);
      pool.shutdownNow();
    }
  }

  /** The rows of the first epoch, from the calling thread. */
  List<Row> first(Loader loader) {
    return IntStream.range(0, lanes.size())
        .mapToObj(c -> analyse(loader, c, 0, 1).get(0))
        .collect(Collectors.toList());
  }

  private void feed(ExecutorService pool, Consumer<Row> sink, Progress progress) {
    Epochs epochs = plan.epochs();
    Map<Thread, Loader> loaders = new ConcurrentHashMap<>();
    Deque<List<Future<List<Row>>>> blocks = new ArrayDeque<>();
    int next = 0;
    while (next < epochs.count() || !blocks.isEmpty()) {
      while (next < epochs.count() && (blocks.size() - 1) * lanes.size() < 4 * threads) {
        int first = next;
        int count = Math.min(MOST_EPOCHS_IN_TASK, epochs.run(first, pieceSeconds));
        List<Future<List<Row>>> block = new ArrayList<>();
        for (int c = 0; c < lanes.size(); c++) {
          int channel = c;
          block.add(
              pool.submit(
                  () ->
                      analyse(
                          loaders.computeIfAbsent(Thread.currentThread(), t -> new Loader(plan)),
                          channel,
                          first,
                          count)));
        }
        blocks.add(block);
        next += count;
      }
      List<List<Row>> rows = new ArrayList<>();
      blocks
          .remove()
          .forEach(
              task ->
                  rows.add(
                      Threads.await(
                          task,
                          () ->
                              progress.advance(
                                  done.get() / ((double) epochs.count() * lanes.size())))));
      for (int epoch = 0; epoch < rows.get(0).size(); epoch++) {
        for (List<Row> channel : rows) {
          sink.accept(channel.get(epoch));
        }
      }
    }
  }

  private List<Row> analyse(Loader loader, int channel, int first, int count) {
    ChannelPlan lane = lanes.get(channel);
    List<Row> rows =
        loader.map(
            lane,
            first,
            count,
            (series, epoch) -> {
              checkNotStopped();
              Row row = plan.contamination().addTo(lane.row(series, channel, epoch), lane);
              done.incrementAndGet();
              return row;
            });
    lane.branches.forEach(
        (variant, branch) -> {
          int column = plan.settings().firstColumn(variant);
          loader.map(
              branch,
              first,
              count,
              (series, epoch) -> {
                checkNotStopped();
                Row row = rows.get(epoch - first);
                return lane.rejects(epoch)
                    ? row
                    : row.fill(column, branch.battery().run(series, channel, epoch));
              });
        });
    return rows;
  }

  private void checkNotStopped() {
    if (stopped.get()) {
      throw Faults.cancelled();
    }
  }
}
