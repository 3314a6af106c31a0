package org.fraceeg.numerics.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;

/** The functions of kernel.c, by the names that jni.c gives them. */
final class JniLibrary implements Library {
  /** A library file serves one class loader, and a host may load the core a few times. */
  private static final int MOST_COPIES = 8;

  private JniLibrary() {}

  /** Loads the library of these bytes. */
  static Library load(byte[] code, String extension) throws IOException {
    String home = System.getenv("LOCALAPPDATA");
    if (!extension.equals(".dll") || home == null) {
      Path file = Files.createTempFile("fraceeg", extension);
      try {
        System.load(Files.write(file, code).toAbsolutePath().toString());
      } finally {
        file.toFile().delete();
      }
      return new JniLibrary();
    }
    // Windows cannot delete a library that is loaded, so each release keeps one in the user's own
    // folder.
    Path folder = Files.createDirectories(Paths.get(home, "FracEEG"));
    for (int copy = 1; ; copy++) {
      try {
        System.load(
            kept(
                folder.resolve(
                    "kernel-"
                        + Integer.toHexString(Arrays.hashCode(code))
                        + "-"
                        + copy
                        + extension),
                code));
        return new JniLibrary();
      } catch (UnsatisfiedLinkError e) {
        if (copy == MOST_COPIES
            || !String.valueOf(e.getMessage()).contains("another classloader")) {
          throw e;
        }
      }
    }
  }

  private static String kept(Path file, byte[] code) throws IOException {
    if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), code)) {
      Path draft = Files.write(file.resolveSibling(UUID.randomUUID() + ".tmp"), code);
      try {
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        // Another process that began at the same time may have been first.
        Files.delete(draft);
        if (!Arrays.equals(Files.readAllBytes(file), code)) {
          throw e;
        }
      }
    }
    return file.toAbsolutePath().toString();
  }

  @Override
  public native int level();

  @Override
  public native long address(ByteBuffer direct);

  @Override
  public native void logs(int level, long values, int count, double factor, double shift);

  @Override
  public native void logistic(int level, long values, int count);

  @Override
  public native void profile(
      int level, long x, int count, double centre, double rest, double unit, int sums);

  @Override
  public native void variances(int level, long profile, long plan, long into);

  @Override
  public native void moments(
      int level, long logs, long sizes, long ladder, long scratch, long into);

  @Override
  public native void steps(int level, long x, int length, int kmax, long into);

  @Override
  public native void resample(int level, long x, long weights, long sizes, long into);

  @Override
  public native void filter(int level, long values, int count, long sections, int pairs);

  @Override
  public native void fourier(
      int level, long values, int size, double scale, long turns, long scratch);
}
