package org.fraceeg.check.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fraceeg.dimension.Higuchi;
import org.fraceeg.fluctuation.Mfdfa;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.Preprocessor;
import org.fraceeg.recording.Recording;

/** Checks an installation on cases whose answers are known exactly. */
public final class SelfTest {
  /** An error above this is more than rounding. */
  public static final double TOLERANCE = 1e-9;

  private SelfTest() {}

  /** The error of each case by its name, as computed by the kernel in force. */
  public static Map<String, Double> errors() {
    double[] ramp = Vectors.of(1000, i -> i);
    // The profile of a ramp is a parabola, of which a line leaves the same in every segment.
    double[] left = Vectors.map(new double[] {16, 64}, s -> (s * s - 1) * (s * s - 4));
    double slope = 0.5 * Math.log(left[1] / left[0]) / Math.log(4);

    Recording resampled =
        Preprocessor.withDefaults()
            .withNotch(50)
            .apply(Recording.of(256, Vectors.of(4096, i -> 7)));
    Map<String, Double> errors = new LinkedHashMap<>();
    errors.put("mfdfa", Mfdfa.withDefaults().withScales(16, 64).estimate(ramp).h2() - slope);
    errors.put("higuchi", Higuchi.withDefaults().estimate(ramp).dimension() - 1);
    errors.put("filter", resampled.read(0)[2000] - 7);
    return errors;
  }
}
