package org.fraceeg.catalogue.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.classic.Classic;
import org.fraceeg.dimension.Higuchi;
import org.fraceeg.dimension.Katz;
import org.fraceeg.dimension.Rse;
import org.fraceeg.entropy.FuzzyEntropy;
import org.fraceeg.entropy.LempelZiv;
import org.fraceeg.entropy.MultiscaleEntropy;
import org.fraceeg.entropy.PermutationEntropy;
import org.fraceeg.entropy.SampleEntropy;
import org.fraceeg.fluctuation.Dcca;
import org.fraceeg.fluctuation.Dfa;
import org.fraceeg.fluctuation.LocalHurst;
import org.fraceeg.fluctuation.Lrtc;
import org.fraceeg.fluctuation.Mfdcca;
import org.fraceeg.fluctuation.Mfdfa;
import org.fraceeg.fluctuation.Mfdfa1;
import org.fraceeg.fluctuation.Mfdfa2;
import org.fraceeg.fluctuation.Mfdfa2d;
import org.fraceeg.fluctuation.Mfdma;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.measure.ChhabraJensen;
import org.fraceeg.measure.ChhabraJensen2d;
import org.fraceeg.method.internal.Method;
import org.fraceeg.spectral.Aperiodic;
import org.fraceeg.spectral.Irasa;
import org.fraceeg.spectral.Whittle;
import org.fraceeg.trust.internal.Trust;
import org.fraceeg.wavelet.Leaders;
import org.fraceeg.wavelet.Wtmm;

/** Every method that the hosts offer. A new one needs one line here. */
public final class Catalogue {
  private static final List<Method<?>> METHODS =
      Collections.unmodifiableList(
          Arrays.asList(
              Trust.extend(Method.of(Mfdfa.withDefaults())),
              Trust.extend(Method.of(LocalHurst.withDefaults())),
              Trust.extend(Method.of(Dfa.withDefaults())),
              Trust.extend(Method.of(Mfdma.withDefaults())),
              Trust.extend(Method.of(ChhabraJensen.withDefaults())),
              Trust.extend(Method.of(Leaders.withDefaults())),
              Trust.extend(Method.of(Wtmm.withDefaults())),
              Trust.extend(Method.of(Higuchi.withDefaults())),
              Trust.extend(Method.of(Rse.withDefaults())),
              Trust.extend(Method.of(Classic.withDefaults())),
              Trust.extend(Method.of(Aperiodic.withDefaults())),
              Trust.extend(Method.of(Irasa.withDefaults())),
              Trust.extend(Method.of(Lrtc.withDefaults())),
              Trust.extend(Method.of(Whittle.withDefaults())),
              Trust.extend(Method.of(SampleEntropy.withDefaults())),
              Trust.extend(Method.of(FuzzyEntropy.withDefaults())),
              Trust.extend(Method.of(MultiscaleEntropy.withDefaults())),
              Trust.extend(Method.of(PermutationEntropy.withDefaults())),
              Trust.extend(Method.of(LempelZiv.withDefaults())),
              Trust.extend(Method.of(Katz.withDefaults())),
              Trust.extend(Method.ofPairs(Dcca.withDefaults())),
              Trust.extend(Method.ofPairs(Mfdcca.withDefaults()))));

  /** The first so many are what "all" means. That is released, so it cannot grow. */
  private static final int OF_THE_PAPERS = 10;

  /** These keep a published signature, and have no place in a feature table. */
  private static final List<Method<?>> PUBLISHED =
      Arrays.asList(Method.of(Mfdfa1.withDefaults()), Method.of(Mfdfa2.withDefaults()));

  private static final List<Method<?>> IMAGES =
      Collections.unmodifiableList(
          Arrays.asList(
              Method.ofImages(Mfdfa2d.withDefaults()),
              Method.ofImages(ChhabraJensen2d.withDefaults())));

  private Catalogue() {}

  /** The methods that take an image in place of a series. */
  public static List<Method<?>> images() {
    return IMAGES;
  }

  /** The methods that an analysis can run. */
  public static List<Method<?>> methods() {
    return METHODS;
  }

  /** The methods of the five papers, which users call "all". */
  public static List<Method<?>> ofThePapers() {
    return METHODS.subList(0, OF_THE_PAPERS);
  }

  /** The methods for one series: those of an analysis, then MFDFA1 and MFDFA2. */
  public static List<Method<?>> all() {
    return Stream.concat(METHODS.stream(), PUBLISHED.stream()).collect(Collectors.toList());
  }

  /** The method of this name among some, in any letter case. */
  public static Method<?> find(String name, List<Method<?>> among) {
    return among.stream()
        .filter(method -> method.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new FracEegException(
                    FracEegException.BAD_SETTING, Words.unknown("method", name, names(among))));
  }

  public static List<String> names(List<Method<?>> methods) {
    return methods.stream().map(Method::name).collect(Collectors.toList());
  }
}
