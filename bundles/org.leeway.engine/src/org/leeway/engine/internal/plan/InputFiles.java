package org.leeway.engine.internal.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.Map;
import org.leeway.step.StepException;
import org.leeway.step.data.Data;

/** A step's input files as its key knows them. No result may come from any other content. */
public final class InputFiles {
  private final Map<String, Path> files;
  private final Data hashes;
  private volatile Watch latest;

  /** Reads the files, which come by their paths as written. */
  InputFiles(Map<String, Path> files) {
    this.files = files;
    this.latest = new Watch();
    Data.Builder all = Data.builder();
    files.forEach((path, file) -> all.put(path, Digest.ofFile(file)));
    this.hashes = all.build();
  }

  /** What changes whenever a file is written or replaced; empty if it is not there. */
  public static String stamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.size() + " " + now.lastModifiedTime() + " " + now.fileKey();
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** The hash of each file. */
  public Data hashes() {
    return hashes;
  }

  /** Begins a piece of work. A file that was saved again with the same content does no harm. */
  public Watch watch() {
    Watch before = latest;
    Watch now = new Watch();
    if (now.stamps.equals(before.stamps)) {
      return before;
    }
    now.stamps.forEach(
        (path, stamp) -> {
          if (!stamp.equals(before.stamps.get(path))) {
            requireContent(path);
          }
        });
    latest = now;
    return now;
  }

  /** The files as they last were when their content was right. */
  public Watch latest() {
    return latest;
  }

  /** Reads every file again, since some file systems keep times too coarse to show a change. */
  public void requireContent() {
    files.keySet().forEach(this::requireContent);
  }

  private void requireContent(String path) {
    Path file = files.get(path);
    if (file != null && !Digest.ofFile(file).equals(hashes.text(path))) {
      throw changed(path);
    }
  }

  private static StepException changed(String path) {
    return new StepException(
        "The input file " + path + " changed during the run. Run the study again.");
  }

  /** The files at one moment. */
  public final class Watch {
    private final Map<String, String> stamps = new LinkedHashMap<>();

    private Watch() {
      files.forEach((path, file) -> stamps.put(path, stamp(file)));
    }

    /**
     * Ends a piece of work. The content cannot tell: a file that was changed and changed back, as
     * by switching branches twice, may have been read in between.
     */
    public void requireUntouched() {
      files.forEach(
          (path, file) -> {
            if (!stamp(file).equals(stamps.get(path))) {
              throw changed(path);
            }
          });
    }
  }
}
