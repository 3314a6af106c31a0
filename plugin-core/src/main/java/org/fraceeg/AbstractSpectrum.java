package org.fraceeg;

/**
 * The base of FracEEG's own spectra, which add what their method measured.
 *
 * @since 0.2.0
 */
public abstract class AbstractSpectrum extends AbstractEstimate implements Spectrum {
  private final Spectrum shape;

  /** A result with the points, warnings and settings of a spectrum. */
  protected AbstractSpectrum(Spectrum shape) {
    super(shape);
    this.shape = shape;
  }

  @Override
  public final double[] q() {
    return shape.q();
  }

  @Override
  public final double[] tau() {
    return shape.tau();
  }

  @Override
  public final double[] alpha() {
    return shape.alpha();
  }

  @Override
  public final double[] f() {
    return shape.f();
  }

  @Override
  public final double width() {
    return shape.width();
  }

  @Override
  public final double height() {
    return shape.height();
  }

  @Override
  public final double meanAlpha() {
    return shape.meanAlpha();
  }

  @Override
  public final double meanF() {
    return shape.meanF();
  }

  @Override
  public final double peakAlpha() {
    return shape.peakAlpha();
  }

  @Override
  public final double asymmetry() {
    return shape.asymmetry();
  }
}
