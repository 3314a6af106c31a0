package org.fraceeg.imagej.internal;

import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.Button;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Label;
import java.awt.TextArea;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.util.Map;
import java.util.function.Consumer;
import org.fraceeg.host.StreamSource;
import org.fraceeg.imagej.DialogUser;
import org.fraceeg.testing.FakeLsl;
import org.fraceeg.testing.Signals;

/** Monitors a scripted stream from the dialog, and stops it in each of the three ways. */
public final class MonitorUser {
  private static final int RATE = 128;
  private static final int SECONDS = 60;

  private MonitorUser() {}

  /** Runs within a JVM of its own, on a display. */
  public static void main(String[] args) throws ReflectiveOperationException {
    try {
      new ij.ImageJ(null, ij.ImageJ.EMBEDDED);
      Recorder recorder = new Recorder();
      watch(
          "Stop",
          "methods=higuchi;baseline=0,20;out=live;more=true;merge=2",
          frame ->
              stop(frame).getActionListeners()[0].actionPerformed(new ActionEvent(frame, 0, "")));
      watch(
          "Close",
          "press=Keep both",
          frame -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
      watch(
          "Esc",
          "press=Replace",
          frame ->
              stop(frame)
                  .getKeyListeners()[0]
                  .keyPressed(
                      new KeyEvent(frame, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_ESCAPE, '\33')));
      System.out.println(recorder.getText() + "All three have stopped.");
    } catch (Exception e) {
      e.printStackTrace(System.out);
    }
    DialogUser.saveCoverage();
    Runtime.getRuntime().halt(0);
  }

  /** Four channels of noise, which turn into a slow wave from 30 s to 45 s. */
  static double[][] samples() {
    double[][] data = new double[4][];
    for (int c = 0; c < data.length; c++) {
      data[c] = Signals.noise(SECONDS * RATE, c + 1);
      for (int i = 30 * RATE; i < 45 * RATE; i++) {
        data[c][i] += 40 * Math.sin(2 * Math.PI * 3 * i / RATE);
      }
    }
    return data;
  }

  /** The stream comes at once. After it the clock runs in real time, until the user stops. */
  static StreamSource amplifier() {
    return new StreamSource(() -> scripted().library());
  }

  private static FakeLsl scripted() {
    FakeLsl fake = new FakeLsl();
    fake.realTimeFrom = SECONDS + 5;
    fake.stream("<html>amp", RATE, 0, 1e6, "Fz", "Cz", "Pz", "Oz").samples(2, RATE, 0, samples());
    return fake;
  }

  private static Button stop(Frame frame) {
    return part(frame, Button.class);
  }

  private static <T> T part(Frame frame, Class<T> kind) {
    return DialogUser.parts(frame)
        .filter(part -> kind != Label.class || "status".equals(part.getName()))
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst()
        .orElseThrow();
  }

  private static void watch(String way, String entries, Consumer<Frame> stopping) throws Exception {
    MonitorStream entry = new MonitorStream(amplifier());
    Thread work = new Thread(() -> Plugin.ask(MonitorStream.NAME, entry, Map.of(), false));
    Thread user =
        new Thread(
            () -> {
              try {
                stopAtTheEnd(way, stopping);
              } catch (Exception e) {
                e.printStackTrace(System.out);
              }
            });
    work.start();
    user.start();
    DialogUser.attend(work, way, entries);
    user.join();
    EventQueue.invokeAndWait(
        () -> System.out.println(way + " leaves " + WindowManager.getFrame(LiveWindow.TITLE)));
  }

  private static void stopAtTheEnd(String way, Consumer<Frame> stopping) throws Exception {
    Frame frame = null;
    while (frame == null || !part(frame, Label.class).getText().matches("(59|60)\\..*")) {
      Thread.sleep(50);
      frame = WindowManager.getFrame(LiveWindow.TITLE);
    }
    DialogUser.shoot(frame, way + " live");
    System.out.println(way + " at " + part(frame, Label.class).getText());
    System.out.println(part(frame, TextArea.class).getText());
    Frame live = frame;
    EventQueue.invokeAndWait(() -> stopping.accept(live));
  }
}
