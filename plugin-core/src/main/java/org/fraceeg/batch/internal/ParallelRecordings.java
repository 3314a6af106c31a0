package org.fraceeg.batch.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.dataset.internal.RecordingSource;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.work.Threads;
import org.fraceeg.settings.internal.Settings;

/**
 * Works through recordings, several at a time if they are many, so that no core idles while one is
 * opened or written. Only the caller's thread hears of the progress and of the faults.
 */
final class ParallelRecordings {
  private static final long BYTES_FOR_EACH = 96L << 20;

  /** With fewer recordings than this for each thread, the last ones would leave cores idle. */
  private static final int FEWEST_EACH = 4;

  private final double[] sizes;
  private final double total;
  private final Work work;
  private final Progress progress;
  private final ObjIntConsumer<FracEegException> failed;
  private final DoubleAdder done = new DoubleAdder();
  private volatile boolean stopped;

  /** What is done with one recording. */
  @FunctionalInterface
  public interface Work {
    void on(int index, Settings settings, Progress progress);
  }

  /**
   * Work on some recordings.
   *
   * @param failed hears of each that fails, with its index, and may throw to stop the rest
   */
  public ParallelRecordings(
      List<RecordingSource> inputs,
      Work work,
      Progress progress,
      ObjIntConsumer<FracEegException> failed) {
    this.sizes = inputs.stream().mapToDouble(RecordingSource::size).toArray();
    this.total = Arrays.stream(sizes).sum();
    this.work = work;
    this.progress = progress;
    this.failed = failed;
  }

  /** How many recordings of these sizes are under way at a time. They share the threads evenly. */
  static int width(double[] sizes, int threads, long memory) {
    long even =
        (long) (Arrays.stream(sizes).sum() / Arrays.stream(sizes).max().orElse(1) / FEWEST_EACH);
    int most = (int) Math.max(1, Math.min(threads, Math.min(even, memory / BYTES_FOR_EACH)));
    return threads / ((threads + most - 1) / most);
  }

  public void run(Settings settings) {
    int cores = Runtime.getRuntime().availableProcessors();
    int threads = Math.min(cores, settings.find(Common.THREADS).orElse(cores));
    int width = width(sizes, threads, Runtime.getRuntime().maxMemory());
    if (width == 1) {
      inTurn(settings);
    } else {
      // What ran out of memory beside others may fit alone.
      for (int index :
          together(width, settings.with(Common.THREADS, threads / width, SetBy.DEFAULT))) {
        attempt(index, settings, this::advance).ifPresent(fault -> failed.accept(fault, index));
      }
    }
  }

  /** One after another, on the caller's thread. */
  void inTurn(Settings settings) {
    for (int i = 0; i < sizes.length; i++) {
      int index = i;
      attempt(index, settings, this::advance).ifPresent(fault -> failed.accept(fault, index));
    }
  }

  private boolean advance() {
    return progress.advance(Math.min(1, done.sum() / total));
  }

  /** Gives the indices of those that ran out of memory. No work outlives the call. */
  List<Integer> together(int width, Settings settings) {
    List<Integer> crowded = new ArrayList<>();
    List<Future<Optional<FracEegException>>> tasks = new ArrayList<>();
    ExecutorService pool = Threads.pool(width);
    try {
      IntStream.range(0, sizes.length)
          .forEach(i -> tasks.add(pool.submit(() -> attempt(i, settings, () -> !stopped))));
      for (int i = 0; i < sizes.length; i++) {
        Optional<FracEegException> fault = Threads.await(tasks.get(i), this::advance);
        if (fault.isPresent() && fault.get().code().equals("outOfMemory")) {
          crowded.add(i);
          done.add(-sizes[i]);
        } else if (fault.isPresent()) {
          failed.accept(fault.get(), i);
        }
      }
      return crowded;
    } finally {
      // An interrupt would close a file under its reader, and look like that file's fault.
      tasks.forEach(task -> task.cancel(false));
      stopped = true;
      pool.shutdown();
      try {
        pool.awaitTermination(1, TimeUnit.HOURS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Optional<FracEegException> attempt(int index, Settings settings, BooleanSupplier going) {
    double[] reached = {0};
    try {
      work.on(
          index,
          settings,
          share -> {
            done.add((share - reached[0]) * sizes[index]);
            reached[0] = share;
            return going.getAsBoolean();
          });
      return Optional.empty();
    } catch (RuntimeException | OutOfMemoryError e) {
      FracEegException fault = Faults.explained(e);
      if (fault.code().equals("cancelled")) {
        throw fault;
      }
      return Optional.of(fault);
    } finally {
      done.add((1 - reached[0]) * sizes[index]);
    }
  }
}
