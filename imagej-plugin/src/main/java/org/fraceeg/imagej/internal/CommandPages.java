package org.fraceeg.imagej.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.Recipe;
import org.fraceeg.host.Suggestions;
import org.fraceeg.host.command.Command;

/** The pages of a declared command: the few fields that it opens on, and from there all others. */
final class CommandPages {
  private static final Parameter<Boolean> MORE =
      Parameter.flag("more", false, "Go on to further settings.");
  private static final Parameter<Boolean> OTHERS =
      Parameter.flag("others", false, "Go on to the preprocessing and all other settings.");

  /** Settings for scripts, and the leave to overwrite, which is asked for where it is needed. */
  private static final String UNASKED = "overwrite|shard|reuse|dryRun|locations";

  private final Command command;
  private final Form form;

  CommandPages(Command command, Form form) {
    this.command = command;
    this.form = form;
  }

  /** The first page begins with the field for the input, if there is one. */
  boolean ask(List<Parameter<?>> input) {
    List<Parameter<?>> opening = asked(command.fields(true));
    List<Parameter<?>> further = asked(command.fields(false));
    List<Parameter<?>> onward =
        command.further().isEmpty()
            ? Collections.emptyList()
            : Arrays.asList(OTHERS, AnalysisPages.PARAMETERS);
    if (!form.details(
        command.help(),
        Parameter.join(
            input,
            opening,
            Collections.singletonList(Estimates.PLOT_BOX),
            further.isEmpty() ? onward : Collections.singletonList(MORE)))) {
      return false;
    }
    if (!form.take(MORE.name()).isEmpty()
        && !form.details("Further settings.", Parameter.join(further, onward))) {
      return false;
    }
    boolean ofMethods = !form.take(AnalysisPages.PARAMETERS.name()).isEmpty();
    Options shown = Options.of(Parameter.join(opening, further));
    List<Parameter<?>> rest =
        asked(command.further()).stream()
            .filter(p -> !shown.parameter(p.name()).isPresent())
            .collect(Collectors.toList());
    return (form.take(OTHERS.name()).isEmpty()
            || form.details(
                "All other settings. The recipe fills in those that you leave as they are.", rest))
        && (!ofMethods || methods().stream().allMatch(this::askOf));
  }

  private static List<Parameter<?>> asked(List<Parameter<?>> parameters) {
    return parameters.stream().filter(p -> !p.name().matches(UNASKED)).collect(Collectors.toList());
  }

  /** What is typed, or else the command's own default. */
  private String inForce(Parameter<?> setting) {
    return !form.get(setting.name()).isEmpty()
        ? form.get(setting.name())
        : Options.of(Parameter.join(command.parameters(), command.further()))
            .parameter(setting.name())
            .map(Suggestions::preset)
            .orElse("");
  }

  private List<MethodSpec> methods() {
    String names = inForce(Common.METHODS);
    return Recipe.of(
            names.isEmpty()
                ? Collections.emptyMap()
                : Collections.singletonMap(Common.METHODS.name(), names))
        .methods();
  }

  /**
   * A command may choose its preset from the data, so these fields show no default, and pass on
   * whatever is typed.
   */
  private boolean askOf(MethodSpec method) {
    List<Parameter<?>> fields = new ArrayList<>();
    for (Parameter<?> declared : method.parameters()) {
      fields.add(
          Parameter.text(
                  declared.name(),
                  declared.help()
                      + (declared.type().equals(Boolean.class) ? " Type true or false." : ""))
              .in(declared.unit())
              .byDefault("none"));
    }
    return form.prefixed(
        method.title() + ". An empty field follows the recipe, or else the method's default.",
        fields,
        method.name() + ".");
  }
}
