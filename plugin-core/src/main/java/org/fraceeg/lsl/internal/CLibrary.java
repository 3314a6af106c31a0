package org.fraceeg.lsl.internal;

import java.util.concurrent.TimeUnit;

/** The functions of a C library. Pointers are longs, and text is UTF-8 that ends in a zero. */
public interface CLibrary {
  /**
   * Calls a function that returns an Integer, a Long or a Double. Arguments are such numbers, or
   * arrays.
   */
  <T> T call(Class<T> result, String function, Object... arguments);

  /** The text at an address. */
  String text(long address);

  /** Lets some time pass on the library's clock. */
  default void pause(double seconds) throws InterruptedException {
    TimeUnit.MICROSECONDS.sleep((long) (seconds * 1e6));
  }
}
