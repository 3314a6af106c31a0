package org.fraceeg.numerics.internal;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Locale;

/** The one class that touches JNA, so that a host without it loses only this. */
public final class JnaLibrary implements Library {
  /** Binds the library in this resource. */
  public JnaLibrary(String resource) throws IOException {
    FunctionMapper names =
        (library, method) -> "fraceeg_" + method.getName().substring(1).toLowerCase(Locale.ROOT);
    File file = Native.extractFromResourcePath(resource, Library.class.getClassLoader());
    Native.register(
        JnaLibrary.class,
        NativeLibrary.getInstance(
            file.getAbsolutePath(),
            Collections.singletonMap(com.sun.jna.Library.OPTION_FUNCTION_MAPPER, names)));
  }

  private static native int cLevel();

  private static native void cLogs(int level, long values, int count, double factor, double shift);

  private static native void cLogistic(int level, long values, int count);

  private static native void cProfile(
      int level, long x, int count, double centre, double rest, double unit, int sums);

  private static native void cVariances(int level, long profile, long plan, long into);

  private static native void cMoments(
      int level, long logs, long sizes, long ladder, long scratch, long into);

  private static native void cSteps(int level, long x, int length, int kmax, long into);

  @Override
  public int level() {
    return cLevel();
  }

  @Override
  public long address(ByteBuffer direct) {
    return Pointer.nativeValue(Native.getDirectBufferPointer(direct));
  }

  @Override
  public void logs(int level, long values, int count, double factor, double shift) {
    cLogs(level, values, count, factor, shift);
  }

  @Override
  public void logistic(int level, long values, int count) {
    cLogistic(level, values, count);
  }

  @Override
  public void profile(
      int level, long x, int count, double centre, double rest, double unit, int sums) {
    cProfile(level, x, count, centre, rest, unit, sums);
  }

  @Override
  public void variances(int level, long profile, long plan, long into) {
    cVariances(level, profile, plan, into);
  }

  @Override
  public void moments(int level, long logs, long sizes, long ladder, long scratch, long into) {
    cMoments(level, logs, sizes, ladder, scratch, into);
  }

  @Override
  public void steps(int level, long x, int length, int kmax, long into) {
    cSteps(level, x, length, kmax, into);
  }
}
