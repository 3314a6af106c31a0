package org.fraceeg.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.analysis.internal.Columns;
import org.fraceeg.analysis.internal.Plan;
import org.fraceeg.analysis.internal.Runner;
import org.fraceeg.analysis.internal.ScaleSurvey;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.analysis.internal.Table;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.ReadOptions;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.text.internal.Words;

/** Recordings that a study analyses by itself, perhaps several times. */
@FunctionalInterface
public interface Corpus {
  /** Each open file has a cache of its own, so they are few. */
  int MOST_OPEN = 4;

  /** The feature table of all recordings. The check sees each plan before it runs. */
  Columns analyse(Settings settings, Consumer<Plan> check, Progress progress);

  static Corpus of(Recording recording) {
    return (settings, check, progress) -> rows(recording, "data", settings, check, progress);
  }

  /** Files by name. One that fails stops the study, with its name. */
  static Corpus of(Map<String, Path> files) {
    return (settings, check, progress) -> {
      List<Columns> tables = new ArrayList<>();
      Settings settled = ScaleSurvey.over(new ArrayList<>(files.values()), settings);
      // Several at once, since a short recording has too few epochs to keep all cores busy.
      ExecutorService pool =
          Runner.pool(
              Math.min(
                  MOST_OPEN,
                  settings
                      .find(Settings.THREADS)
                      .orElse(Runtime.getRuntime().availableProcessors())));
      try {
        List<Future<Columns>> tasks = new ArrayList<>();
        files.forEach(
            (name, file) ->
                tasks.add(
                    pool.submit(
                        () -> {
                          try (Recording recording =
                              Formats.open(file, new ReadOptions(settings.general()))) {
                            return rows(
                                recording,
                                name,
                                settled,
                                plan -> {
                                  synchronized (tables) {
                                    check.accept(plan);
                                  }
                                },
                                share -> true);
                          } catch (FracEegException e) {
                            throw new FracEegException(
                                e.code(), Words.printable(name) + ": " + e.getMessage(), e);
                          }
                        })));
        tasks.forEach(
            task ->
                tables.add(
                    Runner.await(
                        task, () -> progress.advance((double) tables.size() / files.size()))));
      } finally {
        pool.shutdownNow();
      }
      return Columns.joined(tables);
    };
  }

  static Columns rows(
      Recording recording,
      String name,
      Settings settings,
      Consumer<Plan> check,
      Progress progress) {
    Plan plan = new Plan(recording, settings);
    check.accept(plan);
    return Columns.of(new Table(plan, progress), name);
  }
}
