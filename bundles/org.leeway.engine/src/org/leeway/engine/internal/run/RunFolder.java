package org.leeway.engine.internal.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.leeway.engine.OutputFiles;
import org.leeway.engine.internal.plan.Digest;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.ProgramJob;

/**
 * One task's files. Each attempt is made in {@code work}, which a success renames to {@code done}:
 * so a killed or failed attempt is never taken for a finished one, nor does it harm one.
 */
record RunFolder(Path root) {
  private static final String CHECKSUMS = ".leeway-checksums.json";
  private static final int LOG_END_BYTES = 64 * 1024;

  Path work() {
    return root.resolve("work");
  }

  Path done() {
    return root.resolve("done");
  }

  /** The log of the latest attempt. */
  Path log() {
    return (Files.isDirectory(work()) || !Files.isDirectory(done()) ? work() : done())
        .resolve(ProgramJob.LOG);
  }

  void begin() throws IOException {
    delete(work(), file -> true);
    Files.createDirectories(work());
    Path ignore = root.resolveSibling(".gitignore");
    if (!Files.exists(ignore)) {
      OutputFiles.write(ignore, "*\n");
    }
  }

  /** Keeps the log and the files that pass the filter. */
  void keep(Predicate<String> wanted) throws IOException {
    delete(
        work(),
        file -> !file.equals(ProgramJob.LOG) && (file.startsWith(".leeway") || !wanted.test(file)));
    Data.Builder checksums = Data.builder();
    try (Stream<Path> all = Files.walk(work())) {
      all.filter(Files::isRegularFile)
          .filter(file -> !file.equals(work().resolve(ProgramJob.LOG)))
          .forEach(
              file ->
                  checksums.put(
                      work().relativize(file).toString().replace('\\', '/'), Digest.ofFile(file)));
    }
    OutputFiles.write(work().resolve(CHECKSUMS), checksums.build().toJson());
    delete(done(), file -> true);
    Files.move(work(), done());
  }

  /** Whether there is a finished attempt whose files are all as it left them. */
  boolean isIntact() {
    try {
      Data checksums = Data.fromJson(Files.readString(done().resolve(CHECKSUMS)));
      return checksums.keys().stream()
          .allMatch(file -> Digest.ofFile(done().resolve(file)).equals(checksums.text(file)));
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      return false;
    }
  }

  String endOfLog() {
    try (InputStream in = Files.newInputStream(log())) {
      in.skipNBytes(Math.max(0, Files.size(log()) - LOG_END_BYTES));
      return new String(in.readNBytes(LOG_END_BYTES), StandardCharsets.UTF_8);
    } catch (IOException absent) {
      return "";
    }
  }

  /** Deletes the chosen files and the folders that this leaves empty. It follows no link. */
  private static void delete(Path folder, Predicate<String> chosen) throws IOException {
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    List<Path> innermostFirst;
    try (Stream<Path> all = Files.walk(folder)) {
      innermostFirst = all.sorted(Comparator.reverseOrder()).toList();
    }
    for (Path path : innermostFirst) {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        // It stays unless it is empty.
        path.toFile().delete();
      } else if (chosen.test(folder.relativize(path).toString().replace('\\', '/'))) {
        Files.delete(path);
      }
    }
  }
}
