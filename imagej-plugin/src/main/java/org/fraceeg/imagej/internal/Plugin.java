package org.fraceeg.imagej.internal;

import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fraceeg.analysis.internal.Catalogue;
import org.fraceeg.matlab.internal.link.MatlabLauncher;
import org.fraceeg.study.internal.Study;
import org.fraceeg.text.internal.Faults;
import org.fraceeg.text.internal.Words;

/** What ImageJ runs for each menu entry. */
public final class Plugin implements PlugIn {
  private static final String EXTENSIONS = "Macro Extensions";

  private static Command find(String name) {
    Map<String, Command> all = new LinkedHashMap<>();
    all.put("Analyze Signal", new AnalyzeSignal(Catalogue.methods()));
    all.put("Check Signal", new CheckSignal());
    all.put("Analyze File", new AnalyzeFile());
    all.put("Analyze Image", new AnalyzeImage());
    all.put("Feature Map", new FeatureMap());
    for (String published : Arrays.asList("MFDFA1", "MFDFA2")) {
      all.put(
          published,
          new AnalyzeSignal(Collections.singletonList(Catalogue.find(published, Catalogue.all()))));
    }
    all.put("Compare", new RunStudy(Study.COMPARE));
    all.put("Train", new RunStudy(Study.TRAIN));
    all.put("Predict", new RunStudy(Study.PREDICT));
    all.put("Open Recording", new OpenRecording());
    all.put("Generate", new Generate());
    all.put("Get From MATLAB", new GetFromMatlab(MatlabLauncher::connect));
    all.put("Send To MATLAB", new SendToMatlab(MatlabLauncher::connect));
    all.put(EXTENSIONS, new Extensions());
    return new ArrayList<>(all.values())
        .get(Words.indexOf("command", name, new ArrayList<>(all.keySet())));
  }

  @Override
  public void run(String name) {
    String options = ij.Macro.getOptions();
    boolean inMacro =
        Thread.currentThread().getName().startsWith("Run$_") || name.equals(EXTENSIONS);
    boolean done =
        Host.guarded(
            inMacro,
            () -> {
              Command command = find(name);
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
    Host.guarded(true, () -> find(name).run(Given.parse(options, true)));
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
