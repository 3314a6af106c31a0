package org.fraceeg.imagej.internal;

import ij.IJ;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.HTMLDialog;
import ij.plugin.BrowserLauncher;
import ij.plugin.frame.PlugInFrame;
import java.awt.BorderLayout;
import java.awt.Button;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Frame;
import java.awt.GridLayout;
import java.awt.Label;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.Captions;
import org.fraceeg.host.Wording;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/** The window that states the last finding, with buttons for its report and the next questions. */
final class FindingWindow {
  private static final String TITLE = "FracEEG Finding";
  private static final int MOST_LETTERS = 60;
  private static final int BUTTONS_IN_ROW = 3;
  private static final int FIRST_WARNINGS = 2;
  private static final String HELP =
      FormPage.html(
          "This window states what the last command found, and what qualifies it. Its text can be"
              + " selected and copied.",
          "Choose a figure or a table to see it. A figure is saved as SVG if the name of the file"
              + " ends in .svg, and else as PNG at 300 dpi. The report opens in your browser, and"
              + " the folder that holds it has all tables and figures.",
          "The buttons at the bottom carry on from this result, without analysing the recordings"
              + " again. If those have changed in the meantime, the result is refused.");

  private final Finding finding;
  private final PlugInFrame frame = new PlugInFrame(TITLE);
  private final Container rows = new java.awt.Panel(new GridLayout(0, 1));

  private FindingWindow(Finding finding) {
    this.finding = finding;
  }

  /** Opens it in the place of the last one, so that no button outlives its result. */
  static void show(Finding finding) {
    Frame old = WindowManager.getFrame(TITLE);
    Point place = old == null ? null : old.getLocation();
    close();
    new FindingWindow(finding).open(place);
  }

  static void close() {
    Frame old = Host.headless() ? null : WindowManager.getFrame(TITLE);
    if (old instanceof PlugInFrame) {
      ((PlugInFrame) old).close();
    }
  }

  private void open(@Nullable Point place) {
    Prose text = new Prose();
    text.plain(finding.title);
    finding.answer.forEach(text::lead);
    Wording wording = Wording.of(Wording.Host.DIALOG);
    // The gravest come first, and the others must not push the numbers out of sight.
    finding.warnings.stream().limit(FIRST_WARNINGS).map(wording::say).forEach(text::warning);
    finding.notes.forEach(text::plain);
    finding.warnings.stream().skip(FIRST_WARNINGS).map(wording::say).forEach(text::warning);
    addFigures();
    addTables();
    List<Component> buttons = new ArrayList<>();
    Optional.ofNullable(finding.report)
        .ifPresent(page -> buttons.add(button("Open the report", () -> browse(page.get()))));
    finding.questions.forEach((label, question) -> buttons.add(button(label, question)));
    buttons.add(button("Help", () -> new HTMLDialog(TITLE, HELP, false)));
    Container grid = new java.awt.Panel(new GridLayout(0, BUTTONS_IN_ROW, 6, 6));
    buttons.forEach(grid::add);
    Container centred = new java.awt.Panel(new FlowLayout(FlowLayout.CENTER, 8, 8));
    centred.add(grid);
    Container below = new java.awt.Panel(new BorderLayout());
    below.add(rows, BorderLayout.NORTH);
    below.add(centred, BorderLayout.SOUTH);
    frame.add(text.shown(), BorderLayout.CENTER);
    frame.add(below, BorderLayout.SOUTH);
    GUI.scale(below);
    frame.pack();
    Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
    Point corner =
        place == null
            ? new Point(screen.x + screen.width - frame.getWidth() - 10, screen.y + 130)
            : place;
    frame.setLocation(
        corner.x,
        Math.max(screen.y, Math.min(corner.y, screen.y + screen.height - frame.getHeight())));
    WindowManager.addWindow(frame);
    frame.setVisible(true);
  }

  private void addFigures() {
    List<List<Panel>> figures = finding.figures;
    if (figures.isEmpty()) {
      return;
    }
    Choice choice = row("Figure", figures.stream().map(panels -> name(panels.get(0))));
    Supplier<List<Panel>> chosen = () -> figures.get(choice.getSelectedIndex());
    choice
        .getParent()
        .add(button("Show the figure", () -> Figures.showOne(chosen.get(), finding.title)));
    choice.getParent().add(button("Save...", () -> Figures.save(chosen.get())));
  }

  /** Several figures may have one title, and differ in what they show. */
  private String name(Panel first) {
    boolean shared =
        finding.figures.stream()
                .filter(panels -> panels.get(0).title().equals(first.title()))
                .count()
            > 1;
    return first.title() + (shared && !first.vertical().isEmpty() ? ": " + first.vertical() : "");
  }

  private void addTables() {
    List<String> names = new ArrayList<>(finding.tables.keySet());
    if (names.isEmpty()) {
      return;
    }
    Choice choice = row("Table", names.stream().map(Captions::ofColumn));
    List<Table> tables = new ArrayList<>(finding.tables.values());
    choice
        .getParent()
        .add(
            button(
                "Show the table", () -> Tables.showShared(tables.get(choice.getSelectedIndex()))));
  }

  private Choice row(String label, Stream<String> items) {
    Choice choice = new Choice();
    items.map(Words::printable).forEach(choice::add);
    choice.setName(label);
    choice.setPreferredSize(
        new Dimension(
            (int) (6 * MOST_LETTERS * Prefs.getGuiScale()), (int) (26 * Prefs.getGuiScale())));
    Label name = new Label(label);
    name.setPreferredSize(
        new Dimension((int) (50 * Prefs.getGuiScale()), (int) (22 * Prefs.getGuiScale())));
    Container row = new java.awt.Panel(new FlowLayout(FlowLayout.LEFT, 8, 4));
    row.add(name);
    row.add(choice);
    rows.add(row);
    return choice;
  }

  /** Its work runs on a thread of its own, as a menu's does. */
  private static Button button(String label, Runnable work) {
    Button button = new Button(label);
    button.addActionListener(
        event -> new Thread(() -> Host.guarded(false, work), "FracEEG " + label).start());
    return button;
  }

  private static void browse(Path page) {
    IJ.log("FracEEG: the report is " + Words.printable(page.toAbsolutePath().toString()));
    try {
      BrowserLauncher.openURL(page.toAbsolutePath().toUri().toString());
    } catch (IOException e) {
      throw new FracEegException(
          "io",
          "No browser could be started. Open " + Words.printable(page.toString()) + " in one.",
          e);
    }
  }
}
