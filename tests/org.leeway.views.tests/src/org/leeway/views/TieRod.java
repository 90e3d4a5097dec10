package org.leeway.views;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leeway.engine.Plan;
import org.leeway.engine.RunOptions;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Study;
import org.leeway.presentation.ResultViews;
import org.leeway.presentation.Section;
import org.leeway.testing.Checkout;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** A run of R - S by the installed steps, with R ~ N(300, 30) MPa and S ~ N(200, 40) MPa. */
record TieRod(Plan plan, RunResult run) {
  static Study study() throws IOException {
    return ModelFiles.loadStudy(Checkout.file("tests/org.leeway.views.tests/tie-rod"));
  }

  /** Runs the study with overrides, given as names and texts in turn. */
  static TieRod with(String... overrides) throws IOException {
    return of(study(), overrides);
  }

  static TieRod of(Study study, String... overrides) {
    Map<String, String> texts = new HashMap<>();
    for (int index = 0; index < overrides.length; index += 2) {
      texts.put(overrides[index], overrides[index + 1]);
    }
    Plan plan = Plan.of(study, service(StepCatalog.class), texts);
    return new TieRod(plan, plan.run(RunOptions.defaults()));
  }

  static BundleContext context() {
    return FrameworkUtil.getBundle(TieRod.class).getBundleContext();
  }

  static <T> T service(Class<T> type) {
    return context().getService(context().getServiceReference(type));
  }

  List<Section> sections(String step) {
    return service(ResultViews.class)
        .sections(
            run.steps().stream()
                .filter(each -> each.name().equals(step))
                .findFirst()
                .orElseThrow()
                .result());
  }

  /** The first section of a kind whose title starts so. */
  <S extends Section> S section(String step, Class<S> kind, String title) {
    return sections(step).stream()
        .filter(each -> kind.isInstance(each) && each.title().startsWith(title))
        .map(kind::cast)
        .findFirst()
        .orElseThrow();
  }
}
