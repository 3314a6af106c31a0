package org.fraceeg.recording.internal.clock;

import java.util.Map;
import java.util.TreeMap;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;

/** The time of each stored sample, given the rate and the samples that are known to be lost. */
public final class SampleTimes {
  private final double rate;

  /** How many samples are missing before each sample that follows a cut. */
  private final TreeMap<Long, Double> missing = new TreeMap<>();

  private final TreeMap<Long, Double> lostSoFar = new TreeMap<>();

  /** Without a rate, a recording's time counts in samples. */
  public SampleTimes(double rate) {
    this.rate = Double.isNaN(rate) ? 1 : rate;
  }

  /** Notes a cut before a sample. Where two sources know of one, the longer loss holds. */
  public void lose(long sample, double count) {
    if (missing.size() > Limits.EVENTS) {
      throw Limits.damaged("The file has over " + Limits.EVENTS + " gaps.");
    }
    missing.merge(sample, Math.max(0, count), Math::max);
  }

  /** Adds the gaps to a recording. Only then does {@link #of} allow for them. */
  public void settle(Contents contents) {
    double lost = 0;
    for (Map.Entry<Long, Double> cut : missing.entrySet()) {
      contents.gap((cut.getKey() + lost) / rate, cut.getValue() / rate);
      lost += cut.getValue();
      lostSoFar.put(cut.getKey(), lost);
    }
  }

  public double of(long sample) {
    Map.Entry<Long, Double> before = lostSoFar.floorEntry(sample);
    return (sample + (before == null ? 0 : before.getValue())) / rate;
  }
}
