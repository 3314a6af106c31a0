package org.fraceeg.episode.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Applies the rule of episodes to epochs as they come. */
public final class EpisodeTracker {
  private static final double SLACK = 1e-6;

  private final EpisodeRule rule;
  private final Consumer<EpisodeRule.Episode> begun;
  private final Consumer<EpisodeRule.Episode> ended;
  private int count;

  /** The epochs above the threshold up to the last, and the episode that a run may still join. */
  private EpisodeRule.@Nullable Episode run;

  private EpisodeRule.@Nullable Episode open;

  /**
   * An episode has begun once it has lasted long enough, and has ended once no later run can join
   * it.
   */
  public EpisodeTracker(
      EpisodeRule rule, Consumer<EpisodeRule.Episode> begun, Consumer<EpisodeRule.Episode> ended) {
    this.rule = rule;
    this.begun = begun;
    this.ended = ended;
  }

  /** Takes the next epoch with its pooled value. */
  public void add(double start, double end, double pooled) {
    EpisodeRule.Episode latest = new EpisodeRule.Episode(count, ++count, start, end);
    run =
        !(pooled > rule.threshold)
            ? null
            : run != null && start <= run.end + SLACK ? run.through(latest) : latest;
    if (open != null
        && (run == null ? start : run.onset) - open.end >= Math.max(rule.merge, -SLACK)) {
      ended.accept(open);
      open = null;
    }
    if (run != null && run.end - run.onset >= rule.minDuration - SLACK) {
      if (open == null) {
        begun.accept(run);
      }
      open = open == null ? run : open.through(run);
    }
  }

  /** Ends the episode that is under way. */
  public void finish() {
    if (open != null) {
      ended.accept(open);
    }
    open = null;
    run = null;
  }
}
