package org.fraceeg.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.provenance.internal.Comparability;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.table.Table;

/** What in a table can make states differ though their brains do not. */
public final class Confounds {
  private Confounds() {}

  /**
   * The warnings for these features and states, the gravest first. Each row has the index of its
   * state, or −1.
   */
  public static List<Warning> of(
      Table table, List<String> features, List<String> states, int[] state) {
    List<Warning> warnings = new ArrayList<>(Comparability.of(Provenance.of(table.provenance())));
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
          new Warning(
              Codes.SETTINGS_DIFFER,
              "The rows differ in rate, length or scales, which alone can make their numbers"
                  + " differ. Analyse with preset eeg and an epoch."));
    }
    if (occurs.test(Codes.UNITS_DIFFER)) {
      warnings.add(
          new Warning(
              Codes.UNITS_DIFFER,
              "The channels are in different units, and some features depend on the unit. Set unit"
                  + " to uV, as preset eeg does."));
    }
    if (table.columns().stream().anyMatch(column -> column.unit().contains(Output.SIGNAL_UNIT))
        && features.stream()
            .noneMatch(name -> table.column(name).unit().contains(Output.SIGNAL_UNIT))) {
      warnings.removeIf(warning -> warning.code().equals(Codes.UNITS_DIFFER));
    }
    Losses losses = new Losses();
    Arrays.stream(used)
        .forEach(row -> losses.add(states.get(state[row]), Codes.has(codes[row], Codes.ARTEFACT)));
    losses.warning().ifPresent(warnings::add);
    if (occurs.test(Codes.NOT_EEG)) {
      warnings.add(
          new Warning(
              Codes.NOT_EEG,
              "Some channels are not EEG, and an effect in them is none of the brain. Analyse with"
                  + " types eeg."));
    }
    return warnings;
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
