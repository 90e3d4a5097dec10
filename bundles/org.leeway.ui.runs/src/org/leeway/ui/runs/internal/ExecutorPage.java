package org.leeway.ui.runs.internal;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.leeway.ui.editing.ExecutorChoice;

/** The preference page that chooses where simulations run. */
@NonNullByDefault({})
public final class ExecutorPage extends PreferencePage implements IWorkbenchPreferencePage {
  private Combo name;
  private Text options;

  @Override
  public void init(IWorkbench workbench) {
    noDefaultButton();
  }

  @Override
  protected Control createContents(Composite parent) {
    Map<String, String> installed = ExecutorChoice.installed().descriptions();
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(area);
    new Label(area, SWT.NONE).setText("Executor");
    name = new Combo(area, SWT.READ_ONLY);
    name.setItems(installed.keySet().toArray(String[]::new));
    name.setText(ExecutorChoice.current().name());
    Label about = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(380, SWT.DEFAULT)
        .grab(true, false)
        .applyTo(about);
    Label label = new Label(area, SWT.NONE);
    label.setText("Options, one a line, such as partition=short");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(label);
    options = new Text(area, SWT.MULTI | SWT.BORDER);
    options.setText(ExecutorChoice.current().options());
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(SWT.DEFAULT, 120)
        .grab(true, false)
        .applyTo(options);
    Runnable update =
        () -> {
          about.setText(installed.getOrDefault(name.getText(), "").replace("&", "&&"));
          area.layout();
          validate();
        };
    name.addListener(SWT.Modify, event -> update.run());
    options.addListener(SWT.Modify, event -> validate());
    update.run();
    return area;
  }

  private ExecutorChoice choice() {
    return new ExecutorChoice(name.getText(), options.getText());
  }

  private void validate() {
    try {
      choice().executor();
      setErrorMessage(null);
    } catch (IllegalArgumentException refusal) {
      setErrorMessage(refusal.getMessage());
    }
    setValid(getErrorMessage() == null);
  }

  @Override
  public boolean performOk() {
    if (name != null) {
      choice().save();
    }
    return true;
  }
}
