package org.leeway.ui.internal.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IWorkbenchPage;
import org.leeway.openfast.internal.Installation;
import org.leeway.ui.internal.Services;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.editor.Editors;

/** Makes a study of an OpenFAST deck, and opens it. */
public final class DeckWizard extends Wizard {
  private final IWorkbenchPage workbench;
  private final DeckPage deck = new DeckPage();
  private final NewModelPage place = new NewModelPage(NewModel.Kind.STUDY, Optional.empty());

  private DeckWizard(IWorkbenchPage workbench) {
    this.workbench = workbench;
    setWindowTitle("Import OpenFAST Deck");
    setDefaultPageImageDescriptor(
        ImageDescriptor.createFromURL(DeckWizard.class.getResource("/icons/leeway-64.svg")));
    place.setDescription("A workflow from the load cases to their extremes.");
    addPage(deck);
    addPage(place);
  }

  /** Shows the wizard, and returns when it is closed. */
  public static void open(IWorkbenchPage workbench) {
    WizardDialog dialog =
        new WizardDialog(workbench.getWorkbenchWindow().getShell(), new DeckWizard(workbench));
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  @Override
  public boolean performFinish() {
    NewModelPage.Entries entries = place.entries();
    Path file =
        NewModel.file(NewModel.Kind.STUDY, Path.of(entries.folder()), entries.name()).normalize();
    try {
      NewModel.write(
          DeckStudy.of(
              entries.name(),
              nameFrom(file),
              deck.found().summary(),
              deck.cases(),
              Services.catalog()),
          file);
      Editors.open(workbench, file);
      return true;
    } catch (IOException failure) {
      ((WizardPage) getContainer().getCurrentPage()).setErrorMessage(Texts.reason(failure));
      return false;
    }
  }

  /** A relative path, so that the study and its deck can be moved together. */
  private String nameFrom(Path study) throws IOException {
    DeckPage.Found found = deck.found();
    if (found.text().startsWith(Installation.SHIPPED)) {
      return found.text();
    }
    Path folder = Files.createDirectories(Objects.requireNonNull(study.getParent())).toRealPath();
    boolean sameDrive = Objects.equals(folder.getRoot(), found.main().getRoot());
    return (sameDrive ? folder.relativize(found.main()) : found.main())
        .toString()
        .replace('\\', '/');
  }
}
