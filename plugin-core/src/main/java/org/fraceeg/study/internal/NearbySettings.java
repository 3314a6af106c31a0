package org.fraceeg.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.table.Table;
import org.fraceeg.trust.internal.Trust;

/**
 * The settings around those of one feature: other scales, q and orders of its method, other lengths
 * of epoch, and another reference.
 */
final class NearbySettings {
  private static final int WANTED = 24;
  private static final String VARIANT = "nearby";

  private final Settings own;
  private final String base;
  private final String output;
  private final Map<String, String> fixed = new LinkedHashMap<>();

  /**
   * For each setting of the method, its values and how a table shows each. The study's own come
   * first.
   */
  private final Map<String, Map<String, String>> choices = new LinkedHashMap<>();

  private final List<Double> epochs = new ArrayList<>();
  private final List<String> references;
  private final List<Map<String, String>> variants;

  /** Takes what was in force for the feature's method. */
  NearbySettings(Settings study, String feature, InForce inForce) {
    String name = feature.substring(0, feature.indexOf('_'));
    output = feature.substring(name.length());
    Method<?> method = Catalogue.find(name, study.methods());
    own = study.branches().getOrDefault(method, study);
    base =
        Catalogue.methods().stream()
            .filter(known -> known.title().equals(method.title()))
            .findFirst()
            .orElse(method)
            .name();
    Options options =
        study
            .options(method)
            .without(Trust.SURROGATES)
            .without(Trust.FDR)
            .without(Trust.BOOTSTRAP)
            .without(Trust.SPECTRA)
            .without(Options.AUTO_SCALES);
    (output.endsWith(Trust.EXCESS) ? options : options.without(Trust.TWINS))
        .given()
        .forEach((key, value) -> fixed.put(key, Values.show(value)));
    inForce.method(name).ifPresent(values -> vary(values, inForce.rate()));
    List<Map<String, String>> all = Collections.singletonList(Collections.emptyMap());
    for (Map.Entry<String, Map<String, String>> choice : choices.entrySet()) {
      all =
          all.stream()
              .flatMap(
                  before ->
                      choice.getValue().keySet().stream()
                          .map(value -> plus(before, choice.getKey(), value)))
              .collect(Collectors.toList());
    }
    variants = all;
    String reference = Values.show(own.find(Preprocessing.REFERENCE).orElse(new String[] {"none"}));
    references =
        Arrays.asList(reference, reference.equalsIgnoreCase("average") ? "none" : "average");
    double epoch = own.general().get(Common.EPOCH);
    Collections.addAll(epochs, epoch, 2 * epoch);
    if (count() < WANTED) {
      epochs.add(epoch / 2);
    }
  }

  private static Map<String, String> plus(Map<String, String> before, String key, String value) {
    Map<String, String> next = new LinkedHashMap<>(before);
    next.put(key, value);
    return next;
  }

  private void offer(String setting, Object value, String shown) {
    choices
        .computeIfAbsent(setting, key -> new LinkedHashMap<>())
        .putIfAbsent(Values.show(value), shown);
  }

  private void vary(Fields values, double rate) {
    Predicate<String> has = values.values()::containsKey;
    for (double factor :
        has.test("order") ? new double[] {1, 0.75, 1.5} : new double[] {1, 0.75, 1.5, 2}) {
      if (has.test("scales")) {
        int[] scales =
            Arrays.stream(values.vector("scales"))
                .mapToInt(scale -> (int) Math.round(factor * scale))
                .distinct()
                .toArray();
        offer(
            "scales",
            scales,
            Words.rounded(scales[0] / rate, 2)
                + "-"
                + Words.rounded(scales[scales.length - 1] / rate, 2)
                + " s");
      } else if (has.test("kmax")) {
        long kmax = Math.round(factor * values.number("kmax"));
        offer("kmax", kmax, Long.toString(kmax));
      }
    }
    for (double factor : has.test("q") ? new double[] {1, 2} : new double[0]) {
      double[] q = Vectors.map(values.vector("q"), one -> factor * one);
      offer("q", q, Words.exact(Vectors.min(q)) + " to " + Words.exact(Vectors.max(q)));
    }
    if (has.test("order")) {
      long order = Math.round(values.number("order"));
      offer("order", order, Long.toString(order));
      offer("order", order == 2 ? 1 : 2, order == 2 ? "1" : "2");
    }
  }

  int count() {
    return passes() * variants.size();
  }

  /** Each pass has one length of epoch and one reference, and all settings of the method. */
  int passes() {
    return epochs.size() * references.size();
  }

  int eachPass() {
    return variants.size();
  }

  /** A row for each combination, pass after pass. */
  Table combinations() {
    Table table = Table.empty();
    for (Map.Entry<String, Map<String, String>> choice : choices.entrySet()) {
      table =
          table.with(
              choice.getKey(),
              count(),
              row ->
                  choice
                      .getValue()
                      .getOrDefault(variants.get(row % eachPass()).get(choice.getKey()), ""));
    }
    return table
        .with("epoch", Vectors.of(count(), row -> epochs.get(row / eachPass() / references.size())))
        .with("reference", count(), row -> references.get(row / eachPass() % references.size()));
  }

  /** The study's settings for this feature's method. */
  Settings own() {
    return own;
  }

  /** The column of the feature under one setting of the method. */
  String column(int variant) {
    return VARIANT + variant + output;
  }

  /** The settings of a pass with some of its variants, from those of one recording. */
  Settings pass(Settings recording, int pass, IntPredicate wanted) {
    String text =
        IntStream.range(0, eachPass())
            .filter(wanted)
            .mapToObj(
                v -> {
                  Map<String, String> all = new LinkedHashMap<>(fixed);
                  all.putAll(variants.get(v));
                  return all.entrySet().stream()
                      .map(one -> one.getKey() + "=" + one.getValue())
                      .collect(Collectors.joining(" ", VARIANT + v + ": " + base + " ", ""));
                })
            .collect(Collectors.joining(";"));
    Options general =
        recording
            .general()
            .without(Common.SCALE_RANGE)
            .without(Common.STEP)
            .with(Common.METHODS, "katz")
            .with(Common.COUNT_ARTEFACTS, false)
            .with(Settings.VARIANTS, text)
            .with(Common.EPOCH, epochs.get(pass / references.size()))
            .with(Preprocessing.REFERENCE, references.get(pass % references.size()));
    return Settings.of(UserSettings.NONE.withGeneral(general));
  }
}
