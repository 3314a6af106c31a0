package org.fraceeg.dataset.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.design.Design;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.NumericColumn;
import org.fraceeg.table.internal.People;
import org.fraceeg.table.internal.SharedChannels;

/** What was understood of a dataset, in a few lines that a scientist can check. */
public final class Understanding {
  public static final String TITLE = "What was understood";

  private static final int MOST_CHANNELS = 24;
  private static final int MOST_NAMED = 3;
  private static final int MOST_REASONS = 4;
  private static final int MOST_LEVELS = 6;

  private final Design whole;
  private final Design design;
  private final Inventory inventory;
  private final Collection<RecordingFacts> facts;
  private final List<String> question = new ArrayList<>();
  private final List<Warning> warnings;
  private String who;
  private String factor = "";

  /** It speaks of recordings and subjects, until {@link #of(People, String)} says more. */
  public Understanding(Design design, Inventory inventory) {
    this.whole = design;
    this.design = inventory.used(design);
    this.inventory = inventory;
    this.facts = inventory.facts.values();
    this.warnings = inventory.warnings();
    who =
        design.columns().contains("subject") ? " of " + Words.people(values("subject").size()) : "";
  }

  /**
   * That of a dataset of which nothing is asked yet. It describes the people by the design's
   * likeliest factor.
   */
  public static Understanding ofDataset(Design design, Inventory inventory) {
    Understanding all = new Understanding(design, inventory);
    String by = all.design.usualFactor();
    if (all.design.columns().contains(by) && all.design.columns().contains("subject")) {
      Table files = all.design.table();
      Options options = Options.of(Arrays.asList(Layout.BY, Layout.SUBJECT)).with(Layout.BY, by);
      try {
        Layout layout = new Layout(files, options);
        all.of(
            new People(files, options, layout.states(), layout.stateOfRows(layout.states())), by);
      } catch (FracEegException e) {
        all.factor = ""; // An analysis needs neither states nor a subject for every file.
      }
    }
    return all;
  }

  /** As {@link #ofDataset}, with the methods and epochs of an analysis. */
  public static Understanding ofAnalysis(Design design, Inventory inventory, Settings settings) {
    return ofDataset(design, inventory)
        .asking(
            "The methods are "
                + Words.listed(Catalogue.names(settings.methods()), MOST_CHANNELS)
                + ", "
                + settings
                    .find(Common.EPOCH)
                    .map(epoch -> "in epochs of " + Words.rounded(epoch, 6) + " s.")
                    .orElse("on each channel whole."));
  }

  /**
   * As {@link #ofAnalysis(Design, Inventory, Settings)}, from a look at some inputs that keeps
   * nothing.
   */
  public static Understanding ofAnalysis(Inputs inputs, Settings settings, Progress progress) {
    Dataset dataset = Dataset.of(inputs, settings, Memory.NONE, progress);
    return ofAnalysis(dataset.design(), dataset.foreseen(settings), settings);
  }

  /** Says who is in which state of a column. */
  public Understanding of(People people, String column) {
    who = ": " + people.description();
    factor = column;
    people.inference().ifPresent(question::add);
    people.assumption().ifPresent(question::add);
    return this;
  }

  /** Adds a sentence on what is done. */
  public Understanding asking(String sentence) {
    question.add(sentence);
    return this;
  }

  public Understanding warning(List<Warning> more) {
    warnings.addAll(more);
    return this;
  }

  /** Says the lines and the warnings to whoever follows the progress. */
  public void sayTo(Progress progress) {
    lines().forEach(line -> Listener.say(progress, line));
    warnings.forEach(warning -> Listener.say(progress, "Warning " + warning));
  }

  /** The lines, the warnings and the table of all files. */
  public Findings findings() {
    FindingsDraft draft =
        new FindingsDraft(TITLE).warn(warnings).put("recordings", inventory.table(whole));
    lines().forEach(draft::note);
    return draft.findings();
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    Map<String, String> lost = new LinkedHashMap<>(inventory.unreadable);
    lost.putAll(inventory.leftOut);
    lines.add(
        Words.count(design.names().size(), "recording")
            + who
            + (facts.isEmpty() ? "" : "; " + signals() + "; " + lengths())
            + (lost.isEmpty() ? "" : "; " + Words.count(lost.size(), "file") + " left out")
            + ".");
    lines.addAll(question);
    if (!facts.isEmpty()) {
      lines.add(channels());
    }
    List<String> columns =
        design.columns().stream()
            .filter(column -> !column.equals("subject") && !column.equals(factor))
            .map(this::column)
            .collect(Collectors.toList());
    if (!columns.isEmpty()) {
      lines.add(
          "The design "
              + (factor.isEmpty() ? "" : "also ")
              + "has "
              + Words.listed(columns, 2 * MOST_LEVELS)
              + ".");
    }
    Map<String, List<String>> reasons = new LinkedHashMap<>();
    lost.forEach(
        (name, reason) -> reasons.computeIfAbsent(reason, key -> new ArrayList<>()).add(name));
    reasons.entrySet().stream()
        .limit(MOST_REASONS)
        .forEach(
            reason ->
                lines.add(
                    "Left out: "
                        + Words.listed(reason.getValue(), MOST_NAMED)
                        + ". "
                        + Words.printable(reason.getKey())));
    if (reasons.size() > MOST_REASONS) {
      lines.add("recordings.csv has the reasons for the other files.");
    }
    if (!inventory.others.isEmpty()) {
      lines.add(
          "Passed over, as not recordings: "
              + Words.listed(inventory.others.keySet(), MOST_NAMED)
              + ".");
    }
    lines.addAll(inventory.notes);
    return lines;
  }

  private Set<String> values(String column) {
    return design.names().stream()
        .map(name -> design.row(name).getOrDefault(column, ""))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.toCollection(() -> new TreeSet<>(NaturalOrder.OF_NAMES)));
  }

  private String column(String name) {
    Set<String> values = values(name);
    String[] cells = values.toArray(new String[0]);
    NumericColumn judged =
        new NumericColumn(
            name, cells, cells, Options.of(Collections.singletonList(Common.MISSING)));
    double[] numbers = Statistics.finite(values.stream().mapToDouble(judged::value).toArray());
    return name
        + " ("
        + (values.isEmpty()
            ? "empty"
            : numbers.length > MOST_LEVELS ? span(numbers) : Words.listed(values, MOST_LEVELS))
        + ")";
  }

  private static String span(double[] values) {
    String low = Words.rounded(Vectors.min(values), 4);
    String high = Words.rounded(Vectors.max(values), 4);
    return low.equals(high) ? low : low + " to " + high;
  }

  private double[] each(ToDoubleFunction<RecordingFacts> fact) {
    return facts.stream().mapToDouble(fact).toArray();
  }

  private String signals() {
    String count = span(each(own -> own.channels.size()));
    double[] rates = Statistics.finite(each(own -> own.rate));
    return count
        + (count.equals("1") ? " channel" : " channels")
        + (rates.length == 0 ? "" : " at " + span(rates) + " Hz")
        + (rates.length == facts.size()
            ? ""
            : ", with no sampling rate"
                + (rates.length == 0 ? "" : " in " + (facts.size() - rates.length)));
  }

  private String lengths() {
    boolean timed = facts.stream().allMatch(own -> own.rate > 0);
    double[] lengths =
        each(own -> timed || Double.isNaN(own.rate) ? own.length : own.length * own.rate);
    boolean minutes = timed && Vectors.min(lengths) >= 60;
    return span(Vectors.map(lengths, length -> minutes ? Math.round(length / 6) / 10.0 : length))
        + (minutes ? " min" : timed ? " s" : " samples")
        + (facts.size() > 1 ? " each" : "");
  }

  private String channels() {
    Map<String, List<String>> spellings = new LinkedHashMap<>();
    Map<String, String> keys = new HashMap<>();
    facts.forEach(
        own ->
            own.channels.forEach(
                name ->
                    spellings
                        .computeIfAbsent(
                            keys.computeIfAbsent(name, SharedChannels::key),
                            key -> new ArrayList<>())
                        .add(name)));
    List<String> common = new ArrayList<>();
    List<String> rarer = new ArrayList<>();
    for (List<String> names : spellings.values()) {
      String name = Electrodes.bare(names.get(0));
      if (names.size() >= facts.size()) {
        common.add(name);
      } else {
        rarer.add(name + " (in " + names.size() + ")");
      }
    }
    return (common.isEmpty()
            ? "No channel is in all recordings."
            : (common.size() == 1 ? "The channel is " : "The channels are ")
                + Words.listed(common, MOST_CHANNELS)
                + ".")
        + (rarer.isEmpty()
            ? ""
            : " Only some recordings have " + Words.listed(rarer, MOST_LEVELS) + ".");
  }
}
