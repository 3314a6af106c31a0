package org.fraceeg.batch.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Keeps two runs out of one folder. A whole run locks all of a file there, and a shard only the
 * byte of its number. The system frees a lock when its process ends, so a killed run blocks nobody.
 */
final class FolderLock implements AutoCloseable {
  private static final String NAME = ".fraceeg-lock";

  /** Closing any channel on a file frees all locks of the process, so it opens each only once. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final boolean whole;
  private final FileChannel channel;

  /** Locks an existing folder for one shard, or else for a whole run. */
  FolderLock(Path folder, @Nullable Shard shard) {
    whole = shard == null;
    try {
      file = folder.toRealPath().resolve(NAME);
    } catch (IOException e) {
      throw Disk.failure("open " + Words.printable(folder.toString()), e);
    }
    if (!HELD.add(file)) {
      throw busy(folder);
    }
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      HELD.remove(file);
      throw Disk.failure("write into " + Words.printable(folder.toString()), e);
    }
    // A run that has just ended may have removed the file between its opening and the lock.
    if (!tryLock(channel, shard) || !Files.exists(file)) {
      release();
      throw busy(folder);
    }
  }

  private static boolean tryLock(FileChannel channel, @Nullable Shard shard) {
    try {
      return (shard == null ? channel.tryLock() : channel.tryLock(shard.number(), 1, false))
          != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      return true; // Some network file systems have no locks, and must be usable all the same.
    }
  }

  private static FracEegException busy(Path folder) {
    return new FracEegException(
        "outputBusy",
        "Another run is writing into "
            + Words.printable(folder.toString())
            + ". Wait for it to end, or choose another folder.");
  }

  private void release() {
    try {
      channel.close();
    } catch (IOException e) {
      return; // The lock goes with the process at the latest.
    } finally {
      HELD.remove(file);
    }
  }

  @Override
  public void close() {
    if (whole) {
      file.toFile().delete();
    }
    release();
  }
}
