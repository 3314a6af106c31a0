package org.fraceeg.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.live.Monitor;
import org.fraceeg.live.MonitorSession;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.recording.Channel;
import org.fraceeg.testing.Signals;

/** A stream of 64 channels at 1000 Hz, in epochs of 4 s every 0.25 s, pushed in blocks of 10 ms. */
public final class Live {
  private static final int CHANNELS = 64;
  private static final int RATE = 1000;
  private static final int BLOCK = 10;
  private static final int WARM = 120;

  private Live() {}

  /**
   * Takes the preset and the seconds to push after the first two minutes. With a folder, the rows
   * are written too.
   */
  public static void main(String[] args) throws Exception {
    double[][] noise =
        IntStream.range(0, CHANNELS)
            .mapToObj(c -> Signals.autoregressive(10_010, 0.98, c))
            .toArray(double[][]::new);
    Monitor monitor =
        Monitor.withDefaults()
            .with("methods", "mfdfa,higuchi")
            .with("preset", args[0])
            .withStep(0.25);
    MonitorSession session =
        (args.length > 2 ? monitor.withOut(Path.of(args[2])).with("overwrite", true) : monitor)
            .start(
                "noise",
                IntStream.range(0, CHANNELS)
                    .mapToObj(c -> new Channel("E" + c, RATE, 0, "µV"))
                    .toList());
    int seconds = Integer.parseInt(args[1]);
    DoubleStream.Builder waits = DoubleStream.builder();
    double[][] block = new double[CHANNELS][BLOCK];
    Duration before = Duration.ZERO;
    for (long sample = 0; sample < (long) (WARM + seconds) * RATE; sample += BLOCK) {
      before = sample == (long) WARM * RATE ? cpu() : before;
      for (int c = 0; c < CHANNELS; c++) {
        System.arraycopy(noise[c], (int) (sample % noise[c].length), block[c], 0, BLOCK);
      }
      long start = System.nanoTime();
      if (!session.push(block).epochs().isEmpty() && sample >= (long) WARM * RATE) {
        waits.add((System.nanoTime() - start) / 1e6);
      }
    }
    double share = cpu().minus(before).toMillis() / 1000.0 / seconds;
    session.finish();
    Suite.print(
        "live %s preset %s, %d s in %d MB: %.3f of a core, 99%% of the rows within %.1f ms",
        args[0],
        seconds,
        Runtime.getRuntime().maxMemory() >> 20,
        share,
        Statistics.quantile(waits.build().toArray(), 0.99));
  }

  /** That of the whole process, with its compiler and its collector. */
  private static Duration cpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
