package org.fraceeg.batch.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.provenance.internal.Provenance;

/** Finds the files of other commands in a folder that new results make out of date. */
final class StaleFiles {
  private static final List<ResultKind> OF_THE_TABLE =
      Arrays.asList(ResultKind.COMPARISON, ResultKind.CORRELATION, ResultKind.TRAINING);

  private StaleFiles() {}

  /** The warning, if there is cause for one, from the names in the folder before the writing. */
  static List<Warning> of(Path folder, ResultKind kind, List<String> before, ResultFiles files) {
    Set<String> written = files.writers().keySet();
    boolean newTable = kind.owns(ResultKind.FEATURES);
    boolean newModel = written.contains(ResultKind.MODEL) || kind.owns(ResultKind.MODEL);
    // A study writes the tables of its stages without their pages.
    boolean partOfStudy =
        OF_THE_TABLE.contains(kind)
            && before.contains(kind.tableFile())
            && !before.contains(kind.pageFile());
    boolean otherTable =
        before.contains(ResultKind.FEATURES)
            && files.source().filter(source -> differs(source, folder)).isPresent();
    Predicate<String> stale =
        name ->
            (newTable && OF_THE_TABLE.stream().anyMatch(other -> other.owns(name)))
                || ((newTable || kind == ResultKind.TRAINING) && name.equals(ResultKind.MODEL))
                || (newModel
                    && before.contains(ResultKind.MODEL)
                    && ResultKind.PREDICTION.owns(name))
                || (partOfStudy
                    && (name.equals(ResultKind.STUDY.pageFile())
                        || name.equals(ResultKind.METHODS)))
                || (otherTable && ResultKind.ANALYSIS.owns(name));
    String names =
        before.stream()
            .filter(name -> !written.contains(name) && !kind.owns(name))
            .filter(stale)
            .collect(Collectors.joining(", "));
    return names.isEmpty()
        ? Collections.emptyList()
        : Collections.singletonList(
            new Warning(
                "staleFiles",
                "These files in "
                    + Words.printable(folder.toString())
                    + " are from another run, and do not belong with the new results: "
                    + names
                    + ". Make them again, or move them away."));
  }

  private static boolean differs(Provenance source, Path folder) {
    Provenance own = Provenance.beside(folder.resolve(ResultKind.FEATURES));
    return !Json.of(source.toJson()).equals(Json.of(own.toJson()));
  }
}
