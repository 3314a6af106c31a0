package org.fraceeg.imagej;

import org.fraceeg.imagej.internal.Plugin;

/**
 * What a macro reaches by {@code call(...)}, with or without a display. A failure stops the macro;
 * in another language it is a FracEegException.
 */
public final class Macro {
  private Macro() {}

  /** As "FracEEG Analyze File". */
  public static void analyze(String options) {
    run("Analyze File", options);
  }

  /** Runs any command, named with or without "FracEEG ". */
  public static void run(String command, String options) {
    Plugin.call(command.replaceFirst("(?i)^FracEEG ", ""), options);
  }

  /** As "FracEEG Macro Extensions". */
  public static void extensions() {
    run("Macro Extensions", "");
  }
}
