package org.fraceeg.entropy;

import org.fraceeg.Estimator;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.Algorithm;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Setup;

/**
 * Sample entropy (Richman and Moorman 2000): ln(B/A), where B pairs of templates match over m
 * samples and A over one more.
 *
 * @since 0.2.0
 */
public final class SampleEntropy implements Estimator<Entropy> {

  private static final Method<Entropy> METHOD =
      Method.named("sampen", SampleEntropy::plan)
          .declaredBy(SampleEntropy.class, estimator -> estimator.options)
          .about(
              "Sample entropy",
              "Measures how unpredictable the next sample is, given the last m: 0 for a periodic"
                  + " signal, about 2.2 for white noise.",
              "Richman and Moorman (2000), Am. J. Physiol. 278, H2039")
          .parameters(Templates.M, Templates.R)
          .with(Templates::declareOutputs)
          .plottedBy(Templates::plot);

  private final Options options;

  private SampleEntropy(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static SampleEntropy withDefaults() {
    return new SampleEntropy(METHOD.defaults());
  }

  /** The samples in a template. */
  public SampleEntropy withM(int m) {
    return new SampleEntropy(options.with(Templates.M, m));
  }

  /** The tolerance, for a signal with a standard deviation of 1. */
  public SampleEntropy withR(double r) {
    return new SampleEntropy(options.with(Templates.R, r));
  }

  @Override
  public Entropy estimate(double[] series) {
    return METHOD.estimate(options, series);
  }

  private static Algorithm<Entropy> plan(Setup setup) {
    int m = Templates.length(setup);
    double r = setup.get(Templates.R);
    return (series, notes) -> {
      double[][] pieces = series.standardised();
      Quantisation.check(notes, pieces, r, Quantisation.SHARP);
      return Templates.result(notes, m, Matches.count(pieces, m, r));
    };
  }
}
