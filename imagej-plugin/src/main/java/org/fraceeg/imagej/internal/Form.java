package org.fraceeg.imagej.internal;

import ij.IJ;
import ij.Prefs;
import ij.gui.GenericDialog;
import java.awt.BorderLayout;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.Suggestions;
import org.fraceeg.host.Wording;
import org.fraceeg.host.command.CommandOutput;

/** The pages of a command's dialog, made from parameters. It remembers what was typed. */
final class Form {
  /** So many fields fit on a screen that is 800 pixels high. */
  private static final int MOST_FIELDS = 14;

  private final String title;
  private final Map<String, String> typed = new LinkedHashMap<>();
  private final Map<String, String> suggested = new HashMap<>();
  private final Map<String, String> carried = new HashMap<>();
  private boolean writes;

  Form(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** What the pages have gathered, as a macro's options. */
  String options() {
    return typed.entrySet().stream()
        .map(entry -> Given.format(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  /**
   * The options for the recorder. A replay finds the files that this run has written, so its line
   * says that it may replace them.
   */
  String recorded() {
    String key = Common.OVERWRITE.name();
    return options() + (writes && !typed.containsKey(key) ? " " + Given.format(key, "true") : "");
  }

  /** Notes that the run will write files, and that the user has agreed to what it replaces. */
  void willWrite() {
    writes = true;
  }

  String get(String name) {
    return typed.getOrDefault(name, "");
  }

  void put(String name, String value) {
    typed.put(name, value);
  }

  /** Takes out a value that only steers the dialog. */
  String take(String name) {
    return Optional.ofNullable(typed.remove(name)).orElse("");
  }

  /** Sets values that fields open on, in place of their defaults. */
  void suggest(Map<String, String> values) {
    suggested.putAll(values);
  }

  /**
   * Sets values that come from an earlier result, in place of what was last typed. The first that
   * is carried to a field counts.
   */
  void carry(Map<String, String> values) {
    values.forEach(carried::putIfAbsent);
  }

  /** What has been carried to a field, or nothing. */
  String carried(String name) {
    return carried.getOrDefault(name, "");
  }

  /** Shows what was understood of the files that the pages name, and asks whether to start. */
  boolean confirm(CommandOutput understood) {
    IJ.showProgress(1.0);
    GenericDialog dialog = new GenericDialog(title + ": what was understood");
    Wording wording = Wording.of(Wording.Host.DIALOG);
    Prose text = new Prose();
    understood.notes().forEach(text::plain);
    understood.warnings().forEach(warning -> text.warning(wording.say(warning)));
    java.awt.Panel holder = new java.awt.Panel(new BorderLayout());
    holder.add(text.shown());
    dialog.addPanel(holder);
    dialog.setOKLabel("Start");
    dialog.addHelp(
        FormPage.html(
            "Nothing has been analysed yet. Check that the people, the states and the recordings"
                + " are those that you mean.",
            "Start begins the work, which Esc stops. After Cancel, the command opens again on what"
                + " you have typed."));
    dialog.showDialog();
    return !dialog.wasCanceled();
  }

  /** A page whose values are all recorded. */
  boolean page(String heading, List<Parameter<?>> parameters) {
    return show(new FormPage(heading, parameters), "", true);
  }

  /** Pages of details, of which only those that differ from the defaults are recorded. */
  boolean details(String heading, List<Parameter<?>> parameters) {
    return inPages(heading, parameters, "", Collections.emptyMap());
  }

  /** A page of boxes, one for each method and then some others. */
  boolean boxes(String heading, List<Parameter<?>> parameters) {
    return show(new FormPage(heading, parameters), "", false);
  }

  /** The pages of a method's parameters, with the defaults for an input unless its length is 0. */
  boolean method(MethodSpec method, String prefix, int length, double rate) {
    return inPages(
        method.title() + ". " + method.help(),
        Suggestions.under(get("preset"), method.name(), method.parameters()),
        prefix,
        length == 0 || Suggestions.isForEeg(get("preset"))
            ? Collections.emptyMap()
            : method.hints(length, length, rate));
  }

  /** Pages of details whose keys begin with the name of a method. */
  boolean prefixed(String heading, List<Parameter<?>> parameters, String prefix) {
    return inPages(heading, parameters, prefix, Collections.emptyMap());
  }

  private boolean inPages(
      String heading, List<Parameter<?>> parameters, String prefix, Map<String, String> rules) {
    int count = parameters.size();
    int pages = (count + MOST_FIELDS - 1) / MOST_FIELDS;
    for (int p = 0; p < pages; p++) {
      FormPage page =
          new FormPage(
              heading + (pages == 1 ? "" : " Page " + (p + 1) + " of " + pages + "."),
              parameters.subList(p * count / pages, (p + 1) * count / pages));
      if (!show(page.withRules(rules), prefix, false)) {
        return false;
      }
    }
    return true;
  }

  private boolean show(FormPage page, String prefix, boolean all) {
    String heading = page.heading();
    String part = all ? "" : get("preset") + heading.substring(0, Math.min(30, heading.length()));
    String memory = "fraceeg." + (title + "." + part).replaceAll("\\W", "") + ".";
    Map<String, String> held = new HashMap<>();
    page.parameters().forEach(p -> held.put(p.name(), recalled(memory, p)));
    while (page.ask(title, held)) {
      Map<String, String> values = new LinkedHashMap<>();
      for (Parameter<?> p : page.parameters()) {
        String value = held.getOrDefault(p.name(), "");
        // What one result handed on is not to be offered for the next.
        if (!value.equals(carried.get(p.name()))) {
          Prefs.set(memory + p.name(), value);
        }
        boolean usual = value.equals(Suggestions.preset(p));
        if (!value.isEmpty() && (!usual || (all && p.choices().contains(value)))) {
          values.put(p.name(), value);
        }
      }
      if (Host.guarded(false, () -> Options.of(page.parameters()).withAll(values))) {
        values.forEach((name, value) -> typed.put(prefix + name, value));
        return true;
      }
    }
    return false;
  }

  /**
   * The source is the window in front, whatever it was before; and leave to overwrite holds once.
   */
  private String recalled(String memory, Parameter<?> parameter) {
    String usual = suggested.getOrDefault(parameter.name(), Suggestions.preset(parameter));
    return carried.getOrDefault(
        parameter.name(),
        parameter.name().matches("signal|image|overwrite")
            ? usual
            : Prefs.get(memory + parameter.name(), usual));
  }
}
