package org.fraceeg;

import java.util.List;
import java.util.Map;

/**
 * The base of FracEEG's own results. It takes its warnings and settings from another.
 *
 * @since 0.2.0
 */
public abstract class AbstractEstimate implements Estimate {
  private final Estimate source;

  /** A result with the warnings and settings of the source. */
  protected AbstractEstimate(Estimate source) {
    this.source = source;
  }

  @Override
  public final List<Warning> warnings() {
    return source.warnings();
  }

  @Override
  public final Map<String, Object> settings() {
    return source.settings();
  }
}
