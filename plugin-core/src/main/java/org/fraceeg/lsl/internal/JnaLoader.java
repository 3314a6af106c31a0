package org.fraceeg.lsl.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Loads our JNA apart from a host's. Fiji has a release of its own on the class path, and JNA
 * cannot be renamed as the other libraries are, so the ImageJ plugin holds its jar as a resource.
 */
final class JnaLoader extends URLClassLoader {
  private static final String JAR = "/org/fraceeg/jna.jar";
  private static final String BINDING =
      JnaLoader.class.getName().replace("JnaLoader", "JnaLibrary");

  private static @Nullable ClassLoader shared;

  private JnaLoader(URL jar) {
    super(new URL[] {jar}, JnaLoader.class.getClassLoader());
  }

  /** Opens a library. It throws a LinkageError if that cannot be loaded. */
  static CLibrary open(String name) {
    try {
      return (CLibrary) loader().loadClass(BINDING).getConstructor(String.class).newInstance(name);
    } catch (ReflectiveOperationException | IOException e) {
      throw new LinkageError(
          String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage()), e);
    }
  }

  private static synchronized ClassLoader loader() throws IOException {
    if (shared == null) {
      try (InputStream packed = JnaLoader.class.getResourceAsStream(JAR)) {
        shared = packed == null ? JnaLoader.class.getClassLoader() : unpacked(packed);
      }
    }
    return shared;
  }

  static ClassLoader unpacked(InputStream packed) throws IOException {
    Path jar = Files.createTempDirectory("fraceeg").resolve("jna.jar");
    jar.resolveSibling("").toFile().deleteOnExit();
    jar.toFile().deleteOnExit();
    Files.copy(packed, jar);
    return new JnaLoader(jar.toUri().toURL());
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("com.sun.jna.") && !name.equals(BINDING)) {
      return super.loadClass(name, resolve);
    }
    Class<?> known = findLoadedClass(name);
    return known != null ? known : name.equals(BINDING) ? binding() : findClass(name);
  }

  /** The binding is defined here anew, so that it sees this JNA. */
  private Class<?> binding() throws ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (InputStream in =
        Objects.requireNonNull(JnaLoader.class.getResourceAsStream("JnaLibrary.class"))) {
      for (int next = in.read(); next >= 0; next = in.read()) {
        bytes.write(next);
      }
    } catch (IOException e) {
      throw new ClassNotFoundException(BINDING, e);
    }
    return defineClass(BINDING, bytes.toByteArray(), 0, bytes.size());
  }

  /** JNA's native part must be that of this release too. */
  @Override
  public @Nullable URL getResource(String name) {
    return name.startsWith("com/sun/jna/") ? findResource(name) : super.getResource(name);
  }
}
