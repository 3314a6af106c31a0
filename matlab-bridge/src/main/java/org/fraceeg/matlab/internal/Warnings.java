package org.fraceeg.matlab.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.host.Wording;

/** Words warnings for scripts, and keeps their parts so that a dialog can word them for itself. */
final class Warnings {
  private Warnings() {}

  /** The message, whose remedies are names and values as a function takes them. */
  static String message(Warning warning) {
    return Wording.of(Wording.Host.MATLAB).say(warning);
  }

  static Wire.Records records(List<?> warnings) {
    Wire.Records records = new Wire.Records("code", "message", "parts");
    warnings.stream()
        .map(Warning.class::cast)
        .forEach(one -> records.add(one.code(), message(one), Wording.stored(one)));
    return records;
  }

  /** Each warning with the captions of the dialogs' fields; its message, if it has no parts. */
  static Object[] forDialogs(Request request) {
    List<String> messages = request.texts("messages");
    List<String> parts = request.texts("parts");
    return IntStream.range(0, messages.size())
        .mapToObj(
            i ->
                Wording.restored(parts.get(i))
                    .map(Wording.of(Wording.Host.DIALOG)::say)
                    .orElse(messages.get(i)))
        .toArray();
  }
}
