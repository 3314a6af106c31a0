package org.fraceeg.provenance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Remedy;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Whether rows that were computed apart mean the same, from what was in force for each kind of
 * them.
 */
public final class Comparability {

  /** Lengths and scales within this ratio count as equal. */
  private static final double SLACK = 1.05;

  private Comparability() {}

  /** The warnings for a table of this provenance. */
  public static List<Warning> of(Provenance provenance) {
    return Advice.under(provenance.taken(), of(provenance.inForce(), provenance.differing()));
  }

  /** The warnings for rows of these kinds that were analysed with these settings, by name. */
  public static List<Warning> of(List<InForce> kinds, Map<String, ?> settings) {
    return Advice.under(settings, of(kinds, ""));
  }

  private static List<Warning> of(List<InForce> all, String differing) {
    List<InForce> kinds = all.stream().filter(InForce::isEeg).collect(Collectors.toList());
    List<Warning> warnings = new ArrayList<>();
    if (!differing.isEmpty()) {
      warnings.add(
          new Warning(
              Codes.SETTINGS_DIFFER,
              "The rows were analysed with different settings ("
                  + differing
                  + "), which alone can make them differ. Analyse all recordings with the same."));
    } else {
      differences(kinds).ifPresent(warnings::add);
    }
    List<String> units =
        kinds.stream()
            .map(InForce::unit)
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .collect(Collectors.toList());
    if (units.size() > 1) {
      warnings.add(
          Advice.MICROVOLTS.after(
              "The channels are in different units ("
                  + Words.printable(String.join(", ", units))
                  + "), and some features depend on the unit.",
              Advice.WITHOUT_UNITS));
    }
    return warnings;
  }

  private static double seconds(InForce kind, double samples) {
    return Double.isNaN(kind.rate()) ? samples : samples / kind.rate();
  }

  private static Optional<Warning> differences(List<InForce> kinds) {
    double[] rates = kinds.stream().mapToDouble(kind -> kind.rate()).toArray();
    double[] lengths = kinds.stream().mapToDouble(kind -> seconds(kind, kind.samples())).toArray();
    boolean timed = Statistics.finite(rates).length > 0;
    List<String> found = new ArrayList<>();
    List<Remedy> remedies = new ArrayList<>();
    if (differ(rates, 1.001)) {
      found.add("sampling rate (" + span(rates) + " Hz)");
      remedies.add(Advice.ONE_RATE.to(Words.rounded(Vectors.min(rates), 6)));
    }
    if (differ(lengths, SLACK)) {
      found.add("length (" + span(lengths) + (timed ? " s)" : " samples)"));
      remedies.add(
          timed
              ? Advice.ONE_LENGTH.to(Math.min(30, Math.max(1, Math.floor(Vectors.min(lengths)))))
              : Advice.ONE_LENGTH.remedy());
    }
    if (scalesDiffer(kinds)) {
      found.add("their scales in seconds");
      if (remedies.isEmpty()) {
        remedies.add(Advice.ONE_RANGE.remedy());
      }
    }
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Codes.SETTINGS_DIFFER,
                "The rows differ in "
                    + String.join(" and in ", found)
                    + ", which alone can make their numbers differ.",
                remedies));
  }

  private static boolean scalesDiffer(List<InForce> kinds) {
    return kinds.stream()
        .flatMap(kind -> kind.methods().stream())
        .distinct()
        .anyMatch(
            method ->
                IntStream.range(0, 2)
                    .anyMatch(
                        end ->
                            differ(
                                kinds.stream()
                                    .mapToDouble(
                                        kind ->
                                            kind.scales(method)
                                                .map(range -> seconds(kind, range[end]))
                                                .orElse(Double.NaN))
                                    .toArray(),
                                SLACK)));
  }

  private static boolean differ(double[] values, double ratio) {
    return values.length > 1 && Vectors.max(values) > ratio * Vectors.min(values);
  }

  private static String span(double[] values) {
    return Words.rounded(Vectors.min(values), 5) + " to " + Words.rounded(Vectors.max(values), 5);
  }
}
