package org.fraceeg.recording.internal.labels;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.PresetValue;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Sheet;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Listing;
import org.fraceeg.recording.internal.bids.Bids;
import org.fraceeg.recording.spi.BadMarks;
import org.fraceeg.recording.spi.EventFields;

/** The events that label a recording's epochs, from the source that the user chose. */
public final class Labels {
  private static final List<String> WORDS =
      Arrays.asList("annotations", "none", "folder", "beside", "auto");
  private static final Pattern BIDS = Pattern.compile("(?i)_(i?eeg|meg)$");
  private static final Pattern SUFFIXED =
      Pattern.compile(
          "(?i)(.*)([-_. ](events|labels|hypno(gram)?|stages|annot(ations)?|nsrr|profusion)"
              + "\\.(csv|tsv|txt|edf|bdf|xml)|\\.(hyp|an|st|seizures))");
  private static final Pattern EDF_XML = Pattern.compile("(?i)(.*)\\.edf\\.xml");

  /**
   * In Sleep-EDF, SC4001E0-PSG.edf has SC4001EC-Hypnogram.edf, where one letter names the scorer.
   */
  private static final Pattern SLEEP_EDF = Pattern.compile("(.*).-Hypnogram\\.edf");

  private static final Pattern PREFIXED =
      Pattern.compile("(?:hypno(?:gram)?|labels|stages)[-_. ](.*)\\.(csv|tsv|txt)");
  private static final Pattern SUMMARY = Pattern.compile("(?i)().*summary\\.txt");

  private Labels() {}

  /** The label file that the options name, if they name one. */
  public static Optional<Path> named(Options options) {
    return options
        .find(Common.LABELS)
        .filter(source -> WORDS.stream().noneMatch(source::equalsIgnoreCase))
        .map(Disk::path);
  }

  /** Fails if the source is neither a known word nor a file. */
  public static void check(Options options) {
    if (named(options)
        .filter(file -> !Files.isRegularFile(file) && !file.toString().contains("{"))
        .isPresent()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "labels must be "
              + String.join(", ", WORDS)
              + " or a file, and there is no file "
              + Words.printable(options.get(Common.LABELS))
              + ".");
    }
  }

  /**
   * The events, in the recording's time. What was amiss in a label file is added to the warnings. A
   * mark that is left out is no state, and hides none.
   */
  public static List<Event> of(Recording recording, Options options, List<Warning> warnings) {
    boolean rejects = !options.find(Common.REJECT).orElse("none").equalsIgnoreCase("none");
    List<Event> all = all(recording, options, warnings, sentence -> {});
    if (!rejects || source(options).equals("folder")) {
      return all;
    }
    Set<List<Double>> marked =
        BadMarks.apart(recording).stream()
            .filter(span -> span.label().equals(BadMarks.INTERVAL))
            .map(Labels::span)
            .collect(Collectors.toSet());
    return all.stream()
        .filter(event -> !BadMarks.isBad(event) && !marked.contains(span(event)))
        .collect(Collectors.toList());
  }

  private static List<Double> span(Event event) {
    return Arrays.asList(event.onset(), event.duration());
  }

  private static String source(Options options) {
    return options.find(Common.LABELS).orElse("annotations").toLowerCase(Locale.ROOT);
  }

  /**
   * The spans that are marked as bad: in the recording, in its BIDS events, and in the label file
   * that is in use.
   */
  public static List<Event> marks(Recording recording, Options options, List<Warning> warnings) {
    List<Event> events = new ArrayList<>(recording.events());
    if (named(options).isPresent() || source(options).matches("auto|beside")) {
      events.addAll(all(recording, options, new ArrayList<>(), sentence -> {}));
    }
    if (recording instanceof Contents.FileRecording
        && !Double.isNaN(recording.channels().get(0).rate())) {
      Bids.sidecar(path(recording), "events.tsv")
          .ifPresent(file -> events.addAll(sidecarMarks(file, recording, warnings)));
    }
    events.removeIf(event -> !BadMarks.isBad(event));
    events.addAll(BadMarks.apart(recording));
    return events;
  }

  /** Nobody has asked for this table, so a fault in it matters only if it may hold a mark. */
  private static List<Event> sidecarMarks(Path file, Recording recording, List<Warning> warnings) {
    try {
      ((Contents.FileRecording) recording).dependOn(file);
      boolean any =
          Sheet.read(file).rows().stream()
              .flatMap(List::stream)
              .anyMatch(cell -> BadMarks.isBad(new Event(0, 0, cell)));
      return any
          ? new LabelFile(file, recording, Options.of(Collections.emptyList()))
              .read(new ArrayList<>())
          : Collections.emptyList();
    } catch (FracEegException e) {
      warnings.add(
          new Warning("sidecarIgnored", "Marks of bad spans may be missed. " + e.getMessage()));
      return Collections.emptyList();
    }
  }

  /**
   * All events of the source that the user chose, marks included. Sentences on how a file's labels
   * were placed are handed over.
   */
  public static List<Event> all(
      Recording recording, Options options, List<Warning> warnings, Consumer<String> placement) {
    if (source(options).equals("none")) {
      return Collections.emptyList();
    } else if (source(options).equals("folder")) {
      return Collections.singletonList(
          new Event(
              0,
              Double.POSITIVE_INFINITY,
              Disk.name(path(recording).toAbsolutePath().resolve("..").normalize())));
    }
    Optional<Path> file = file(recording, options);
    if (!file.isPresent()) {
      return own(recording, options);
    }
    LabelFile labels = new LabelFile(file.get(), recording, options);
    List<Event> events = labels.read(warnings);
    placement.accept("The labels are from " + Words.quoted(Disk.name(file.get())) + ".");
    labels.placement().forEach(placement);
    return events;
  }

  private static Optional<Path> file(Recording recording, Options options) {
    if (source(options).equals("beside")) {
      Path own = path(recording);
      return Optional.of(
          beside(own)
              .orElseThrow(
                  () ->
                      new FracEegException(
                          "badLabels",
                          "No label file lies beside the recording. Name it "
                              + Words.quoted(Disk.stem(own) + "_events.tsv")
                              + ", or give its path in labels.")));
    }
    return source(options).equals("auto") && recording instanceof Contents.FileRecording
        ? beside(path(recording))
        : named(options);
  }

  /** Settings that came after 0.1.0 label a trial by its time-locking event alone. */
  private static List<Event> own(Recording recording, Options options) {
    boolean byField =
        options.isGiven(Common.LABEL_COLUMN)
            || (!options.isGiven(Common.EVENTS) && PresetValue.isForEeg(options));
    return EventFields.of(recording)
        .filter(fields -> byField)
        .map(
            fields -> fields.labelledBy(options.find(Common.LABEL_COLUMN).orElse(EventFields.TYPE)))
        .orElse(recording.events());
  }

  static Path path(Recording recording) {
    if (recording instanceof Contents.FileRecording) {
      return ((Contents.FileRecording) recording).files().iterator().next();
    }
    throw new FracEegException(
        FracEegException.BAD_SETTING,
        "These labels go by the recording's file, and this data has none. Give a table of onset,"
            + " duration and label.");
  }

  /** The label file that lies beside a recording, if there is one. */
  public static Optional<Path> beside(Path recording) {
    String name = Disk.name(recording);
    String stem = Disk.stem(recording);
    Listing folder = Listing.around(recording);
    List<List<Path>> candidates =
        Arrays.asList(
            Stream.of(SUFFIXED, EDF_XML)
                .flatMap(
                    rule ->
                        fitting(folder, rule, name, stem, BIDS.matcher(stem).replaceFirst(""))
                            .stream())
                .distinct()
                .sorted()
                .collect(Collectors.toList()),
            stem.length() > 5 && stem.endsWith("-PSG")
                ? fitting(folder, SLEEP_EDF, stem.substring(0, stem.length() - 5))
                : Collections.emptyList(),
            folder.find(
                "prefixed labels",
                other -> key(PREFIXED, other.toLowerCase(Locale.ROOT)),
                Collections.singleton(stem.toLowerCase(Locale.ROOT))),
            fitting(folder, SUMMARY, ""));
    for (List<Path> found : candidates) {
      if (found.size() > 1) {
        throw new FracEegException(
            "badLabels",
            "Several label files lie beside the recording: "
                + Words.quoted(Disk.name(found.get(0)))
                + " and "
                + Words.quoted(Disk.name(found.get(1)))
                + ". Name one in labels.");
      } else if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Bids.sidecar(recording, "events.tsv");
  }

  /** The files whose names fit a pattern, with one of some texts as its first group. */
  private static List<Path> fitting(Listing folder, Pattern rule, String... keys) {
    return folder.find(rule.pattern(), name -> key(rule, name), Arrays.asList(keys));
  }

  private static Optional<String> key(Pattern rule, String name) {
    Matcher parts = rule.matcher(name);
    return parts.matches() ? Optional.of(parts.group(1)) : Optional.empty();
  }

  /**
   * Whether the labels come from a file of their own, which may have several columns, or from a
   * field of the events.
   */
  public static boolean isTabled(Recording recording, Options options) {
    return named(options).isPresent()
        || EventFields.of(recording)
            .filter(
                fields ->
                    fields.names().stream()
                        .anyMatch(options.find(Common.LABEL_COLUMN).orElse("")::equalsIgnoreCase))
            .isPresent()
        || (recording instanceof Contents.FileRecording && beside(path(recording)).isPresent());
  }
}
