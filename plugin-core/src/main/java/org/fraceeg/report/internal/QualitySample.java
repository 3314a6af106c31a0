package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/**
 * What one recording's signals look like: a power spectrum for each label, and a few epochs. It is
 * stored as JSON.
 */
public final class QualitySample {
  /** The spectra are at the multiples of this, in hertz. */
  static final double STEP = 0.5;

  /** The feature by which an epoch is typical or extreme. */
  String feature = "";

  /** Microvolts if the unit of the recording is known. */
  String unit = "";

  /** The density in decibels, by label. */
  final Map<String, float[]> spectra = new TreeMap<>();

  final List<Epoch> epochs = new ArrayList<>();

  /** Why an epoch was taken. */
  enum Kind {
    TYPICAL,
    LOWEST,
    HIGHEST,
    REJECTED
  }

  /**
   * The trace of one epoch. It has a letter for each point, so that those of a large study fit in
   * memory.
   */
  static final class Epoch {
    private static final int MOST_POINTS = 800;
    private static final int LEVELS = 1000;
    private static final char FIRST = 0x100;

    final Kind kind;
    final String label;
    final String channel;
    final double value;
    private final double start;
    private final double seconds;
    private final double low;
    private final double high;
    private final String points;

    Epoch(Kind kind, String label, String channel, double value, double[] span, double[] samples) {
      this.kind = kind;
      this.label = label;
      this.channel = channel;
      this.value = value;
      start = span[0];
      seconds = span[1];
      double level = Statistics.median(samples);
      low = Vectors.min(samples) - level;
      high = Vectors.max(samples) - level;
      StringBuilder letters = new StringBuilder();
      for (int i : Trace.extremes(samples, MOST_POINTS)) {
        letters.append(
            Double.isNaN(samples[i])
                ? ' '
                : (char)
                    (FIRST
                        + Math.round(
                            LEVELS
                                * (samples[i] - level - low)
                                / Math.max(Double.MIN_NORMAL, high - low))));
      }
      points = letters.toString();
    }

    double[] times() {
      return Vectors.of(points.length(), i -> start + seconds * i / points.length());
    }

    /** The samples less their median. */
    double[] values() {
      return points
          .chars()
          .mapToDouble(
              letter ->
                  letter < FIRST ? Double.NaN : low + (high - low) * (letter - FIRST) / LEVELS)
          .toArray();
    }
  }
}
