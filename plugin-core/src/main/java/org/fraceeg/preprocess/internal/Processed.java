package org.fraceeg.preprocess.internal;

import java.util.ArrayList;
import java.util.List;
import org.fraceeg.Warning;
import org.fraceeg.method.internal.Sampling;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.BadMarks;

/** A recording whose channels are those of another after preprocessing. */
public final class Processed extends Recording implements BadMarks.Holder {
  private final List<Event> badSpans;
  private final List<Track> tracks;

  private Processed(
      Recording source,
      List<Channel> channels,
      List<Gap> gaps,
      List<Track> tracks,
      List<Warning> warnings) {
    super(channels, source.events(), gaps, warnings);
    this.tracks = tracks;
    this.badSpans = BadMarks.apart(source);
  }

  @Override
  public List<Event> badSpans() {
    return badSpans;
  }

  public static Recording of(Recording source, Preprocessing steps) {
    steps.check();
    Timeline timeline = new Timeline(source);
    List<Channel> channels = new ArrayList<>();
    List<Track> tracks = new ArrayList<>();
    boolean resampled = false;
    List<Warning> warnings = new ArrayList<>(source.warnings());
    for (Lead lead : steps.referenced(steps.leads(source, timeline), warnings)) {
      Channel channel = lead.channel;
      boolean timed = !Double.isNaN(channel.rate());
      if (!timed) {
        Preprocessing.checkNeedsNoRate(steps.inForce(), Preprocessing.PARAMETERS);
      }
      Track track = steps.apply(lead.track);
      resampled |= timed && track.rate() != channel.rate();
      tracks.add(steps.scoresEpochs() ? ZScore.ofStretches(track) : track);
      Sampling band = steps.sampling(channel);
      channels.add(
          lead.as(channel.name(), steps.scores() ? "" : channel.unit(), track)
              .channel
              .filtered(band.low, band.high)
              .notched(KnownFilters.ownNotches(band)));
    }
    return new Processed(
        source,
        channels,
        resampled ? gaps(timeline, tracks.get(0)) : source.gaps(),
        tracks,
        warnings);
  }

  /** A resampled stretch ends on a whole sample of the new rate, and its gap begins there. */
  private static List<Gap> gaps(Timeline timeline, Track track) {
    List<Gap> gaps = new ArrayList<>();
    double clock = timeline.onset(0);
    if (clock > 0) {
      gaps.add(new Gap(0, clock));
    }
    for (int s = 1; s < track.stretches(); s++) {
      clock += track.length(s - 1) / track.rate();
      gaps.add(new Gap(clock, Math.max(0, timeline.onset(s) - clock)));
      clock = Math.max(clock, timeline.onset(s));
    }
    return gaps;
  }

  @Override
  public void read(int channel, long from, double[] into, int offset, int count) {
    Track track = tracks.get(channel);
    long start = 0;
    for (int s = 0; s < track.stretches() && start < from + count; start += track.length(s++)) {
      long first = Math.max(from, start);
      int length = (int) Math.max(0, Math.min(from + count, start + track.length(s)) - first);
      if (length > 0) {
        System.arraycopy(
            track.read(s, first - start, length), 0, into, offset + (int) (first - from), length);
      }
    }
  }
}
