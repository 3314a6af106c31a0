package org.fraceeg.preprocess.internal;

/** A track with the rate and the stretches of another. */
abstract class Derived implements Track {
  final Track source;

  Derived(Track source) {
    this.source = source;
  }

  @Override
  public double rate() {
    return source.rate();
  }

  @Override
  public int stretches() {
    return source.stretches();
  }

  @Override
  public long length(int stretch) {
    return source.length(stretch);
  }

  @Override
  public long margin() {
    return source.margin();
  }

  @Override
  public long origin() {
    return source.origin();
  }
}
