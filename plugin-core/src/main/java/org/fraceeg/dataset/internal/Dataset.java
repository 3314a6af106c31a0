package org.fraceeg.dataset.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fraceeg.Progress;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.design.Design;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.bids.Bids;
import org.fraceeg.settings.internal.Settings;

/** The recordings of an analysis or a study, with their design. */
public final class Dataset {
  /** The settings that only say which recordings there are and whose they are. */
  public static final List<Parameter<?>> CHOOSING =
      Collections.unmodifiableList(Arrays.asList(Common.NAMES, Common.DESIGN));

  private final Design design;
  private final List<RecordingSource> sources;

  private Dataset(
      Map<String, Path> files,
      Map<String, Recording> held,
      Function<String, Map<String, String>> known,
      Options options) {
    Map<String, String> paths = new LinkedHashMap<>();
    files.forEach((name, file) -> paths.put(name, slashed(file)));
    held.forEach(
        (name, recording) ->
            paths.put(
                name,
                recording instanceof Contents.FileRecording && known.apply(name).isEmpty()
                    ? slashed(((Contents.FileRecording) recording).files().iterator().next())
                    : name));
    design = new Design(paths, known, options);
    sources =
        design.names().stream()
            .map(
                name ->
                    new RecordingSource(name, files.get(name), held.get(name), design.row(name)))
            .collect(Collectors.toList());
  }

  private static String slashed(Path file) {
    return file.toAbsolutePath().toString().replace(File.separatorChar, '/');
  }

  /** The recordings of some inputs. What a search of a folder passes over is said. */
  public static Dataset of(Inputs inputs, Settings settings, Progress listener) {
    return inputs.recordings().isEmpty()
        ? of(
            FileSearch.find(inputs.paths(), settings, line -> Listener.say(listener, line)),
            settings.general())
        : new Dataset(
            Collections.emptyMap(), inputs.recordings(), inputs::fields, settings.general());
  }

  /** Files by name. If all are named by BIDS, their dataset gives a design. */
  public static Dataset of(Map<String, Path> files, Options options) {
    boolean bids = files.values().stream().noneMatch(file -> Bids.entities(file).isEmpty());
    return new Dataset(
        files,
        Collections.emptyMap(),
        name ->
            bids ? Design.ofBids(Objects.requireNonNull(files.get(name))) : Collections.emptyMap(),
        options);
  }

  public Design design() {
    return design;
  }

  public List<RecordingSource> sources() {
    return sources;
  }

  /** Whether the recordings are open in a host, which answers for one at a time. */
  public boolean isHeld() {
    return sources.get(0).isHeld();
  }
}
