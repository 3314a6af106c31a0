package org.fraceeg.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.Pair;

class TrustRegionFitTest {
  private static final int POINTS = 40;

  /** A bell on a floor. Each trial is noted. */
  private static BoundedFit.Model bell(List<double[]> trials) {
    return (values, slopes) -> {
      trials.add(values.clone());
      double[] curve = new double[POINTS];
      for (int k = 0; k < POINTS; k++) {
        double z = (k - values[0]) / values[2];
        double bell = Math.exp(-z * z / 2);
        curve[k] = values[1] * bell + values[3];
        slopes[0][k] = values[1] * bell * z / values[2];
        slopes[1][k] = bell;
        slopes[2][k] = slopes[0][k] * z;
        slopes[3][k] = 1;
      }
      return curve;
    };
  }

  @Property(tries = 50, seed = "30")
  void takesTheStepsOfCommonsMath(@ForAll long seed) {
    Random random = new Random(seed);
    double[] target = bell(new ArrayList<>()).at(new double[] {20, 2, 4, 1}, new double[4][POINTS]);
    for (int k = 0; k < POINTS; k++) {
      target[k] += 0.1 * random.nextGaussian();
    }
    double[] start = {15 + 10 * random.nextDouble(), 1, 2 + 4 * random.nextDouble(), 0.5};
    List<double[]> ours = new ArrayList<>();
    List<double[]> theirs = new ArrayList<>();

    assertThat(new TrustRegionFit(bell(ours), target, start).settles()).isTrue();
    new LevenbergMarquardtOptimizer()
        .withCostRelativeTolerance(1e-8)
        .withInitialStepBoundFactor(0.1)
        .optimize(
            new LeastSquaresBuilder()
                .start(start)
                .target(target)
                .model(
                    at -> {
                      double[][] slopes = new double[4][POINTS];
                      double[] curve = bell(theirs).at(at.toArray(), slopes);
                      return new Pair<>(
                          new ArrayRealVector(curve), new Array2DRowRealMatrix(slopes).transpose());
                    })
                .maxEvaluations(200)
                .maxIterations(200)
                .build());

    assertThat(ours).hasSameSizeAs(theirs);
    for (int trial = 0; trial < ours.size(); trial++) {
      assertThat(ours.get(trial)).containsExactly(theirs.get(trial), within(1e-8));
    }
  }
}
