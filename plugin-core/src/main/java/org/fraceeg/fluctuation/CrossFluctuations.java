package org.fraceeg.fluctuation;

import java.util.function.Consumer;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.SegmentFilter;
import org.fraceeg.numerics.internal.CrossDetrender;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spans;

/**
 * The segments that both series of a pair have whole, scale by scale, without those that mean
 * nothing.
 */
final class CrossFluctuations {
  private final Series first;
  private final Series second;
  private final Detrending how;
  private final CrossDetrender detrender;
  private final SegmentFilter sieve;
  private final Spans shared = new Spans();

  CrossFluctuations(Series series, Detrending how, Notes notes) {
    Series partner =
        series
            .partner()
            .orElseThrow(
                () ->
                    new FracEegException(
                        "badInput",
                        "The method takes two series, and got one. Give a second, or analyse pairs"
                            + " of channels."));
    this.first = series;
    this.second = partner.constant() ? partner : partner.withoutDropouts();
    this.how = how;
    if (second.stretches().count() == 0 || second.constant()) {
      throw new FracEegException(
          "constant",
          "The second signal is constant, or has no valid sample. Check the channel, or leave it"
              + " out.");
    }
    Spans own = first.stretches();
    Spans other = second.stretches();
    int a = 0;
    int b = 0;
    while (a < own.count() && b < other.count()) {
      shared.add(Math.max(own.start(a), other.start(b)), Math.min(own.end(a), other.end(b)));
      if (own.end(a) < other.end(b)) {
        a++;
      } else {
        b++;
      }
    }
    if (shared.total() < own.total()) {
      notes.warn(
          "gap",
          "Gaps and drop-outs leave the two signals "
              + Words.count(shared.total(), "sample")
              + " in common. No segment spans a gap.");
    }
    // The first signal's own warning of this kind says more, and would be replaced.
    if (second.flats().count() > 0 && first.flats().count() == 0) {
      notes.warn(
          "flat",
          "The second signal has runs of equal values, as from clipping or a drop-out. Segments"
              + " that are over a quarter flat are left out.");
    }
    detrender = new CrossDetrender(first, second, how.order);
    sieve = new SegmentFilter(first);
  }

  /** Shows each usable segment of a scale to the job, and says how many there are. */
  int each(int scale, Consumer<CrossDetrender> job) {
    int step = how.step(scale);
    int count = 0;
    for (int s = 0; s < shared.count(); s++) {
      for (int start = shared.start(s); start <= shared.end(s) - scale; start += step) {
        boolean lively = !second.tooFlat(start, start + scale) && detrender.measure(start, scale);
        if (sieve.keeps(lively ? detrender.size : 0, start, start + scale)) {
          job.accept(detrender);
          count++;
        }
      }
    }
    return Notes.some(count, scale);
  }

  /**
   * The logarithm of the factor by which the roots of products exceed those in the signals' units.
   */
  double logGain() {
    return (first.logGain() + second.logGain()) / 2;
  }

  /** Says how many segments have been left out, and warns if the largest scale has few. */
  void report(Notes notes, int largest) {
    notes.checkCount(shared.fit(largest), "segment", largest);
    sieve.report(notes);
  }
}
