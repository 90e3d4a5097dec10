package org.leeway.ui.forms.internal.widgets;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.validation.Problem;

/** A piece of a form that is built for a subject, and built anew for another. */
final class Slot<T> implements Part {
  private final Form form;
  private final Supplier<Optional<T>> subject;
  private final BiConsumer<Form, T> builder;
  private Optional<T> shown = Optional.empty();

  Slot(Form form, Supplier<Optional<T>> subject, BiConsumer<Form, T> builder) {
    this.form = form;
    this.subject = subject;
    this.builder = builder;
    form.control().setVisible(false);
  }

  @Override
  public void refresh() {
    Optional<T> now = subject.get();
    if (!now.equals(shown)) {
      shown = now;
      form.clear();
      now.ifPresent(each -> builder.accept(form, each));
      form.control().setVisible(now.isPresent());
      FormPage.reflow(form.control());
    }
    form.refresh();
  }

  @Override
  public boolean reveal(Problem problem) {
    refresh();
    return form.reveal(problem);
  }

  @Override
  public boolean reveal(EObject object) {
    refresh();
    return form.reveal(object);
  }
}
