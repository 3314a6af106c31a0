package org.fraceeg.method.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.numerics.internal.Kernel;
import org.fraceeg.numerics.internal.Kernels;

/** The value that each parameter has in one plan, defaults included. Immutable. */
final class SettingsInForce {
  private final Map<String, ?> values;

  /** The values that a method chose while it planned take the place of those in its options. */
  SettingsInForce(Options options, Map<Parameter<?>, ?> chosen) {
    Map<String, Object> known = options.values();
    chosen.forEach((parameter, value) -> known.put(parameter.name(), value));
    Map<String, Object> ordered = new LinkedHashMap<>();
    options.names().stream()
        .filter(known::containsKey)
        .forEach(name -> ordered.put(name, known.get(name)));
    ordered.put(Kernel.SETTING, Kernels.name());
    values = ordered;
  }

  /** The values by name, in the order of declaration, as results and hosts state them. */
  Map<String, Object> byName() {
    return Collections.unmodifiableMap(values);
  }
}
