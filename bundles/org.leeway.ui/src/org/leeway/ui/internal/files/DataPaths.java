package org.leeway.ui.internal.files;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.engine.StepCatalog;
import org.leeway.model.base.BasePackage;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;

/** Keeps a model's relative paths leading to the same data files when it moves. */
final class DataPaths {
  private final Path folder;

  private DataPaths(Path folder) {
    this.folder = folder;
  }

  /** Rewrites the paths in a model that is still in its old file, as seen from a new folder. */
  static void rebase(Model model, Path newFolder, StepCatalog catalog) {
    DataPaths paths = new DataPaths(newFolder);
    for (Iterator<EObject> all = EcoreUtil.getAllContents(List.of(model)); all.hasNext(); ) {
      EObject object = all.next();
      for (EAttribute property : object.eClass().getEAllAttributes()) {
        if (property.getEType() == BasePackage.Literals.FILE_PATH) {
          paths.rebase(object, property);
        }
      }
      if (object instanceof Step step && step.getType() != null) {
        catalog
            .find(step.getType())
            .ifPresent(type -> paths.rebase(step.getSettings(), type.description().settings()));
      }
    }
  }

  private void rebase(List<Setting> settings, List<SettingSpec<?>> specs) {
    for (Setting setting : settings) {
      for (SettingSpec<?> spec : specs) {
        if (spec.name().equals(setting.getName())) {
          if (spec.kind() == SettingKind.FILE) {
            rebase(setting, WorkflowPackage.Literals.SETTING__VALUE);
          }
          setting.getRows().forEach(row -> rebase(row.getCells(), spec.columns()));
        }
      }
    }
  }

  private void rebase(EObject object, EAttribute property) {
    if (object.eGet(property) instanceof String text && !text.isBlank()) {
      ModelFiles.resolve(object, text)
          .filter(file -> !file.equals(folder.resolve(text.strip().replace('\\', '/')).normalize()))
          .map(file -> file.getRoot().equals(folder.getRoot()) ? folder.relativize(file) : file)
          .ifPresent(path -> object.eSet(property, path.toString().replace('\\', '/')));
    }
  }
}
