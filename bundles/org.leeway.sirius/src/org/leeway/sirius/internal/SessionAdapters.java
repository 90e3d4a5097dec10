package org.leeway.sirius.internal;

import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.leeway.sirius.internal.session.Diagrams;
import org.leeway.ui.editing.ModelSession;

/** Adapts the Sirius editor of a study to a {@link ModelSession}, which Leeway's views follow. */
@NonNullByDefault({})
public final class SessionAdapters implements IAdapterFactory {
  @Override
  @SuppressWarnings("null") // The platform takes null for "no adapter".
  public <T> T getAdapter(Object editor, Class<T> type) {
    Optional<ModelSession> session = Diagrams.join((IEditorPart) editor);
    return session.isPresent() ? type.cast(session.get()) : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {ModelSession.class};
  }
}
