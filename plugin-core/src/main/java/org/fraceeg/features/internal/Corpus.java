package org.fraceeg.features.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.function.Consumer;
import org.fraceeg.Progress;
import org.fraceeg.host.command.Source;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Table;

/** Recordings that a study analyses by itself, perhaps several times. */
@FunctionalInterface
public interface Corpus {

  /** The feature table of all recordings. The check sees each plan before it runs. */
  Table analyse(Settings settings, Consumer<Plan> check, Progress progress);

  /** The recordings that a host holds, or else those in its files and folders. */
  static Corpus of(Source source) {
    if (source.recordings().isEmpty()) {
      return of(Inputs.find(source.paths(), Settings.of(Collections.emptyMap()), message -> {}));
    }
    return (settings, check, progress) ->
        Cohort.held(source, settings.general())
            .analyse(
                settings,
                check,
                failure -> {
                  throw failure;
                },
                progress);
  }

  static Corpus of(Recording recording) {
    return (settings, check, progress) -> rows(recording, "data", settings, check, progress);
  }

  /** Files by name. One that fails stops the study, with its name. */
  static Corpus of(Map<String, Path> files) {
    return (settings, check, progress) ->
        Cohort.of(files, settings.general())
            .analyse(
                settings,
                check,
                failure -> {
                  throw failure;
                },
                progress);
  }

  static Table rows(
      Recording recording,
      String name,
      Settings settings,
      Consumer<Plan> check,
      Progress progress) {
    Plan plan = new Plan(recording, settings);
    check.accept(plan);
    return Tabulator.run(plan, name, progress);
  }
}
