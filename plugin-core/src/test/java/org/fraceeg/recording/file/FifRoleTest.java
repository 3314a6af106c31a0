package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fraceeg.recording.internal.formats.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FifRoleTest {
  @TempDir Path folder;

  /**
   * A whole recording, followed by the block with which a part names the one before or after it.
   */
  private Path part(String name, int role, String other) throws IOException {
    byte[] whole = Files.readAllBytes(BinaryFiles.write("fif", folder));
    ByteBuffer out = ByteBuffer.allocate(whole.length + 76 + other.length()).put(whole);
    BinaryFiles.tag(out, 104, 3, 4).putInt(118);
    BinaryFiles.tag(out, 115, 3, 4).putInt(role);
    BinaryFiles.tag(out, 118, 10, other.length()).put(other.getBytes(StandardCharsets.US_ASCII));
    BinaryFiles.tag(out, 105, 3, 4).putInt(118);
    return Files.write(folder.resolve(name), out.array());
  }

  @Test
  void aLaterPartIsNoRecordingOfItsOwn() throws IOException {
    Path first = part("b_raw.fif", 2, "b_raw-1.fif");
    Path second = part("b_raw-1.fif", 1, "b_raw.fif");

    assertThat(Formats.whyNotARecording(first)).isEmpty();
    assertThat(Formats.whyNotARecording(second).orElseThrow()).contains("a later part");
  }

  @Test
  void aNumberedFileIsALaterPartOnlyIfTheOneBeforeNamesIt() throws IOException {
    Path numbered = Files.copy(BinaryFiles.write("fif", folder), folder.resolve("c-2.fif"));
    assertThat(Formats.whyNotARecording(numbered)).isEmpty();

    part("c-1.fif", 2, "c-2.fif");
    assertThat(Formats.whyNotARecording(numbered)).isPresent();
  }
}
