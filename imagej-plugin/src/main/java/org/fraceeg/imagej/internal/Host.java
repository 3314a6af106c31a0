package org.fraceeg.imagej.internal;

import ij.IJ;
import ij.macro.Interpreter;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.host.Wording;

/** Errors, warnings and progress, in the ways of ImageJ. */
final class Host {
  private Host() {}

  static boolean headless() {
    return GraphicsEnvironment.isHeadless();
  }

  /** Whether nobody is there to close a dialog. */
  static boolean unattended() {
    return headless() || IJ.getInstance() == null || Interpreter.isBatchMode();
  }

  /** Does some work. If it fails, says why, stops the macro if there is one, and returns false. */
  static boolean guarded(boolean inMacro, Runnable work) {
    try {
      work.run();
      return true;
    } catch (RuntimeException | OutOfMemoryError e) {
      FracEegException fault = Faults.explained(e);
      String message = String.valueOf(fault.getMessage());
      IJ.showProgress(1.0);
      if (fault.code().equals("cancelled")) {
        IJ.showStatus("FracEEG: cancelled");
      } else if (inMacro && unattended()) {
        IJ.log("FracEEG error: " + message);
      } else {
        show("FracEEG", message);
      }
      Interpreter macro = inMacro && calledByMacro() ? Interpreter.getInstance() : null;
      if (macro != null) {
        // Or the interpreter would show a dialog of its own, and wait.
        macro.setIgnoreErrors(true);
        macro.abort(message);
      }
      return false;
    }
  }

  /**
   * Whether the macro language is the caller. ImageJ's last interpreter may be one that has ended,
   * or another thread's.
   */
  static boolean calledByMacro() {
    return Arrays.stream(new Throwable().getStackTrace())
        .anyMatch(frame -> frame.getClassName().equals(Interpreter.class.getName()));
  }

  static void show(String title, String message) {
    IJ.showMessage(title, wrap(message.replaceFirst("^(?=<)", " ")));
  }

  /** Runs on the thread that paints, and waits. */
  static void onScreenThread(Runnable work) {
    FutureTask<Void> task = new FutureTask<>(work, null);
    if (EventQueue.isDispatchThread()) {
      task.run();
    } else {
      EventQueue.invokeLater(task);
    }
    try {
      task.get();
    } catch (ExecutionException e) {
      throw Faults.explained(e);
    } catch (InterruptedException e) {
      throw Faults.interrupted();
    }
  }

  static String wrap(String text) {
    return Words.wrapped("", text).trim();
  }

  static void warn(Wording wording, List<?> warnings) {
    warnings.forEach(warning -> IJ.log("FracEEG warning " + wording.withCode((Warning) warning)));
  }

  /** Moves the progress bar, and cancels when Esc is pressed. */
  static Progress progress() {
    IJ.resetEscape();
    IJ.showStatus("FracEEG: analysing. Esc cancels.");
    return new Listener() {
      @Override
      public boolean advance(double share) {
        IJ.showProgress(share);
        return !IJ.escapePressed();
      }

      @Override
      public void say(String line) {
        IJ.log(line);
      }
    };
  }
}
