package org.fraceeg.imagej.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.analysis.internal.Catalogue;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Options;
import org.fraceeg.method.internal.Parameter;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.jspecify.annotations.Nullable;

/** The pages on which an analysis' methods and their details are chosen. */
final class AnalysisPages {
  private static final Parameter<Boolean> PARAMETERS =
      Parameter.flag("parameters", false, "Go on to each method's own.");
  private static final Parameter<Boolean> MORE =
      Parameter.flag("more", false, "Go on to preprocessing and other settings.");

  static final Parameter<String[]> MAPS =
      Parameter.names("maps", "The features to show as images, such as mfdfa_h2; or all, or none.")
          .byDefault("each method's first");

  private AnalysisPages() {}

  static boolean ask(Form form, List<Parameter<?>> more, @Nullable Extent extent) {
    List<Method<?>> usual = Settings.of(Collections.emptyMap()).methods();
    List<Parameter<?>> boxes = new ArrayList<>();
    Catalogue.methods()
        .forEach(
            method ->
                boxes.add(Parameter.flag(method.name(), usual.contains(method), method.title())));
    Collections.addAll(boxes, PARAMETERS, MORE);
    if (!form.details("Choose one or more methods.", boxes)) {
      return false;
    }
    List<Method<?>> chosen = new ArrayList<>();
    for (Method<?> method : Catalogue.methods()) {
      if (form.take(method.name()).isEmpty() == usual.contains(method)) {
        chosen.add(method);
      }
    }
    if (chosen.isEmpty()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING, "No method is ticked. Choose at least one.");
    }
    form.put(Settings.METHODS.name(), String.join(",", Catalogue.names(chosen)));
    boolean others = !form.take(MORE.name()).isEmpty();
    return (form.take(PARAMETERS.name()).isEmpty()
            || chosen.stream().allMatch(method -> form.method(method, method.name() + ".", extent)))
        && (!others
            || (form.details("Preprocessing.", Preprocessing.PARAMETERS)
                && form.details("Other settings.", more)));
  }

  /** The indices of the columns that are to be shown as images. */
  static int[] maps(Options options, Settings settings) {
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
            .mapToInt(wish -> Settings.column(wish, columns))
            .toArray();
  }
}
