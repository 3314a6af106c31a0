package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.inference.internal.Redundancy;
import org.fraceeg.inference.internal.SubjectMeans;

/** Some effects, of which those that say the same as a stronger one are only named beside it. */
final class DistinctEffects {
  private final Map<Effect, List<String>> alike = new LinkedHashMap<>();

  /** Takes the effects from the strongest down. */
  DistinctEffects(List<Effect> effects, Compare comparison) {
    Redundancy redundancy =
        effects.size() < 2 || !comparison.hasSubjects()
            ? null
            : new Redundancy(
                comparison.features(),
                SubjectMeans.of(comparison.features(), comparison.options()));
    for (Effect effect : effects) {
      Effect leader =
          redundancy == null || !redundancy.isTelling()
              ? null
              : alike.keySet().stream()
                  .filter(
                      earlier ->
                          earlier.contrast().equals(effect.contrast())
                              && redundancy.areAlike(earlier.feature(), effect.feature()))
                  .findFirst()
                  .orElse(null);
      if (leader == null) {
        alike.put(effect, new ArrayList<>());
      } else {
        alikeTo(leader).add(effect.feature());
      }
    }
  }

  List<Effect> leaders() {
    return new ArrayList<>(alike.keySet());
  }

  /** The features that say the same as a leader. */
  List<String> alikeTo(Effect leader) {
    return Objects.requireNonNull(alike.get(leader));
  }
}
