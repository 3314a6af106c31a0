package org.fraceeg.imagej.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.Recipe;
import org.fraceeg.host.Suggestions;

/** The pages on which an analysis' methods and their details are chosen. */
final class AnalysisPages {
  static final Parameter<Boolean> PARAMETERS =
      Parameter.flag("parameters", false, "Go on to the settings of each method.");
  private static final Parameter<Boolean> MORE =
      Parameter.flag("more", false, "Go on to the preprocessing and other settings.");

  static final Parameter<String[]> MAPS =
      Parameter.names("maps", "The features to show as images, such as mfdfa_h2; or all, or none.")
          .byDefault("each method's first");

  private AnalysisPages() {}

  static boolean ask(Form form, List<Parameter<?>> more, int length, double rate) {
    List<String> usual = MethodSpec.names(Recipe.of(Collections.emptyMap()).methods());
    List<Parameter<?>> boxes = new ArrayList<>();
    MethodSpec.ofAnalyses()
        .forEach(
            method ->
                boxes.add(
                    Parameter.flag(method.name(), usual.contains(method.name()), method.title())));
    Collections.addAll(boxes, PARAMETERS, MORE);
    if (!form.boxes("Choose one or more methods.", boxes)) {
      return false;
    }
    List<MethodSpec> chosen = new ArrayList<>();
    for (MethodSpec method : MethodSpec.ofAnalyses()) {
      if (form.take(method.name()).isEmpty() == usual.contains(method.name())) {
        chosen.add(method);
      }
    }
    if (chosen.isEmpty()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING, "No method is ticked. Choose at least one.");
    }
    form.put(Common.METHODS.name(), String.join(",", MethodSpec.names(chosen)));
    boolean others = !form.take(MORE.name()).isEmpty();
    return (form.take(PARAMETERS.name()).isEmpty()
            || chosen.stream()
                .allMatch(method -> form.method(method, method.name() + ".", length, rate)))
        && (!others
            || (form.details(
                    "Preprocessing.",
                    Suggestions.under(form.get("preset"), "", Recipe.PREPROCESSING).stream()
                        .filter(p -> form.get(p.name()).isEmpty())
                        .collect(Collectors.toList()))
                && form.details(
                    "Other settings.", Suggestions.under(form.get("preset"), "", more))));
  }

  /** The indices of the columns that are to be shown as images. */
  static int[] maps(Options options, Recipe settings) {
    List<String> columns = settings.columns();
    String[] wishes =
        options
            .find(MAPS)
            .orElseGet(
                () ->
                    settings.methods().stream()
                        .map(m -> m.name() + "_" + m.features().get(0).name())
                        .toArray(String[]::new));
    return wishes[0].equalsIgnoreCase("all")
        ? IntStream.range(0, columns.size()).toArray()
        : Arrays.stream(wishes)
            .filter(wish -> !wish.equalsIgnoreCase("none"))
            .mapToInt(wish -> Common.column(wish, columns))
            .toArray();
  }
}
