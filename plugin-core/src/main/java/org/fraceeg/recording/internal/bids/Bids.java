package org.fraceeg.recording.internal.bids;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Listing;

/** The names and the sidecar files of the Brain Imaging Data Structure. */
public final class Bids {
  private static final Pattern RECORDING =
      Pattern.compile("sub-[^_]+(_[a-zA-Z]+-[^_]+)*_(i?eeg|meg)");
  private static final Pattern BELOW_ROOT = Pattern.compile("i?eeg|meg|(sub|ses)-.+");
  private static final Pattern PACKED = Pattern.compile("(?i)(\\.[a-z0-9]+)?\\.(gz|zip)$");

  /** Each subset of so many entities is looked up. A valid name has fewer. */
  private static final int MOST_ENTITIES = 12;

  private Bids() {}

  /**
   * The entities in a recording's name, such as sub and task, in their order; none if it is not
   * named by BIDS.
   */
  public static Map<String, String> entities(Path file) {
    if (!RECORDING.matcher(stem(file)).matches()) {
      return Collections.emptyMap();
    }
    Map<String, String> entities = parts(stem(file));
    // The parts of a split file are one recording.
    entities.remove("split");
    return entities;
  }

  private static String stem(Path file) {
    Matcher packed = PACKED.matcher(Disk.name(file));
    return packed.find() ? packed.replaceFirst("") : Disk.stem(file);
  }

  static Map<String, String> parts(String name) {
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
      if (!BELOW_ROOT.matcher(Disk.name(folder)).matches()) {
        break;
      }
    }
    return folders;
  }

  /**
   * The root of a recording's own dataset and then, for derivatives and sourcedata, that of the raw
   * dataset above it.
   */
  public static List<Path> roots(Path file) {
    List<Path> folders = folders(file);
    List<Path> roots =
        new ArrayList<>(folders.subList(Math.max(0, folders.size() - 1), folders.size()));
    int depth = 0;
    for (Path folder = roots.isEmpty() ? null : roots.get(0);
        folder != null;
        folder = folder.getParent()) {
      Path above = folder.getParent();
      // Further up than a pipeline's folder, the name alone may be chance.
      if (above != null
          && Disk.name(folder).matches("derivatives|sourcedata")
          && (depth < 2 || Files.exists(above.resolve("dataset_description.json")))) {
        roots.add(above);
      }
      depth++;
    }
    return roots;
  }

  /**
   * The file with this ending, such as events.tsv, that a recording has or inherits: the nearest
   * whose entities are all among its own.
   */
  public static Optional<Path> sidecar(Path file, String ending) {
    return inherited(file, ending, "").stream().findFirst();
  }

  /** All such files, the nearest first. They may have any value of one free entity. */
  static List<Path> inherited(Path file, String ending, String free) {
    if (entities(file).isEmpty()) {
      return Collections.emptyList();
    }
    List<Map<String, String>> subsets = new ArrayList<>();
    subsets.add(Collections.emptyMap());
    parts(stem(file)).entrySet().stream()
        .limit(MOST_ENTITIES)
        .forEachOrdered(
            entity -> {
              for (Map<String, String> subset : new ArrayList<>(subsets)) {
                Map<String, String> larger = new HashMap<>(subset);
                larger.put(entity.getKey(), entity.getValue());
                subsets.add(larger);
              }
            });
    return folders(file).stream()
        .flatMap(
            folder ->
                Listing.of(folder)
                    .find(ending + "/" + free, name -> key(name, ending, free), subsets)
                    .stream()
                    .sorted(Comparator.comparingInt(found -> -parts(Disk.name(found)).size())))
        .collect(Collectors.toList());
  }

  private static Optional<Map<String, String>> key(String name, String ending, String free) {
    if (name.startsWith(".") || !(name.equals(ending) || name.endsWith("_" + ending))) {
      return Optional.empty();
    }
    Map<String, String> entities = parts(name);
    entities.remove(free);
    return Optional.of(entities);
  }

  /**
   * The places of the electrodes from electrodes.tsv, each as name=angle/radius. There are none
   * where the axes cannot be known, or for depth contacts.
   */
  public static Optional<List<String>> locations(Path recording) {
    return inherited(recording, "electrodes.tsv", "space").stream()
        .map(table -> ElectrodeTable.locations(recording, table))
        .filter(locations -> !locations.isEmpty())
        .findFirst();
  }

  /** The reference that the recording's JSON sidecars state, or nothing. */
  public static String reference(Path recording) {
    return stated(
        inherited(recording, suffix(recording) + ".json", ""), "EEGReference", "iEEGReference");
  }

  /** The kind of a recording: eeg, ieeg or meg. */
  static String suffix(Path recording) {
    return stem(recording).substring(stem(recording).lastIndexOf('_') + 1);
  }

  /** The first text that some JSON files have under one of some keys, or nothing. */
  static String stated(List<Path> files, String... keys) {
    return files.stream()
        .map(Bids::json)
        .filter(Optional::isPresent)
        .map(json -> json.get().values())
        .flatMap(json -> Arrays.stream(keys).<Object>map(json::get))
        .filter(String.class::isInstance)
        .map(value -> value.toString().trim())
        .filter(value -> !value.isEmpty() && !value.equalsIgnoreCase("n/a"))
        .findFirst()
        .orElse("");
  }

  /** A malformed sidecar states nothing, and does not keep the signal from being read. */
  private static Optional<Fields> json(Path file) {
    try {
      return Optional.of(new Fields(Json.read(file, "")));
    } catch (FracEegException e) {
      return Optional.empty();
    }
  }

  /**
   * Takes the type, unit, filters and status of each channel from channels.tsv, if there is one.
   */
  public static void describeChannels(Path file, Contents contents) {
    sidecar(file, "channels.tsv").ifPresent(table -> ChannelTable.apply(table, contents));
    for (Path sidecar : inherited(file, suffix(file) + ".json", "")) {
      if (!json(sidecar).isPresent()) {
        contents.warn(
            "sidecarIgnored",
            Words.quoted(Disk.name(sidecar))
                + " is not valid JSON, so what it states, such as the reference, is not used. Mend"
                + " it.");
      }
    }
  }
}
