package org.fraceeg.option;

/**
 * How an epoch gets its label from the events.
 *
 * @since 0.3.0
 */
public enum LabelBy {
  /** It takes the label of an event that covers half of it. */
  COVER,
  /** It takes the label that holds most of it. */
  MAJORITY,
  /** An epoch begins at each event. */
  ONSET
}
