package org.fraceeg.features.internal;

import java.util.List;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Codes;

/** The features of one epoch of one channel. */
public final class Row {
  private final int channel;
  private final int epoch;
  private final double[] values;
  private final List<Warning> warnings;

  Row(int channel, int epoch, double[] values, List<Warning> warnings) {
    this.channel = channel;
    this.epoch = epoch;
    this.values = values;
    this.warnings = warnings;
  }

  /** The index among the chosen channels. */
  public int channel() {
    return channel;
  }

  public int epoch() {
    return epoch;
  }

  /** A value for each feature, and then for each count of artefacts; NaN where it is undefined. */
  public double[] values() {
    return values;
  }

  /** The codes of its warnings, as the column {@code warnings} holds them. */
  public String codes() {
    return warnings.isEmpty() ? "" : Codes.with("", warnings);
  }

  /** Warnings and reasons for NaN, with codes such as {@code mfdfa:poorFit}. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Takes the values of a part of the row, from a column on, and its warnings. */
  Row fill(int column, Row part) {
    System.arraycopy(part.values, 0, values, column, part.values.length);
    warnings.addAll(part.warnings);
    return this;
  }
}
