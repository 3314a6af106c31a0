package org.fraceeg.recording.internal.bids;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Sheet;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.internal.Companions;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.spi.ChannelChoice;

/** The names and the sidecar files of the Brain Imaging Data Structure. */
public final class Bids {
  private static final Pattern RECORDING = Pattern.compile("sub-[^_]+(_[a-zA-Z]+-[^_]+)*_i?eeg");

  private Bids() {}

  /**
   * The entities in a recording's name, such as sub and task, in their order; none if it is not
   * named by BIDS.
   */
  public static Map<String, String> entities(Path file) {
    return RECORDING.matcher(Disk.stem(file)).matches()
        ? parts(Disk.stem(file))
        : Collections.emptyMap();
  }

  private static Map<String, String> parts(String name) {
    Map<String, String> entities = new LinkedHashMap<>();
    for (String part : name.split("_", -1)) {
      int dash = part.indexOf('-');
      if (dash > 0) {
        entities.put(part.substring(0, dash), part.substring(dash + 1));
      }
    }
    return entities;
  }

  /**
   * The folders from a recording's own up to that of its dataset, which lies above the subject's.
   */
  public static List<Path> folders(Path file) {
    List<Path> folders = new ArrayList<>();
    for (Path folder = file.toAbsolutePath().normalize().getParent();
        folder != null;
        folder = folder.getParent()) {
      folders.add(folder);
      if (!Disk.name(folder).matches("i?eeg|(sub|ses)-.+")) {
        break;
      }
    }
    return folders;
  }

  /**
   * The file with this ending, such as events.tsv, that a recording has or inherits: the nearest
   * whose entities are all among its own.
   */
  public static Optional<Path> sidecar(Path file, String ending) {
    Set<Map.Entry<String, String>> own = entities(file).entrySet();
    return own.isEmpty()
        ? Optional.empty()
        : folders(file).stream()
            .flatMap(
                folder ->
                    Companions.matching(
                            folder.resolve(ending),
                            name ->
                                (name.equals(ending) || name.endsWith("_" + ending))
                                    && !name.startsWith(".")
                                    && own.containsAll(parts(name).entrySet()))
                        .stream()
                        .sorted(Comparator.comparingInt(found -> -parts(Disk.name(found)).size())))
            .findFirst();
  }

  /**
   * Takes the type, the filters and the status of each channel from channels.tsv, if there is one.
   */
  public static void describeChannels(Path file, Contents contents) {
    sidecar(file, "channels.tsv")
        .ifPresent(
            table -> {
              Map<String, Map<String, String>> rows = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
              Sheet.read(contents.use(table))
                  .records()
                  .forEach(row -> rows.put(row.getOrDefault("name", ""), row));
              contents
                  .channels()
                  .replaceAll(
                      channel ->
                          described(
                              channel, rows.getOrDefault(channel.name(), Collections.emptyMap())));
              if (contents.channels().stream()
                  .noneMatch(channel -> rows.containsKey(channel.name()))) {
                contents.warn(
                    "sidecarIgnored",
                    Words.quoted(Disk.name(table))
                        + " names none of the recording's channels, so its types and bad channels"
                        + " are not used. Make the names agree.");
              }
            });
  }

  private static Channel described(Channel channel, Map<String, String> row) {
    String type = row.getOrDefault("type", "");
    Channel typed = ChannelChoice.typed(channel, type);
    double[] edges =
        Stream.of("low_cutoff", "high_cutoff")
            .map(name -> row.getOrDefault(name, ""))
            .mapToDouble(cell -> Cells.isNumber(cell) ? Cells.number(cell) : Double.NaN)
            .toArray();
    // Datasets differ on which of the two is which.
    Channel filtered =
        edges[0] > edges[1]
            ? typed.filtered(edges[1], edges[0])
            : typed.filtered(edges[0], edges[1]);
    return row.getOrDefault("status", "").equalsIgnoreCase("bad") ? filtered.markedBad() : filtered;
  }
}
