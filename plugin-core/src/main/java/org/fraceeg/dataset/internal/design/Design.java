package org.fraceeg.dataset.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fraceeg.Role;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/**
 * What is known of each recording before it is analysed: its subject, its condition and so on.
 * Immutable.
 */
public final class Design {
  /** The columns that are settings of one file, and no part of its rows. */
  private static final List<String> SETTINGS =
      Arrays.asList("srate", "labels", "header", "channelNames");

  /** The columns that hold the states, where the user names none; the likeliest first. */
  private static final List<String> FACTORS =
      Arrays.asList("condition", "task", "group", "session");

  private final Map<String, Map<String, String>> rows;
  private final Map<String, String> leftOut;
  private final List<Warning> warnings;
  private final List<String> notes;

  Design(
      Map<String, Map<String, String>> rows,
      Map<String, String> leftOut,
      List<Warning> warnings,
      List<String> notes) {
    this.rows = rows;
    this.leftOut = leftOut;
    this.warnings = warnings;
    this.notes = notes;
  }

  /**
   * Reads the settings names, design, missing, rename and where.
   *
   * @param paths for each recording's name its path, with slashes
   * @param known what a host or a dataset says of a recording, by its name
   */
  public static Design of(
      Map<String, String> paths, Function<String, Map<String, String>> known, Options options) {
    return DesignReader.read(paths, known, options);
  }

  /** The rows as {@link #toJson} wrote them. */
  public static Design read(Fields json) {
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    for (Fields row : json.parts("rows")) {
      Map<String, String> cells = new LinkedHashMap<>();
      row.values().keySet().forEach(name -> cells.put(name, row.text(name)));
      rows.put(Objects.requireNonNull(cells.remove("file")), cells);
    }
    return new Design(
        rows, Collections.emptyMap(), Collections.emptyList(), Collections.emptyList());
  }

  /** The rows, without the folders of label files, which differ between machines. */
  public Map<String, Object> toJson() {
    List<Map<String, String>> all = new ArrayList<>();
    rows.forEach(
        (name, row) -> {
          Map<String, String> cells = new LinkedHashMap<>(row);
          cells.computeIfPresent("labels", (key, path) -> path.replaceFirst(".*[/\\\\]", ""));
          cells.put("file", name);
          all.add(cells);
        });
    return Json.object("rows", all);
  }

  /** This design without some recordings, each with its reason. */
  public Design without(Map<String, String> reasons) {
    Design next =
        new Design(new LinkedHashMap<>(rows), new LinkedHashMap<>(leftOut), warnings, notes);
    next.rows.keySet().removeAll(reasons.keySet());
    next.leftOut.putAll(reasons);
    return next;
  }

  /** This design with further fields or settings for some recordings. */
  public Design with(Map<String, Map<String, String>> more) {
    Design next = without(Collections.emptyMap());
    more.forEach(
        (name, cells) -> {
          Map<String, String> row = new LinkedHashMap<>(row(name));
          row.putAll(cells);
          next.rows.put(name, row);
        });
    return next;
  }

  /** A column's name, with those that have a meaning in one spelling. */
  public static String heading(String text) {
    String name = text.trim();
    if (name.matches("(?i)file[ _.-]?(name)?|recording|path")) {
      return "file";
    } else if (name.matches("(?i)sub|(subj(ect)?|participant)([ _.-]?id)?")) {
      return "subject";
    } else if (name.matches("(?i)session[ _.-]?id")) {
      return "session";
    }
    return name.matches("(?i)condition|group|session|channel|srate|labels?")
        ? name.toLowerCase(Locale.ROOT)
        : name;
  }

  /** The column that a user means by a name. It need not be one of the design. */
  public String column(String wish) {
    return columns().stream()
        .filter(heading(wish).replaceFirst("^ses$", "session")::equalsIgnoreCase)
        .findFirst()
        .orElse(heading(wish));
  }

  /**
   * The column whose states are compared where the user names none: one that varies, or else label.
   */
  public String usualFactor() {
    return FACTORS.stream()
        .filter(name -> rows.values().stream().map(row -> row.get(name)).distinct().count() > 1)
        .findFirst()
        .orElse("label");
  }

  /** The recordings that are left out, each with its reason. */
  public Map<String, String> leftOut() {
    return leftOut;
  }

  /** What was inferred on the way, in sentences. */
  public List<String> notes() {
    return notes;
  }

  /** A row for each recording. */
  public Table table() {
    return addTo(Table.empty().with("file", rows.keySet().toArray(new String[0])));
  }

  /** What the design sets for one recording alone, as text that is the same on every machine. */
  public String ownSettings(String name, Options options) {
    Map<String, String> own = new TreeMap<>(row(name));
    String labels = options.find(Common.LABELS).orElse("");
    own.keySet()
        .removeIf(field -> !SETTINGS.contains(field) && !labels.contains("{" + field + "}"));
    own.computeIfPresent("labels", (key, path) -> path.replaceFirst(".*[/\\\\]", ""));
    return own.toString();
  }

  /** The recordings that are kept, in their order. */
  public List<String> names() {
    return new ArrayList<>(rows.keySet());
  }

  /** The fields of a recording. */
  public Map<String, String> row(String name) {
    return rows.getOrDefault(name, Collections.emptyMap());
  }

  /**
   * The columns that rows gain. A field label is not among them, since it fills the column of that
   * name.
   */
  public List<String> columns() {
    return rows.values().stream()
        .flatMap(row -> row.keySet().stream())
        .distinct()
        .filter(name -> !SETTINGS.contains(name) && !name.equals("label"))
        .collect(Collectors.toList());
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** The rows of the recordings that are kept, with the columns after file. */
  public Table addTo(Table table) {
    Column names = table.column("file");
    Table kept = table.where(row -> rows.containsKey(names.text(row)));
    String[] files = kept.texts("file");
    Table joined =
        Table.empty()
            .withProvenance(kept.provenance())
            .withWarnings(kept.warnings())
            .with(kept.column("file"));
    List<String> columns = columns();
    for (String name : columns) {
      joined =
          joined.with(
              Column.of(
                  name,
                  Role.DESIGN,
                  Arrays.stream(files)
                      .map(file -> row(file).getOrDefault(name, ""))
                      .toArray(String[]::new)));
    }
    for (Column column : kept.columns()) {
      joined = columns.contains(column.name()) ? joined : joined.with(column);
    }
    return rows.values().stream().noneMatch(row -> row.containsKey("label"))
        ? joined
        : joined.with("label", files.length, row -> row(files[row]).getOrDefault("label", ""));
  }
}
