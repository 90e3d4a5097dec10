package org.leeway.ui.forms.internal.widgets;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.leeway.model.validation.Problem;
import org.leeway.ui.editing.PropertiesPanel;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;

/** A form that scrolls, and that follows its context. */
public final class FormPage implements PropertiesPanel {
  private static final int MARGIN = 12;

  private final ScrolledComposite scroller;
  private final Form form;
  private boolean reflowDue;

  /** Makes the page, with a context that may depend on its control. */
  public FormPage(Composite parent, Function<Control, FormContext> context) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Theme.of(parent).paint(scroller, Tone.TEXT, Tone.BACKGROUND);
    scroller.setData(FormPage.class.getName(), this);
    form = new Form(scroller, context.apply(scroller), MARGIN);
    scroller.setContent(form.control());

    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.getVerticalBar().setIncrement(2 * MARGIN);
    scroller.addListener(SWT.Resize, event -> reflowNow());
    form.context().onRefresh(scroller, form::refresh);
    form.context().refreshSoon();
  }

  @Override
  public Composite control() {
    return scroller;
  }

  public Form form() {
    return form;
  }

  @Override
  public boolean reveal(Problem problem) {
    form.context().catchUp();
    return form.reveal(problem);
  }

  /** Marks an object, if the page shows it. */
  public boolean reveal(EObject object) {
    form.context().catchUp();
    return form.reveal(object);
  }

  /** Lays out the page of a control whose height may have changed, after the present event. */
  public static void reflow(Control control) {
    of(control).ifPresent(FormPage::reflowSoon);
  }

  /** Scrolls the page of a control so that an area of the control is in view. */
  static void scrollTo(Control control, Supplier<Rectangle> area) {
    of(control).ifPresent(page -> page.show(control, area));
  }

  /** Scrolls the page of a control down by some pixels. */
  static void scrollBy(Control control, int pixels) {
    of(control)
        .map(page -> page.scroller)
        .ifPresent(scroller -> scroller.setOrigin(0, Math.max(0, scroller.getOrigin().y + pixels)));
  }

  /** How much of the page of a control is in view at a time. */
  static int viewHeight(Control control) {
    return of(control).map(page -> page.scroller.getSize().y).orElse(0);
  }

  private static Optional<FormPage> of(Control control) {
    for (Control at = control; at != null; at = at.getParent()) {
      if (at.getData(FormPage.class.getName()) instanceof FormPage page) {
        return Optional.of(page);
      }
    }
    return Optional.empty();
  }

  private void show(Control control, Supplier<Rectangle> area) {
    if (reflowDue) {
      reflowNow();
    }
    Rectangle wanted = area.get();
    int top = wanted.y;
    for (Control at = control; at != form.control(); at = at.getParent()) {
      top += at.getLocation().y;
    }
    int least = top + wanted.height + MARGIN - scroller.getClientArea().height;
    int origin = Math.min(Math.max(scroller.getOrigin().y, least), top - MARGIN);
    scroller.setOrigin(0, Math.max(0, origin));
  }

  private void reflowSoon() {
    if (!reflowDue) {
      reflowDue = true;
      scroller
          .getDisplay()
          .asyncExec(
              () -> {
                if (reflowDue && !scroller.isDisposed()) {
                  reflowNow();
                }
              });
    }
  }

  private void reflowNow() {
    reflowDue = false;
    int width = scroller.getClientArea().width;
    if (width > 0) {
      scroller.setMinHeight(form.control().computeSize(width, SWT.DEFAULT).y);
      if (scroller.getClientArea().width != width) {
        // The scroll bar has come or gone, so texts wrap differently.
        scroller.setMinHeight(
            form.control().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
      }
      form.control().layout(true, true);
    }
  }
}
