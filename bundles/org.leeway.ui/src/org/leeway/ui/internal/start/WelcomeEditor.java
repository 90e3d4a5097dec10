package org.leeway.ui.internal.start;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.internal.Log;

/** The page that Leeway starts with. */
@NonNullByDefault({})
public final class WelcomeEditor extends EditorPart {
  private static final String ID = "org.leeway.ui.welcomePage";

  private Composite area;

  /** Shows the welcome page. */
  public static void open(IWorkbenchPage page) {
    try {
      page.openEditor(WelcomeInput.INSTANCE, ID);
    } catch (PartInitException fault) {
      Log.error("The welcome page could not be opened.", fault);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    area = new WelcomePage(getSite().getPage(), Theme.of(parent)).create(parent);
  }

  @Override
  public void setFocus() {
    area.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // The page is never dirty.
  }

  @Override
  public void doSaveAs() {
    // It is not allowed.
  }
}
