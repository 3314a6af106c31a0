package org.fraceeg.analysis.internal;

import org.fraceeg.preprocess.internal.Track;

/**
 * One chosen channel: its samples as stored and as preprocessed, and the methods as prepared for
 * it.
 */
final class Lane {
  final Track stored;
  final Track track;
  final Battery battery;

  Lane(Track stored, Track track, Battery battery) {
    this.stored = stored;
    this.track = track;
    this.battery = battery;
  }
}
