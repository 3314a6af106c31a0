package org.fraceeg.preprocess.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Dropouts;
import org.fraceeg.numerics.internal.Flats;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.recording.spi.ChannelChoice;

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

  private Montage() {}

  static List<Lead> of(List<Lead> stored, String[] reference) {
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
    if (word.equals("bipolar")) {
      return bipolar(leads);
    }
    List<Lead> wanted =
        word.equals("average")
            ? leads.stream().filter(Lead::isEeg).collect(Collectors.toList())
            : Arrays.stream(reference)
                .flatMap(name -> named(leads, name))
                .collect(Collectors.toList());
    List<Lead> good =
        wanted.stream()
            .filter(
                lead -> !lead.channel.isBad() && (!word.equals("average") || varies(lead.track)))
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
                  + " is bad, and would spoil all others. Choose another reference.");
    }
    Track mean =
        new Cached(
            Tracks.sum(
                good.stream()
                    .map(lead -> (Track) new DropoutMask(checked(lead, good.get(0)).track))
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

  private static Track mended(Lead lead) {
    return new DropoutMask(
        lead.track, (int) Math.max(Flats.RUN, Math.min(Dropouts.LONG, FLAT * lead.track.rate())));
  }

  private static Lead less(Lead lead, String name, Track reference) {
    return lead.as(
        name, lead.channel.unit(), Tracks.sum(Arrays.asList(mended(lead), reference), 1, -1));
  }

  /** Whether a track has two valid samples that differ. */
  private static boolean varies(Track track) {
    for (int s = 0; s < track.stretches(); s++) {
      for (long from = 0; from < track.length(s); from += Dropouts.LONG) {
        double[] piece = track.read(s, from, (int) Math.min(Dropouts.LONG, track.length(s) - from));
        if (Vectors.max(piece) > Vectors.min(piece)) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Lead> bipolar(List<Lead> leads) {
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
