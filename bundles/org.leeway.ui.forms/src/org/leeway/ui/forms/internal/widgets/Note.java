package org.leeway.ui.forms.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.forms.internal.fields.Fault;

/** A wrapped text, such as help or the fault in a field. It takes no room while it is empty. */
public final class Note {
  private final Label label;

  public Note(Composite parent, String text) {
    label = new Label(parent, SWT.WRAP);
    label.setFont(Theme.of(parent).font(0.92, SWT.NORMAL));
    set(text, Tone.MUTED);
  }

  public Label control() {
    return label;
  }

  /** Shows a fault, or else a quiet text. */
  public void show(Optional<Fault> fault, String otherwise) {
    show(
        fault.map(Fault::text).orElse(otherwise),
        fault.map(each -> each.isError() ? Tone.ERROR : Tone.WARNING).orElse(Tone.MUTED));
  }

  /** Shows the first few of some faults, or else a quiet text. */
  public void show(List<Fault> faults, String otherwise) {
    int most = 3;
    String more = faults.size() > most ? "\nand " + (faults.size() - most) + " more" : "";
    String text =
        faults.stream().limit(most).map(Fault::text).collect(Collectors.joining("\n")) + more;
    boolean isError = faults.stream().anyMatch(Fault::isError);
    show(faults.isEmpty() ? Optional.empty() : Optional.of(new Fault(text, 0, isError)), otherwise);
  }

  public void show(String text, Tone tone) {
    if (set(text, tone)) {
      FormPage.reflow(label);
    }
  }

  /** A text for a label or button, which would take an ampersand for a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  private boolean set(String text, Tone tone) {
    boolean changed = !literal(text).equals(label.getText());
    Theme.of(label).paint(label, tone, Tone.BACKGROUND);
    label.setText(literal(text));
    label.setVisible(!text.isEmpty());
    return changed;
  }
}
