package org.fraceeg;

import java.util.List;
import java.util.Map;

/**
 * What every result states beside its numbers.
 *
 * @since 0.1.0
 */
public interface Estimate {
  /** Reasons to doubt the numbers; empty if none was found. */
  List<Warning> warnings();

  /** The value in force of each parameter, defaults included, by name. */
  Map<String, Object> settings();
}
