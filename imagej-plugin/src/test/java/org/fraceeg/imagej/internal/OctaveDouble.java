package org.fraceeg.imagej.internal;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matlabcontrol.MatlabOperations;
import org.fraceeg.testing.Outcome;
import org.fraceeg.testing.Shared;

/** Stands in for MATLAB's end of the link, and passes everything on to a real Octave. */
final class OctaveDouble implements MatlabOperations, Closeable {
  final List<String> evaluated = new ArrayList<>();
  private final Process octave;
  private final PrintWriter in;
  private final BufferedReader out;

  OctaveDouble() throws IOException {
    Shared.require(Outcome.installed("octave"), "Octave is not installed");
    octave =
        new ProcessBuilder("octave", "--no-window-system", "--norc", "--quiet")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    in = new PrintWriter(octave.getOutputStream(), true, StandardCharsets.UTF_8);
    out = octave.inputReader(StandardCharsets.UTF_8);
  }

  private static String literal(Object value) {
    if (value instanceof String[] texts) {
      return Stream.of(texts).map(OctaveDouble::literal).collect(Collectors.joining(",", "{", "}"));
    }
    return value instanceof double[] numbers
        ? Arrays.toString(numbers).replace("Infinity", "Inf")
        : "'" + value.toString().replace("'", "''") + "'";
  }

  private String send(String code) {
    in.println(
        "try, eval("
            + literal(code)
            + "); disp('|'); catch, disp(['|' strrep(lasterr, char(10), ' ')]); end;"
            + " fflush(stdout);");
    try {
      String[] answer = out.readLine().split("\\|", 2);
      if (!answer[1].isEmpty()) {
        throw new IllegalStateException(answer[1]);
      }
      return answer[0];
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void eval(String command) {
    evaluated.add(command);
    send(command);
  }

  @Override
  public Object[] returningEval(String command, int nargout) {
    evaluated.add(command);
    return new Object[] {
      Stream.of(send("fprintf('%.17g ', " + command + ")").trim().split(" "))
          .mapToDouble(Double::parseDouble)
          .toArray()
    };
  }

  @Override
  public void setVariable(String name, Object value) {
    send(name + " = " + literal(value) + ";");
  }

  @Override
  public Object getVariable(String name) {
    return returningEval(name, 1)[0];
  }

  @Override
  public void feval(String function, Object... args) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Object[] returningFeval(String function, int nargout, Object... args) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void close() {
    octave.destroyForcibly();
  }
}
