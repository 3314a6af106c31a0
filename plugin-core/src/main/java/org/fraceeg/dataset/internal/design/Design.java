package org.fraceeg.dataset.internal.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Renaming;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.bids.Bids;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** What is known of each recording before it is analysed: its subject, its condition and so on. */
public final class Design {
  /** The columns that are settings of one file, and no part of its rows. */
  public static final List<String> SETTINGS =
      Collections.unmodifiableList(Arrays.asList("srate", "labels"));

  private static final List<String> TAKEN =
      Arrays.asList("file", "channel", "start_s", "end_s", "warnings");
  private static final int MOST_NAMED = 20;

  private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();
  private final List<Warning> warnings = new ArrayList<>();

  /**
   * Reads the settings names, design and rename.
   *
   * @param paths for each recording's name its path, with slashes
   * @param known what a host or a dataset says of a recording, by its name
   */
  public Design(
      Map<String, String> paths, Function<String, Map<String, String>> known, Options options) {
    PathPattern pattern = options.find(Common.NAMES).map(PathPattern::new).orElse(null);
    DesignSheet sheet =
        options.find(Common.DESIGN).map(file -> new DesignSheet(Disk.path(file))).orElse(null);
    Renaming renaming = new Renaming(options);
    List<String> unfit = new ArrayList<>();
    List<String> unlisted = new ArrayList<>();
    paths.forEach(
        (name, path) -> {
          Map<String, String> row = new LinkedHashMap<>(known.apply(name));
          if (pattern != null && !put(pattern.read(path), row)) {
            unfit.add(name);
            return;
          }
          if (sheet != null
              && !put(sheet.row(path, row).map(cells -> keepingSubject(cells, row)), row)) {
            unlisted.add(name);
          }
          row.keySet().removeAll(TAKEN);
          row.computeIfPresent("condition", (key, value) -> renaming.apply(value));
          rows.put(name, row);
        });
    // A file with no row stays if something else says whose it is.
    unlisted.stream().filter(name -> !row(name).containsKey("subject")).forEach(rows::remove);
    if (rows.isEmpty() || (sheet != null && unlisted.size() + unfit.size() == paths.size())) {
      throw new FracEegException(
          "badDesign",
          (unlisted.isEmpty()
                  ? "No file fits the pattern "
                      + Words.quoted(options.find(Common.NAMES).orElse(""))
                  : "The design has a row for no file")
              + ". The first is "
              + Words.quoted(paths.keySet().iterator().next())
              + ". Check the spelling"
              + (unlisted.isEmpty() ? "." : ", or give names with a field {subject}."));
    }
    warn(unfit, "Left out, as not fitting the pattern of names: ");
    warn(
        unlisted.stream().filter(name -> !rows.containsKey(name)).collect(Collectors.toList()),
        "Left out, as not in the design: ");
    warn(
        unlisted.stream().filter(rows::containsKey).collect(Collectors.toList()),
        "Not in the design, so its columns are empty for: ");
  }

  /** A design as {@link #toJson} wrote it. */
  public Design(Fields json) {
    for (Fields row : json.parts("rows")) {
      Map<String, String> cells = new LinkedHashMap<>();
      row.values().keySet().forEach(name -> cells.put(name, row.text(name)));
      rows.put(Objects.requireNonNull(cells.remove("file")), cells);
    }
    json.parts("warnings")
        .forEach(one -> warnings.add(new Warning(one.text("code"), one.text("message"))));
  }

  /**
   * The rows and the warnings, without the folders of label files, which differ between machines.
   */
  public Map<String, Object> toJson() {
    List<Map<String, String>> all = new ArrayList<>();
    rows.forEach(
        (name, row) -> {
          Map<String, String> cells = new LinkedHashMap<>(row);
          cells.computeIfPresent("labels", (key, path) -> path.replaceFirst(".*[/\\\\]", ""));
          cells.put("file", name);
          all.add(cells);
        });
    return Json.object("rows", all, "warnings", warnings);
  }

  private static boolean put(Optional<Map<String, String>> more, Map<String, String> row) {
    more.ifPresent(row::putAll);
    return more.isPresent();
  }

  private static Map<String, String> keepingSubject(
      Map<String, String> cells, Map<String, String> row) {
    Map<String, String> more = new LinkedHashMap<>(cells);
    more.entrySet()
        .removeIf(
            cell ->
                row.containsKey(cell.getKey())
                    && (cell.getValue().isEmpty()
                        || (cell.getKey().equals("subject") && !cells.containsKey("file"))));
    return more;
  }

  private void warn(List<String> names, String lead) {
    if (!names.isEmpty()) {
      warnings.add(
          new Warning(
              "notInDesign",
              lead
                  + Words.printable(
                      names.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")))
                  + (names.size() > MOST_NAMED
                      ? " and " + (names.size() - MOST_NAMED) + " more."
                      : ".")));
    }
  }

  /** A column's name, with those that have a meaning in one spelling. */
  public static String heading(String text) {
    String name = text.trim();
    if (name.matches("(?i)file[ _]?(name)?|recording|path")) {
      return "file";
    } else if (name.matches("(?i)sub|(subject|participant)([ _]?id)?")) {
      return "subject";
    }
    return name.matches("(?i)condition|group|session|srate|labels?")
        ? name.toLowerCase(Locale.ROOT)
        : name;
  }

  /**
   * The fields of a recording of a BIDS dataset: its entities, and its person's row of
   * participants.tsv.
   */
  public static Map<String, String> ofBids(Path file) {
    Map<String, String> row = new LinkedHashMap<>();
    Bids.entities(file)
        .forEach(
            (entity, value) -> row.put(entity.equals("ses") ? "session" : heading(entity), value));
    if (!row.isEmpty()) {
      Bids.folders(file).stream()
          .map(folder -> folder.resolve("participants.tsv"))
          .filter(Files::isRegularFile)
          .findFirst()
          .flatMap(table -> new DesignSheet(table).row("", row))
          .ifPresent(person -> person.forEach(row::putIfAbsent));
    }
    return row;
  }

  /**
   * A table with the columns that these options give its files, and without the rows of those that
   * are left out.
   */
  public static Table applied(Table table, Options options, List<Warning> warnings) {
    if (!options.find(Common.NAMES).isPresent() && !options.find(Common.DESIGN).isPresent()) {
      return table;
    }
    Map<String, String> paths = new LinkedHashMap<>();
    Map<String, Map<String, String>> known = new HashMap<>();
    String[] files = table.texts("file");
    IntStream.range(0, files.length)
        .filter(
            row ->
                paths.put(files[row], files[row]) == null
                    && table.has("subject")
                    && !table.column("subject").text(row).isEmpty())
        .forEach(
            row ->
                known.put(
                    files[row],
                    Collections.singletonMap("subject", table.column("subject").text(row))));
    Design design =
        new Design(
            paths,
            name -> known.getOrDefault(name, Collections.emptyMap()),
            Options.of(Arrays.asList(Common.NAMES, Common.DESIGN)).withAll(options));
    warnings.addAll(design.warnings);
    return design.addTo(table);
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

  /**
   * People by states as lines of text, with the count of files in each cell and a dash for a gap.
   */
  public List<String> overview(String by) {
    Map<String, Map<String, Integer>> people = new LinkedHashMap<>();
    rows.forEach(
        (name, row) ->
            people
                .computeIfAbsent(row.getOrDefault("subject", name), key -> new HashMap<>())
                .merge(row.getOrDefault(by, "files"), 1, Integer::sum));
    List<String> states =
        people.values().stream()
            .flatMap(own -> own.keySet().stream())
            .distinct()
            .sorted()
            .collect(Collectors.toList());
    boolean named = columns().contains("subject");
    List<String> lines = new ArrayList<>();
    lines.add(
        Words.count(rows.size(), "recording")
            + (named ? " of " + Words.count(people.size(), "subject") : ", with no subjects")
            + (columns().contains(by) ? ", by " + by + ":" : "."));
    if (named) {
      int width = Math.max(7, people.keySet().stream().mapToInt(String::length).max().orElse(0));
      BiFunction<String, UnaryOperator<String>, String> line =
          (head, cell) ->
              Words.printable(
                  String.format("  %-" + width + "s", head)
                      + states.stream()
                          .map(
                              state ->
                                  String.format(
                                      "  %" + Math.max(2, state.length()) + "s", cell.apply(state)))
                          .collect(Collectors.joining()));
      lines.add(line.apply("subject", state -> state));
      people.forEach(
          (person, own) ->
              lines.add(
                  line.apply(
                      person,
                      state -> own.containsKey(state) ? String.valueOf(own.get(state)) : "-")));
    }
    return lines;
  }
}
