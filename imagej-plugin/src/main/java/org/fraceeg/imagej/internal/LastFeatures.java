package org.fraceeg.imagej.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The features of the last command that analysed recordings, which later questions are asked of.
 */
final class LastFeatures {
  static final String BY = "by";

  /** The settings that make a question, and hold only for the table that it was asked of. */
  private static final List<String> QUESTION = Arrays.asList(BY, "states", "features");

  private static volatile @Nullable LastFeatures last;

  private final String command;
  private final Path input;
  private final Table table;
  private final FileStamps sources;
  private final String by;
  private final Map<String, String> question = new ConcurrentHashMap<>();

  private LastFeatures(String command, Path input, Table table, Map<String, ?> settings) {
    this.command = command;
    this.input = input;
    this.table = table;
    sources = new FileStamps(sources(input, table, settings));
    QUESTION.forEach(
        name ->
            question.put(name, settings.containsKey(name) ? Values.show(settings.get(name)) : ""));
    by = question.getOrDefault(BY, "");
  }

  /** Keeps what a command made of a file or a folder. The buttons for earlier features go. */
  static void keep(String command, Path input, Table table, Map<String, ?> settings) {
    last = new LastFeatures(command, input, table, settings);
    FindingWindow.close();
  }

  /**
   * Keeps the features of a study. If it chose the column of the states by itself, that is the one
   * which holds the reference of its tests.
   */
  static void keep(String command, Path input, CommandOutput study, Map<String, ?> settings) {
    Table features = study.table("features");
    Map<String, Object> question = new LinkedHashMap<>(settings);
    if (!question.containsKey(BY) && study.main().has("reference") && study.main().rows() > 0) {
      List<String> states =
          Stream.of("reference", "state")
              .flatMap(name -> Arrays.stream(study.main().texts(name)[0].split("\\+", -1)))
              .collect(Collectors.toList());
      features.names().stream()
          .filter(
              name ->
                  features.column(name).role() != Role.ESTIMATE
                      && !name.matches("subject|channel|epoch|start_s|end_s"))
          .filter(name -> Arrays.asList(features.texts(name)).containsAll(states))
          .findFirst()
          .ifPresent(name -> question.put(BY, name));
    }
    keep(command, input, features, question);
  }

  /** The recordings with the other files of their names, and any design or labels. */
  private static Set<Path> sources(Path input, Table table, Map<String, ?> settings) {
    Set<Path> recordings = new LinkedHashSet<>();
    if (Files.isDirectory(input) && table.has("file")) {
      Arrays.stream(table.texts("file"))
          .distinct()
          .map(name -> new File(input.toFile(), name))
          .filter(File::isFile)
          .forEach(file -> recordings.add(file.toPath()));
    } else {
      recordings.add(input);
    }
    Set<Path> all = new LinkedHashSet<>(recordings);
    for (Path recording : recordings) {
      // These formats keep their samples or markers beside the file that is named.
      Stream.of(".fdt", ".eeg", ".vmrk", ".dat")
          .map(ending -> recording.resolveSibling(Disk.stem(recording) + ending))
          .filter(Files::isRegularFile)
          .forEach(all::add);
    }
    settings.forEach(
        (name, value) -> {
          if (name.matches("(?i)design|labels") && new File(value.toString()).isFile()) {
            all.add(Disk.path(value.toString()));
          }
        });
    return all;
  }

  static Optional<LastFeatures> find() {
    return Optional.ofNullable(last);
  }

  /** The table, unless there is none or the files that it was made from have changed. */
  static Table table() {
    LastFeatures kept =
        find()
            .orElseThrow(
                () ->
                    new FracEegException(
                        "badInput",
                        "There is no table. Run FracEEG Study or FracEEG Analyze File first, or"
                            + " give a file."));
    Optional<Path> changed = kept.sources.changed();
    if (changed.isPresent()) {
      throw new FracEegException(
          "dataChanged",
          Words.printable(changed.get().toString())
              + " has been changed or removed since it was analysed. Run FracEEG "
              + kept.command
              + " again.");
    }
    return kept.table;
  }

  /** The column of the states that the command itself compared; nothing if it compared none. */
  Optional<String> by() {
    return Optional.of(by).filter(name -> !name.isEmpty());
  }

  /** Where the features came from, for a hint. */
  String origin() {
    return "the last " + command + ", of " + Words.printable(Disk.name(input));
  }

  /** The question that was last asked of these features, by the names of its fields. */
  Map<String, String> question() {
    return question;
  }

  void asked(Form form) {
    QUESTION.stream()
        .filter(name -> !form.get(name).isEmpty())
        .forEach(name -> question.put(name, form.get(name)));
  }
}
