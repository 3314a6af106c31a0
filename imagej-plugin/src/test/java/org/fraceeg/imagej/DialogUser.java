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
  private static void saveCoverage() throws ReflectiveOperationException {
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
    use("Generate", "kind=fgn", "hurst=0.8;length=4096");
    use("Analyze Signal", "signal=fgn: fgn;method=mfdfa", "order=2;bothEnds=true");
    use("Check Signal", "signal=fgn: fgn");
    use("MFDFA1", "signal=fgn: fgn", "q=-3:3");
    use("MFDFA2", "signal=fgn: fgn", "");
    use("Open Recording", "file=a night.edf;timeRange=0 10");
    use("Analyze Signal", "signal=a night.edf: B;method=dcca", "", "");
    use("Analyze Image", "image=noise.tif", "");
    use("Feature Map", "", "higuchi=true");
    use(
        "Analyze File",
        "file=a night.edf;epoch=2",
        "higuchi=true;parameters=true;more=true",
        "order=2",
        "kmax=8",
        "highpass=1;filterOrder=2",
        "labels=states.csv;events=rest,task,a \"b\" ]\\");
    use("Compare", "");
    use("Correlate", "");
    use("Train", "model=model.json;more=true", "trees=10;overwrite=true");
    use("Predict", "file=a night.edf;model=model.json");
    use("Sweep", "file=states.edf;lengths=512,1024");
    use("Timecourse", "file=states.edf;baseline=0,30");
    use("Study", "file=people;names={subject}_{condition}.edf", "");
    use("Get From MATLAB", "Cancel");
    use("Send To MATLAB", "Cancel");
    List<String> windows = new ArrayList<>(List.of(WindowManager.getImageTitles()));
    windows.addAll(List.of(WindowManager.getNonImageTitles()));
    windows.removeAll(List.of("Recorder", "noise.tif", "movie.tif"));
    System.out.println("Windows: " + windows.size() + " " + windows);
    Files.writeString(Path.of("tour.ijm"), recorder.getText());
    Files.writeString(Path.of("clicked.txt"), IJ.runMacro(ImageJ.RESULTS + "return all;"));
    use("Generate", "", "?hurst=0.8");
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
          fill(window, "", null);
        } else if (window instanceof MessageDialog message && window.isShowing()) {
          Field lines = MultiLineLabel.class.getDeclaredField("lines");
          lines.setAccessible(true);
          said =
              String.join(
                  " ",
                  (String[])
                      lines.get(
                          parts(message)
                              .filter(MultiLineLabel.class::isInstance)
                              .findFirst()
                              .orElseThrow()));
          Thread.sleep(150);
          EventQueue.invokeAndWait(message::dispose);
        }
      }
    }
    return said.isEmpty()
        ? "done " + recorder.getText().substring(recorded).replaceAll("\\s+", " ")
        : "says " + said;
  }

  private static void use(String command, String... pages) throws Exception {
    int recorded = recorder.getText().length();
    Thread work = new Thread(new ij.Executer("FracEEG " + command));
    work.start();
    Window last = null;
    for (int p = 0; p < pages.length; p++) {
      last = nextDialog(last, command);
      fill(last, pages[p], command + " " + p);
    }
    work.join(60_000);
    String line = recorder.getText().substring(recorded).replaceFirst("(?s)^.*?(?=run\\(|$)", "");
    shoot(null, command);
    if (work.isAlive() || line.isEmpty() != pages[0].equals("Cancel")) {
      throw new IllegalStateException(command + " did not end, or recorded " + line);
    }
  }

  private static Window nextDialog(Window last, String command) throws InterruptedException {
    for (int tries = 0; tries < 1000; tries++) {
      for (Window window : Window.getWindows()) {
        if (window instanceof GenericDialog && window != last && window.isShowing()) {
          return window;
        }
      }
      Thread.sleep(20);
    }
    throw new IllegalStateException("No dialog came for " + command);
  }

  /** Entries are label=value; with ? before it, the field must already hold the value. */
  private static void fill(Window dialog, String entries, String name) throws Exception {
    List<Component> parts = parts(dialog).toList();
    for (String entry : entries.contains("=") ? entries.split(";") : new String[0]) {
      String key = entry.replace("?", "").split("=")[0];
      String value = entry.split("=", 2)[1];
      int at =
          IntStream.range(0, parts.size())
              .filter(
                  i ->
                      (parts.get(i) instanceof Label label
                              ? label.getText()
                              : parts.get(i) instanceof Checkbox box ? box.getLabel() : "")
                          .matches(key + "\\b.*"))
              .findFirst()
              .orElseThrow(() -> new IllegalStateException(name + " has no " + key));
      Component field =
          parts.stream()
              .skip(at)
              .filter(part -> !(part instanceof Label))
              .findFirst()
              .orElseThrow();
      if (entry.startsWith("?") && !((TextField) field).getText().equals(value)) {
        throw new IllegalStateException(key + " was not remembered");
      } else if (field instanceof Checkbox box) {
        box.setState(Boolean.parseBoolean(value));
      } else if (field instanceof Choice choice) {
        choice.select(value);
      } else {
        ((TextField) field).setText(value);
      }
    }
    for (Component part : dialog.getComponents()) {
      if (part.getX() + part.getPreferredSize().width > dialog.getWidth()) {
        throw new IllegalStateException(name + " cuts off " + part);
      }
    }
    shoot(dialog, name);
    Button button = ((GenericDialog) dialog).getButtons()[entries.equals("Cancel") ? 1 : 0];
    // A dialog says that it is showing a moment before it listens, so a click may have to be
    // repeated.
    do {
      Thread.sleep(150);
      EventQueue.invokeAndWait(
          () -> ((GenericDialog) dialog).actionPerformed(new ActionEvent(button, 0, "")));
      Thread.sleep(50);
    } while (dialog.isShowing());
  }

  private static Stream<Component> parts(Component component) {
    return component instanceof Container container
        ? Stream.of(container.getComponents()).flatMap(DialogUser::parts)
        : Stream.of(component);
  }

  private static void shoot(Window window, String name) throws Exception {
    if (System.getenv("SCREENSHOTS") != null && name != null) {
      if (window != null) {
        window.setLocation(20, 20);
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
