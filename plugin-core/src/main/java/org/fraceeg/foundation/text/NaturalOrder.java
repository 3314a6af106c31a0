package org.fraceeg.foundation.text;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Orders names as people do: S2 before S10, whatever their letter case and leading zeros. */
public final class NaturalOrder {
  /** Names that are equal in that sense go by their letters, so the order is total. */
  public static final Comparator<String> OF_NAMES =
      ((Comparator<String>) NaturalOrder::compare).thenComparing(Comparator.naturalOrder());

  private NaturalOrder() {}

  private static int compare(String a, String b) {
    int i = 0;
    int k = 0;
    while (i < a.length() && k < b.length()) {
      int endA = endOfDigits(a, i);
      int endB = endOfDigits(b, k);
      boolean numbers = endA > i && endB > k;
      int order =
          numbers
              ? new BigInteger(a.substring(i, endA)).compareTo(new BigInteger(b.substring(k, endB)))
              : Character.toLowerCase(a.charAt(i)) - Character.toLowerCase(b.charAt(k));
      if (order != 0) {
        return order;
      }
      i = numbers ? endA : i + 1;
      k = numbers ? endB : k + 1;
    }
    return Integer.compare(a.length() - i, b.length() - k);
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  /** The value that occurs most often; of several such, the first in this order. */
  public static Optional<String> commonest(Stream<String> values) {
    return values
        .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
        .entrySet()
        .stream()
        .min(
            Comparator.comparing((Map.Entry<String, Long> entry) -> -entry.getValue())
                .thenComparing(Map.Entry::getKey, OF_NAMES))
        .map(Map.Entry::getKey);
  }
}
