package org.fraceeg;

import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import org.opentest4j.TestAbortedException;

/**
 * Skips a property whose needs are not met. Within a try, jqwik takes a skip for a rejected input.
 */
public abstract class SkipUnless implements SkipExecutionHook {
  /** Asks for what the property needs, as a plain test would. */
  protected abstract void need();

  @Override
  public SkipResult shouldBeSkipped(LifecycleContext context) {
    try {
      need();
      return SkipResult.doNotSkip();
    } catch (TestAbortedException e) {
      return SkipResult.skip(e.getMessage());
    }
  }
}
