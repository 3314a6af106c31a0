package org.fraceeg.imagej.internal;

import ij.IJ;
import ij.Prefs;
import ij.gui.GenericDialog;
import java.awt.Color;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Label;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.host.Captions;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.Suggestions;
import org.fraceeg.host.command.CommandOutput;

/** The pages of a command's dialog, made from parameters. It remembers what was typed. */
final class Form {
  private static final int COLUMNS = 24;
  private static final Color WARNING = new Color(0xA0, 0x40, 0x00);

  private final String title;
  private final Map<String, String> typed = new LinkedHashMap<>();
  private final Map<String, String> suggested = new HashMap<>();

  Form(String title) {
    this.title = title;
  }

  /** What the pages have gathered, as a macro's options. */
  String options() {
    return typed.entrySet().stream()
        .map(entry -> Given.format(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  String get(String name) {
    return typed.getOrDefault(name, "");
  }

  void put(String name, String value) {
    typed.put(name, value);
  }

  /** Sets values that fields open on, in place of their defaults. */
  void suggest(Map<String, String> values) {
    suggested.putAll(values);
  }

  /** Shows what was understood of the files that the pages name, and asks whether to start. */
  boolean confirm(CommandOutput understood) {
    IJ.showProgress(1.0);
    GenericDialog dialog = new GenericDialog(title + ": what was understood");
    understood.notes().forEach(line -> dialog.addMessage(Host.wrap(line)));
    understood
        .warnings()
        .forEach(
            warning ->
                dialog.addMessage(Host.wrap("Warning: " + warning.message()), null, WARNING));
    dialog.setOKLabel("Start");
    dialog.showDialog();
    return !dialog.wasCanceled();
  }

  /** Takes out a value that only steers the dialog. */
  String take(String name) {
    return Optional.ofNullable(typed.remove(name)).orElse("");
  }

  /** A page whose values are all recorded. */
  boolean page(String heading, List<Parameter<?>> parameters) {
    return show(heading, parameters, "", Collections.emptyMap(), true);
  }

  /** A page of details, of which only those that differ from the defaults are recorded. */
  boolean details(String heading, List<Parameter<?>> parameters) {
    return parameters.isEmpty() || show(heading, parameters, "", Collections.emptyMap(), false);
  }

  /** The page of a method's parameters, with the defaults for an input unless its length is 0. */
  boolean method(MethodSpec method, String prefix, int length, double rate) {
    return show(
        method.title() + ". " + method.help(),
        Suggestions.under(get("preset"), method.name(), method.parameters()),
        prefix,
        length == 0 || Suggestions.isForEeg(get("preset"))
            ? Collections.emptyMap()
            : method.hints(length, length, rate),
        false);
  }

  private boolean show(
      String heading,
      List<Parameter<?>> parameters,
      String prefix,
      Map<String, String> hints,
      boolean all) {
    String memory =
        "fraceeg."
            + (title
                    + "."
                    + (all
                        ? ""
                        : get("preset") + heading.substring(0, Math.min(30, heading.length()))))
                .replaceAll("\\W", "")
            + ".";
    while (true) {
      GenericDialog dialog = new GenericDialog(title);
      dialog.addMessage(Host.wrap(heading));
      parameters.forEach(p -> add(dialog, p, recalled(memory, p), hints));
      dialog.addHelp(help(parameters));
      dialog.showDialog();
      if (dialog.wasCanceled()) {
        return false;
      }
      Map<String, String> values = new LinkedHashMap<>();
      for (Parameter<?> p : parameters) {
        String value =
            Suggestions.isCheckbox(p)
                ? String.valueOf(dialog.getNextBoolean())
                : p.choices().isEmpty() ? dialog.getNextString().trim() : dialog.getNextChoice();
        Prefs.set(memory + p.name(), value);
        boolean usual = value.equals(Suggestions.preset(p));
        if (!value.isEmpty() && (!usual || (all && p.choices().contains(value)))) {
          values.put(p.name(), value);
        }
      }
      if (Host.guarded(false, () -> Options.of(parameters).withAll(values))) {
        values.forEach((name, value) -> typed.put(prefix + name, value));
        return true;
      }
    }
  }

  /**
   * The source is the window in front, whatever it was before; and leave to overwrite holds once.
   */
  private String recalled(String memory, Parameter<?> parameter) {
    String usual = suggested.getOrDefault(parameter.name(), Suggestions.preset(parameter));
    return parameter.name().matches("signal|image|overwrite")
        ? usual
        : Prefs.get(memory + parameter.name(), usual);
  }

  private static void add(
      GenericDialog dialog, Parameter<?> parameter, String value, Map<String, String> hints) {
    String rule = hints.getOrDefault(parameter.name(), parameter.defaultText());
    boolean hinted =
        Suggestions.preset(parameter).isEmpty() && !rule.equals("none") && rule.length() <= 24;
    String aside =
        Stream.of(parameter.unit(), hinted ? "empty: " + rule : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    String label = parameter.name() + (aside.isEmpty() ? "" : " (" + aside + ")");
    String brief = parameter.help().replaceFirst("(\\. [A-Z0-9]|[;:]| \\().*|\\.$", "");
    if (Suggestions.isCheckbox(parameter)) {
      dialog.addCheckbox(label + ": " + brief, value.equals("true"));
    } else if (!parameter.choices().isEmpty()) {
      dialog.addChoice(label, Suggestions.choices(parameter).toArray(new String[0]), value);
    } else if (parameter.pick() == Parameter.Pick.FOLDER) {
      dialog.addDirectoryField(label, value, COLUMNS);
    } else if (parameter.isPath()) {
      dialog.addFileField(label, value, COLUMNS);
    } else {
      dialog.addStringField(label, value, COLUMNS);
    }
    if (!Suggestions.isCheckbox(parameter) && !parameter.name().matches("signal|method|kind")) {
      explain(dialog, brief.length() <= 60 ? brief : Captions.of(parameter));
    }
  }

  /** Writes beside the last field. ImageJ lets a wide one take the rest of its row. */
  private static void explain(GenericDialog dialog, String text) {
    GridBagLayout layout = (GridBagLayout) dialog.getLayout();
    Component field = dialog.getComponent(dialog.getComponentCount() - 1);
    GridBagConstraints place = layout.getConstraints(field);
    place.gridwidth = 1;
    layout.setConstraints(field, place);
    place.gridx = 2;
    place.insets.left = 8;
    Label label = new Label(text);
    label.setForeground(Color.DARK_GRAY);
    dialog.add(label, place);
  }

  private static String help(List<Parameter<?>> parameters) {
    return parameters.stream()
        .map(
            p ->
                "<p><b>"
                    + p.name()
                    + "</b>: "
                    + p.summary().replace("&", "&amp;").replace("<", "&lt;"))
        .collect(Collectors.joining("", "<html><body width=480>", ""));
  }
}
