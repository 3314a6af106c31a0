package org.fraceeg.analysis.internal;

import org.fraceeg.preprocess.internal.Track;

/** One chosen channel: its samples, and the methods as prepared for it. */
final class Lane {

  final Track track;
  final Battery battery;

  Lane(Track track, Battery battery) {

    this.track = track;
    this.battery = battery;
  }
}
