package org.fraceeg.imagej.internal;

import ij.macro.ExtensionDescriptor;
import ij.macro.Functions;
import ij.macro.Interpreter;
import ij.macro.MacroExtension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.Wording;
import org.jspecify.annotations.Nullable;

/** "Macro Extensions": the Ext functions of one macro. */
final class Extensions implements MenuEntry, MacroExtension {
  /**
   * ImageJ checks the type of any output but a string, so this one takes an array too, undeclared.
   */
  private static final int OUT = ARG_OUTPUT | ARG_STRING;

  private static final String USAGE =
      "Ext.MFDFA1(signal, scale, q, m, Hq, tq, hq, Dq, Fq); Ext.MFDFA2(signal, scale, m, Ht, Htbin,"
          + " Ph, Dh); Ext.estimate(method, signal, options); Ext.estimatePair(method, first,"
          + " second, options); Ext.get(name, value);";

  private Map<String, Object> last = Collections.emptyMap();

  @Override
  public boolean ask(Form form) {
    return true;
  }

  @Override
  public void run(Given given) {
    if (Interpreter.getInstance() == null) {
      Host.show(
          "FracEEG",
          "Run this command at the top of a macro, which may then call:\n"
              + USAGE.replace("; ", ";\n"));
    } else {
      Functions.registerExtensions(this);
    }
  }

  @Override
  public ExtensionDescriptor[] getExtensionFunctions() {
    return new ExtensionDescriptor[] {
      new ExtensionDescriptor(
          "MFDFA1",
          new int[] {ARG_ARRAY, ARG_ARRAY, ARG_ARRAY, ARG_NUMBER, OUT, OUT, OUT, OUT, OUT},
          this),
      new ExtensionDescriptor(
          "MFDFA2", new int[] {ARG_ARRAY, ARG_ARRAY, ARG_NUMBER, OUT, OUT, OUT, OUT}, this),
      new ExtensionDescriptor(
          "estimate", new int[] {ARG_STRING, ARG_ARRAY, ARG_STRING | ARG_OPTIONAL}, this),
      new ExtensionDescriptor(
          "estimatePair",
          new int[] {ARG_STRING, ARG_ARRAY, ARG_ARRAY, ARG_STRING | ARG_OPTIONAL},
          this),
      new ExtensionDescriptor("get", new int[] {ARG_STRING, OUT}, this)
    };
  }

  @Override
  public @Nullable String handleExtension(String name, Object[] args) {
    Host.guarded(
        true,
        () -> {
          if (name.equals("MFDFA1")) {
            estimate(
                name,
                args[0],
                Json.object("scale", numbers(args[1]), "q", numbers(args[2]), "m", args[3]));
            give(args, 4, "Hq", "tq", "hq", "Dq", "Fq");
          } else if (name.equals("MFDFA2")) {
            estimate(name, args[0], Json.object("scale", numbers(args[1]), "m", args[2]));
            give(args, 3, "Ht", "Htbin", "Ph", "Dh");
          } else if (name.equals("estimate")) {
            estimate(
                (String) args[0], args[1], Given.parse(Objects.toString(args[2], ""), true).rest());
          } else if (name.equals("estimatePair")) {
            keep(
                MethodSpec.find((String) args[0])
                    .report(
                        Given.parse(Objects.toString(args[3], ""), true).rest(),
                        numbers(args[1]),
                        numbers(args[2]),
                        new int[0],
                        Double.NaN));
          } else {
            give(args, 1, (String) args[0]);
          }
        });
    return null;
  }

  private void estimate(String name, Object signal, Map<String, Object> options) {
    last = Collections.emptyMap();
    keep(MethodSpec.find(name).report(options, numbers(signal), new int[0], Double.NaN));
  }

  private void keep(Map<String, Object> result) {
    last = new LinkedHashMap<>();
    result.forEach(this::keep);
    Host.warn(
        Wording.of(Wording.Host.MACRO), (List<?>) Objects.requireNonNull(last.get("warnings")));
  }

  /** A nested result goes by its dotted name, such as surrogate.width.p. */
  private void keep(String name, Object value) {
    if (value instanceof Map && !name.equals("settings")) {
      ((Map<?, ?>) value).forEach((key, inner) -> keep(name + "." + key, inner));
    } else {
      last.put(name, value instanceof Integer ? (Object) ((Integer) value).doubleValue() : value);
    }
  }

  private static double[] numbers(Object array) {
    double[] numbers = Values.numbers(Arrays.asList((Object[]) array));
    if (numbers == null) {
      throw new FracEegException(
          "badInput", "An array holds text. Turn it into numbers with parseFloat.");
    }
    return numbers;
  }

  private void give(Object[] args, int first, String... names) {
    if (last.isEmpty()) {
      throw new FracEegException("badResult", "There is no result yet. Call Ext.estimate first.");
    }
    List<String> known = new ArrayList<>(last.keySet());
    for (int i = 0; i < names.length; i++) {
      String name =
          known.contains(names[i]) ? names[i] : known.get(Words.indexOf("output", names[i], known));
      args[first + i] =
          name.equals("warnings")
              ? new String[] {Estimates.codes(last)}
              : name.equals("settings") ? new String[] {Estimates.settings(last)} : boxed(name);
    }
  }

  /**
   * ImageJ takes Double[] for one number, and Object[] of those for an array. A matrix goes row
   * after row.
   */
  private Object[] boxed(String name) {
    Object value = last.get(name);
    if (value instanceof String) {
      return new String[] {(String) value};
    } else if (value instanceof Double) {
      return new Double[] {(Double) value};
    }
    return Arrays.stream(new Fields(last).matrix(name))
        .flatMapToDouble(Arrays::stream)
        .mapToObj(number -> new Double[] {number})
        .toArray();
  }
}
