package org.leeway.engine.internal.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.leeway.parallel.Progress;

/** Keeps two steps, or two Leeways, from working in one folder at once. */
public final class FolderLock implements AutoCloseable {
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  /** The system's locks tell processes apart, but not threads. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private Optional<FileChannel> channel = Optional.empty();

  private FolderLock(Path folder) {
    this.folder = folder;
  }

  /** What is done in a folder. */
  public interface Work {
    /** Does it. */
    void run() throws IOException;
  }

  /** Does short work under the lock; or without, where the lock's file cannot be made. */
  public static void holding(Path folder, String name, Work work) throws IOException {
    FolderLock lock;
    try {
      lock = await(folder, name, Progress.NONE);
    } catch (IOException theWorkSaysItBetter) {
      work.run();
      return;
    }
    try (lock) {
      work.run();
    }
  }

  /** Waits until the folder is free, or the user cancels. The lock is a file of this name. */
  static FolderLock await(Path folder, String name, Progress progress) throws IOException {
    Path real = Files.createDirectories(folder).toRealPath();
    while (!HELD.add(real)) {
      pause(progress);
    }
    FolderLock lock = new FolderLock(real);
    try {
      FileChannel file =
          FileChannel.open(real.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      lock.channel = Optional.of(file);
      while (isTaken(file)) {
        pause(progress);
      }
      return lock;
    } catch (IOException | RuntimeException failure) {
      lock.close();
      throw failure;
    }
  }

  private static boolean isTaken(FileChannel file) {
    try {
      return file.tryLock() == null;
    } catch (IOException someClusterFileSystemsHaveNoLocks) {
      return false;
    }
  }

  private static void pause(Progress progress) {
    progress.checkCancelled();
    LockSupport.parkNanos(PAUSE_NANOS);
  }

  @Override
  public void close() throws IOException {
    try {
      if (channel.isPresent()) {
        channel.get().close();
      }
    } finally {
      HELD.remove(folder);
    }
  }
}
