package org.fraceeg;

/**
 * What a column of a table is for.
 *
 * @since 0.2.0
 */
public enum Role {
  /** Says which row this is: the file, the channel, the time. */
  IDENTIFIER,
  /** What was known before the analysis: the subject, the state, an age. */
  DESIGN,
  /** A measure of the signal. Statistics and classifiers take these unless told otherwise. */
  ESTIMATE,
  /** Helps to judge an estimate: the quality of its fit, its surrogates, its spectrum's points. */
  DIAGNOSTIC,
  /** One end of a confidence interval. */
  INTERVAL,
  /** A p value, adjusted or not. */
  P_VALUE,
  /**
   * A further measure of the signal, which statistics and classifiers take only when it is named.
   *
   * @since 0.3.0
   */
  SUPPLEMENT
}
