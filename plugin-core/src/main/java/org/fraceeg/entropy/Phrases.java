package org.fraceeg.entropy;

import java.util.stream.IntStream;

/**
 * Parses bits as Lempel and Ziv do, in linear time: a suffix automaton knows where each word first
 * occurs.
 */
final class Phrases {
  private final int[] next;
  private final int[] link;
  private final int[] longest;
  private final int[] firstEnd;
  private int states = 1;

  private Phrases(int[] bits) {
    link = new int[2 * bits.length + 1];
    next = new int[2 * link.length];
    longest = new int[link.length];
    firstEnd = new int[link.length];
    link[0] = -1;
    int last = 0;
    for (int bit : bits) {
      last = extend(last, bit);
    }
  }

  private int extend(int last, int bit) {
    int added = states++;
    longest[added] = longest[last] + 1;
    firstEnd[added] = longest[added];
    int state = last;
    for (; state >= 0 && next[2 * state + bit] == 0; state = link[state]) {
      next[2 * state + bit] = added;
    }
    int target = state < 0 ? 0 : next[2 * state + bit];
    link[added] = target;
    if (state >= 0 && longest[target] != longest[state] + 1) {
      int copy = states++;
      longest[copy] = longest[state] + 1;
      firstEnd[copy] = firstEnd[target];
      link[copy] = link[target];
      System.arraycopy(next, 2 * target, next, 2 * copy, 2);
      for (; state >= 0 && next[2 * state + bit] == target; state = link[state]) {
        next[2 * state + bit] = copy;
      }
      link[target] = copy;
      link[added] = copy;
    }
    return added;
  }

  /**
   * The length up to the end of each phrase. A phrase ends with the first bit that makes it new.
   */
  static int[] ends(int[] bits) {
    Phrases words = new Phrases(bits);
    IntStream.Builder ends = IntStream.builder();
    int state = 0;
    for (int i = 0; i < bits.length; i++) {
      state = words.next[2 * state + bits[i]];
      if (words.firstEnd[state] > i || i == bits.length - 1) {
        ends.add(i + 1);
        state = 0;
      }
    }
    return ends.build().toArray();
  }
}
