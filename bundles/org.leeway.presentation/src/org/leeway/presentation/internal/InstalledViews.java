package org.leeway.presentation.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.ResultViews;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The views that are registered as services. */
@Component
public final class InstalledViews implements ResultViews {
  private final List<ResultView> views = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addView(ResultView view) {
    views.add(view);
  }

  void removeView(ResultView view) {
    views.remove(view);
  }

  @Override
  public List<ResultView> all() {
    return List.copyOf(views);
  }
}
