package org.fraceeg.imagej.internal;

import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import org.fraceeg.host.text.Faults;

/** What ImageJ runs for each menu entry. */
public final class Plugin implements PlugIn {

  @Override
  public void run(String name) {
    String options = ij.Macro.getOptions();
    boolean inMacro =
        Thread.currentThread().getName().startsWith("Run$_") || name.equals(Menu.EXTENSIONS);
    boolean done =
        Host.guarded(
            inMacro,
            () -> {
              MenuEntry command = Menu.find(name);
              if (options != null || (inMacro && Host.unattended())) {
                command.run(Given.parse(options == null ? "" : options, true));
                return;
              }
              Recorder.disableCommandRecording();
              Form form = new Form("FracEEG " + name);
              if (command.ask(form)) {
                // First, since ImageJ records the windows that the command opens.
                record("FracEEG " + name, form.options());
                command.run(Given.parse(form.options(), inMacro));
              } else if (inMacro) {
                throw Faults.cancelled();
              }
            });
    if (!done && inMacro && Interpreter.getInstance() == null) {
      ij.Macro.abort(); // A script in another language, which this flag stops.
    }
  }

  /** Runs a command for a macro's call(). */
  public static void call(String name, String options) {
    Host.guarded(true, () -> Menu.find(name).run(Given.parse(options, true)));
  }

  /**
   * The recorder's own way leaves quotes and backslashes bare, and takes order for a repeat of
   * mfdfa.order.
   */
  private static void record(String command, String options) {
    if (Recorder.record) {
      // Without any option, the line would open the dialog.
      Recorder.recordString(
          (Recorder.scriptMode() ? "IJ." : "")
              + "run(\""
              + command
              + "\", \""
              + (options.isEmpty() ? " " : Recorder.fixString(options))
              + "\");\n");
    }
  }
}
