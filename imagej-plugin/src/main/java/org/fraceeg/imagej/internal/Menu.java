package org.fraceeg.imagej.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.Commands;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.StreamSource;
import org.fraceeg.matlab.internal.link.MatlabLauncher;

/** The entries of Plugins &gt; FracEEG. The build writes plugins.config from them. */
public final class Menu {
  static final String EXTENSIONS = "Macro Extensions";

  private Menu() {}

  /** The entries by name, in the groups between separators. */
  private static List<Map<String, MenuEntry>> groups() {
    Map<String, MenuEntry> methods = new LinkedHashMap<>();
    methods.put("Analyze Signal", new AnalyzeSignal(MethodSpec.ofAnalyses()));
    methods.put("Analyze File", new AnalyzeFile());
    methods.put("Analyze Image", new AnalyzeImage());
    methods.put("Feature Map", new FeatureMap());
    for (String published : Arrays.asList("MFDFA1", "MFDFA2")) {
      methods.put(
          published, new AnalyzeSignal(Collections.singletonList(MethodSpec.find(published))));
    }
    Map<String, MenuEntry> commands = new LinkedHashMap<>();
    Commands.inMenus().stream()
        .map(RunCommand::new)
        .forEach(entry -> commands.put(entry.name(), entry));
    commands.put(MonitorStream.NAME, new MonitorStream(StreamSource.LIBLSL));
    Map<String, MenuEntry> signals = new LinkedHashMap<>();
    signals.put("Open Recording", new OpenRecording());
    signals.put("Generate", new Generate());
    Map<String, MenuEntry> links = new LinkedHashMap<>();
    links.put("Get From MATLAB", new GetFromMatlab(MatlabLauncher::connect));
    links.put("Send To MATLAB", new SendToMatlab(MatlabLauncher::connect));
    links.put(EXTENSIONS, new Extensions());
    return Arrays.asList(methods, commands, signals, links);
  }

  static MenuEntry find(String name) {
    Map<String, MenuEntry> all = new LinkedHashMap<>();
    groups().forEach(all::putAll);
    return new ArrayList<>(all.values())
        .get(Words.indexOf("command", name, new ArrayList<>(all.keySet())));
  }

  /** Writes the file that the argument names. */
  public static void main(String[] args) {
    String text =
        groups().stream()
            .map(
                group ->
                    group.keySet().stream()
                        .map(
                            name ->
                                "Plugins>FracEEG, \"FracEEG "
                                    + name
                                    + "\", "
                                    + Plugin.class.getName()
                                    + "(\""
                                    + name
                                    + "\")\n")
                        .collect(Collectors.joining()))
            .collect(Collectors.joining("Plugins>FracEEG, \"-\"\n"));
    Disk.write(Disk.path(args[0]), out -> out.write(text));
  }
}
