package org.fraceeg.trust.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.fraceeg.AbstractEstimate;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.method.internal.Notes;

/** A method's result, with what the tests of it have found. */
public final class Appraised extends AbstractEstimate {
  private final Function<String, Object> outputs;
  private final Conversion conversion;
  private final Map<String, Map<String, Object>> tests = new LinkedHashMap<>();
  private final Map<String, double[][]> intervals = new LinkedHashMap<>();
  private final Map<String, Object> others = new LinkedHashMap<>();

  Appraised(Notes notes, Function<String, Object> outputs, Conversion conversion) {
    super(notes);
    this.outputs = outputs;
    this.conversion = conversion;
  }

  /** An output of the method, with any shift of its exponents undone. */
  Object value(String name) {
    return conversion.restore(name, outputs);
  }

  /** An output as numbers. */
  double[] numbers(String name) {
    return new Fields(Collections.singletonMap(name, value(name))).vector(name);
  }

  double shift() {
    return conversion.shift();
  }

  void putTest(String name, Map<String, Object> test) {
    tests.put(name, test);
  }

  void putInterval(String name, double[][] rows) {
    intervals.put(name, rows);
  }

  void put(String name, Object finding) {
    others.put(name, finding);
  }

  double test(String name, String part) {
    return new Fields(Objects.requireNonNull(tests.get(name))).number(part);
  }

  double[][] interval(String name) {
    return Objects.requireNonNull(intervals.get(name));
  }

  /** The fields that the full result gains. */
  Map<String, Object> findings() {
    Map<String, Object> all = new LinkedHashMap<>(others);
    if (!tests.isEmpty()) {
      all.put("surrogate", tests);
    }
    if (!intervals.isEmpty()) {
      all.put("interval", intervals);
    }
    return all;
  }
}
