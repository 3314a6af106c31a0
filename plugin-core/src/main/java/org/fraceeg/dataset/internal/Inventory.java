package org.fraceeg.dataset.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.design.Design;
import org.fraceeg.dataset.internal.design.PatternOffer;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.recording.internal.scalp.References;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The account of every file of a dataset: what it holds, or why it is not used. It is stored with a
 * job, as JSON.
 */
public final class Inventory {
  private static final List<String> OWN =
      Arrays.asList(
          "used",
          "reason",
          "srate",
          "minutes",
          "channels",
          "reference",
          "filters",
          "drift",
          "blinks",
          "muscle");

  /** What each recording that opened has shown. */
  final Map<String, RecordingFacts> facts = new LinkedHashMap<>();

  /** The recordings that did not open, each with its reason. */
  final Map<String, String> unreadable = new LinkedHashMap<>();

  /** Files that may be recordings and are not analysed, each with its reason. */
  final Map<String, String> leftOut = new LinkedHashMap<>();

  /** Files that are no recordings, each with its reason. */
  final Map<String, String> others = new LinkedHashMap<>();

  /** For a recording with a file for each channel, their names. */
  final Map<String, String> parts = new HashMap<>();

  /** What was inferred, in sentences. */
  final List<String> notes = new ArrayList<>();

  private final List<Warning> ofDesign = new ArrayList<>();
  private boolean referencedAnew;

  /** That of recordings which were not looked at. */
  Inventory(Design design) {
    leftOut.putAll(design.leftOut());
    notes.addAll(design.notes());
    ofDesign.addAll(design.warnings());
  }

  Inventory(
      Design design,
      Survey survey,
      List<RecordingSource> sources,
      @Nullable FileSearch search,
      Settings settings) {
    this(design);
    for (String name : design.names()) {
      Optional.ofNullable(survey.facts.get(name)).ifPresent(own -> facts.put(name, own));
      Optional.ofNullable(survey.faults.get(name))
          .ifPresent(fault -> unreadable.put(name, String.valueOf(fault.getMessage())));
    }
    sources.forEach(source -> parts.put(source.name(), String.join(" ", source.parts().keySet())));
    if (search != null) {
      leftOut.putAll(search.leftOut);
      others.putAll(search.others);
      if (!settings.find(Common.NAMES).isPresent() && !design.columns().contains("subject")) {
        notes.add(PatternOffer.sentence(new ArrayList<>(facts.keySet())).trim());
      }
    }
    long numbered =
        facts.values().stream()
            .filter(own -> own.numbered && !own.standIns.contains("ch1"))
            .count();
    if (numbered > 0 && !new ReadOptions(settings.general()).header().isPresent()) {
      notes.add(
          "The first row of "
              + Words.count(numbered, "file")
              + " numbers the columns, and is taken for a header. If it is a sample, set header to"
              + " false.");
    }
    notes.remove("");
    referencedAnew = settings.find(Preprocessing.REFERENCE).isPresent();
  }

  private Inventory(Inventory other) {
    facts.putAll(other.facts);
    unreadable.putAll(other.unreadable);
    leftOut.putAll(other.leftOut);
    others.putAll(other.others);
    parts.putAll(other.parts);
    notes.addAll(other.notes);
    ofDesign.addAll(other.ofDesign);
    referencedAnew = other.referencedAnew;
  }

  /** This account with some more recordings left out, each with its reason. */
  Inventory without(Map<String, String> reasons) {
    Inventory next = new Inventory(this);
    next.facts.keySet().removeAll(reasons.keySet());
    next.leftOut.putAll(reasons);
    return next;
  }

  /** This account once some recordings have failed, or are sure to, each with its reason. */
  public Inventory failing(Map<String, String> reasons) {
    Inventory next = new Inventory(this);
    next.facts.keySet().removeAll(reasons.keySet());
    next.unreadable.putAll(reasons);
    return next;
  }

  /** The recordings that are used, by name. */
  public Map<String, RecordingFacts> facts() {
    return Collections.unmodifiableMap(facts);
  }

  /** The design of the recordings that are used. */
  public Design used(Design design) {
    return design.without(unreadable);
  }

  /** Reasons to doubt that the recordings are what the design says, the gravest first. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(ofDesign);
    warnings.addAll(Doubts.of(facts));
    References.differing(references()).ifPresent(warnings::add);
    warnings.sort(Codes.byGravity(Warning::code));
    return warnings;
  }

  /** Each recording's reference, if they differ and the analysis leaves them so; else nothing. */
  public Map<String, String> references() {
    Map<String, String> all = new TreeMap<>();
    facts.forEach((name, own) -> all.put(name, own.reference));
    Set<String> kinds = new HashSet<>(all.values());
    return kinds.size() < 2 || (referencedAnew && !kinds.contains("bipolar"))
        ? Collections.emptyMap()
        : all;
  }

  /**
   * The places that the recordings' own tables give their electrodes, as the setting locations
   * takes them.
   */
  public List<String> locations() {
    return facts.values().stream()
        .flatMap(own -> own.locations.stream())
        .collect(
            Collectors.groupingBy(
                place -> place.replaceFirst("=[^=]*$", ""), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(places -> NaturalOrder.commonest(places.stream()).orElse(""))
        .collect(Collectors.toList());
  }

  /** recordings.csv: a row for each recording, and then for each other file. */
  public Table table(Design design) {
    return table(design, Collections.emptyMap());
  }

  /** The same with the blinks a minute and the share of muscle of the recordings that have them. */
  public Table table(Design design, Map<String, double[]> artefacts) {
    Map<String, String> reasons = new LinkedHashMap<>();
    design.names().forEach(name -> reasons.put(name, unreadable.getOrDefault(name, "")));
    reasons.putAll(new TreeMap<>(leftOut));
    reasons.putAll(others);
    Rows rows = new Rows();
    List<String> columns = design.columns();
    reasons.forEach(
        (name, reason) -> {
          Rows.Row row =
              rows.add("file", name, "used", Boolean.toString(reason.isEmpty()), "reason", reason);
          RecordingFacts own = facts.get(name);
          // A column of the design that is named like one of ours keeps its cells under a longer
          // name.
          columns.forEach(
              column ->
                  row.put(
                      OWN.contains(column) ? "design_" + column : column,
                      design.row(name).getOrDefault(column, "")));
          row.put("srate", own == null ? Double.NaN : own.rate)
              .put("minutes", own == null || Double.isNaN(own.rate) ? Double.NaN : own.length / 60)
              .put("channels", own == null ? Double.NaN : own.channels.size())
              .put("reference", own == null ? "" : own.reference)
              .put("filters", own == null ? "" : own.filters)
              .put("drift", own == null ? Double.NaN : own.drift);
          double[] counts = artefacts.getOrDefault(name, new double[] {Double.NaN, Double.NaN});
          row.put("blinks", counts[0]).put("muscle", counts[1]);
          if (!parts.getOrDefault(name, "").isEmpty()) {
            row.put("channel_files", parts.getOrDefault(name, ""));
          }
        });
    return rows.table();
  }
}
