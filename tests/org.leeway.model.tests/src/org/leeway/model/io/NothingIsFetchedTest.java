package org.leeway.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leeway.model.Samples.STUDY;
import static org.leeway.model.Samples.TEESSIDE;
import static org.leeway.model.Samples.assertContains;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.model.Samples;
import org.leeway.model.base.Model;
import org.leeway.model.internal.file.ModelResourceFactory;
import org.leeway.model.validation.ModelValidator;

/** Each file points at a server of the test's own, which must never be called. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NothingIsFetchedTest {
  private Samples samples;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    samples = new Samples(folder);
  }

  /** Columns: a text in the study, its replacement, and the refusal, if there is one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <!-- Res | <!DOCTYPE a SYSTEM "http://HOST/a.dtd"><!-- | DOCTYPE
          <!-- Res | <!DOCTYPE a [<!ENTITY % e SYSTEM "http://HOST/e"> %e;]><!-- | DOCTYPE
          <!-- Res | <!DOCTYPE a [<!ENTITY e SYSTEM "library/buoy.csv">]><!-- | DOCTYPE
          <!-- Res | <?xml-stylesheet href="http://HOST/a.xsl"?><!-- |
          id="bending" | xsi:schemaLocation="urn:leeway:workflow http://HOST/a.ecore" |
          id="bending" | xmlns:other="http://HOST/other" |
          urn:leeway:workflow | http://HOST/workflow.ecore | namespace
          urn:leeway:uncertainty | http://HOST/uncertainty.ecore | namespace
          <note | <i:include xmlns:i="http://www.w3.org/2001/XInclude" href="http://HOST/a"/><note | include
          href="library | href="http://HOST | not lead to a local file
          element="library | element="HTTPS://HOST | not lead to a local file
          element="library | element="ftp://HOST | not lead to a local file
          element="library | element="file://HOST | not lead to a local file
          element="library | element="file:////HOST | not lead to a local file
          element="library | element="//HOST | not lead to a local file
          element="library | element="\\\\HOST | not lead to a local file
          element="library | element="archive:http://HOST/a.zip! | not lead to a local file
          """)
  void inAnyResourceSet(String from, String to, String refusal) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"))) {
      Path file =
          samples.edit(STUDY, from, to.replace("HOST", "127.0.0.1:" + server.getLocalPort()));
      // Another tool's resource set, as Sirius has, could follow any address.
      ResourceSet foreign = new ResourceSetImpl();
      foreign
          .getResourceFactoryRegistry()
          .getExtensionToFactoryMap()
          .put(ModelFiles.EXTENSION, new ModelResourceFactory());
      for (ResourceSet set : List.of(ModelFiles.newResourceSet(), foreign)) {
        if (refusal == null) {
          assertEquals(List.of(), ModelValidator.validate(ModelFiles.load(set, file)));
        } else {
          assertContains(
              assertThrows(ModelFileException.class, () -> ModelFiles.load(set, file)).reason(),
              refusal);
        }
      }
      server.setSoTimeout(1);
      assertThrows(SocketTimeoutException.class, server::accept);
    }
  }

  @Test
  void dataFilesAreLocalToo() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"))) {
      String address = "http://127.0.0.1:" + server.getLocalPort() + "/buoy.csv";
      Model site = ModelFiles.load(samples.edit(TEESSIDE, "buoy.csv", address));
      assertContains(ModelValidator.validate(site).toString(), "not the path of a local file");
      server.setSoTimeout(1);
      assertThrows(SocketTimeoutException.class, server::accept);
    }
  }
}
