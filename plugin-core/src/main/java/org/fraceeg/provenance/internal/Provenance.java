package org.fraceeg.provenance.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;

/** How a table's features were computed: the content of its settings.json. Immutable. */
public final class Provenance {
  /** The file that an analysis writes beside its table. */
  public static final String FILE = "settings.json";

  static final String FILES = "files";
  private static final String SETTINGS = "settings";
  private static final String IN_FORCE = "inForce";
  private static final String DIFFERING = "differing";
  private static final String REFERENCES = "references";
  private static final String LOCATIONS = "locations";

  /** Settings that only find, choose or label the data. */
  private static final Pattern CHOOSING =
      Pattern.compile(
          "channels|types|timeRange|labels|stageLength|events|rename|names|design|where|missing|srate|decimal|variable|header|channelNames|stacked|methods|kernel|countArtefacts");

  private final Map<String, Object> json;

  private Provenance(Map<String, Object> json) {
    this.json = json;
  }

  /** From the content of a file, which is empty if nothing is known. */
  public static Provenance of(Map<String, ?> content) {
    return new Provenance(Values.copies(content));
  }

  /** The file that holds the provenance of a table that was written by itself. */
  public static Path ownFile(Path table) {
    return table.resolveSibling(Disk.stem(table) + "." + FILE);
  }

  /**
   * That of a table's file: from its own file of settings, or else from that of its folder.
   * Statistics need none, so a damaged one counts as none.
   */
  public static Provenance beside(Path table) {
    Path file = Files.isRegularFile(ownFile(table)) ? ownFile(table) : table.resolveSibling(FILE);
    try {
      return of(Files.isRegularFile(file) ? Json.read(file, "") : Collections.emptyMap());
    } catch (FracEegException e) {
      return of(Collections.emptyMap());
    }
  }

  /** The entries of inForce: each kind of epoch, with the names of the recordings that have it. */
  public static List<Map<String, Object>> listing(Map<String, List<InForce>> recordings) {
    Map<InForce, List<Object>> files = new LinkedHashMap<>();
    recordings.forEach(
        (name, kinds) ->
            kinds.forEach(kind -> files.computeIfAbsent(kind, k -> new ArrayList<>()).add(name)));
    return entries(files);
  }

  private static List<Map<String, Object>> entries(Map<InForce, List<Object>> files) {
    List<Map<String, Object>> entries = new ArrayList<>();
    files.forEach(
        (kind, names) -> {
          Map<String, Object> entry = kind.toJson();
          entry.put(FILES, names);
          entries.add(entry);
        });
    return entries;
  }

  /**
   * That of several tables together. It lists all that was in force, and has no settings if theirs
   * differ.
   */
  public static Provenance merged(List<Provenance> all) {
    Map<String, Object> merged = all.get(0).toJson();
    if (all.stream().map(one -> Json.of(one.json.getOrDefault(SETTINGS, ""))).distinct().count()
        > 1) {
      merged.remove(SETTINGS);
      List<Fields> each = new ArrayList<>();
      all.forEach(one -> one.settings().ifPresent(each::add));
      String differing =
          each.stream()
              .flatMap(one -> one.values().keySet().stream())
              .distinct()
              .filter(
                  name ->
                      !CHOOSING.matcher(name).matches()
                          && each.stream().map(one -> one.text(name)).distinct().count() > 1)
              .collect(Collectors.joining(", "));
      if (!differing.isEmpty()) {
        merged.put(DIFFERING, differing);
      }
    }
    Map<InForce, List<Object>> files = new LinkedHashMap<>();
    for (Provenance one : all) {
      for (Fields entry : new Fields(one.json).parts(IN_FORCE)) {
        Object names = entry.values().get(FILES);
        files
            .computeIfAbsent(InForce.read(entry), kind -> new ArrayList<>())
            .addAll(names instanceof List ? (List<?>) names : Collections.emptyList());
      }
    }
    if (!files.isEmpty()) {
      merged.put(IN_FORCE, entries(files));
    }
    return new Provenance(merged);
  }

  /**
   * With what the recordings say of themselves.
   *
   * @param references each file's reference if they differ, else nothing
   * @param locations the places of electrodes, as the setting locations takes them
   */
  public Provenance withRecordings(Map<String, String> references, List<String> locations) {
    Map<String, Object> next = toJson();
    if (!references.isEmpty()) {
      List<Map<String, Object>> entries = new ArrayList<>();
      references.forEach(
          (file, reference) -> entries.add(Json.object("file", file, "reference", reference)));
      next.put(REFERENCES, entries);
    }
    if (!locations.isEmpty()) {
      next.put(LOCATIONS, String.join(",", locations));
    }
    return new Provenance(next);
  }

  /** Each file's reference, if the analysis found that they differ. */
  public Map<String, String> references() {
    Map<String, String> references = new LinkedHashMap<>();
    new Fields(json)
        .parts(REFERENCES)
        .forEach(entry -> references.put(entry.text("file"), entry.text("reference")));
    return references;
  }

  /**
   * The places that the recordings give their electrodes, as a value of the setting locations; or
   * nothing.
   */
  public String locations() {
    return new Fields(json).text(LOCATIONS);
  }

  public boolean isEmpty() {
    return json.isEmpty();
  }

  /** The settings by name. Tables that were put together have none if theirs differ. */
  public Optional<Fields> settings() {
    return new Fields(json).part(SETTINGS);
  }

  /** The same as a map, which is empty if they are not known. */
  public Map<String, ?> taken() {
    return settings().map(Fields::values).orElse(Collections.emptyMap());
  }

  /** The settings that differ between such tables in a way that matters; or nothing. */
  public String differing() {
    return new Fields(json).text(DIFFERING);
  }

  public List<InForce> inForce() {
    return new Fields(json)
        .parts(IN_FORCE).stream().map(InForce::read).collect(Collectors.toList());
  }

  /** The name, role, unit and method of each column that the analysis wrote. */
  public List<Fields> columns() {
    return new Fields(json).parts("columns");
  }

  /** The content, which the caller may change without harm. */
  public Map<String, Object> toJson() {
    return Values.copies(json);
  }

  /** Writes the whole file or none. */
  public void write(Path file) {
    Disk.write(file, out -> Json.write(json, out));
  }
}
