package org.fraceeg.recording.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.recording.Channel;

/** Reads the filters that a file tells of in free text. */
public final class StatedFilters {
  private static final String NUMBER = "\\d{1,6}(?:\\.\\d{1,9})?";
  private static final Pattern NOTCH =
      Pattern.compile(
          "(?i)\\b(?:NF?|RF|notch(?: ?filter)?)\\s*[:=]?\\s*((?:"
              + NUMBER
              + "\\s*(?:Hz)?[\\s,;/&+-]*){1,16})");
  private static final Pattern RANGE =
      Pattern.compile("(" + NUMBER + ")(?:\\s*-\\s*(" + NUMBER + "))?");
  private static final Pattern CALL =
      Pattern.compile(
          "(?m)^[^%\\n"
              + "]*?\\bpop_(eegfiltnew|eegfilt|iirfilt|firws|firpm)\\s*\\(\\s*EEG\\s*,([^)\\n"
              + "]*)\\)");

  /** No mains is slower, so that a smaller number is a code, such as 1 for "on". */
  private static final double LOWEST_NOTCH = 10;

  private StatedFilters() {}

  /**
   * The notches of a list such as "50", "[50, 100]" or "48-52", as {@link Channel#notched} takes
   * them.
   */
  public static double[] notches(String list) {
    DoubleStream.Builder edges = DoubleStream.builder();
    for (Matcher found = RANGE.matcher(list); found.find(); ) {
      double low = Cells.number(found.group(1));
      if (low >= LOWEST_NOTCH) {
        edges.add(low).add(found.group(2) == null ? low : Cells.number(found.group(2)));
      }
    }
    return edges.build().toArray();
  }

  /** The notches in EDF's field on filters, such as "HP:0.1Hz LP:75Hz N:50Hz". */
  public static double[] notchesInField(String field) {
    StringBuilder lists = new StringBuilder();
    for (Matcher found = NOTCH.matcher(field); found.find(); ) {
      lists.append(found.group(1)).append(' ');
    }
    return notches(lists.toString());
  }

  /** What the calls in EEG.history, of EEGLAB's filters on all channels, do to a channel. */
  public static UnaryOperator<Channel> ofEeglab(String history) {
    List<UnaryOperator<Channel>> steps = new ArrayList<>();
    for (Matcher call = CALL.matcher(history); call.find(); ) {
      String arguments = call.group(2).toLowerCase(Locale.ROOT);
      if (!arguments.matches(".*'(channels|chantype)'\\s*,(?!\\s*(\\[\\s*]|\\{\\s*})).*")) {
        steps.add(
            call.group(1).startsWith("fir")
                ? designed(arguments)
                : basic(arguments, call.group(1).equals("eegfiltnew")));
      }
    }
    return channel -> {
      Channel filtered = channel;
      for (UnaryOperator<Channel> step : steps) {
        filtered = step.apply(filtered);
      }
      return filtered;
    };
  }

  /** These take the edges of the band that passes whole, by name or in turn. */
  private static UnaryOperator<Channel> basic(String arguments, boolean usualTransition) {
    double low = argument(arguments, "locutoff", 0);
    double high = argument(arguments, "hicutoff", 1);
    boolean reversed = argument(arguments, "revfilt", 3) == 1;
    if (reversed && low > 0 && high > 0) {
      return channel -> channel.notched(low, high);
    }
    double from = reversed ? high : low;
    double to = reversed ? low : high;
    if (!usualTransition || argument(arguments, "filtorder", 2) > 0) {
      return channel -> channel.filtered(from, to);
    }
    // Half the amplitude passes in the middle of the transition, which is a quarter as wide as the
    // first edge, and at least 2 Hz where there is room.
    double wanted = Math.max(2, (from > 0 ? from : to) / 4);
    double width = from > 0 ? Math.min(from, wanted) : wanted;
    return channel -> channel.filtered(from - width / 2, to > 0 ? to + width / 2 : 0);
  }

  /** These take the frequencies at which half the amplitude passes, and a type. */
  private static UnaryOperator<Channel> designed(String arguments) {
    double[] edges =
        Arrays.stream(named(arguments, "fcutoff").split("[\\s,\\[\\]]+", -1))
            .filter(Cells::isNumber)
            .mapToDouble(Cells::number)
            .sorted()
            .toArray();
    String type = named(arguments, "ftype");
    if (edges.length == 2) {
      return channel ->
          type.contains("stop") ? channel.notched(edges) : channel.filtered(edges[0], edges[1]);
    } else if (edges.length == 1) {
      return channel ->
          type.contains("high") ? channel.filtered(edges[0], 0) : channel.filtered(0, edges[0]);
    }
    return channel -> channel;
  }

  private static String named(String arguments, String name) {
    Matcher found = Pattern.compile("'" + name + "'\\s*,\\s*(\\[[^]]*]|[^,]*)").matcher(arguments);
    return found.find() ? found.group(1) : "";
  }

  /** A number by its name, or by its place where none has a name; 0 if it is absent. */
  private static double argument(String arguments, String name, int place) {
    String[] inTurn = arguments.split(",", -1);
    String text =
        arguments.trim().startsWith("'")
            ? named(arguments, name)
            : place < inTurn.length ? inTurn[place] : "";
    String bare = text.replaceAll("[\\s\\[\\]]", "").replace("true", "1");
    return Cells.isNumber(bare) ? Cells.number(bare) : 0;
  }
}
