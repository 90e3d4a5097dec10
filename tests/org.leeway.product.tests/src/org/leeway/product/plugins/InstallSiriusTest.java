package org.leeway.product.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.product.Product.Outcome;
import org.leeway.step.data.Data;

/** Installs stand-ins for Sirius. Every command names a local site, so no other is contacted. */
class InstallSiriusTest {
  private static final String EDITOR = "org.eclipse.sirius.diagram.ui";
  private static final String AQL = "org.eclipse.sirius.common.acceleo.aql";
  private static final String BUNDLE_LIST =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  @TempDir static Path shared;
  private static Installation without;

  @TempDir Path folder;

  @BeforeAll
  static void copyTheProduct() throws IOException {
    without = Installation.copyTo(shared.resolve("product"));
  }

  /** A site that lacks only the bundle {@link #AQL}. */
  private TinySite sirius() throws IOException {
    return new TinySite(folder.resolve("my site"))
        .feature("org.eclipse.sirius.runtime.ide.ui", EDITOR)
        .feature("org.eclipse.sirius.runtime.aql", AQL)
        .bundle(EDITOR);
  }

  private static void assertRefused(int exit, String site, String... parts) throws Exception {
    Outcome outcome = without.leeway(exit, "install-sirius", "--from", site);
    for (String part : parts) {
      assertTrue(outcome.err().contains(part), outcome.err());
    }
    assertFalse(outcome.err().contains("\tat "), outcome.err());
    assertEquals("", outcome.out());
    assertFalse(Files.readString(without.home().resolve(BUNDLE_LIST)).contains(EDITOR));
  }

  @Test
  void installsFromSeveralSitesAndThenNeedsNone() throws Exception {
    Installation product = Installation.copyTo(folder.resolve("product"));
    String first = sirius().publish();
    String second = new TinySite(folder.resolve("second")).bundle(AQL).publish();

    Data answer =
        product.leeway(0, "install-sirius", "--json", "--from", first, "--from", second).json();

    assertEquals(
        Data.fromJson("{\"status\": \"ok\", \"version\": \"7.0.1\", \"changed\": true}").toJson(),
        answer.toJson());
    String bundles = Files.readString(product.home().resolve(BUNDLE_LIST));
    assertTrue(bundles.contains(EDITOR) && bundles.contains(AQL));
    Outcome again = product.leeway(0, "install-sirius", "--from", folder.toUri().toString());
    assertEquals("Sirius 7.0.1 was installed already.", again.out().strip());
  }

  @Test
  void aFolderThatIsNoSiteIsBadInput() throws Exception {
    assertRefused(2, folder.toUri().toString(), "--from", "cannot be read as a p2 site");
  }

  @Test
  void aSiteWithoutSiriusIsBadInput() throws Exception {
    assertRefused(2, new TinySite(folder).bundle("com.example").publish(), "Sirius is not on");
  }

  @Test
  void aMissingRequirementIsNamed() throws Exception {
    assertRefused(2, sirius().publish(), "Add a site that has it", AQL);
  }

  @Test
  void aFailedDownloadInstallsNothing() throws Exception {
    TinySite site = sirius().bundle(AQL);
    Files.delete(site.jar(AQL));
    assertRefused(1, site.publish(), "Leeway is as it was", AQL);
  }
}
