package org.leeway.ui.internal.start;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.ui.internal.Log;
import org.leeway.ui.internal.Texts;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * A study that ships inside the product.
 *
 * @param folder the name of its folder
 * @param name the study's name
 * @param summary the start of its description
 */
record Example(String folder, String name, String summary) {
  private static final String ROOT = "examples/";

  /** The one that the README and the tutorial lead to. */
  private static final String FIRST = "monopile-bending";

  /** Every shipped folder that holds a study: the main example, then the others by name. */
  static List<Example> all() {
    List<Example> examples = new ArrayList<>();
    for (String folder : entries(ROOT)) {
      URL study = bundle().getEntry(folder + ModelFiles.STUDY_FILE);
      if (study != null) {
        try (InputStream in = study.openStream()) {
          Resource file =
              ModelFiles.newResourceSet()
                  .createResource(URI.createFileURI("/" + folder + ModelFiles.STUDY_FILE));
          file.load(in, Map.of());
          Model model = (Model) file.getContents().get(0);
          String name = folder.substring(ROOT.length(), folder.length() - 1);
          examples.add(new Example(name, Texts.name(model, Path.of(name)), summary(model)));
        } catch (IOException failure) {
          Log.error("The example " + folder + " cannot be read.", failure);
        }
      }
    }
    examples.sort(Comparator.comparing(example -> !example.folder.equals(FIRST)));
    return examples;
  }

  private static String summary(Model model) {
    String description = model.getDescription() == null ? "" : model.getDescription();
    // Up to the first full stop that is followed by a capital, which "et al. (2023)" is not.
    return description.strip().replaceAll("\\s+", " ").split("(?<=\\.) (?=\\p{Lu})", 2)[0];
  }

  /**
   * The user's own copy of the example. A copy that is there already is left as it is. All missing
   * examples are copied, since one may link to another.
   */
  Path copyInto(Path workspace) throws IOException {
    Path examples = Files.createDirectories(workspace.resolve(ROOT));
    for (String entry : entries(ROOT)) {
      Path target = workspace.resolve(entry);
      if (entry.endsWith("/") && !Files.exists(target)) {
        // A copy that is cut short must not pass for the user's.
        Path partial = Files.createDirectory(examples.resolve("." + UUID.randomUUID()));
        copy(entry, partial);
        Files.move(partial, target);
      }
    }
    Path own = examples.resolve(folder);
    if (!Files.exists(own.resolve(ModelFiles.STUDY_FILE))) {
      copy(ROOT + folder + "/", own);
    }
    return own;
  }

  /** Copies the files that the target lacks. */
  private static void copy(String folder, Path target) throws IOException {
    for (String entry : entries(folder)) {
      Path file = target.resolve(entry.substring(folder.length()));
      if (entry.endsWith("/")) {
        copy(entry, Files.createDirectories(file));
      } else if (!Files.exists(file)) {
        try (InputStream in = bundle().getEntry(entry).openStream()) {
          Files.copy(in, file);
        }
      }
    }
  }

  private static List<String> entries(String folder) {
    Enumeration<String> entries = bundle().getEntryPaths(folder);
    return entries == null ? List.of() : Collections.list(entries).stream().sorted().toList();
  }

  private static Bundle bundle() {
    return FrameworkUtil.getBundle(Example.class);
  }
}
