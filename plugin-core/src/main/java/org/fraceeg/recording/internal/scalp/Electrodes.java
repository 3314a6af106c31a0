package org.fraceeg.recording.internal.scalp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The places of the 10-20 and 10-10 systems, seen from above: x to the right ear, y to the nose,
 * and the distance from Cz as the angle on a sphere, with 1 at the nasion.
 */
public final class Electrodes {
  private static final Pattern NAME =
      Pattern.compile("(N|FP|AF|FC|FT|F|CP|C|TP|T|PO|P|O|I|A|M)(Z|\\d{1,2})");
  private static final List<String> ROWS =
      Arrays.asList("N", "FP", "AF", "F", "FC", "C", "CP", "P", "PO", "O", "I");
  private static final List<String> OLD = Arrays.asList("T3", "T4", "T5", "T6");
  private static final List<String> NEW = Arrays.asList("T7", "T8", "P7", "P8");
  private static final Pattern REFERENCE =
      Pattern.compile("(?i)[-:_ ]+(ref|avg?|ave|car|le|[am][12]|a1a2|m1m2|g\\d?)(ref)?$");
  private static final Pattern NUMBERED = Pattern.compile("[A-H]\\d{1,3}");

  /** Names of that form that a clinical montage has too. */
  private static final Pattern ALSO_CLINICAL = Pattern.compile("[AEG][12]|C[1-6]|F([1-9]|10)");

  private static final double OFF_SCALP = 1.1;
  private static final double RING = 0.8;
  private static final double FURTHEST_NEIGHBOUR = 0.6;

  private Electrodes() {}

  /**
   * The electrode in a channel's name, in capitals and by its present name: "EEG T3-Ref" is T7. A
   * pair keeps its dash.
   */
  public static String plain(String channel) {
    return Arrays.stream(bare(channel).toUpperCase(Locale.ROOT).split("-", -1))
        .map(String::trim)
        .map(part -> OLD.contains(part) ? NEW.get(OLD.indexOf(part)) : part)
        .collect(Collectors.joining("-"));
  }

  /** The place of a channel as x and y; for a pair, the middle. */
  public static Optional<double[]> place(String channel) {
    String[] parts = plain(channel).split("-", -1);
    if (channel.matches("(?i).*\\b[am][12]-[am][12]\\b.*") || parts.length > 2) {
      return Optional.empty();
    }
    return one(parts[0])
        .flatMap(
            a ->
                one(parts[parts.length - 1])
                    .map(b -> new double[] {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2}));
  }

  /**
   * Whether channels are those of a cap that numbers its electrodes, as BioSemi's A1 to H32 and
   * EGI's E1 to E256 do. Its C3 and F4 are not those of the 10-10 system.
   */
  public static boolean isNumberedCap(List<String> channels) {
    int votes = 0;
    for (String channel : channels) {
      String name = plain(channel).replaceFirst("-.*", "");
      if (!NUMBERED.matcher(name).matches()) {
        votes -= one(name).isPresent() ? 1 : 0;
      } else if (!ALSO_CLINICAL.matcher(name).matches()) {
        votes++;
      }
    }
    return votes > 0;
  }

  /**
   * The places of some channels by their names, with null for one that has none. In a numbered cap,
   * and where under half have one, the names mean something else and none has.
   */
  public static List<double @Nullable []> places(List<String> channels) {
    List<double @Nullable []> places = new ArrayList<>();
    Set<String> pairs = ChannelPairs.among(channels).keySet();
    channels.forEach(name -> places.add(pairs.contains(name) ? null : place(name).orElse(null)));
    if (isNumberedCap(channels)
        || 2 * places.stream().filter(Objects::nonNull).count() < channels.size() - pairs.size()) {
      Collections.fill(places, null);
    }
    return places;
  }

  /**
   * The electrode of the 10-10 system that is nearest to a place; none for one on the face or the
   * neck.
   */
  public static Optional<String> nearest(double[] place) {
    return ROWS.stream()
        .skip(1)
        .flatMap(
            row ->
                IntStream.rangeClosed(0, 10)
                    .mapToObj(
                        n ->
                            (n > 6 && row.contains("C") ? row.replace('C', 'T') : row)
                                + (n == 0 ? "Z" : n)))
        .filter(name -> one(name).isPresent() && Math.hypot(place[0], place[1]) < OFF_SCALP - 1e-9)
        .min(
            Comparator.comparingDouble(
                name ->
                    one(name)
                        .map(own -> Math.hypot(own[0] - place[0], own[1] - place[1]))
                        .orElse(Double.NaN)));
  }

  /**
   * The same, from locations such as E1=-18/0.51 if at least half have one: EEGLAB's angle from the
   * nose and radius, which is 0.5 at Fpz.
   */
  public static List<double @Nullable []> places(List<String> channels, String[] locations) {
    Map<String, double[]> known = new HashMap<>();
    for (String location : locations) {
      int sign = location.lastIndexOf('=');
      double[] polar = Values.numbers(location.substring(sign + 1).replace('/', ' '));
      if (sign < 1 || polar == null || polar.length != 2 || !Double.isFinite(polar[0] + polar[1])) {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            "locations takes name=angle/radius, as in E1=-18/0.51, but got "
                + Words.quoted(location)
                + ".");
      }
      double radius = Math.min(OFF_SCALP, 2 * RING * polar[1]);
      known.put(
          plain(location.substring(0, sign)),
          new double[] {
            radius * Math.sin(Math.toRadians(polar[0])), radius * Math.cos(Math.toRadians(polar[0]))
          });
    }
    List<double @Nullable []> places = new ArrayList<>();
    channels.forEach(name -> places.add(known.get(plain(name))));
    return 2 * places.stream().filter(Objects::nonNull).count() < channels.size()
        ? places(channels)
        : places;
  }

  private static Optional<double[]> one(String name) {
    Matcher parts = NAME.matcher(name);
    int number =
        !parts.matches() ? -1 : parts.group(2).equals("Z") ? 0 : Integer.parseInt(parts.group(2));
    if (number < 0 || number > 10) {
      return Optional.empty();
    }
    double side = number % 2 == 1 ? -1 : 1;
    String letters = parts.group(1);
    if (letters.matches("[AM]")) {
      return number == 1 || number == 2
          ? Optional.of(new double[] {1.08 * side, -0.2})
          : Optional.empty();
    }
    int row = ROWS.indexOf(letters.replace("FT", "FC").replace("TP", "CP").replace("T", "C"));
    int column = (number + 1) / 2;
    boolean onRim = row <= 1 || row >= 9;
    if (onRim && column > 1) {
      return Optional.empty();
    }
    double middle = 1 - row / 5.0;
    // Each row runs from the midline to the ring through Fpz, T7 and Oz, which it meets at its 7 or
    // 8.
    double turn = Math.PI / 10 * Math.max(1, Math.min(9, row));
    double radius = column == 5 || row == 0 || row == 10 ? 1 : RING;
    double share = onRim ? column : Math.min(1, column / 4.0);
    return Optional.of(
        new double[] {
          share * side * radius * Math.sin(turn),
          (1 - share) * middle + share * radius * Math.cos(turn)
        });
  }

  /** A channel's name without its type and its reference, as it is spelled. */
  public static String bare(String channel) {
    return REFERENCE
        .matcher(
            channel
                .replaceFirst("#\\d+$", "")
                .replaceAll("^\\[|]$", "")
                .replaceFirst("(?i)^(eeg|raw)[-_. ]*", "")
                .replaceAll("[.\\s]+$", ""))
        .replaceFirst("");
  }

  /**
   * For each channel, those within 1.6 times the usual distance to the nearest. One with no place
   * has none.
   */
  public static List<int[]> neighbours(List<String> channels) {
    return neighboursAt(places(channels));
  }

  /** The same, from the channels' places. */
  public static List<int[]> neighboursAt(List<double @Nullable []> places) {
    double[][] distances =
        places.stream()
            .map(
                a ->
                    places.stream()
                        .mapToDouble(
                            b ->
                                a == null || b == null
                                    ? Double.NaN
                                    : Math.hypot(a[0] - b[0], a[1] - b[1]))
                        .toArray())
            .toArray(double[][]::new);
    double[] nearest =
        Arrays.stream(distances)
            .flatMapToDouble(
                row -> Arrays.stream(row).filter(distance -> distance > 0).sorted().limit(1))
            .sorted()
            .toArray();
    double reach =
        nearest.length == 0 ? 0 : Math.min(FURTHEST_NEIGHBOUR, 1.6 * nearest[nearest.length / 2]);
    return IntStream.range(0, distances.length)
        .mapToObj(
            c ->
                IntStream.range(0, distances.length)
                    .filter(k -> k != c && distances[c][k] <= reach)
                    .toArray())
        .collect(Collectors.toList());
  }
}
