package org.fraceeg.imagej.internal;

import ij.Prefs;
import ij.gui.GenericDialog;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JTextArea;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.host.Captions;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.Suggestions;

/** One page of a dialog: for each parameter a field with its caption and a hint, and Help. */
final class FormPage {
  private static final int COLUMNS = 30;
  private static final int HINT_LETTERS = 66;
  private static final int HINT_LINES = 2;
  private static final int MOST_IN_COLUMN = 14;

  /** Fields that only steer the dialogs, and so are no keys of a macro. */
  private static final String STEERING = "signal|more|parameters|others";

  private final String heading;
  private final List<Parameter<?>> parameters;
  private Map<String, String> rules = Collections.emptyMap();

  FormPage(String heading, List<Parameter<?>> parameters) {
    this.heading = heading;
    this.parameters = parameters;
  }

  /** Sets what an empty field comes to for the input at hand, by the name of its parameter. */
  FormPage withRules(Map<String, String> forInput) {
    rules = forInput;
    return this;
  }

  String heading() {
    return heading;
  }

  List<Parameter<?>> parameters() {
    return parameters;
  }

  /** Shows the page on some values, and puts the user's in their place. False on Cancel. */
  boolean ask(String title, Map<String, String> values) {
    GenericDialog dialog = new GenericDialog(title);
    dialog.addMessage(Host.wrap(heading));
    boolean crowded = parameters.size() > MOST_IN_COLUMN;
    List<Parameter<?>> boxes =
        parameters.stream().filter(p -> crowded && isMethod(p)).collect(Collectors.toList());
    addInTwoColumns(dialog, boxes, values);
    parameters.stream()
        .filter(p -> !boxes.contains(p))
        .forEach(p -> add(dialog, p, values.getOrDefault(p.name(), "")));
    dialog.addHelp(help());
    dialog.showDialog();
    if (dialog.wasCanceled()) {
      return false;
    }
    for (Parameter<?> p : parameters) {
      values.put(
          p.name(),
          Suggestions.isCheckbox(p)
              ? String.valueOf(dialog.getNextBoolean())
              : p.choices().isEmpty()
                  ? dialog.getNextString().trim()
                  : Suggestions.choices(p).get(dialog.getNextChoiceIndex()));
    }
    return true;
  }

  private static boolean isMethod(Parameter<?> parameter) {
    return MethodSpec.names(MethodSpec.ofAnalyses()).contains(parameter.name());
  }

  private static void addInTwoColumns(
      GenericDialog dialog, List<Parameter<?>> boxes, Map<String, String> values) {
    if (boxes.isEmpty()) {
      return;
    }
    boolean[] states = new boolean[boxes.size()];
    for (int b = 0; b < states.length; b++) {
      states[b] = "true".equals(values.get(boxes.get(b).name()));
    }
    dialog.addCheckboxGroup(
        (states.length + 1) / 2,
        2,
        boxes.stream().map(FormPage::caption).toArray(String[]::new),
        states);
    for (int b = 0; b < states.length; b++) {
      ((Component) dialog.getCheckboxes().get(b)).setName(boxes.get(b).name());
    }
  }

  /** A box that leads to further pages says so itself, and that of a method has its title. */
  private static String caption(Parameter<?> parameter) {
    return parameter.type().equals(Boolean.class)
            && (parameter.name().matches(STEERING) || isMethod(parameter))
        ? parameter.help().replaceFirst("\\.$", "")
        : Captions.of(parameter);
  }

  private void add(GenericDialog dialog, Parameter<?> parameter, String value) {
    String label = caption(parameter);
    List<?> ofItsKind;
    if (Suggestions.isCheckbox(parameter)) {
      dialog.addCheckbox(label, value.equals("true"));
      ofItsKind = dialog.getCheckboxes();
    } else if (!parameter.choices().isEmpty()) {
      dialog.addChoice(
          label,
          Suggestions.choices(parameter).stream()
              .map(word -> titled(parameter, word))
              .toArray(String[]::new),
          titled(parameter, value));
      ofItsKind = dialog.getChoices();
    } else {
      if (parameter.pick() == Parameter.Pick.FOLDER) {
        dialog.addDirectoryField(label, value, COLUMNS);
      } else if (parameter.isPath()) {
        dialog.addFileField(label, value, COLUMNS);
      } else {
        dialog.addStringField(label, value, COLUMNS);
      }
      ofItsKind = dialog.getStringFields();
    }
    // Screen readers and tests find a field by its name.
    ((Component) ofItsKind.get(ofItsKind.size() - 1)).setName(parameter.name());
    if (!parameter.name().matches(STEERING + "|method|kind|image|plot")
        && !isMethod(parameter)
        && !parameter.help().equals(label + ".")) {
      explain(dialog, hint(parameter), Suggestions.isCheckbox(parameter));
    }
  }

  /** A method is offered by its title. */
  private static String titled(Parameter<?> parameter, String word) {
    return Stream.concat(MethodSpec.ofSeries().stream(), MethodSpec.ofImages().stream())
        .filter(method -> parameter.name().equals("method") && method.name().equals(word))
        .map(MethodSpec::title)
        .findFirst()
        .orElse(word);
  }

  /**
   * As many whole sentences of the help as have room, and what an empty field means. The rest is
   * under Help.
   */
  private List<String> hint(Parameter<?> parameter) {
    String rule = rules.getOrDefault(parameter.name(), parameter.defaultText());
    String ifEmpty =
        Suggestions.preset(parameter).isEmpty() && !rule.matches("none|required|")
            ? "If empty: " + rule + "."
            : "";
    List<String> sentences = Arrays.asList(parameter.help().split("(?<=\\.) (?=[A-Z])", -1));
    for (int kept = sentences.size(); kept > 0; kept--) {
      List<String> lines = lines(String.join(" ", sentences.subList(0, kept)) + " " + ifEmpty);
      if (lines.size() <= HINT_LINES) {
        return lines;
      }
    }
    List<String> first = lines(sentences.get(0) + " " + ifEmpty);
    return first.size() <= HINT_LINES + 1
        ? first
        : lines("It takes " + parameter.allowed() + ". " + ifEmpty + " Help says more.");
  }

  private static List<String> lines(String text) {
    return Arrays.asList(
        text.trim()
            .replaceAll("(.{1," + HINT_LETTERS + "})(?: |$)", "$1\n")
            .trim()
            .split("\n", -1));
  }

  /** Writes beside the last field. ImageJ lets a wide one take the rest of its row. */
  private static void explain(GenericDialog dialog, List<String> lines, boolean box) {
    GridBagLayout layout = (GridBagLayout) dialog.getLayout();
    Component field = dialog.getComponent(dialog.getComponentCount() - 1);
    GridBagConstraints place = layout.getConstraints(field);
    place.gridwidth = box ? 2 : 1;
    if (box) {
      place.insets = new Insets(0, place.insets.left, 0, 0);
    }
    layout.setConstraints(field, place);
    place.gridx = 2;
    place.gridwidth = 1;
    place.anchor = GridBagConstraints.WEST;
    place.insets = new Insets(3, 10, 3, 6);
    JTextArea hint = new JTextArea(String.join("\n", lines));
    hint.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, (int) (11 * Prefs.getGuiScale())));
    hint.setForeground(Color.DARK_GRAY);
    hint.setBackground(dialog.getBackground());
    hint.setBorder(null);
    hint.setEditable(false);
    hint.setFocusable(false);
    dialog.add(hint, place);
  }

  private String help() {
    StringBuilder page = new StringBuilder(html(heading));
    for (Parameter<?> p : parameters) {
      page.append("<p><b>").append(escaped(caption(p))).append("</b>");
      if (isMethod(p)) {
        page.append(" (<tt>methods=" + p.name() + "</tt> in a macro). ")
            .append(escaped(MethodSpec.find(p.name()).help()));
      } else if (!p.name().matches(STEERING)) {
        page.append(" (<tt>" + p.name() + "</tt> in a macro). ").append(escaped(p.summary()));
      }
    }
    return page.toString();
  }

  /** Paragraphs as a page for ImageJ's window of help. */
  static String html(String... paragraphs) {
    return Arrays.stream(paragraphs)
        .map(FormPage::escaped)
        .collect(Collectors.joining("<p>", "<html><body width=520><p>", ""));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
