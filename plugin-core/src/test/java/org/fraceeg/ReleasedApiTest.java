package org.fraceeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.Zips;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The public API of each release, compiled from its commit, against today's. */
class ReleasedApiTest {
  private static final Pattern UNPROMISED = Pattern.compile("\\.(internal|host|foundation|spi)\\.");
  @TempDir Path folder;

  private static void tool(String name, Stream<?> arguments) {
    assertThat(
            ToolProvider.findFirst(name)
                .orElseThrow()
                .run(
                    System.out, System.err, arguments.map(Object::toString).toArray(String[]::new)))
        .isZero();
  }

  private Path jar(Path classes, String name) {
    tool("jar", Stream.of("cf", folder.resolve(name), "-C", classes, "org"));
    return folder.resolve(name);
  }

  private static Path today() throws URISyntaxException {
    return Path.of(Warning.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /**
   * The class path without today's classes, so that none of them can stand in for a released one.
   */
  private static String libraries() throws URISyntaxException {
    Path today = today();
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar") && !Path.of(entry).equals(today))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private Path released(String commit) throws Exception {
    Path zip = folder.resolve("source.zip");
    int status =
        new ProcessBuilder(
                "git",
                "archive",
                "-o",
                zip.toString(),
                "--prefix=source/",
                commit + ":plugin-core/src/main/java")
            .directory(Shared.ROOT.toFile())
            .start()
            .waitFor();
    assumeTrue(
        status == 0, "This copy lacks the history up to " + commit + ", so this test is skipped.");
    Path source = Zips.unpack(zip, folder.resolve("unpacked"));
    try (Stream<Path> files = Files.walk(source)) {
      tool(
          "javac",
          Stream.concat(
              Stream.of(
                  "-proc:none",
                  "-nowarn",
                  "-encoding",
                  "UTF-8",
                  "-d",
                  folder.resolve("old"),
                  "-sourcepath",
                  source,
                  "-cp",
                  libraries()),
              files.filter(
                  file ->
                      file.toString().endsWith(".java")
                          && !UNPROMISED
                              .matcher(
                                  source
                                      .relativize(file)
                                      .toString()
                                      .replace(File.separatorChar, '.'))
                              .find())));
    }
    return jar(folder.resolve("old"), "old.jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fcf7707", "08bb469"})
  void aProgramWrittenAgainstAReleaseStillCompilesAndLinks(String commit) throws Exception {
    Path old = released(commit);
    Path now = jar(today(), "now.jar");
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    List<JApiClass> promised =
        new JarArchiveComparator(options)
                .compare(
                    new JApiCmpArchive(old.toFile(), commit),
                    new JApiCmpArchive(now.toFile(), "now"))
                .stream()
                .filter(
                    type ->
                        type.getChangeStatus() != JApiChangeStatus.NEW
                            && !UNPROMISED.matcher(type.getFullyQualifiedName()).find())
                .toList();
    assertThat(promised).hasSizeGreaterThan(30);
    List<String> breaks = new ArrayList<>();
    try (URLClassLoader then = new URLClassLoader(new URL[] {old.toUri().toURL()}, null)) {
      for (JApiClass type : promised) {
        breaks(type).forEach(change -> breaks.add(type.getFullyQualifiedName() + ": " + change));
        inherited(then.loadClass(type.getFullyQualifiedName())).forEach(breaks::add);
      }
    }
    assertThat(breaks).isEmpty();
  }

  /**
   * A member whose signature holds an internal type was never promised, and nor was such a base
   * class.
   */
  private static Stream<String> breaks(JApiClass type) {
    Stream<JApiCompatibility> members =
        Stream.concat(
            Stream.<JApiBehavior>concat(type.getMethods().stream(), type.getConstructors().stream())
                .filter(
                    member ->
                        !UNPROMISED.matcher(member.toString()).find()
                            && member.getParameters().stream()
                                .noneMatch(p -> UNPROMISED.matcher(p.getType()).find())),
            type.getFields().stream()
                .filter(field -> !UNPROMISED.matcher(field.getType().getOldValue()).find()));
    return Stream.concat(Stream.of(type), members)
        .flatMap(
            part ->
                part.getCompatibilityChanges().stream()
                    .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                    .filter(change -> !change.getType().name().endsWith("_IN_SUPERCLASS"))
                    .map(change -> change.getType() + (part == type ? "" : " " + part)));
  }

  /** The supertypes and inherited methods that a type has lost, wherever they were declared. */
  private static Stream<String> inherited(Class<?> then) throws ClassNotFoundException {
    Set<String> now = surface(Class.forName(then.getName())).collect(Collectors.toSet());
    return surface(then)
        .filter(part -> !UNPROMISED.matcher(part).find() && !now.contains(part))
        .map(part -> then.getName() + " lost " + part);
  }

  private static Stream<String> surface(Class<?> type) {
    Stream<String> methods =
        Arrays.stream(type.getMethods())
            .map(
                m ->
                    m.getReturnType().getName()
                        + " "
                        + m.getName()
                        + Arrays.toString(m.getParameterTypes()));
    return Stream.concat(
        methods,
        supertypes(type)
            .filter(one -> java.lang.reflect.Modifier.isPublic(one.getModifiers()))
            .map(Class::getName));
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.<Class<?>>concat(
                Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
            .flatMap(ReleasedApiTest::supertypes));
  }
}
