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
    Predicate<String> stale = madeFromWhatIsReplaced(kind, before, written);
    // A study writes the tables of its stages without their pages.
    if (OF_THE_TABLE.contains(kind)
        && before.contains(kind.tableFile())
        && !before.contains(kind.pageFile())) {
      stale = stale.or(ResultKind.STUDY.pageFile()::equals).or(ResultKind.METHODS::equals);
    }
    if (before.contains(ResultKind.FEATURES)
        && files.source().filter(source -> differs(source, folder)).isPresent()) {
      stale = stale.or(ResultKind.ANALYSIS::owns);
    }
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

  /** Tests and a model come from the table of features, and predictions from the model. */
  private static Predicate<String> madeFromWhatIsReplaced(
      ResultKind kind, List<String> before, Set<String> written) {
    boolean newTable = kind.owns(ResultKind.FEATURES);
    boolean newModel =
        before.contains(ResultKind.MODEL)
            && (written.contains(ResultKind.MODEL) || kind.owns(ResultKind.MODEL));
    return name ->
        (newTable && OF_THE_TABLE.stream().anyMatch(other -> other.owns(name)))
            || ((newTable || kind == ResultKind.TRAINING) && name.equals(ResultKind.MODEL))
            || (newModel && ResultKind.PREDICTION.owns(name));
  }

  private static boolean differs(Provenance source, Path folder) {
    Provenance own = Provenance.beside(folder.resolve(ResultKind.FEATURES));
    return !Json.of(source.toJson()).equals(Json.of(own.toJson()));
  }
}
