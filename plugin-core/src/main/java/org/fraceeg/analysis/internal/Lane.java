package org.fraceeg.analysis.internal;

import org.fraceeg.preprocess.internal.Track;

/** One chosen channel: its samples, and the methods as prepared for it. */
final class Lane {
  final String name;
  final Track track;
  final Battery battery;

  Lane(String name, Track track, Battery battery) {
    this.name = name;
    this.track = track;
    this.battery = battery;
  }
}
