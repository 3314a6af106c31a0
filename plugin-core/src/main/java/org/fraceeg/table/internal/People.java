package org.fraceeg.table.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Table;

/** Who is in which state, and whether the states lie within people or between them. */
public final class People {
  /** So many people are named in a message. */
  public static final int MOST_NAMED = 20;

  private static final Pattern REPEATED =
      Pattern.compile("(?i)session|task|run|visit|time(point)?|phase|day|night");
  private static final Pattern BIDS = Pattern.compile("(.*/)?sub-[^/]+_(i?eeg|meg)\\.[^/]+");

  private final Options options;
  private final List<String> states;
  private final Optional<String> inference;
  private final Map<String, BitSet> had = new TreeMap<>(NaturalOrder.OF_NAMES);

  /** Whether something besides the ids shows that they mean the same people in all states. */
  private final boolean certain;

  private final boolean repeats;

  /**
   * Takes the people from the rows that have a state.
   *
   * @param state for each row the index of its state, or −1
   */
  public People(Table table, Options options, List<String> states, int[] state) {
    this.options = options;
    this.states = states;
    Layout layout = new Layout(table, options);
    Optional<Identities> identities = layout.identities();
    inference = identities.flatMap(Identities::inference);
    String[] files = layout.optional("file");
    String[] ids = identities.map(Identities::ids).orElse(files);
    Map<String, BitSet> ofPeople = new HashMap<>();
    Map<String, BitSet> ofFiles = new HashMap<>();
    for (int row = 0; row < state.length; row++) {
      if (state[row] >= 0) {
        ofPeople.computeIfAbsent(ids[row], id -> new BitSet()).set(state[row]);
        ofFiles.computeIfAbsent(files[row], file -> new BitSet()).set(state[row]);
      }
    }
    had.putAll(ofPeople);
    repeats = ofFiles.size() > had.values().stream().mapToInt(BitSet::cardinality).sum();
    certain =
        options.isGiven(Layout.PAIRED)
            || inference.isPresent()
            || isRepeated(options.get(Layout.BY))
            || ofFiles.values().stream().anyMatch(own -> own.cardinality() > 1)
            || ofFiles.keySet().stream().allMatch(file -> BIDS.matcher(file).matches());
  }

  /** Whether a column's name says that one person has several of its values. */
  static boolean isRepeated(String column) {
    return REPEATED.matcher(column).matches();
  }

  private List<String> those(Predicate<BitSet> test) {
    return had.entrySet().stream()
        .filter(person -> test.test(person.getValue()))
        .map(Map.Entry::getKey)
        .collect(Collectors.toList());
  }

  private List<String> inBoth(int first, int second) {
    return those(own -> own.get(first) && own.get(second));
  }

  /** The people who have a state. */
  public List<String> in(int state) {
    return those(own -> own.get(state));
  }

  public int count() {
    return had.size();
  }

  /** Whether two states are compared within people. */
  public boolean arePaired(int first, int second) {
    int both = inBoth(first, second).size();
    return options.find(Layout.PAIRED).map(paired -> paired && both > 0).orElse(both >= 2);
  }

  /** Whether there are several people, and each is compared with themself in every state. */
  public boolean haveAllStates() {
    return count() > 1
        && arePaired(0, 1)
        && those(own -> own.cardinality() < states.size()).isEmpty();
  }

  /**
   * Names those whom a test leaves out or counts twice.
   *
   * @throws FracEegException if it is doubtful whether equal ids are the same people
   */
  public List<Warning> check() {
    List<Warning> warnings = new ArrayList<>();
    for (int s = 0; s < states.size(); s++) {
      if (states.size() > 2
          && in(s).size() == 1
          && those(own -> own.cardinality() > 1).isEmpty()
          && count() > 2 * states.size()) {
        warnings.add(
            Advice.JOIN_STATES.after(
                Words.quoted(in(s).get(0))
                    + " is alone in "
                    + Words.quoted(states.get(s))
                    + ", and so in no test. That may be another state, misspelt."));
      }
    }
    for (int s = 1; s < states.size(); s++) {
      int other = s;
      List<String> both = inBoth(0, s);
      List<String> single = those(own -> own.get(0) != own.get(other));
      String pair = Words.quoted(states.get(0)) + " and " + Words.quoted(states.get(s));
      if (arePaired(0, s) && !single.isEmpty()) {
        if (!certain && looksLikeNumbering(both, single)) {
          throw new FracEegException(
              "badDesign",
              both.size()
                  + " ids occur in both "
                  + pair
                  + ", and "
                  + single.size()
                  + " in only one ("
                  + Words.listed(single, MOST_NAMED)
                  + "). If equal ids are the same people, set paired to true, which leaves the"
                  + " others out. If each state numbers its own people, set paired to false.");
        }
        warnings.add(
            new Warning(
                Codes.PEOPLE_LEFT_OUT,
                "The paired test of "
                    + pair
                    + " takes "
                    + Words.people(both.size())
                    + ". It leaves out "
                    + Words.listed(single, MOST_NAMED)
                    + ", with values in only one of the two."));
      } else if (!arePaired(0, s)
          && !options.isGiven(Layout.PAIRED)
          && !both.isEmpty()
          && !single.isEmpty()) {
        warnings.add(
            new Warning(
                "countedTwice",
                Words.quoted(both.get(0))
                    + " is in both "
                    + pair
                    + ", which are otherwise different people, and counts in each. Check that"
                    + " id."));
      }
    }
    return warnings;
  }

  /**
   * People who drop out are few and scattered. Those of a larger group all come after the last
   * shared id.
   */
  private static boolean looksLikeNumbering(List<String> both, List<String> single) {
    return single.size() >= 2
        && (2 * single.size() > both.size()
            || NaturalOrder.OF_NAMES.compare(both.get(both.size() - 1), single.get(0)) < 0);
  }

  /** Who is compared with whom, as the start of a sentence. */
  public String description() {
    List<String> counted = new ArrayList<>();
    List<String> quoted = new ArrayList<>();
    boolean apart = IntStream.range(1, states.size()).noneMatch(s -> arePaired(0, s));
    for (int s = 0; s < states.size(); s++) {
      quoted.add(Words.quoted(states.get(s)));
      counted.add(
          in(s).size()
              + (apart && !Cells.isNumber(states.get(s))
                  ? " " + Words.printable(states.get(s))
                  : " in " + quoted.get(s)));
    }
    String text;
    if (those(own -> own.cardinality() < states.size()).isEmpty() && (!apart || count() == 1)) {
      text =
          Words.people(count())
              + (count() == 1 ? ", in " : ", each in ")
              + Words.listed(quoted, MOST_NAMED);
    } else if (apart) {
      text =
          Words.listed(counted, MOST_NAMED)
              + (those(own -> own.cardinality() > 1).isEmpty()
                  ? ", different people"
                  : ", tested as different people");
    } else {
      text =
          Words.people(count())
              + " ("
              + Words.listed(counted, MOST_NAMED)
              + "), paired where they have both states";
    }
    return text + (repeats ? ", some with several recordings in a state, which count as one" : "");
  }

  /** The way out, where only their ids say that people are the same. */
  public Optional<String> assumption() {
    return certain || !arePaired(0, 1)
        ? Optional.empty()
        : Optional.of(
            "Equal ids are taken for one person. If each state numbers its own people, set paired"
                + " to false.");
  }

  /** What was inferred about the ids, if anything. */
  public Optional<String> inference() {
    return inference;
  }
}
