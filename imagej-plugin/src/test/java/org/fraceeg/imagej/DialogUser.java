package org.fraceeg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.MessageDialog;
import ij.gui.MultiLineLabel;
import ij.plugin.frame.Recorder;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Label;
import java.awt.Robot;
import java.awt.TextField;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JTextPane;

/**
 * Picks each command in ImageJ's own window, and fills in its dialogs. Where SCREENSHOTS names a
 * folder, pictures go there.
 */
public final class DialogUser {
  private static Recorder recorder;

  private DialogUser() {}

  /** Runs within a JVM of its own, with only ImageJ on the class path. */
  public static void main(String[] args) throws ReflectiveOperationException {
    try {
      new ij.ImageJ(null, ij.ImageJ.EMBEDDED);
      recorder = new Recorder();
      recorder.setLocation(1000, 700);
      if (args.length == 0) {
        tour();
      } else {
        defaults();
      }
      System.out.println(ImageJ.END);
    } catch (Exception e) {
      e.printStackTrace(System.out);
    }
    saveCoverage();
    Runtime.getRuntime().halt(0);
  }

  /** Halting runs no shutdown hook, so a coverage agent is told to write its counts first. */
  public static void saveCoverage() throws ReflectiveOperationException {
    if (ClassLoader.getSystemResource("org/jacoco/agent/rt/RT.class") != null) {
      Object agent = Class.forName("org.jacoco.agent.rt.RT").getMethod("getAgent").invoke(null);
      Class.forName("org.jacoco.agent.rt.IAgent")
          .getMethod("dump", boolean.class)
          .invoke(agent, true);
    }
  }

  private static void tour() throws Exception {
    String images =
        "newImage('noise', '32-bit black', 128, 128, 1); random('seed', 1); run('Add Specified"
            + " Noise...', 'standard=1');newImage('movie', '32-bit black', 24, 24, 256);"
            + " random('seed', 1); run('Add Specified Noise...', 'stack standard=1');";
    Recorder.record = false;
    IJ.runMacro(
        images + "saveAs('tiff', 'movie.tif'); selectImage('noise'); saveAs('tiff', 'noise.tif');");
    Recorder.record = true;
    use("Generate", "kind=fgn;hurst=0.8;length=4096");
    use("Analyze Signal", "signal=fgn: fgn;order=2;bothEnds=true");
    click("Check the signal...", "Check Signal", "signal=fgn: fgn");
    click("Analyze as advised...", "Analyze Signal as advised", "signal=fgn: fgn");
    use("MFDFA1", "signal=fgn: fgn;q=-3:3");
    use("MFDFA2", "signal=fgn: fgn");
    use("Open Recording", "file=a night.edf;timeRange=0 10");
    use("Analyze Signal", "signal=a night.edf: B;method=cross-correlation");
    use("Analyze Image", "image=noise.tif");
    use("Feature Map", "higuchi=true");
    use(
        "Analyze File",
        "file=a"
            + " night.edf;epoch=2;higuchi=true;parameters=true;more=true;order=2;kmax=8;highpass=1;filterOrder=2;labels=states.csv;events=rest,task,a"
            + " \"b\" ]\\");
    click("Compare states...", "Compare", "");
    use("Correlate", "");
    use("Train", "model=model.json;more=true;trees=10");
    click("Predict with the model...", "Predict", "file=a night.edf;?model=model.json");
    use("Sweep", "file=states.edf;lengths=512,1024");
    use("Timecourse", "file=states.edf;baseline=0,30");
    use("Study", "file=people;names={subject}_{condition}.edf;methods=higuchi;out=study");
    click(
        "Study again...",
        "Study again",
        "?out=study/;states=task,rest;more=true;others=true;twins=0;parameters=true;kmax=6;press=Replace");
    click(
        "Compare states...", "Compare after Study", "?states=task,rest;out=study;press=Keep both");
    click("Show the table", "Table", null);
    click("Show the figure", "Figure", null);
    use("Doctor", null);
    use("Get From MATLAB", "press=Cancel");
    use("Send To MATLAB", "press=Cancel");
    List<String> windows = new ArrayList<>(List.of(WindowManager.getImageTitles()));
    windows.addAll(List.of(WindowManager.getNonImageTitles()));
    windows.removeAll(List.of("Recorder", "noise.tif", "movie.tif"));
    System.out.println("Windows: " + windows.size() + " " + windows);
    Files.writeString(Path.of("tour.ijm"), recorder.getText());
    Files.writeString(Path.of("clicked.txt"), IJ.runMacro(ImageJ.RESULTS + "return all;"));
    use("Generate", "?hurst=0.8");
  }

  /** Presses Ok on all pages of every command, with one kind of source open at a time. */
  private static void defaults() throws Exception {
    Map<String, String> sources =
        new TreeMap<>(
            Map.of(
                "table",
                "Table.create('mine'); for (i = 0; i < 2000; i++) Table.set('x', i, random);"
                    + " Table.update;",
                "plot",
                "x = newArray(2000); for (i = 0; i < 2000; i++) x[i] = random;"
                    + " Plot.create('mine', 'x', 'y', x); Plot.show();",
                "image",
                "newImage('mine', '32-bit random', 128, 128, 1);",
                "stack",
                "newImage('mine', '32-bit random', 64, 64, 800); makeOval(0, 0, 64, 64);"));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      IJ.runMacro(source.getValue());
      for (String command :
          List.of(
              "Analyze Signal",
              "MFDFA1",
              "MFDFA2",
              "Check Signal",
              "Analyze Image",
              "Feature Map",
              "Analyze File",
              "Study",
              "Compare",
              "Correlate",
              "Timecourse",
              "Sweep",
              "Train",
              "Predict",
              "Open Recording")) {
        System.out.println(source.getKey() + ", " + command + ": " + pressOk(command));
      }
      IJ.runMacro("close('*'); close('mine');");
    }
  }

  private static String pressOk(String command) throws Exception {
    int recorded = recorder.getText().length();
    Thread work = new Thread(new ij.Executer("FracEEG " + command));
    work.start();
    String said = "";
    for (; work.isAlive(); work.join(20)) {
      for (Window window : Window.getWindows()) {
        if (window instanceof GenericDialog && window.isShowing()) {
          fill((GenericDialog) window, new ArrayList<>(), null);
        } else if (window instanceof MessageDialog message && window.isShowing()) {
          said = said(message);
          Thread.sleep(150);
          EventQueue.invokeAndWait(message::dispose);
        }
      }
    }
    return said.isEmpty()
        ? "done " + recorder.getText().substring(recorded).replaceAll("\\s+", " ")
        : "says " + said;
  }

  /** Picks a command in the menu. */
  static void use(String command, String entries) throws Exception {
    int recorded = recorder.getText().length();
    Thread work = new Thread(new ij.Executer("FracEEG " + command));
    work.start();
    attend(work, command, entries);
    boolean cancelled = entries != null && entries.contains("press=Cancel");
    if (recorder.getText().substring(recorded).contains("run(") == cancelled) {
      throw new IllegalStateException(
          command + " recorded " + recorder.getText().substring(recorded));
    }
  }

  /** Presses a button in the window of the finding. */
  static void click(String label, String name, String entries) throws Exception {
    Button button =
        parts(WindowManager.getFrame("FracEEG Finding"))
            .filter(part -> part instanceof Button one && one.getLabel().equals(label))
            .map(Button.class::cast)
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("There is no button " + label));
    button.getActionListeners()[0].actionPerformed(new ActionEvent(button, 0, label));
    attend(
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().equals("FracEEG " + label))
            .findFirst()
            .orElseGet(Thread::new),
        name,
        entries);
  }

  /** Fills in each dialog that some work opens. Every entry must find its field. */
  public static void attend(Thread work, String name, String entries) throws Exception {
    List<String> left =
        new ArrayList<>(
            entries == null || entries.isEmpty() ? List.of() : List.of(entries.split(";")));
    int pages = 0;
    for (long end = System.nanoTime() + 240_000_000_000L; work.isAlive(); work.join(20)) {
      for (Window window : Window.getWindows()) {
        if (window instanceof GenericDialog dialog && window.isShowing()) {
          fill(dialog, left, name + " " + pages++);
        } else if (window instanceof MessageDialog message && window.isShowing()) {
          throw new IllegalStateException(name + " says " + said(message));
        }
      }
      if (System.nanoTime() > end) {
        throw new IllegalStateException(name + " does not end");
      }
    }
    if (!left.isEmpty() || (pages == 0) != (entries == null)) {
      throw new IllegalStateException(name + " had " + pages + " pages, and no field for " + left);
    }
    shoot(null, name);
    Window finding = WindowManager.getFrame("FracEEG Finding");
    if (finding != null) {
      parts(finding)
          .filter(JTextPane.class::isInstance)
          .forEach(
              text ->
                  System.out.println(
                      name + " finds: " + ((JTextPane) text).getText().replace('\n', ' ')));
      shoot(finding, name + " finding");
    }
  }

  private static String said(MessageDialog message) throws ReflectiveOperationException {
    Field lines = MultiLineLabel.class.getDeclaredField("lines");
    lines.setAccessible(true);
    return String.join(
        " ",
        (String[])
            lines.get(
                parts(message).filter(MultiLineLabel.class::isInstance).findFirst().orElseThrow()));
  }

  /**
   * Uses up the entries that are for this dialog. Each is name=value; with ? before it, the field
   * must already hold the value; and press= names a button other than the first.
   */
  private static void fill(GenericDialog dialog, List<String> entries, String name)
      throws Exception {
    Button button = dialog.getButtons()[0];
    for (String entry : List.copyOf(entries)) {
      String key = entry.replace("?", "").split("=")[0];
      String value = entry.split("=", 2)[1];
      Component field =
          parts(dialog)
              .filter(
                  part ->
                      key.equals("press")
                          ? part instanceof Button one && one.getLabel().trim().equals(value)
                          : key.equals(part.getName()))
              .findFirst()
              .orElse(null);
      if (field == null) {
        continue;
      }
      entries.remove(entry);
      if (field instanceof Button other) {
        button = other;
      } else if (entry.startsWith("?") && !((TextField) field).getText().equals(value)) {
        throw new IllegalStateException(key + " does not open on " + value);
      } else if (field instanceof Checkbox box) {
        box.setState(Boolean.parseBoolean(value));
      } else if (field instanceof Choice choice) {
        choice.select(
            IntStream.range(0, choice.getItemCount())
                .filter(i -> choice.getItem(i).contains(value))
                .findFirst()
                .orElseThrow());
      } else {
        ((TextField) field).setText(value);
      }
    }
    inspect(dialog, name);
    shoot(dialog, name);
    ActionEvent press = new ActionEvent(button, 0, "");
    // A dialog says that it is showing a moment before it listens, so a click may have to be
    // repeated.
    do {
      Thread.sleep(150);
      EventQueue.invokeAndWait(() -> dialog.actionPerformed(press));
      Thread.sleep(50);
    } while (dialog.isShowing());
  }

  /**
   * Every dialog has Help, fits a small screen, cuts nothing off, and labels no field by its key.
   */
  private static void inspect(GenericDialog dialog, String name) {
    if (parts(dialog)
        .noneMatch(part -> part instanceof Button one && one.getLabel().equals("Help"))) {
      throw new IllegalStateException(name + " has no Help");
    }
    if (dialog.getWidth() > 1280 || dialog.getHeight() > 760) {
      throw new IllegalStateException(name + " is too large: " + dialog.getSize());
    }
    for (Component part : dialog.getComponents()) {
      if (part.getX() + part.getPreferredSize().width > dialog.getWidth()) {
        throw new IllegalStateException(name + " cuts off " + part);
      }
      String label =
          part instanceof Label text
              ? text.getText()
              : part instanceof Checkbox box ? box.getLabel() : "";
      if (label.matches("[a-z]{2}.*|[A-Z][a-z]+[A-Z].*")) {
        throw new IllegalStateException(name + " has the label " + label);
      }
    }
  }

  public static Stream<Component> parts(Component component) {
    return component instanceof Container container
        ? Stream.concat(
            Stream.of(component), Stream.of(container.getComponents()).flatMap(DialogUser::parts))
        : Stream.of(component);
  }

  public static void shoot(Window window, String name) throws Exception {
    if (System.getenv("SCREENSHOTS") != null && name != null) {
      if (window != null) {
        // Without a window manager, a window learns where it is only by being moved.
        Thread.sleep(300);
        window.setLocation(
            window instanceof GenericDialog || window.getWidth() > 900 ? 20 : 940,
            131 - window.getY() % 2);
        window.toFront();
      }
      Thread.sleep(600);
      ImagePlus figure =
          WindowManager.getImage(
              name.matches("Timecourse|Predict") ? "FracEEG Time Course" : "FracEEG Figure");
      if (window == null && figure != null) {
        ImageIO.write(
            figure.getBufferedImage(),
            "png",
            new File(System.getenv("SCREENSHOTS"), name.replace(' ', '-') + "-figure.png"));
      }
      ImageIO.write(
          new Robot()
              .createScreenCapture(
                  window == null ? new java.awt.Rectangle(1600, 1000) : window.getBounds()),
          "png",
          new File(System.getenv("SCREENSHOTS"), name.replace(' ', '-') + ".png"));
    }
  }
}
