package org.leeway.sirius.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.install.internal.InstallException;
import org.leeway.install.internal.SiriusInstaller;

class AddressTest {
  private static void assertRefused(String address, String reason) {
    InstallException refusal =
        assertThrows(
            InstallException.class,
            () ->
                SiriusInstaller.install(List.of(address), stage -> {}, new NullProgressMonitor()));
    assertTrue(refusal.isSiteAtFault());
    assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "https:", "sirius:latest", "file:%"})
  void whatIsNoAddressIsRefused(String text) {
    assertRefused(text, "is not the address of a site");
  }

  @Test
  void aMissingFolderIsNamed(@TempDir Path folder) {
    Path missing = folder.resolve("no site");
    assertRefused(missing.toString(), missing + " is neither a folder nor a zip archive");
    assertRefused(missing.toUri().toString(), missing + " is neither a folder nor a zip archive");
  }
}
