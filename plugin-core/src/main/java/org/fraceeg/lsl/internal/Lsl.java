package org.fraceeg.lsl.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.recording.internal.xdf.XdfStream;

/** The C interface of liblsl, as far as it is used here. */
public final class Lsl {
  static final int TIMEOUT = -1;

  private final CLibrary library;
  private final String description;

  public Lsl(CLibrary library, String file) {
    this.library = library;
    int version = whole("lsl_library_version");
    description = version / 100 + "." + version % 100 + ", " + file;
  }

  /** Its version and its file. */
  public String description() {
    return description;
  }

  /** Text becomes bytes. Both sizes of C's long are passed in a register of 64 bits. */
  private static Object[] converted(Object[] arguments) {
    return Arrays.stream(arguments)
        .map(one -> one instanceof String ? (one + "\0").getBytes(StandardCharsets.UTF_8) : one)
        .toArray();
  }

  /** Calls a function that returns an integer, a count or nothing. */
  int whole(String function, Object... arguments) {
    return library.call(Integer.class, function, converted(arguments));
  }

  long pointer(String function, Object... arguments) {
    return library.call(Long.class, function, converted(arguments));
  }

  double number(String function, Object... arguments) {
    return library.call(Double.class, function, converted(arguments));
  }

  /** Takes over a text that liblsl has allocated. */
  String taken(long address) {
    String text = library.text(address);
    whole("lsl_destroy_string", address);
    return text;
  }

  /** The header of a stream. */
  XdfStream header(long info) {
    return new XdfStream(0, taken(pointer("lsl_get_xml", info)));
  }

  /** What tells one run of a stream from the next. */
  String uid(long info) {
    return library.text(pointer("lsl_get_uid", info));
  }

  /** The seconds on this machine's clock. */
  double now() {
    return number("lsl_local_clock");
  }

  void pause(double seconds) {
    try {
      library.pause(seconds);
    } catch (InterruptedException e) {
      throw Faults.interrupted();
    }
  }
}
