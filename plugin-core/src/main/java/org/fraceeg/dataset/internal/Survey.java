package org.fraceeg.dataset.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.work.Threads;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.settings.internal.Settings;

/** One look at every recording, so that what holds for all of them is decided from all. */
final class Survey {
  /** The settings that a look depends on. */
  private static final List<Parameter<?>> RELEVANT =
      Parameter.join(
          ReadOptions.PARAMETERS,
          Arrays.asList(
              Common.CHANNELS,
              Common.TYPES,
              Common.LABELS,
              Common.STAGE,
              Common.EVENTS,
              Common.LABEL_BY,
              Common.LABEL_COLUMN,
              Common.RENAME));

  final Map<String, RecordingFacts> facts = new LinkedHashMap<>();
  final Map<String, FracEegException> faults = new LinkedHashMap<>();

  private final Settings settings;
  private final Memory memory;
  private final Progress waiting;

  Survey(Settings settings, Memory memory, Progress progress) {
    this.settings = settings;
    this.memory = memory;
    this.waiting = share -> progress.advance(0);
  }

  /**
   * Looks at some recordings, anew if it has before. A host answers for one at a time, on the
   * caller's thread.
   */
  void look(List<RecordingSource> sources, boolean several) {
    List<Runnable> outcomes;
    if (sources.size() == 1 || sources.stream().anyMatch(RecordingSource::isHeld)) {
      outcomes = sources.stream().map(source -> look(source, several)).collect(Collectors.toList());
    } else {
      // Shards start together and share one memory. Each begins somewhere else, and so finds the
      // others' answers.
      int first = new Random().nextInt(Math.max(1, sources.size()));
      outcomes =
          Threads.map(
              sources.size(),
              settings.find(Common.THREADS).orElse(Integer.MAX_VALUE),
              waiting,
              i -> look(sources.get((first + i) % sources.size()), several));
      Collections.rotate(outcomes, first);
    }
    outcomes.forEach(Runnable::run);
  }

  /** Gives what notes the outcome. */
  private Runnable look(RecordingSource source, boolean several) {
    String name = source.name();
    try {
      String question =
          several
              + Json.of(Options.of(RELEVANT).withAll(source.settings(settings).general()).given());
      RecordingFacts found =
          memory.remembered(
              source,
              settings,
              question,
              RecordingFacts.class,
              (recording, own) ->
                  new RecordingFacts(
                      recording, own, source.isHeld() ? null : source.file(), several));
      return () -> facts.put(name, found);
    } catch (RuntimeException | OutOfMemoryError e) {
      FracEegException fault = Faults.explained(e);
      if (fault.code().equals("cancelled")) {
        throw fault;
      }
      return () -> {
        facts.remove(name);
        faults.put(name, fault);
      };
    }
  }

  /**
   * The settings that make tables without names of their own agree. A first row such as 0,1,2 is a
   * header if most of them have it, and their columns get the names that most of them have.
   */
  Map<String, Map<String, String>> commonLayout() {
    Map<String, Map<String, String>> changes = new LinkedHashMap<>();
    ReadOptions reading = new ReadOptions(settings.general());
    if (reading.header().isPresent() || !reading.channelNames().isEmpty()) {
      return changes;
    }
    Map<Integer, Map<String, RecordingFacts>> widths = new TreeMap<>();
    facts.forEach(
        (name, own) ->
            widths
                .computeIfAbsent(own.standIns.size(), key -> new LinkedHashMap<>())
                .put(name, own));
    widths.remove(0);
    widths.forEach(
        (width, alike) -> {
          List<RecordingFacts> numbered =
              alike.values().stream().filter(own -> own.numbered).collect(Collectors.toList());
          boolean most = 2 * numbered.size() > alike.size();
          String names =
              NaturalOrder.commonest(
                      alike.values().stream().map(own -> String.join(",", own.standIns)))
                  .orElse("");
          alike.forEach(
              (name, own) -> {
                Map<String, String> change = new LinkedHashMap<>();
                // Two samples may be 0 and 1 by chance, and three hardly.
                if (own.numbered && alike.size() > 1 && width == 2) {
                  change.put(ReadOptions.HEADER.name(), Boolean.toString(most));
                }
                if (!numbered.isEmpty()
                    && (!change.isEmpty() || !String.join(",", own.standIns).equals(names))) {
                  change.put(ReadOptions.CHANNEL_NAMES.name(), names);
                  changes.put(name, change);
                }
              });
        });
    return changes;
  }
}
