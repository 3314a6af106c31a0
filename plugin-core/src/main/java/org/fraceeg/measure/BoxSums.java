package org.fraceeg.measure;

import java.util.Arrays;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Curve;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.numerics.internal.LineFit;
import org.fraceeg.numerics.internal.Moments;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.numerics.internal.Workspace;

/** Σμ ln P and Σμ ln μ for each q, filled in scale by scale from the masses of boxes. */
final class BoxSums {
  private final int[] scales;
  private final double[] q;
  private final Moments.Table table;
  private final Workspace workspace;
  private final double[] logCovered;
  private final double[] logFilled;

  BoxSums(int[] scales, double[] q, Moments moments, Workspace workspace) {
    this.scales = scales;
    this.q = q;
    this.table = moments.table(scales.length, true);
    this.workspace = workspace;
    this.logCovered = new double[scales.length];
    this.logFilled = new double[scales.length];
  }

  /**
   * Takes the masses of the boxes of the next scale, number k, and overwrites them. Empty boxes
   * have no weight at any q.
   *
   * @param covered the share of the input that the boxes cover. Both sums are scaled up to the
   *     whole, or a remainder that differs between scales would bend the fits.
   */
  void put(int k, double[] boxes, int count, double covered) {
    double logTotal = Math.log(Vectors.sum(boxes, 0, count));
    int filled = 0;
    for (int b = 0; b < count; b++) {
      if (boxes[b] > 0) {
        boxes[filled++] = boxes[b];
      }
    }
    workspace.kernel().logs(boxes, filled, 1, -logTotal);
    table.add(workspace, boxes, Notes.some(filled, scales[k]));
    logCovered[k] = Math.log(covered);
    logFilled[k] = Math.log(filled);
  }

  MeasureSpectrum spectrum(Notes notes, double minR2, int dimensions) {
    double[][] ofWeights = table.logMeans();
    double[][] ofShares = table.tilted();
    for (int j = 0; j < q.length; j++) {
      for (int k = 0; k < scales.length; k++) {
        ofWeights[j][k] = q[j] * (ofShares[j][k] - ofWeights[j][k]) - logFilled[k] + logCovered[k];
        ofShares[j][k] += logCovered[k];
      }
    }
    LineFit[] alphaFits = LineFit.rows(Vectors.ln(scales), ofShares, null);
    LineFit[] dimensionFits = LineFit.rows(Vectors.ln(scales), ofWeights, null);
    double[] alpha = LineFit.slopes(alphaFits);
    double[] f = LineFit.slopes(dimensionFits);
    double[] r2 = Vectors.of(q.length, j -> Math.min(alphaFits[j].r2(), dimensionFits[j].r2()));
    double[] kept = Arrays.stream(r2).filter(value -> value >= minR2).toArray();
    if (kept.length < q.length) {
      notes.warn(
          "qRejected",
          (q.length - kept.length)
              + " of "
              + q.length
              + " values of q have a fit with R2 under "
              + Words.exact(minR2)
              + ", and do not count toward the summary numbers.");
    }
    if (kept.length > 0) {
      notes.checkFit(Vectors.min(kept));
    }
    return new MeasureSpectrum(
        notes,
        Curve.direct(q, alpha, f).on(dimensions),
        j -> r2[j] >= minR2,
        scales,
        new double[][][] {ofShares, ofWeights},
        new double[][] {LineFit.r2s(alphaFits), LineFit.r2s(dimensionFits)});
  }
}
