package org.leeway.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.leeway.engine.internal.plan.Digest;
import org.leeway.step.jobs.Permit;

/**
 * The programs that the user has allowed each study to start. They are kept with the user's
 * settings, never with the study, so that no copy or clone brings its own consent.
 */
public final class AllowedPrograms {
  private final Path folder;

  private AllowedPrograms(Path folder) {
    this.folder = folder;
  }

  /** Those in a folder, which is made when the first is allowed. */
  public static AllowedPrograms in(Path folder) {
    return new AllowedPrograms(folder);
  }

  /** The user's: {@code allowed-programs} in LEEWAY_CONFIG, or else in {@code ~/.config/leeway}. */
  public static AllowedPrograms ofUser() {
    String chosen = System.getenv().getOrDefault("LEEWAY_CONFIG", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    Path settings = chosen.isEmpty() ? Path.of(home, ".config", "leeway") : Path.of(chosen);
    return in(settings.resolve("allowed-programs"));
  }

  /** The question to put to the user, without the controls by which a text could hide its start. */
  public static String describe(Permit permit) {
    return permit.text().replaceAll("[\\p{Cc}\\p{Cf}&&[^\\n]]", "?");
  }

  /** Whether this very study file may start this, with its files as they are now. */
  public boolean allows(Path study, Permit permit) {
    return Files.isRegularFile(entry(study, permit));
  }

  /**
   * Remembers the user's consent.
   *
   * @throws IOException with a message for users
   */
  public void allow(Path study, Permit permit) throws IOException {
    OutputFiles.write(entry(study, permit), real(study) + "\n" + describe(permit) + "\n");
  }

  private Path entry(Path study, Permit permit) {
    Digest digest = new Digest().add(real(study).toString()).add(permit.text());
    permit.files().forEach(file -> digest.add(real(file).toString()).add(Digest.ofFile(file)));
    return folder.resolve(digest + ".txt");
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException absent) {
      return file.toAbsolutePath().normalize();
    }
  }
}
