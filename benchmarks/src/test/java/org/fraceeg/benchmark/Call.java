package org.fraceeg.benchmark;

import java.io.IOException;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Sampling;
import org.fraceeg.synthetic.Generator;
import org.fraceeg.testing.Shared;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One whole call of a method on white noise, fit and spectrum included. */
@State(Scope.Thread)
public class Call {
  /**
   * The method, the length or Oz for that real channel, and any settings as name=value, with spaces
   * between.
   */
  @Param("mfdfa 1024")
  public String work;

  private Method<?> method;
  private Options options;
  private double[] series;

  /** Reads the description of the work. */
  @org.openjdk.jmh.annotations.Setup
  public void prepare() throws IOException {
    String[] words = work.split(" ");
    method = Catalogue.find(words[0], Catalogue.all());
    series =
        words[1].equals("Oz")
            ? Shared.series("data/series/eeglab_Oz_8192.txt")
            : Generator.of("fgn").with("hurst", 0.5).generate(Integer.parseInt(words[1]));
    options = method.defaults();
    for (int i = 2; i < words.length; i++) {
      options = options.with(words[i].split("=")[0], words[i].split("=")[1]);
    }
  }

  @Benchmark
  public Object run() {
    return method.estimate(options, series, new int[0], Sampling.at(256));
  }
}
