package org.fraceeg.preprocess.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Dropouts;
import org.fraceeg.numerics.internal.Flats;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.recording.spi.ChannelChoice;
import org.jspecify.annotations.Nullable;

/** Sets the EEG channels against a new reference. Other channels stay as they are. */
final class Montage {
  /** The longitudinal montage of the American Clinical Neurophysiology Society, chain by chain. */
  private static final List<String> CHAINS =
      Arrays.asList(
          "FP1 F7 T7 P7 O1", "FP2 F8 T8 P8 O2", "FP1 F3 C3 P3 O1", "FP2 F4 C4 P4 O2", "FZ CZ PZ");

  /**
   * A flat run of so many seconds is no longer flat after a subtraction, so it becomes a gap
   * before.
   */
  private static final double FLAT = 0.1;

  /** A name of the form F7-T7 or LA1-LA2, which a repeated channel follows with a number. */
  private static final Pattern PAIR = Pattern.compile("([A-Z]+'?\\d*)-([A-Z]+'?\\d*)(-\\d)?");

  /** Such a pair without its dash, as Fp1F7. */
  private static final Pattern JOINED =
      Pattern.compile("^((?:FP|[FCTPO])[Z\\d])[ _:]?((?:FP|[FCTPO])[Z\\d])$");

  private static final Pattern EAR = Pattern.compile("(?i).*[-:]\\s*([AM][12])\\W*");

  private final List<Lead> leads;

  /** The stored reference, which is flat and yet no drop-out. */
  private final @Nullable Lead zero;

  private Montage(List<Lead> leads) {
    this.leads = leads;
    zero = Lead.storedReference(leads).orElse(null);
  }

  static List<Lead> of(List<Lead> stored, String[] reference, List<Warning> warnings) {
    boolean mixed =
        stored.stream()
                .filter(Lead::isEeg)
                .map(lead -> Lead.spelled(lead.channel.unit()))
                .distinct()
                .count()
            > 1;
    List<Lead> leads =
        stored.stream()
            .map(lead -> mixed && lead.isEeg() ? lead.inMicrovolts() : lead)
            .collect(Collectors.toList());
    String word = reference.length == 1 ? reference[0].toLowerCase(Locale.ROOT) : "";
    checkCommon(leads, word.equals("bipolar"), warnings);
    Montage montage = new Montage(leads);
    if (montage.zero != null) {
      warnings.add(
          Advice.warning(
              Words.quoted(montage.zero.channel.name())
                  + " is zero throughout, so it is taken for the reference of the recording, and"
                  + " gets a signal from the new one.",
              Advice.DEAD_ELECTRODE.to(Words.printable(montage.zero.channel.name()) + "=bad")));
    }
    return word.equals("bipolar") ? montage.bipolar() : montage.against(reference, word);
  }

  /** A new reference takes the old one out only if all channels share it. */
  private static void checkCommon(List<Lead> leads, boolean bipolar, List<Warning> warnings) {
    List<String> names =
        leads.stream()
            .filter(Lead::isEeg)
            .map(lead -> lead.channel.name())
            .collect(Collectors.toList());
    List<Matcher> pairs =
        names.stream()
            .map(name -> PAIR.matcher(JOINED.matcher(Electrodes.plain(name)).replaceFirst("$1-$2")))
            .filter(Matcher::matches)
            .collect(Collectors.toList());
    // The bipolar montage takes stored pairs as they are.
    boolean chained =
        !bipolar
            && pairs.stream().map(pair -> pair.group(1)).distinct().count() > 1
            && pairs.stream().map(pair -> pair.group(2)).distinct().count() > 1;
    if (chained && 2 * pairs.size() >= names.size()) {
      throw new FracEegException(
          "badInput",
          "The channels are bipolar already, such as "
              + Words.quoted(pairs.get(0).group())
              + " and "
              + Words.quoted(pairs.get(1).group())
              + ", so they share no reference that a new one could replace. Set reference to"
              + " none.");
    }
    if (chained
        || names.stream()
                .map(EAR::matcher)
                .filter(Matcher::matches)
                .map(ear -> ear.group(1).substring(1))
                .distinct()
                .count()
            > 1) {
      warnings.add(
          Advice.STORED_REFERENCES.after(
              "By their names, the EEG channels were recorded against different references, which"
                  + " the new one does not take out."));
    }
  }

  private List<Lead> against(String[] reference, String word) {
    List<Lead> wanted =
        word.equals("average")
            ? leads.stream().filter(Lead::isEeg).collect(Collectors.toList())
            : Arrays.stream(reference)
                .flatMap(name -> named(leads, name))
                .collect(Collectors.toList());
    List<Lead> good =
        wanted.stream()
            .filter(lead -> !lead.channel.isBad() && (lead.equals(zero) || lead.varies()))
            .collect(Collectors.toList());
    if (good.size() < (word.equals("average") ? 2 : wanted.size())) {
      throw new FracEegException(
          "noChannels",
          word.equals("average")
              ? "An average reference needs 2 EEG channels that are not bad, and there are "
                  + good.size()
                  + ". Set reference to none."
              : "A channel of the reference "
                  + Words.quoted(String.join(",", reference))
                  + " is bad or flat, and would spoil all others. Choose another reference.");
    }
    Track mean =
        new Cached(
            Tracks.sum(
                good.stream()
                    .map(
                        lead ->
                            lead.equals(zero)
                                ? checked(lead, good.get(0)).track
                                : new DropoutMask(checked(lead, good.get(0)).track))
                    .collect(Collectors.toList()),
                Vectors.of(good.size(), i -> 1.0 / good.size())),
            4);
    return leads.stream()
        .map(
            lead ->
                lead.isEeg() ? less(checked(lead, good.get(0)), lead.channel.name(), mean) : lead)
        .collect(Collectors.toList());
  }

  /** The channels of a name, which may be that of the electrode alone: Cz finds "EEG Cz-Ref". */
  private static Stream<Lead> named(List<Lead> leads, String name) {
    List<Lead> same =
        leads.stream()
            .filter(lead -> Electrodes.plain(lead.channel.name()).equals(Electrodes.plain(name)))
            .collect(Collectors.toList());
    return same.size() == 1
        ? same.stream()
        : Arrays.stream(ChannelChoice.matching(Lead.channels(leads), name)).mapToObj(leads::get);
  }

  private static Lead checked(Lead lead, Lead other) {
    if (lead.track.rate() != other.track.rate() || lead.track.total() != other.track.total()) {
      throw new FracEegException(
          "badInput",
          Words.quoted(lead.channel.name())
              + " and "
              + Words.quoted(other.channel.name())
              + " differ in their sampling rate, so they can share no reference. Set reference to"
              + " none.");
    }
    return lead;
  }

  private Track mended(Lead lead) {
    return lead.equals(zero)
        ? lead.track
        : new DropoutMask(
            lead.track,
            (int) Math.max(Flats.RUN, Math.min(Dropouts.LONG, FLAT * lead.track.rate())));
  }

  private Lead less(Lead lead, String name, Track reference) {
    return lead.as(
        name, lead.channel.unit(), Tracks.sum(Arrays.asList(mended(lead), reference), 1, -1));
  }

  private List<Lead> bipolar() {
    if (Electrodes.isNumberedCap(
        leads.stream()
            .filter(Lead::isEeg)
            .map(lead -> lead.channel.name())
            .collect(Collectors.toList()))) {
      throw new FracEegException(
          "noChannels",
          "The channels are numbered as in a BioSemi or EGI cap, where F3 and C3 are not the"
              + " electrodes of the 10-20 system, so the bipolar montage is unknown. Set reference"
              + " to average, or to channels.");
    }
    Map<String, Lead> byElectrode = new HashMap<>();
    leads.stream()
        .filter(Lead::isEeg)
        .forEach(lead -> byElectrode.putIfAbsent(Electrodes.plain(lead.channel.name()), lead));
    List<Lead> pairs = new ArrayList<>();
    for (String chain : CHAINS) {
      String[] names = chain.split(" ", -1);
      for (int i = 1; i < names.length; i++) {
        Lead first = byElectrode.get(names[i - 1]);
        Lead second = byElectrode.get(names[i]);
        if (first != null && second != null) {
          Lead pair =
              less(
                  checked(first, second),
                  Electrodes.bare(first.channel.name())
                      + "-"
                      + Electrodes.bare(second.channel.name()),
                  mended(second));
          pairs.add(second.channel.isBad() ? pair.markedBad() : pair);
        } else if (byElectrode.containsKey(names[i - 1] + "-" + names[i])) {
          pairs.add(byElectrode.get(names[i - 1] + "-" + names[i]));
        }
      }
    }
    if (pairs.isEmpty()) {
      throw new FracEegException(
          "noChannels",
          "The bipolar montage needs neighbours of the 10-20 system, such as Fp1 and F7, and the"
              + " recording has none. Choose another reference.");
    }
    leads.stream().filter(lead -> !lead.isEeg()).forEach(pairs::add);
    return pairs;
  }
}
