package org.fraceeg.analysis.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.host.command.Source;
import org.fraceeg.host.declaration.Common;
import org.fraceeg.host.recording.ReadOptions;
import org.fraceeg.host.text.Words;
import org.fraceeg.numerics.internal.Threads;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.table.Table;

/** Recordings that a study analyses by itself, perhaps several times. */
@FunctionalInterface
public interface Corpus {
  /** Each open file has a cache of its own, so they are few. */
  int MOST_OPEN = 4;

  /** The feature table of all recordings. The check sees each plan before it runs. */
  Table analyse(Settings settings, Consumer<Plan> check, Progress progress);

  /** The recordings that a host holds, or else those in its files and folders. */
  static Corpus of(Source source) {
    if (source.recordings().isEmpty()) {
      return of(Inputs.find(source.paths(), Settings.of(Collections.emptyMap()), message -> {}));
    }
    return (settings, check, progress) ->
        Table.concat(
            source.recordings().entrySet().stream()
                .map(entry -> rows(entry.getValue(), entry.getKey(), settings, check, progress))
                .collect(Collectors.toList()));
  }

  static Corpus of(Recording recording) {
    return (settings, check, progress) -> rows(recording, "data", settings, check, progress);
  }

  /** Files by name. One that fails stops the study, with its name. */
  static Corpus of(Map<String, Path> files) {
    return (settings, check, progress) -> {
      Settings settled = ScaleSurvey.over(new ArrayList<>(files.values()), settings);
      // Several at once, since a short recording has too few epochs to keep all cores busy.
      int threads = Math.min(MOST_OPEN, settings.find(Common.THREADS).orElse(MOST_OPEN));
      List<Map.Entry<String, Path>> inputs = new ArrayList<>(files.entrySet());
      Consumer<Plan> inTurn =
          plan -> {
            synchronized (inputs) {
              check.accept(plan);
            }
          };
      return Table.concat(
          Threads.map(
              inputs.size(),
              threads,
              progress,
              index -> {
                String name = inputs.get(index).getKey();
                try (Recording recording =
                    Formats.open(
                        inputs.get(index).getValue(), new ReadOptions(settings.general()))) {
                  return rows(recording, name, settled, inTurn, share -> true);
                } catch (FracEegException e) {
                  throw new FracEegException(
                      e.code(), Words.printable(name) + ": " + e.getMessage(), e);
                }
              }));
    };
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
