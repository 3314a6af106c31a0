package org.fraceeg.matlab.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.work.Listener;

/**
 * Long work on a thread of its own, which the host polls. So each call is short enough for Ctrl-C
 * to act, and data crosses in pieces that fit a small heap.
 */
final class Job implements Listener {
  static final int PIECE = 1 << 17;
  private static final int MOST_INLINE = 1 << 12;
  private static final long POLL_MILLIS = 100;

  private final BlockingQueue<Map<String, Object>> toHost = new ArrayBlockingQueue<>(2);
  private final BlockingQueue<double[]> fromHost = new ArrayBlockingQueue<>(1);
  private final FutureTask<Object> task;
  private volatile double share;
  private volatile boolean stopped;
  private int matrices;

  /** The channel, first sample and count that the host still has to answer; else empty. */
  private long[] asked = {};

  Job(Function<Job, Object> work) {
    task = new FutureTask<>(() -> work.apply(this));
  }

  void start() {
    Thread thread =
        new Thread(
            () -> {
              task.run();
              toHost.offer(Json.object("kind", "wait"));
            },
            "fraceeg-job");
    thread.setDaemon(true);
    thread.setContextClassLoader(Job.class.getClassLoader());
    thread.start();
  }

  /** Takes the samples last asked for, if any, and gives the next thing for the host to do. */
  Map<String, Object> poll(double[] samples) {
    if (samples.length > 0) {
      fromHost.add(samples);
    }
    try {
      Map<String, Object> next =
          toHost.poll(task.isDone() ? 0 : POLL_MILLIS, TimeUnit.MILLISECONDS);
      Map<String, Object> message =
          next != null
              ? next
              : Json.object("kind", task.isDone() && toHost.isEmpty() ? "done" : "wait");
      message.put("share", share);
      return message;
    } catch (InterruptedException e) {
      throw Faults.interrupted();
    }
  }

  Object result() {
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw Faults.explained(e);
    } catch (InterruptedException e) {
      throw Faults.interrupted();
    }
  }

  void stop() {
    stopped = true;
    task.cancel(true);
  }

  @Override
  public boolean advance(double done) {
    share = done;
    return !stopped;
  }

  @Override
  public void say(String line) {
    tell(Json.object("kind", "say", "line", line));
  }

  /** Asks the host for samples of a channel, and waits for them. */
  double[] fetch(int channel, long from, int count) {
    if (!Arrays.equals(asked, new long[] {channel, from, count})) {
      ask(channel, from, count);
    }
    return answer();
  }

  /** Has the host make ready some samples that a fetch will probably want, while work goes on. */
  void ask(int channel, long from, int count) {
    if (asked.length > 0) {
      answer();
    }
    asked = new long[] {channel, from, count};
    tell(
        Json.object(
            "need", new double[] {-1, share, channel + 1, from + 1.0, (double) (from + count)}));
  }

  private double[] answer() {
    asked = new long[0];
    try {
      return fromHost.take();
    } catch (InterruptedException e) {
      throw Faults.interrupted();
    }
  }

  /** Has the host make a matrix of zeros, or of false. */
  Wire.Sent create(int rows, long columns, boolean logical) {
    tell(
        Json.object(
            "kind",
            "create",
            "number",
            ++matrices,
            "size",
            new double[] {rows, (double) columns},
            "logical",
            logical));
    return new Wire.Sent(matrices);
  }

  /** Sets elements of a matrix, counted column by column from 0. */
  void put(Wire.Sent matrix, long first, int stride, double[] values) {
    double[] range = {first + 1.0, stride, first + 1.0 + (values.length - 1.0) * stride};
    tell(Json.object("kind", "put", "number", matrix.number, "range", range, "values", values));
  }

  /**
   * Sends a whole matrix, whose elements are counted column by column. A small one goes with the
   * result.
   */
  Object send(int rows, int columns, boolean logical, IntToDoubleFunction element) {
    if (!logical && rows > 0 && (long) rows * columns <= MOST_INLINE) {
      double[][] small = new double[rows][columns];
      for (int i = 0; i < rows * columns; i++) {
        small[i % rows][i / rows] = element.applyAsDouble(i);
      }
      return small;
    }
    Wire.Sent matrix = create(rows, columns, logical);
    for (int from = 0; from < rows * columns; from += PIECE) {
      put(
          matrix,
          from,
          1,
          IntStream.range(from, Math.min(from + PIECE, rows * columns))
              .mapToDouble(element)
              .toArray());
    }
    return matrix;
  }

  private void tell(Map<String, Object> message) {
    try {
      toHost.put(message);
    } catch (InterruptedException e) {
      throw Faults.interrupted();
    }
  }
}
