package org.fraceeg.synthetic;

import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.synthetic.spi.SignalModel;
import org.fraceeg.synthetic.spi.SignalModels;

/**
 * A signal whose scaling is known, by the names that all hosts share. Immutable. The same settings
 * give the same series on every machine, up to rounding.
 *
 * <pre>{@code
 * double[] x = Generator.of("fgn").with("hurst", 0.8).with("seed", 7).generate(16384);
 * }</pre>
 */
public final class Generator {
  private final SignalModel model;
  private final Options options;

  private Generator(SignalModel model, Options options) {
    this.model = model;
    this.options = options;
  }

  /** One of fgn, fbm, modfbm, pmodel, binomial, lognormal and weierstrass, at its defaults. */
  public static Generator of(String kind) {
    SignalModel model = SignalModels.find(kind);
    return new Generator(model, Options.of(model.parameters()));
  }

  /**
   * This generator with one more setting, such as {@code hurst} or {@code seed}.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Generator with(String name, Object value) {
    return new Generator(model, options.with(name, value));
  }

  /** A series of so many samples. */
  public double[] generate(int length) {
    return model.generate(options.with(SignalModel.LENGTH, length));
  }
}
