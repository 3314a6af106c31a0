package org.fraceeg.recording.internal.mat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fraceeg.foundation.text.Disk;

/**
 * A file that can be read but not mapped into memory. Java cannot undo a mapping, and while there
 * is one Windows will not replace the file.
 */
final class Unmapped implements SeekableByteChannel {
  private final SeekableByteChannel file;

  Unmapped(Path path) {
    try {
      file = Files.newByteChannel(path);
    } catch (IOException e) {
      throw Disk.failure("read the recording", e);
    }
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    return file.read(into);
  }

  @Override
  public int write(ByteBuffer from) {
    throw new NonWritableChannelException();
  }

  @Override
  public long position() throws IOException {
    return file.position();
  }

  @Override
  public SeekableByteChannel position(long position) throws IOException {
    file.position(position);
    return this;
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return file.isOpen();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
