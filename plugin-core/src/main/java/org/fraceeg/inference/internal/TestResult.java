package org.fraceeg.inference.internal;

import org.fraceeg.table.internal.Rows;

/** The statistic of a test and its two-sided p. Both are NaN where the sample allows no test. */
public final class TestResult {
  static final TestResult UNDEFINED = new TestResult(Double.NaN, Double.NaN);

  private final double statistic;
  private final double p;

  TestResult(double statistic, double p) {
    this.statistic = statistic;
    this.p = p;
  }

  public double statistic() {
    return statistic;
  }

  public double p() {
    return p;
  }

  /** Puts both into a row, under a name and under that name with _p. */
  void addTo(Rows.Row row, String name) {
    row.put(name, statistic).put(name + "_p", p);
  }
}
