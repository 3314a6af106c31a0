package org.fraceeg.recording.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;

/** The mean and the spread of a channel's valid samples, and the number of the others. */
final class ChannelStatistics {
  private static final int PIECE = 1 << 14;

  final double mean;
  final double sd;
  final long invalid;

  private ChannelStatistics(Channel channel, SummaryStatistics valid) {
    mean = valid.getMean();
    sd = Math.sqrt(valid.getPopulationVariance());
    invalid = channel.samples() - valid.getN();
  }

  /** Reads all channels together, piece by piece, so that each page of the file is read once. */
  static List<ChannelStatistics> of(Recording recording) {
    List<Channel> channels = recording.channels();
    List<SummaryStatistics> all =
        channels.stream().map(c -> new SummaryStatistics()).collect(Collectors.toList());
    long longest = channels.stream().mapToLong(Channel::samples).max().orElse(0);
    double[] piece = new double[PIECE];
    for (long from = 0; from < longest; from += PIECE) {
      for (int c = 0; c < channels.size(); c++) {
        int count = (int) Math.min(PIECE, channels.get(c).samples() - from);
        if (count > 0) {
          recording.read(c, from, piece, 0, count);
          Arrays.stream(piece, 0, count).filter(Double::isFinite).forEach(all.get(c)::addValue);
        }
      }
    }
    return IntStream.range(0, channels.size())
        .mapToObj(c -> new ChannelStatistics(channels.get(c), all.get(c)))
        .collect(Collectors.toList());
  }
}
