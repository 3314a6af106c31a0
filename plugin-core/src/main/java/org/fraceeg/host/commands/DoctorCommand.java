package org.fraceeg.host.commands;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.check.internal.SelfTest;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Call;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.lsl.internal.LslLocator;
import org.fraceeg.numerics.internal.Kernels;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.table.internal.Rows;

/** The command doctor, which states what a bug report needs to say of an installation. */
public final class DoctorCommand {
  private static final Parameter<String> HOST =
      Parameter.text("host", "The program that calls, with its version.")
          .byDefault("as it says itself");

  public static final Command COMMAND =
      Command.named("doctor", Command.Input.NONE, DoctorCommand::run)
          .about(
              "Doctor",
              "Show versions, the kernel and memory, and check the numbers. Paste it into a bug"
                  + " report.",
              "version, host, java, system, kernel, liblsl, memory, processors and encoding; ok,"
                  + " whether the checks pass; and text, all of it as a page.")
          .taking(Collections.singletonList(HOST))
          .with(Command.Trait.SPEAKS)
          .with(Command.Trait.ALONE);

  private DoctorCommand() {}

  private static CommandOutput run(Call call) {

    Map<String, Object> facts =
        Json.object(
            "version",
            Build.version(),
            "host",
            call.options().find(HOST).orElse("Java"),
            "java",
            System.getProperty("java.version") + ", " + System.getProperty("java.vendor"),
            "system",
            System.getProperty("os.name")
                + " "
                + System.getProperty("os.version")
                + ", "
                + System.getProperty("os.arch"),
            "kernel",
            Kernels.describe(),
            "liblsl",
            liblsl(),
            "memory",
            (Runtime.getRuntime().maxMemory() >> 20) + " MB for Java at most",
            "processors",
            String.valueOf(Runtime.getRuntime().availableProcessors()),
            "encoding",
            Charset.defaultCharset() + "; file names " + System.getProperty("sun.jnu.encoding"));
    Map<String, Object> fields = new LinkedHashMap<>(facts);
    boolean ok = true;
    for (Map.Entry<String, Double> check : SelfTest.errors().entrySet()) {
      boolean passes = Math.abs(check.getValue()) < SelfTest.TOLERANCE;
      facts.put(
          check.getKey(),
          (passes ? "ok" : "WRONG")
              + ", off its closed form by "
              + Words.rounded(Math.abs(check.getValue()), 1));
      ok &= passes;
    }
    Rows rows = new Rows();
    StringBuilder page = new StringBuilder("FracEEG\n");
    facts.forEach(
        (name, value) -> {
          rows.add("topic", name, "result", value);
          page.append(String.format("  %-11s %s\n", name, value));
        });
    page.append(
        ok
            ? "The numbers are right.\n"
            : "Some numbers are wrong. Set FRACEEG_KERNEL to java, and report this.\n");
    fields.putAll(Json.object("ok", ok, "text", page.toString()));
    return new CommandOutput(
            new FindingsDraft("Installation").put("facts", rows.table()).findings())
        .speaking(fields);
  }

  private static String liblsl() {
    try {
      return LslLocator.load().description();
    } catch (FracEegException e) {
      return "none; only monitor and replay need it. " + e.getMessage();
    }
  }
}
