package org.fraceeg.dataset.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.design.BidsDesign;
import org.fraceeg.dataset.internal.design.Design;
import org.fraceeg.dataset.internal.design.PathPattern;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.bids.Bids;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.settings.internal.Settings;

/**
 * The recordings of an analysis or a study, with their design and an account of every file. What
 * the files and their names mean is decided here, for all of them together. Immutable.
 */
public final class Dataset {
  /** The settings that only say which recordings there are and whose they are. */
  public static final List<Parameter<?>> CHOOSING =
      Collections.unmodifiableList(
          Arrays.asList(Common.NAMES, Common.DESIGN, Common.WHERE, Common.MISSING));

  private final Map<String, RecordingSource> found;
  private final Design design;
  private final Inventory inventory;
  private final List<RecordingSource> sources;

  private Dataset(Map<String, RecordingSource> found, Design design, Inventory inventory) {
    this.found = found;
    this.design = design;
    this.inventory = inventory;
    sources = sources(found, design, design.names());
  }

  private static List<RecordingSource> sources(
      Map<String, RecordingSource> found, Design design, Collection<String> names) {
    return names.stream()
        .map(name -> Objects.requireNonNull(found.get(name)).with(design.row(name)))
        .collect(Collectors.toList());
  }

  /** Finds the recordings of some inputs, reads their design, and looks at each. */
  public static Dataset of(Inputs inputs, Settings settings, Memory memory, Progress progress) {
    Options options = settings.general();
    FileSearch search =
        inputs.recordings().isEmpty() ? new FileSearch(inputs.paths(), options) : null;
    Dataset listed = search == null ? held(inputs, options) : of(search.candidates, options);
    Survey survey = new Survey(settings, memory, progress);
    boolean several = listed.sources.size() > 1;
    survey.look(listed.sources, several);
    Map<String, Map<String, String>> layout = survey.commonLayout();
    Design design = listed.design.with(layout);
    survey.look(sources(listed.found, design, layout.keySet()), several);
    if (search != null && !survey.facts.isEmpty()) {
      design = design.without(listed.noRecordings(survey, search));
    }
    return new Dataset(
        listed.found, design, new Inventory(design, survey, listed.sources, search, settings));
  }

  /**
   * Files by name, which are not looked at. If most are named by BIDS, their dataset gives a
   * design.
   */
  public static Dataset of(Map<String, Path> files, Options options) {
    Optional<PathPattern> pattern = options.find(Common.NAMES).map(PathPattern::new);
    Map<String, String> paths = new LinkedHashMap<>();
    Map<String, RecordingSource> found = new HashMap<>();
    Map<String, Map<String, Path>> spread = new HashMap<>();
    files.forEach(
        (name, file) -> {
          String path = FileSearch.portable(file.toAbsolutePath());
          Optional<String> channel = pattern.flatMap(one -> one.channel(path));
          if (channel.isPresent()) {
            String whole =
                pattern.get().withoutChannel(path, Math.min(name.length(), path.length()));
            paths.putIfAbsent(
                whole, path.substring(0, Math.max(0, path.length() - name.length())) + whole);
            spread
                .computeIfAbsent(whole, key -> new TreeMap<>(NaturalOrder.OF_NAMES))
                .put(channel.get(), file);
          } else {
            paths.put(name, path);
            found.put(name, new RecordingSource(name, file, null, Collections.emptyMap()));
          }
        });
    spread.forEach((name, parts) -> found.put(name, RecordingSource.ofChannels(name, parts)));
    boolean isBids =
        2 * files.values().stream().filter(file -> !Bids.entities(file).isEmpty()).count()
            > files.size();
    BidsDesign bids = new BidsDesign();
    return unseen(
        found,
        Design.of(
            paths,
            name ->
                isBids && files.containsKey(name)
                    ? bids.fields(files.get(name))
                    : Collections.emptyMap(),
            options));
  }

  /** Recordings that are open, which are not looked at. */
  public static Dataset held(Inputs inputs, Options options) {
    Map<String, String> paths = new LinkedHashMap<>();
    Map<String, RecordingSource> found = new HashMap<>();
    inputs
        .recordings()
        .forEach(
            (name, recording) -> {
              boolean ofFile =
                  recording instanceof Contents.FileRecording && inputs.fields(name).isEmpty();
              paths.put(
                  name,
                  ofFile
                      ? FileSearch.portable(
                          ((Contents.FileRecording) recording)
                              .files()
                              .iterator()
                              .next()
                              .toAbsolutePath())
                      : name);
              found.put(name, new RecordingSource(name, null, recording, Collections.emptyMap()));
            });
    return unseen(found, Design.of(paths, inputs::fields, options));
  }

  private static Dataset unseen(Map<String, RecordingSource> found, Design design) {
    return new Dataset(found, design, new Inventory(design));
  }

  /**
   * The files that did not open because they are something else, such as a note. One that is like
   * the recordings in its extension, and has a subject or nothing in it, is a broken recording
   * instead, and fails as one.
   */
  private Map<String, String> noRecordings(Survey survey, FileSearch search) {
    Set<String> extensions =
        sources.stream()
            .filter(source -> survey.facts.containsKey(source.name()))
            .map(source -> Disk.extension(source.file()))
            .collect(Collectors.toSet());
    Map<String, String> reasons = new LinkedHashMap<>();
    for (RecordingSource source : sources) {
      FracEegException fault = survey.faults.get(source.name());
      Path file = source.file();
      boolean alike = extensions.contains(Disk.extension(file));
      if (fault != null && !search.isNamed(file) && Files.isRegularFile(file)) {
        boolean expected =
            alike
                && (design.row(source.name()).containsKey("subject")
                    || file.toFile().length() == 0);
        if ((Formats.holdsNoSignal(fault) && !expected) || (!alike && !Formats.isKnown(file))) {
          reasons.put(source.name(), "It is no recording. " + fault.getMessage());
        }
      }
    }
    return reasons;
  }

  /** This dataset without some recordings, each with its reason. */
  public Dataset without(Map<String, String> reasons) {
    return new Dataset(found, design.without(reasons), inventory.without(reasons));
  }

  public Design design() {
    return design;
  }

  public Inventory inventory() {
    return inventory;
  }

  /** The account as it will be, once the recordings that are shorter than an epoch have failed. */
  public Inventory foreseen(Settings settings) {
    Map<String, String> reasons = new LinkedHashMap<>();
    double epoch = settings.find(Common.EPOCH).orElse(0.0);
    inventory.facts.forEach(
        (name, own) -> {
          if (own.rate > 0 && own.longest + 0.5 / own.rate < epoch) {
            reasons.put(name, "It is shorter than an epoch of " + Words.rounded(epoch, 6) + " s.");
          }
        });
    return inventory.failing(reasons);
  }

  /** The recordings to analyse. Those that did not open are among them, and fail there. */
  public List<RecordingSource> sources() {
    return sources;
  }

  /** Whether the recordings are open in a host, which answers for one at a time. */
  public boolean isHeld() {
    return sources.get(0).isHeld();
  }
}
