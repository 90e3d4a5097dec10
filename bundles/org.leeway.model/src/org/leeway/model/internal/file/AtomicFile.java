package org.leeway.model.internal.file;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** Replaces a file's content so that a crash or a full disk leaves the old content whole. */
public final class AtomicFile {
  private static final int MOST_SYMBOLIC_LINKS = 40;

  private static final Pattern TEMPORARY = Pattern.compile("\\.leeway-[0-9a-z]+\\.tmp");
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  /** What a file is to hold. */
  public interface Content {
    /** Writes all of it, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes a file, and its folder if need be. */
  public static void write(Path path, byte[] bytes) throws IOException {
    if (!holds(path, bytes)) {
      write(path, out -> out.write(bytes), true);
      removeAbandoned(followLinks(path.toAbsolutePath()).getParent());
    }
  }

  /** Writes what can be computed again, without waiting for the disk: a power cut may lose it. */
  public static void writeQuickly(Path path, byte[] bytes) throws IOException {
    if (!holds(path, bytes)) {
      writeQuickly(path, out -> out.write(bytes));
    }
  }

  /** Likewise, for content that is too large to be held in memory. */
  public static void writeQuickly(Path path, Content content) throws IOException {
    write(path, content, false);
  }

  /** Deletes the temporary files that killed processes have left in a folder, if it can. */
  public static void removeAbandoned(Path folder) {
    long limit = Instant.now().minus(ABANDONED_AFTER).toEpochMilli();
    File[] left = folder.toFile().listFiles((in, name) -> TEMPORARY.matcher(name).matches());
    for (File file : left == null ? new File[0] : left) {
      if (file.lastModified() < limit) {
        file.delete();
      }
    }
  }

  private static boolean holds(Path file, byte[] bytes) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == bytes.length
        && Arrays.equals(Files.readAllBytes(file), bytes);
  }

  private static void write(Path path, Content content, boolean waitForDisk) throws IOException {
    Path file = followLinks(path.toAbsolutePath());
    boolean exists = Files.exists(file);
    if (exists) {
      if (!Files.isRegularFile(file)) {
        throw new FileSystemException(file.toString(), null, "it is not an ordinary file");
      }

      // Renaming would replace even a read-only file.
      if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
    } else if (!Files.isDirectory(file.getParent())) {
      Files.createDirectories(file.getParent());
    }

    // Files.createTempFile would make a new file private, whatever the user's umask.
    String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    Path temporary = Files.createFile(file.resolveSibling(".leeway-" + unique + ".tmp"));
    try {
      try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        if (exists) {
          copyPermissions(file, temporary);
        }
        content.writeTo(Channels.newOutputStream(channel));
        if (waitForDisk) {
          channel.force(true);
        }
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Unlike toRealPath, this also follows a link to a file that does not exist yet. */
  private static Path followLinks(Path path) throws IOException {
    Path file = path;
    for (int followed = 0; Files.isSymbolicLink(file); followed++) {
      if (followed == MOST_SYMBOLIC_LINKS) {
        throw new FileSystemException(path.toString(), null, "its symbolic links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    Set<String> views = to.getFileSystem().supportedFileAttributeViews();
    if (views.contains("posix")) {
      PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      if (!old.permissions().equals(posix.readAttributes().permissions())) {
        posix.setPermissions(old.permissions());
      }
      try {
        posix.setGroup(old.group());
        posix.setOwner(old.owner());
      } catch (FileSystemException e) {
        // Only root may give a file away. It then belongs to whoever saved it, as with git.
      }
    } else if (views.contains("acl")) {
      Files.setAttribute(to, "acl:acl", Files.getAttribute(from, "acl:acl"));
    }
  }
}
