package org.fraceeg.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.fraceeg.fluctuation.Dfa;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  private static final double[] NOISE = Signals.noise(2560, 1);
  private static final Recording TEN_SECONDS = Recording.of(256, NOISE);
  private static final Analysis DFA = Analysis.of("dfa");

  private static Recording marked(List<Event> events, Gap... gaps) {
    return new Recording(TEN_SECONDS.channels(), events, List.of(gaps), List.of()) {
      @Override
      public void read(int channel, long from, double[] into, int offset, int count) {
        TEN_SECONDS.read(channel, from, into, offset, count);
      }
    };
  }

  private static double hurst(int from, int to) {
    return Dfa.withDefaults().estimate(Arrays.copyOfRange(NOISE, from, to)).hurst();
  }

  @Test
  void overlappingEpochsEqualTheEstimatorOnTheSameSamples() {
    FeatureTable table = DFA.with("epoch", 4).with("step", 2.5).run(TEN_SECONDS);
    assertThat(table.start()).containsExactly(0, 2.5, 5);
    assertThat(table.end()).containsExactly(4, 6.5, 9);
    assertThat(table.values("DFA_hurst")[0])
        .containsExactly(hurst(0, 1024), hurst(640, 1664), hurst(1280, 2304));
  }

  @Test
  void epochsStartAfreshAfterAGap() {
    FeatureTable table =
        DFA.with("epoch", 2).run(marked(List.of(), new Gap(3, 100), new Gap(500, 0)));
    assertThat(table.start()).containsExactly(0, 103, 105, 107);
    assertThat(table.values("dfa_hurst")[0]).startsWith(hurst(0, 512), hurst(768, 1280));
  }

  @Test
  void aTimeRangeKeepsTheRecordingsClock() {
    FeatureTable table = DFA.with("epoch", 2).with("timeRange", "3,8").run(TEN_SECONDS);
    assertThat(table.start()).containsExactly(3, 5);
    assertThat(table.values("dfa_hurst")[0][1]).isEqualTo(hurst(1280, 1792));
  }

  @Test
  void anEpochTakesTheEventThatCoversMostOfIt() {
    Recording recording =
        marked(
            List.of(
                new Event(1.5, 3.6, "seizure"),
                new Event(6.5, 0, "spike"),
                new Event(7, 0, "blink")));
    assertThat(DFA.with("epoch", 2).run(recording).labels())
        .containsExactly("", "seizure", "seizure", "blink+spike", "");
    assertThat(DFA.with("epoch", 2).with("events", "sp*").run(recording).labels())
        .containsExactly("", "", "", "spike", "");
  }

  @Test
  void scaleRangeIsInSeconds() {
    double got = DFA.with("scaleRange", "0.0625,1").run(TEN_SECONDS).values("dfa_hurst")[0][0];
    assertThat(got)
        .isEqualTo(
            Dfa.withDefaults().withScales(Vectors.logSpaced(16, 256, 13)).estimate(NOISE).hurst());
  }

  @Test
  void aQualifiedSettingWinsInEitherOrder() {
    Analysis both = Analysis.of("mfdfa", "DFA");
    for (Analysis analysis :
        List.of(
            both.with("mfdfa.order", 3).with("ORDER", 2),
            both.with("order", 2).with("MFDFA.Order", 3))) {
      assertThat(analysis.run(TEN_SECONDS).settings())
          .containsEntry("mfdfa.order", 3)
          .containsEntry("dfa.order", 2);
    }
  }

  @Test
  void aWrongSettingOffersWhatWouldWork() {
    Checks.fails("badSetting", () -> Analysis.of("mfdaf"), "Did you mean 'mfdfa'?");
    Checks.fails("badSetting", () -> DFA.with("ordr", 2), "Did you mean 'order'?");
    Checks.fails("badSetting", () -> DFA.with("order", 1.5), "whole number", "1.5");
    Checks.fails("badSetting", () -> DFA.with("q", 2), "mfdfa", "not among the methods");
    Checks.fails("badSetting", () -> DFA.with("step", 2).run(TEN_SECONDS), "without epoch");
    Checks.fails("tooShort", () -> DFA.with("epoch", 1024).run(TEN_SECONDS), "1024 s", "10 s");
    Checks.fails(
        "noRate", () -> DFA.with("epoch", 4).run(Recording.of(Double.NaN, NOISE)), "srate");
  }

  @Test
  void progressRisesToOneOnTheCallersThread() {
    List<Double> shares = new ArrayList<>();
    Thread caller = Thread.currentThread();
    DFA.with("epoch", 1)
        .run(TEN_SECONDS, share -> shares.add(share) && Thread.currentThread() == caller);
    assertThat(shares).isSorted().endsWith(1.0);
  }

  @Test
  void cancellingEndsThreadsThatCouldNotHoldUpAHostAnyway() throws InterruptedException {
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    Recording endless =
        new Recording(
            List.of(new Channel("Cz", 256, 256L * 3600 * 1000, "")),
            List.of(),
            List.of(),
            List.of()) {
          @Override
          public void read(int channel, long from, double[] into, int offset, int count) {
            workers.add(Thread.currentThread());
            System.arraycopy(Signals.noise(count, from), 0, into, offset, count);
          }
        };
    Checks.fails("cancelled", () -> DFA.with("epoch", 30).run(endless, share -> share == 0));
    assertThat(workers).isNotEmpty().allMatch(Thread::isDaemon);
    for (Thread worker : workers) {
      worker.join(60_000);
      assertThat(worker.isAlive()).isFalse();
    }
  }
}
