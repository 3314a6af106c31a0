package org.fraceeg.matlab.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.Captions;
import org.fraceeg.host.Commands;
import org.fraceeg.host.LiveDisplay;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.Recipe;
import org.fraceeg.host.Suggestions;
import org.fraceeg.host.command.Command;
import org.fraceeg.recording.spi.ReadOptions;

/** Describes the fields of a dialog from the catalogue, and checks what was typed into them. */
final class Forms {
  private static final String MONITOR = "monitor";

  private Forms() {}

  static Object answer(Request request) {
    switch (request.text("op")) {
      case "form":
        return fields(request);
      case "check":
        return check(request);
      case "relabel":
        return Datasets.labels(request);
      case "worded":
        return Warnings.forDialogs(request);
      case "purpose":
        return purpose(request.text("group"));
      case "epoch":
        return Datasets.epoch(request);
      case "locations":
        return Datasets.locations(request);
      case "captions":
        return request.texts("names").stream()
            .map(name -> Captions.ofFeature(name, request.text("unit")))
            .toArray();
      case "caption":
        return Figures.tex(Captions.ofFeature(request.text("name"), request.text("unit")));
      case "show":
        return Values.show(request.get("value"));
      case "typed":
        double[] numbers = Values.numbers(request.text("text"));
        return numbers == null ? request.text("text") : numbers;
      case "flag":
        return flag(request.text("name"), request.get("value"));
      case "choose":
        return Words.indexOf(
                request.text("kind"),
                Values.show(request.get("wish")).trim(),
                request.texts("names").stream().map(String::trim).collect(Collectors.toList()))
            + 1;
      default:
        throw new IllegalArgumentException("Unknown op " + request.text("op"));
    }
  }

  static boolean flag(String name, Object value) {
    return Parameter.flag(name, false, "").read(value);
  }

  private static String purpose(String group) {
    if (group.equals(MONITOR)) {
      return LiveDisplay.PURPOSE + " " + LiveDisplay.NO_ALARM;
    } else if (group.equals("preprocessing")) {
      return "What is done to the signal before the methods see it. The dataset stays as it is.";
    }
    return group.equals("details")
        ? "Which channels, epochs and times are analysed."
        : MethodSpec.find(group).title() + ".";
  }

  private static List<Parameter<?>> parameters(String group) {
    if (group.equals("preprocessing")) {
      return Recipe.PREPROCESSING;
    } else if (group.equals(MONITOR)) {
      return Parameter.join(
          LiveDisplay.OPENING, Collections.singletonList(Common.OVERWRITE), LiveDisplay.FURTHER);
    }
    if (Commands.names().contains(group)) {
      Command command = Commands.find(group);
      return Parameter.join(command.fields(true), command.fields(false)).stream()
          .filter(p -> !ReadOptions.PARAMETERS.contains(p))
          .collect(Collectors.toList());
    }
    return group.equals("details") ? Suggestions.details() : MethodSpec.find(group).parameters();
  }

  /** A field for each parameter of a method, of a command, of "preprocessing" or of "details". */
  private static Wire.Records fields(Request request) {
    String group = request.text("group");
    double[] samples = request.numbers("samples");
    Map<String, String> hints =
        MethodSpec.names(MethodSpec.ofSeries()).contains(group) && request.text("preset").isEmpty()
            ? MethodSpec.find(group)
                .hints((int) samples[0], (int) samples[1], request.numbers("srate")[0])
            : Collections.emptyMap();
    Wire.Records fields =
        new Wire.Records(
            "name", "unit", "isFlag", "choices", "preset", "hint", "rule", "help", "pick",
            "caption", "list", "behind");
    List<Parameter<?>> behind =
        Commands.names().contains(group)
            ? Commands.find(group).fields(false)
            : group.equals(MONITOR) ? LiveDisplay.FURTHER : Collections.emptyList();
    for (Parameter<?> parameter :
        Suggestions.under(request.text("preset"), group, parameters(group))) {
      String rule =
          !request.text("preset").isEmpty() && parameter.name().equals("scales")
              ? "as the recipe or the main dialog has them"
              : parameter.defaultText();
      boolean threeWays =
          parameter.type().equals(Boolean.class) && !Suggestions.isCheckbox(parameter);
      String preset = threeWays ? "default" : Suggestions.preset(parameter);
      boolean telling =
          threeWays || (preset.isEmpty() && !rule.equals("none") && rule.length() < 20);
      fields.add(
          parameter.name(),
          parameter.unit(),
          Suggestions.isCheckbox(parameter),
          threeWays ? Arrays.asList(preset, "true", "false") : Suggestions.choices(parameter),
          preset,
          hints.getOrDefault(parameter.name(), telling ? rule : ""),
          rule,
          parameter.help(),
          parameter.pick().name().toLowerCase(Locale.ROOT),
          Captions.of(parameter),
          Captions.list(parameter),
          behind.contains(parameter));
    }
    return fields;
  }

  /** The options as values, or the error that they deserve. */
  private static Map<String, Object> check(Request request) {
    Map<String, Object> given = request.options();
    Map<String, Object> values =
        Options.of(parameters(request.text("group"))).withAll(given).values();
    values
        .entrySet()
        .removeIf(
            entry ->
                !given.containsKey(entry.getKey())
                    && !(entry.getKey().equals(Options.AUTO_SCALES.name())
                        && entry.getValue().equals(true)));
    return values;
  }
}
