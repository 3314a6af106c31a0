package org.fraceeg.foundation.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Progress;
import org.fraceeg.foundation.text.Faults;

/** Work on several cores that a host can cancel. */
public final class Threads {
  /** As a number of threads: the work is so brief that the calling thread does it. */
  public static final int CALLING = 0;

  private static final long POLL_MILLIS = 100;

  private Threads() {}

  /** Threads that never keep a host from exiting. */
  public static ExecutorService pool(int threads) {
    return Executors.newFixedThreadPool(
        threads,
        job -> {
          Thread thread = new Thread(job, "fraceeg-analysis");
          thread.setDaemon(true);
          return thread;
        });
  }

  /** Waits for a task, and asks now and then whether to go on. */
  public static <T> T await(Future<T> task, BooleanSupplier going) {
    T result = null;
    while (result == null) {
      try {
        result = task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        result = null;
      } catch (InterruptedException e) {
        throw Faults.interrupted();
      } catch (ExecutionException e) {
        throw Faults.explained(e);
      }
      if (!going.getAsBoolean()) {
        throw Faults.cancelled();
      }
    }
    return result;
  }

  /** The results of so many jobs, in their order, from at most so many threads. */
  public static <T> List<T> map(int jobs, int threads, Progress progress, IntFunction<T> job) {
    if (threads == CALLING) {
      return IntStream.range(0, jobs).mapToObj(job).collect(Collectors.toList());
    }
    ExecutorService pool =
        pool(Math.max(1, Math.min(threads, Runtime.getRuntime().availableProcessors())));
    try {
      List<Future<T>> tasks =
          IntStream.range(0, jobs)
              .mapToObj(index -> pool.submit(() -> job.apply(index)))
              .collect(Collectors.toList());
      List<T> results = new ArrayList<>();
      tasks.forEach(
          task -> results.add(await(task, () -> progress.advance((double) results.size() / jobs))));
      return results;
    } finally {
      pool.shutdownNow();
    }
  }
}
