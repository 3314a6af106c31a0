package org.fraceeg.imagej.internal;

import ij.IJ;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.util.Collections;
import java.util.Map;
import org.fraceeg.foundation.text.Faults;

/** What ImageJ runs for each menu entry. */
public final class Plugin implements PlugIn {

  @Override
  public void run(String name) {
    String options = ij.Macro.getOptions();
    boolean inMacro =
        Thread.currentThread().getName().startsWith("Run$_") || name.equals(Menu.EXTENSIONS);
    boolean done =
        (options != null || (inMacro && Host.unattended()))
            ? Host.guarded(
                inMacro,
                () ->
                    Menu.find(name)
                        .run(Given.parse(options == null ? "" : options, true).forCommand()))
            : Host.guarded(
                inMacro,
                () -> {
                  Recorder.disableCommandRecording();
                  ask(name, Collections.emptyMap(), inMacro);
                });
    if (!done && inMacro && !Host.calledByMacro()) {
      ij.Macro.abort(); // A script in another language, which this flag stops.
    }
  }

  /** Opens a command's dialog with some values in its fields, records it, and runs it. */
  static void ask(String name, Map<String, String> carried, boolean inMacro) {
    ask(name, Menu.find(name), carried, inMacro);
  }

  static void ask(String name, MenuEntry command, Map<String, String> carried, boolean inMacro) {
    Form form = new Form("FracEEG " + name);
    form.carry(carried);
    if (command.ask(form)) {
      form.put(Given.COMPACT.name(), "true");
      // First, since ImageJ records the windows that the command opens.
      record(form.title(), form.recorded());
      command.run(Given.parse(form.options(), inMacro).forCommand().fromDialog());
    } else if (inMacro) {
      throw Faults.cancelled();
    }
  }

  /**
   * Runs a command for a macro's call(), or for a script, which a failure reaches as an exception.
   */
  public static void call(String name, String options) {
    Runnable work = () -> Menu.find(name).run(Given.parse(options, true).forCommand());
    if (Host.calledByMacro()) {
      Host.guarded(true, work);
      return;
    }
    try {
      work.run();
    } catch (RuntimeException | OutOfMemoryError e) {
      IJ.showProgress(1.0);
      throw Faults.explained(e);
    }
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
