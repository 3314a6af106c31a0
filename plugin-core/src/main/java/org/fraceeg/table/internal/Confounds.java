package org.fraceeg.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.provenance.internal.Comparability;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.recording.internal.scalp.References;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** What in a table can make states differ though their brains do not. */
public final class Confounds {
  private static final int MOST_NAMED = 5;

  /**
   * Two files are taken for copies only if so many of their values agree, and those are no round
   * numbers.
   */
  private static final int FEWEST_ALIKE = 2;

  private static final double ROUND = 1e-4;

  private Confounds() {}

  /**
   * The warnings for these features and states, the gravest first. Each row has the index of its
   * state, or −1.
   */
  public static List<Warning> of(
      Table table, List<String> features, List<String> states, int[] state) {
    Provenance analysed = Provenance.of(table.provenance());
    List<Warning> warnings = new ArrayList<>(Comparability.of(analysed));
    String[] codes = table.has("warnings") ? table.texts("warnings") : new String[0];
    int[] used = IntStream.range(0, codes.length).filter(row -> state[row] >= 0).toArray();
    Predicate<String> occurs =
        code ->
            warnings.stream().noneMatch(known -> known.code().equals(code))
                && Arrays.stream(used).anyMatch(row -> Codes.has(codes[row], code));
    // A table that has lost its settings.json still shows its lengths, and the codes that it was
    // given.
    if (occurs.test(Codes.SETTINGS_DIFFER)
        || (table.provenance().isEmpty() && lengthsDiffer(table, state))) {
      warnings.add(
          0,
          Advice.ONE_RATE.after(
              "The rows differ in rate, length or scales, which alone can make their numbers"
                  + " differ.",
              Advice.ONE_LENGTH));
    }
    if (occurs.test(Codes.UNITS_DIFFER)) {
      warnings.add(
          Advice.MICROVOLTS.after(
              "The channels are in different units, and some features depend on the unit.",
              Advice.WITHOUT_UNITS));
    }
    if (table.columns().stream().anyMatch(column -> column.unit().contains(Output.SIGNAL_UNIT))
        && features.stream()
            .noneMatch(name -> table.column(name).unit().contains(Output.SIGNAL_UNIT))) {
      warnings.removeIf(warning -> warning.code().equals(Codes.UNITS_DIFFER));
    }
    warnings.addAll(ofRecordings(table, features, state));
    Losses losses = new Losses();
    Arrays.stream(used)
        .forEach(row -> losses.add(states.get(state[row]), Codes.has(codes[row], Codes.ARTEFACT)));
    losses.warning().ifPresent(warnings::add);
    if (occurs.test(Codes.NOT_EEG)) {
      warnings.add(
          Advice.ANALYSE_ONLY_EEG.after(
              "Some channels are not EEG, and an effect in them is none of the brain."));
    }
    return Advice.under(analysed.taken(), warnings);
  }

  /** Recordings that differ in their reference, or do not differ at all. */
  private static List<Warning> ofRecordings(Table table, List<String> features, int[] state) {
    List<Warning> warnings = new ArrayList<>();
    if (!table.has("file") || !table.has("channel")) {
      return warnings;
    }
    Column files = table.column("file");
    Map<String, long[]> hashes = new HashMap<>();
    for (String feature : features) {
      Column column = table.column(feature);
      for (int row = 0; row < state.length; row++) {
        if (state[row] >= 0 && Double.isFinite(column.number(row))) {
          long[] hash = hashes.computeIfAbsent(files.text(row), file -> new long[2]);
          hash[0] = (hash[0] + Double.doubleToLongBits(column.number(row))) * 0x9E3779B97F4A7C15L;
          hash[0] ^= hash[0] >>> 29;
          hash[1] += Math.abs(Math.IEEEremainder(column.number(row), ROUND)) > ROUND / 1000 ? 1 : 0;
        }
      }
    }
    Provenance provenance = Provenance.of(table.provenance());
    Map<String, String> stated = provenance.references();
    Map<String, String> references = new HashMap<>();
    Map<String, String> fingerprints = new HashMap<>();
    SharedChannels.byFile(table)
        .forEach(
            (file, channels) -> {
              long[] hash = hashes.get(file);
              if (hash != null) {
                fingerprints.put(file, hash[1] < FEWEST_ALIKE ? "" : Long.toString(hash[0]));
                references.put(
                    file, stated.getOrDefault(file, References.ofNames(new ArrayList<>(channels))));
              }
            });
    if (!stated.isEmpty()
        || provenance.settings().map(settings -> settings.text("reference")).orElse("").isEmpty()) {
      References.differing(references).ifPresent(warnings::add);
    }
    duplicates(fingerprints).ifPresent(warnings::add);
    return warnings;
  }

  /** The warning for files that share a fingerprint. An empty one matches none. */
  public static Optional<Warning> duplicates(Map<String, String> fingerprints) {
    Map<String, List<String>> alike = new LinkedHashMap<>();
    fingerprints.keySet().stream()
        .sorted(NaturalOrder.OF_NAMES)
        .forEach(
            file ->
                alike
                    .computeIfAbsent(fingerprints.getOrDefault(file, ""), key -> new ArrayList<>())
                    .add(file));
    alike.remove("");
    List<String> sets =
        alike.values().stream()
            .filter(files -> files.size() > 1)
            .map(files -> Words.listed(files, MOST_NAMED))
            .collect(Collectors.toList());
    return sets.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Codes.DUPLICATE,
                "These files hold the same signal: "
                    + sets.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                    + (sets.size() > MOST_NAMED
                        ? "; and " + Words.count(sets.size() - MOST_NAMED, "further set")
                        : "")
                    + ". A test counts each copy as new evidence. Keep one of each, or find the"
                    + " recordings that were meant."));
  }

  private static boolean lengthsDiffer(Table table, int[] state) {
    if (!Stream.of("start_s", "end_s")
        .allMatch(name -> table.has(name) && table.column(name).isNumeric())) {
      return false;
    }
    double[] start = table.numbers("start_s");
    double[] end = table.numbers("end_s");
    double[] lengths =
        Vectors.of(start.length, row -> state[row] < 0 ? Double.NaN : end[row] - start[row]);
    return Vectors.max(lengths) > 1.05 * Vectors.min(lengths);
  }
}
