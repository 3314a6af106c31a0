package org.fraceeg.benchmark;

import java.io.IOException;
import java.util.Random;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Surrogates;
import org.fraceeg.testing.Shared;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One IAAFT surrogate of 4096 samples of real EEG, with all that must be set up for it. */
@State(Scope.Thread)
public class Surrogate {
  private final Random random = new Random(1);
  private final double[] into = new double[4096];
  private Series series;

  /** Reads the channel. */
  @org.openjdk.jmh.annotations.Setup
  public void prepare() throws IOException {
    series =
        new Series().load(Shared.series("data/series/eeglab_Oz_8192.txt"), into.length, new int[0]);
  }

  @Benchmark
  public Object run() {
    new Surrogates("iaaft", series, 0, into.length).draw(random, into, 0);
    return into;
  }
}
