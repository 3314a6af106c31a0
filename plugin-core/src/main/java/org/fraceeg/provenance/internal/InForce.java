package org.fraceeg.provenance.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.numerics.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What the methods were run with on one kind of epoch: its rate and length, and each method's
 * values once the defaults that depend on those are settled. It is an entry of inForce in
 * settings.json. Immutable.
 */
public final class InForce {
  private static final String RATE = "srate";
  private static final String SAMPLES = "samples";
  private static final String SCALING = "scaling";
  private static final String NOT_EEG = "notEeg";
  private static final String UNIT = "unit";

  private final Map<String, Object> json;

  private InForce(Map<String, ?> json) {
    this.json = new LinkedHashMap<>(json);
  }

  /** Epochs of so many samples. The rate may be NaN. */
  public static InForce of(double rate, int samples) {
    return new InForce(Json.object(RATE, rate, SAMPLES, samples));
  }

  /** An entry as JSON or a host has kept it, without its list of files. */
  public static InForce read(Fields entry) {
    InForce kind = new InForce(entry.values());
    kind.json.remove(Provenance.FILES);
    return kind;
  }

  private InForce plus(String name, Object value) {
    InForce next = new InForce(json);
    next.json.put(name, value);
    return next;
  }

  /** With the range of scales that was found in the data. */
  public InForce withScaling(Fields scaling) {
    return plus(SCALING, scaling.values());
  }

  public InForce withMethod(String name, Fields values) {
    return plus(name, values.values());
  }

  /** Marks a kind that only channels other than EEG have. Their rows say that already. */
  public InForce ofOtherChannels() {
    return plus(NOT_EEG, true);
  }

  /** With the unit of the channels, where some feature depends on it. */
  public InForce withUnit(String unit) {
    return plus(UNIT, unit);
  }

  private double number(String name) {
    // From MATLAB it is an array of one, and in a file the text NaN if it is unknown.
    double[] numbers =
        Optional.ofNullable(json.get(name)).map(Values::numbers).orElse(new double[0]);
    return numbers.length == 1 ? numbers[0] : Double.NaN;
  }

  /** Samples a second, or NaN. */
  public double rate() {
    return number(RATE);
  }

  /** The length of an epoch. */
  public double samples() {
    return number(SAMPLES);
  }

  public boolean isEeg() {
    return !json.containsKey(NOT_EEG);
  }

  /** The unit, or nothing. */
  public String unit() {
    return new Fields(json).text(UNIT);
  }

  /** The smallest and largest scale in samples, if they were found in the data. */
  public Optional<double[]> foundScales() {
    return new Fields(json).part(SCALING).map(scaling -> scaling.vector(SAMPLES));
  }

  /** The names of the methods that suit these epochs. */
  public List<String> methods() {
    return json.keySet().stream()
        .filter(name -> json.get(name) instanceof Map && !name.equals(SCALING))
        .collect(Collectors.toList());
  }

  /** A method's values, if it suits these epochs. */
  public Optional<Fields> method(String name) {
    return new Fields(json).part(name);
  }

  /**
   * The smallest and largest scale of a method in samples, if it has scales. A stored entry does
   * not say which method a variant is of, so this goes by the keys of the file's format.
   */
  public Optional<double[]> scales(String name) {
    Fields values = method(name).orElse(new Fields(Collections.emptyMap()));
    if (values.values().containsKey("j2")) {
      return Optional.of(
          new double[] {Math.pow(2, values.number("j1")), Math.pow(2, values.number("j2"))});
    } else if (values.values().containsKey("kmax")) {
      return Optional.of(new double[] {1, values.number("kmax")});
    }
    return Stream.of("fitScales", "scales")
        .filter(values.values()::containsKey)
        .findFirst()
        .map(values::vector)
        .map(scales -> new double[] {Vectors.min(scales), Vectors.max(scales)});
  }

  public Map<String, Object> toJson() {
    return Values.copies(json);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InForce && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return Json.of(json);
  }
}
