package org.fraceeg.recording.internal.fif;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.spi.ReadOptions;

/**
 * Tells from its tags whether a FIF file begins a recording, continues one, or holds something
 * else.
 */
public final class FifRole {
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(.*_split-)(\\d{1,4})(_.*)|(.*-)(\\d{1,4})(\\.fif)");

  private boolean whole;
  private boolean samples;
  private boolean continues;
  private double role;
  private String next = "";

  private FifRole(Path file) {
    try (Contents probe = new Contents(ReadOptions.of(Collections.emptyMap()))) {
      whole = Tag.walk(probe.open(file), this::take);
    } catch (IOException | FracEegException e) {
      // The reader reports the damage when the file is opened.
      whole = false;
    }
  }

  private void take(Tag tag) {
    samples |=
        (FifReader.RAW.contains(tag.block) && tag.kind == 300) || tag.is(FifReader.EPOCHS, 302);
    if (tag.is(FifReader.REFERENCE, 115)) {
      role = tag.number();
      continues |= role == 1;
    } else if (tag.is(FifReader.REFERENCE, 118) && role == 2) {
      next = tag.text().replaceFirst("(?s).*[/\\\\]", "");
    }
  }

  /** Why a file is no recording of its own; nothing if it is one, or is damaged. */
  public static Optional<String> whyNotARecording(Path file) {
    FifRole own = new FifRole(file);
    if (own.continues || isNamedByPrevious(file)) {
      return Optional.of(
          "It is a later part of a split FIF recording, which is read through its first part.");
    }
    // A file that ends after its first few tags is whole in form, but was cut short.
    return own.whole && !own.samples && file.toFile().length() > 128
        ? Optional.of("The FIF file holds neither raw data nor epochs.")
        : Optional.empty();
  }

  /**
   * The later parts of epochs do not point back, so the file whose number is one lower is asked.
   */
  private static boolean isNamedByPrevious(Path file) {
    Matcher name = NUMBERED.matcher(Disk.name(file));
    if (!name.matches()) {
      return false;
    }
    int group = name.group(1) == null ? 4 : 1;
    String start = name.group(group);
    String digits = name.group(group + 1);
    int lower = Integer.parseInt(digits) - 1;
    return Stream.of(
            start + lower,
            start + String.format(Locale.ROOT, "%0" + digits.length() + "d", lower),
            start.substring(0, start.length() - 1))
        .distinct()
        .map(stem -> file.resolveSibling(stem + name.group(group + 2)))
        .anyMatch(
            previous ->
                Files.isRegularFile(previous)
                    && new FifRole(previous).next.equalsIgnoreCase(Disk.name(file)));
  }
}
