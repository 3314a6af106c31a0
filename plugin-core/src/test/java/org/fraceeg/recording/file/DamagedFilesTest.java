package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.fraceeg.FracEegException;
import org.fraceeg.SkipUnless;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Description;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.synthetic.internal.Gaussian;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Shared;

/**
 * A damaged file ends in a result or a clear error. The build runs this apart, with a small heap
 * and a time limit.
 */
@Tag("small-heap")
class DamagedFilesTest {
  private static final List<String> LIES =
      List.of("0", "-1", "99999999", "1e308", "2147483647", "", "x");

  private Path folder;
  private int results;
  private int errors;

  @BeforeProperty
  void makeAFolder() throws IOException {
    folder = Files.createTempDirectory("damaged");
  }

  @AfterProperty
  void bothEndsWereSeen() throws IOException {
    clear();
    Files.delete(folder);
    assertThat(results).isPositive();
    assertThat(errors).isPositive();
  }

  private void clear() throws IOException {
    for (File file : folder.toFile().listFiles()) {
      Files.delete(file.toPath());
    }
  }

  @Property(tries = 6000, seed = "7", shrinking = ShrinkingMode.OFF)
  void anyFormat(@ForAll @IntRange(max = 14) int format, @ForAll long seed) throws IOException {
    clear();
    Path main =
        format < 8
            ? SampleFiles.write(SampleFiles.FORMATS.get(format), folder)
            : BinaryFiles.write(BinaryFiles.FORMATS.get(format - 8), folder);
    Random random = Gaussian.random(seed);
    File[] parts = folder.toFile().listFiles();
    Arrays.sort(parts);
    damage(random.nextBoolean() ? main : parts[random.nextInt(parts.length)].toPath(), random);
    read(main);
  }

  static final class NeedsData extends SkipUnless {
    @Override
    protected void need() {
      assumeTrue(Shared.isDue(), Shared.ABSENT);
    }
  }

  @Tag(Shared.TAG)
  @AddLifecycleHook(NeedsData.class)
  @Property(tries = 150, seed = "8", shrinking = ShrinkingMode.OFF)
  void realFiles(@ForAll boolean hdf, @ForAll long seed) throws IOException {
    clear();
    Path original =
        Shared.path(
            hdf ? "data/formats/eeglab/test_raw_hdf5.set" : "data/formats/bdf/test_subsecond.bdf");
    Path copy = Files.write(folder.resolve(original.getFileName()), Files.readAllBytes(original));
    damage(copy, Gaussian.random(seed));
    read(copy);
  }

  private static void damage(Path file, Random random) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    int head = Math.min(bytes.length, 1 << (8 + random.nextInt(14)));
    switch (random.nextInt(4)) {
      case 0 -> bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
      case 1 -> {
        for (int n = 1 + random.nextInt(2 + head / 300); n > 0; n--) {
          bytes[random.nextInt(head)] = (byte) (random.nextBoolean() ? random.nextInt() : -1);
        }
      }
      case 2 -> {
        int one = random.nextInt(head - 7) / 4 * 4;
        int other = random.nextInt(head - 7) / 4 * 4;
        byte[] field = Arrays.copyOfRange(bytes, one, one + 8);
        System.arraycopy(bytes, other, bytes, one, 8);
        System.arraycopy(field, 0, bytes, other, 8);
      }
      default -> bytes = withALie(bytes, random);
    }
    Files.write(file, bytes);
  }

  /** Replaces one number of a header, within its padding if it has any. */
  private static byte[] withALie(byte[] bytes, Random random) {
    StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
    var numbers =
        Pattern.compile("-?\\d+( {2,7})?").matcher(text.toString()).results().limit(40).toList();
    if (!numbers.isEmpty()) {
      var number = numbers.get(random.nextInt(numbers.size()));
      String lie = LIES.get(random.nextInt(LIES.size()));
      text.replace(
          number.start(),
          number.end(),
          number.group(1) == null
              ? lie
              : (lie + " ".repeat(99)).substring(0, number.group().length()));
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private void read(Path file) {
    try (Contents.FileRecording recording = Formats.open(file, ReadOptions.of(Map.of()))) {
      Description.of(recording, true);
      Analysis.of("higuchi").with("threads", 1).run(recording);
      results++;
    } catch (FracEegException e) {
      if (e.code().equals("internal") || e.code().equals("outOfMemory")) {
        throw e;
      }
      assertThat(e.getMessage())
          .doesNotContain("Exception", EdfFile.PATIENT)
          .hasSizeLessThan(500)
          .endsWith(".");
      errors++;
    }
  }
}
