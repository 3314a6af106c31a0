package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** Says when a feature is read from multifractal spectra that often fold. */
final class FoldText {
  private static final String OF_THE_SPECTRUM =
      ".*_(width|height|meanAlpha|meanF|peakAlpha|asymmetry)";

  /** Below this share of a state's epochs, folds hardly move its mean. */
  private static final double OFTEN = 0.25;

  private FoldText() {}

  static Optional<String> of(Compare comparison, String feature) {
    Table table = comparison.features();
    if (!feature.matches(OF_THE_SPECTRUM) || !table.has("warnings") || !table.has(feature)) {
      return Optional.empty();
    }
    String code = feature.substring(0, feature.lastIndexOf('_')) + ":spectrumFolds";
    Column values = table.column(feature);
    Column warnings = table.column("warnings");
    int[] state = comparison.stateOfRows();
    List<String> shares = new ArrayList<>();
    boolean often = false;
    for (String name : comparison.states()) {
      int own = shares.size();
      double share =
          IntStream.range(0, state.length)
              .filter(row -> state[row] == own && Double.isFinite(values.number(row)))
              .map(row -> warnings.text(row).contains(code) ? 1 : 0)
              .average()
              .orElse(0);
      often |= share >= OFTEN;
      shares.add(Math.round(100 * share) + "% in " + Words.quoted(name));
    }
    return !often
        ? Optional.empty()
        : Optional.of(
            "This feature is read from a spectrum that folds in many epochs: "
                + String.join(", ", shares)
                + ". There it may be estimation noise. Longer epochs fold less often.");
  }
}
