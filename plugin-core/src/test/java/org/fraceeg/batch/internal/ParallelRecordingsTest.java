package org.fraceeg.batch.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.fraceeg.FracEegException;
import org.fraceeg.dataset.internal.RecordingSource;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.settings.internal.Settings;
import org.junit.jupiter.api.Test;

class ParallelRecordingsTest {
  private static final Settings SETTINGS = Settings.of(Map.of());
  private static final long GB = 1 << 30;

  private static List<RecordingSource> inputs(int count) {
    return Collections.nCopies(count, new RecordingSource("none", Path.of("none"), null, Map.of()));
  }

  private static double[] equal(int count) {
    return Vectors.of(count, i -> 1);
  }

  @Test
  void filesGoAbreastOnlyIfTheyAreManyAndFit() {
    assertThat(ParallelRecordings.width(equal(36), 2, GB)).isEqualTo(2);
    assertThat(ParallelRecordings.width(equal(36), 1, GB)).isEqualTo(1);
    assertThat(ParallelRecordings.width(equal(3), 2, GB)).isEqualTo(1);
    assertThat(ParallelRecordings.width(equal(36), 2, GB / 8)).isEqualTo(1);
    assertThat(ParallelRecordings.width(equal(36), 16, 8 * GB)).isEqualTo(8);
    assertThat(ParallelRecordings.width(Vectors.of(36, i -> i == 0 ? 100 : 1), 2, GB)).isEqualTo(1);
    assertThat(ParallelRecordings.width(equal(0), 2, GB)).isEqualTo(1);
  }

  @Test
  void faultsComeInOrderAndLackOfMemoryIsHeldBack() {
    List<Integer> failed = new ArrayList<>();
    ParallelRecordings all =
        new ParallelRecordings(
            inputs(12),
            (index, settings, progress) -> {
              if (index == 4) {
                throw new OutOfMemoryError();
              } else if (index % 3 == 0) {
                throw new FracEegException("badFile", "Broken.");
              }
            },
            share -> true,
            (fault, index) -> failed.add(index));
    assertThat(all.together(3, SETTINGS)).containsExactly(4);
    assertThat(failed).containsExactly(0, 3, 6, 9);
  }

  @Test
  void nothingRunsAfterCancel() {
    AtomicInteger running = new AtomicInteger();
    AtomicInteger begun = new AtomicInteger();
    ParallelRecordings all =
        new ParallelRecordings(
            inputs(12),
            (index, settings, progress) -> {
              begun.incrementAndGet();
              running.incrementAndGet();
              while (progress.advance(0.5)) {
                Thread.onSpinWait();
              }
              running.decrementAndGet();
              throw Faults.cancelled();
            },
            share -> false,
            (fault, index) -> {});
    assertThatThrownBy(() -> all.together(2, SETTINGS)).hasMessageContaining("cancelled");
    assertThat(running).hasValue(0);
    assertThat(begun.get()).isLessThanOrEqualTo(2);
  }
}
