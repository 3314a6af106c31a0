package org.fraceeg.settings.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;

/**
 * Finds the methods that some settings choose, and hands each method the settings that it takes.
 */
final class MethodChoice {
  static final String EXTENDED = "extended";

  private MethodChoice() {}

  /**
   * The chosen methods and variants with their options. What is asked now overrides the earlier
   * options, and within it {@code mfdfa.order} wins over {@code order}.
   */
  static Map<Method<?>, Options> of(
      Options general, UserSettings asked, Map<Method<?>, Options> earlier) {
    Map<Method<?>, Options> chosen = new LinkedHashMap<>();
    for (String name : general.get(Common.METHODS)) {
      for (Method<?> method : named(name, general)) {
        chosen.put(
            method,
            asked
                .estimators()
                .getOrDefault(method, earlier.getOrDefault(method, method.defaults())));
      }
    }
    Map<Method<?>, Variant> variants = new LinkedHashMap<>();
    Variant.of(general).forEach(variant -> variants.put(variant.base.alias(variant.name), variant));
    for (Method<?> method : variants.keySet()) {
      chosen.put(
          method,
          earlier.entrySet().stream()
              .filter(
                  old ->
                      old.getKey().name().equals(method.name())
                          && old.getKey().title().equals(method.title()))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(method.defaults()));
    }
    asked.ofMethods().stream()
        .filter(one -> !one.namesItsMethod())
        .forEach(one -> set(chosen, one));
    variants.forEach(
        (method, variant) ->
            chosen.computeIfPresent(
                method, (key, own) -> variant.applyTo(own, general.origin(Variant.SETTING))));
    asked.ofMethods().stream().filter(one -> one.namesItsMethod()).forEach(one -> set(chosen, one));
    return chosen;
  }

  private static List<Method<?>> named(String name, Options general) {
    if (name.equalsIgnoreCase(EXTENDED)) {
      return Catalogue.methods().stream()
          .filter(method -> general.isGiven(Common.PAIRS) || !method.has(Method.Trait.PAIRS))
          .collect(Collectors.toList());
    }
    return name.equalsIgnoreCase("all")
        ? Catalogue.ofThePapers()
        : Collections.singletonList(Catalogue.find(name, Catalogue.methods()));
  }

  private static void set(Map<Method<?>, Options> methods, UserSettings.MethodSetting setting) {
    int dot = setting.name.indexOf('.');
    String key = setting.name.substring(dot + 1);
    List<Method<?>> all =
        Stream.concat(Catalogue.methods().stream(), methods.keySet().stream())
            .distinct()
            .collect(Collectors.toList());
    String parameter = Options.isAuto(key, setting.value) ? Options.AUTO_SCALES.name() : key;
    List<Method<?>> targets =
        dot < 0
            ? all.stream()
                .filter(method -> method.defaults().parameter(parameter).isPresent())
                .collect(Collectors.toList())
            : Collections.singletonList(Catalogue.find(setting.name.substring(0, dot), all));
    if (targets.isEmpty()) {
      Set<String> known = new LinkedHashSet<>(Options.of(Settings.PARAMETERS).names());
      methods.values().forEach(options -> known.addAll(options.names()));
      throw Settings.bad(Words.unknown("setting", setting.name, known));
    }
    if (Collections.disjoint(targets, methods.keySet())) {
      throw Settings.bad(
          Words.quoted(setting.name)
              + " is for "
              + String.join(", ", Catalogue.names(targets))
              + ", which is not among the methods. Add the method, or leave the setting out.");
    }
    boolean shared = targets.stream().filter(methods::containsKey).count() > 1;
    methods.replaceAll(
        (method, old) -> {
          try {
            return targets.contains(method) ? old.with(key, setting.value, setting.origin) : old;
          } catch (FracEegException e) {
            throw !shared
                ? e
                : new FracEegException(
                    e.code(),
                    e.getMessage()
                        + " That is for "
                        + method.name()
                        + "; to set it for one method alone, write "
                        + method.name()
                        + "."
                        + key
                        + " or the like.",
                    e);
          }
        });
  }
}
