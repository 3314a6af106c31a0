package org.fraceeg.method.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fraceeg.Estimate;
import org.fraceeg.Warning;

/** The settings and warnings of a result. */
public abstract class AbstractEstimate implements Estimate {
  private final Notes notes;

  protected AbstractEstimate(Notes notes) {
    this.notes = notes;
  }

  @Override
  public final List<Warning> warnings() {
    return notes.warnings();
  }

  @Override
  public final Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>(notes.settings());
    settings.replaceAll((name, value) -> Values.copy(value));
    return settings;
  }
}
