package org.fraceeg.batch.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.fraceeg.FracEegException;
import org.fraceeg.features.internal.RecordingSummary;
import org.fraceeg.report.internal.QualitySample;
import org.fraceeg.report.internal.RecordingFigures;
import org.jspecify.annotations.Nullable;

/** The stored outcome of one recording: a file of JSON, and one of rows if it succeeded. */
final class Part {
  final RecordingSummary summary;

  /** Absent for a recording that failed, which is therefore tried again. */
  final @Nullable Stamps stamps;

  /** The labels and the cells of warnings that the rows refer to by their index. */
  final List<String> texts;

  /** Fits and maps, if they were asked for. */
  RecordingFigures.@Nullable Drawn figures;

  /** What its signals look like, if that was asked for. */
  @Nullable QualitySample sample;

  /** The file of rows, which is known once the part has been found. */
  transient @Nullable Path rows;

  Part(RecordingSummary summary, @Nullable Stamps stamps, List<String> texts) {
    this.summary = summary;
    this.stamps = stamps;
    this.texts = texts;
  }

  static Part failed(String name, FracEegException fault) {
    return new Part(RecordingSummary.failed(name, fault), null, Collections.emptyList());
  }
}
