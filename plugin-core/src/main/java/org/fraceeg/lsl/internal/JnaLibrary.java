package org.fraceeg.lsl.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.StringArray;
import java.util.Arrays;

/** A C library through JNA. No other class names JNA, so that a loader of its own can hold both. */
public final class JnaLibrary implements CLibrary {
  private final NativeLibrary library;

  /** Takes a file, or a name that the system finds. */
  public JnaLibrary(String name) {
    library = NativeLibrary.getInstance(name);
  }

  @Override
  public <T> T call(Class<T> result, String function, Object... arguments) {
    // An array of texts is the one argument that needs memory of its own.
    Object[] own =
        Arrays.stream(arguments)
            .map(one -> one instanceof String[] ? new StringArray((String[]) one, "UTF-8") : one)
            .toArray();
    return result.cast(library.getFunction(function).invoke(result, own));
  }

  @Override
  public String text(long address) {
    return address == 0 ? "" : new Pointer(address).getString(0, "UTF-8");
  }
}
