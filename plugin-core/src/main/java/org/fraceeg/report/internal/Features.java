package org.fraceeg.report.internal;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.table.Table;

/** Names the features of one table, with the units that it gives them. */
final class Features {
  private final Table table;
  private final String signalUnit;

  Features(Table table) {
    this.table = table;
    List<String> units =
        Provenance.of(table.provenance()).inForce().stream()
            .filter(InForce::isEeg)
            .map(InForce::unit)
            .distinct()
            .collect(Collectors.toList());
    signalUnit = units.size() == 1 ? units.get(0) : "";
  }

  /** A feature's name and unit, for an axis. */
  String axis(String feature) {
    return FeatureNames.withUnit(
        feature, table.has(feature) ? table.column(feature).unit() : "", signalUnit);
  }

  /** Some features within a sentence; of many, the first few. */
  static String listed(Collection<String> features, int most) {
    return Words.listed(
        features.stream().map(FeatureNames::inSentence).collect(Collectors.toList()), most);
  }

  /** The title of the method or the variant whose columns begin with a name. */
  static String method(String name) {
    return Catalogue.methods().stream()
        .filter(method -> method.name().equals(name))
        .map(Method::title)
        .findFirst()
        .orElse(name);
  }
}
