package org.fraceeg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.measure.ResultsTable;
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
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * Picks each command in ImageJ's own window, fills in its dialogs, and replays what was recorded.
 * Where SCREENSHOTS names a folder, pictures go there.
 */
public final class DialogUser {
  private static Recorder recorder;

  private DialogUser() {}

  /** Runs within a JVM of its own, with only ImageJ on the class path. */
  public static void main(String[] args) {
    try {
      new ij.ImageJ(null, ij.ImageJ.EMBEDDED);
      recorder = new Recorder();
      recorder.setLocation(1000, 700);
      use("Generate", "kind=fgn", "hurst=0.8;length=4096");
      use("Analyze Signal", "signal=fgn: fgn;method=mfdfa", "order=2;bothEnds=true");
      use("Check Signal", "signal=fgn: fgn");
      use("MFDFA1", "signal=fgn: fgn", "q=-3:3");
      use("MFDFA2", "signal=fgn: fgn", "");
      use("Open Recording", "file=a night.edf;timeRange=0 10");
      use(
          "Analyze File",
          "file=a night.edf;epoch=4",
          "higuchi=true;parameters=true;more=true",
          "order=2",
          "kmax=8",
          "highpass=1;filterOrder=2",
          "events=a \"b\" ]\\");
      IJ.createImage("noise", "32-bit random", 128, 128, 1).show();
      use("Analyze Image", "", "");
      IJ.createImage("movie", "32-bit random", 24, 24, 256).show();
      use("Feature Map", "", "");
      use("Compare", "Cancel");
      use("Train", "Cancel");
      use("Predict", "Cancel");
      use("Get From MATLAB", "Cancel");
      use("Send To MATLAB", "Cancel");
      use("Generate", "", "?hurst=0.8");
      System.out.println(ImageJ.END);
    } catch (Exception e) {
      e.printStackTrace(System.out);
    }
    Runtime.getRuntime().halt(0);
  }

  private static void use(String command, String... pages) throws Exception {
    ImagePlus input = WindowManager.getCurrentImage();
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
    if (work.isAlive() || line.isEmpty() != pages[0].equals("Cancel")) {
      throw new IllegalStateException(command + " did not end, or recorded " + line);
    }
    shoot(null, command);
    String made = state(command, input);
    if (!line.isEmpty()) {
      ResultsTable.getResultsTable().reset();
      IJ.runMacro(line);
      if (!made.equals(state(command, input))) {
        throw new IllegalStateException("Another result from " + line);
      }
    }
  }

  /** What a command made. Its images are closed. */
  private static String state(String command, ImagePlus input) {
    ResultsTable table =
        command.equals("Generate")
            ? ResultsTable.getResultsTable("fgn")
            : command.equals("Open Recording")
                ? ResultsTable.getResultsTable("a night.edf")
                : ResultsTable.getResultsTable();
    StringBuilder state = new StringBuilder();
    for (int row = 0; row < table.size() && !command.equals("Feature Map"); row++) {
      state.append(table.getRowAsString(row));
    }
    for (String title : WindowManager.getImageTitles()) {
      ImagePlus image = WindowManager.getImage(title);
      if (image != input && !title.equals("noise")) {
        state
            .append(title)
            .append(
                image.getProcessor().getPixels() instanceof float[] pixels
                    ? Arrays.hashCode(pixels)
                    : 0);
        image.close();
      }
    }
    if (input != null) {
      WindowManager.setCurrentWindow(input.getWindow());
    }
    return state.toString();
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
    if (System.getenv("SCREENSHOTS") != null) {
      if (window != null) {
        window.setLocation(20, 20);
        window.toFront();
      }
      Thread.sleep(600);
      ImageIO.write(
          new Robot()
              .createScreenCapture(
                  window == null ? new java.awt.Rectangle(1600, 1000) : window.getBounds()),
          "png",
          new File(System.getenv("SCREENSHOTS"), name.replace(' ', '-') + ".png"));
    }
  }
}
