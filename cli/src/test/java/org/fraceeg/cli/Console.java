package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.fraceeg.testing.Outcome;

/** Runs the command line in this process. */
final class Console {
  private Console() {}

  static Outcome run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            Stream.of(arguments).map(Object::toString).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Outcome(status, out.toString(), err.toString());
  }

  static JsonObject json(Object... arguments) {
    return JsonParser.parseString(run(arguments).succeeded().out()).getAsJsonObject();
  }

  /** Asserts the status and parts of the message of a run that prints no result and no trace. */
  static void refused(Outcome outcome, int status, String... parts) {
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(status);
    assertThat(outcome.err()).contains(parts).doesNotContain("Exception", "\tat ");
    assertThat(outcome.out()).isEmpty();
  }
}
