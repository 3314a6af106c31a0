package org.fraceeg.option;

/**
 * The kind of classifier.
 *
 * @since 0.3.0
 */
public enum Learner {
  /** A random forest. */
  FOREST,
  /** A logistic regression with a fixed ridge penalty. */
  LOGISTIC
}
