package org.fraceeg.recording.internal.bids;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Sheet;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.StatedFilters;
import org.fraceeg.recording.spi.Units;

/** What channels.tsv says of the channels, which holds above what their file says. */
final class ChannelTable {
  /**
   * The least and the most microvolts by which a channel of the body usually strays from its
   * median.
   */
  private static final double FAINTEST = 0.05;

  private static final double LOUDEST = 2000;
  private static final int LOOKED_AT = 4096;

  private ChannelTable() {}

  static void apply(Path table, Contents contents) {
    Map<String, Map<String, String>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Sheet.read(contents.use(table))
        .records()
        .forEach(row -> byName.put(row.getOrDefault("name", ""), row));
    List<Channel> channels = contents.channels();
    List<Map<String, String>> rows =
        channels.stream()
            .map(channel -> byName.getOrDefault(channel.name(), Collections.emptyMap()))
            .collect(Collectors.toList());
    if (rows.stream().allMatch(Map::isEmpty)) {
      contents.warn(
          "sidecarIgnored",
          Words.quoted(Disk.name(table))
              + " names none of the recording's channels, so its types and bad channels are not"
              + " used. Make the names agree.");
    }
    ChannelChoice.type(channels, column(rows, "type"), contents::warn);
    units(column(rows, "units"), contents);
    IntStream.range(0, rows.size())
        .forEach(c -> channels.set(c, described(channels.get(c), rows.get(c))));
  }

  private static List<String> column(List<Map<String, String>> rows, String name) {
    return rows.stream()
        .map(row -> row.getOrDefault(name, ""))
        .map(cell -> Cells.isMissing(cell) ? "" : cell)
        .collect(Collectors.toList());
  }

  private static Channel described(Channel channel, Map<String, String> row) {
    double[] edges =
        Stream.of("low_cutoff", "high_cutoff")
            .map(name -> row.getOrDefault(name, ""))
            .mapToDouble(cell -> Cells.isNumber(cell) ? Cells.number(cell) : Double.NaN)
            .toArray();
    // Datasets differ on which of the two is which.
    Channel notched = channel.notched(StatedFilters.notches(row.getOrDefault("notch", "")));
    Channel filtered =
        edges[0] > edges[1]
            ? notched.filtered(edges[1], edges[0])
            : notched.filtered(edges[0], edges[1]);
    String status = row.getOrDefault("status", "");
    return status.equalsIgnoreCase("bad")
        ? filtered.markedBad()
        : status.equalsIgnoreCase("good") ? filtered.markedGood() : filtered;
  }

  /**
   * Converters often write V whatever the file holds, so another voltage than the file's must suit
   * the values.
   */
  private static void units(List<String> stated, Contents contents) {
    List<Channel> channels = contents.channels();
    List<Integer> disputed = new ArrayList<>();
    for (int c = 0; c < channels.size(); c++) {
      double own = Units.microvolts(channels.get(c).unit());
      double other = Units.microvolts(stated.get(c));
      if (other > 0 && own != other && !(own > 0 && contents.hasFixedUnits())) {
        disputed.add(c);
      } else if (Double.isNaN(own) && !stated.get(c).isEmpty()) {
        channels.set(c, channels.get(c).withUnit(stated.get(c)));
      }
    }
    if (disputed.isEmpty()) {
      return;
    }
    double size =
        Statistics.median(
            disputed.stream()
                .mapToDouble(c -> spread(contents, c) * Units.microvolts(stated.get(c)))
                .filter(spread -> spread > 0)
                .toArray());
    boolean suits = !(size < FAINTEST || size > LOUDEST);
    Channel first = channels.get(disputed.get(0));
    boolean settled =
        disputed.stream()
            .allMatch(c -> ChannelChoice.statesUnit(channels.get(c).name(), contents.options()));
    if (!settled && (!suits || Units.microvolts(first.unit()) > 0)) {
      contents.warn(
          Advice.STATE_UNIT.after(
              "channels.tsv gives "
                  + Words.quoted(first.name())
                  + " the unit "
                  + stated.get(disputed.get(0))
                  + ", and the file "
                  + (first.unit().isEmpty() ? "none" : Words.printable(first.unit()))
                  + (suits
                      ? ". The table's is used."
                      : ". The table's would make the signal "
                          + Words.rounded(size, 2)
                          + " µV, and is not used.")));
    }
    if (suits) {
      disputed.forEach(c -> channels.set(c, channels.get(c).withUnit(stated.get(c))));
    }
  }

  private static double spread(Contents contents, int channel) {
    double[] x =
        contents.samples(channel).first(LOOKED_AT, contents.channels().get(channel).samples());
    double median = Statistics.median(x);
    return Statistics.median(Vectors.map(x, value -> Math.abs(value - median)));
  }
}
