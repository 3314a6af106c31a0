package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.fraceeg.foundation.parameter.Options;

/** Two states that are compared, by their indices. */
final class StatePair {
  final int state;
  final int reference;
  final boolean paired;

  private StatePair(int state, int reference, boolean paired) {
    this.state = state;
    this.reference = reference;
    this.paired = paired;
  }

  /**
   * Each of so many states against the first or, if the options say so, against every earlier one.
   */
  static List<StatePair> of(int states, Options options, BiPredicate<Integer, Integer> paired) {
    List<StatePair> pairs = new ArrayList<>();
    int references = options.get(ComparisonOptions.PAIRWISE) ? states - 1 : 1;
    for (int reference = 0; reference < references; reference++) {
      for (int state = reference + 1; state < states; state++) {
        pairs.add(new StatePair(state, reference, paired.test(reference, state)));
      }
    }
    return pairs;
  }
}
