package org.leeway.ui.models.internal.structure;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.leeway.model.Links;
import org.leeway.model.base.Model;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentPackage;
import org.leeway.model.turbine.Turbine;
import org.leeway.ui.editing.EditorPage;
import org.leeway.ui.editing.EditorPageFactory;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.models.internal.Measures;
import org.leeway.ui.models.internal.ModelPage;
import org.leeway.ui.models.internal.drawing.Sketch;
import org.leeway.ui.models.internal.drawing.TurbineCanvas;
import org.osgi.service.component.annotations.Component;

/** A page for each turbine, with its drawing. */
@Component
public final class TurbinePages implements EditorPageFactory {
  @Override
  public int rank() {
    return 400;
  }

  @Override
  public List<? extends EObject> subjects(ModelSession session) {
    return Links.models(session.root(), Turbine.class);
  }

  @Override
  public String title(ModelSession session, EObject subject) {
    return ModelPage.title("Turbine", subject, subjects(session));
  }

  @Override
  public Icon icon() {
    return Icon.TURBINE;
  }

  @Override
  public boolean shows(EObject subject, EObject object) {
    return EcoreUtil.isAncestor(subject, object);
  }

  @Override
  public EditorPage create(Composite parent, ModelSession session, EObject subject) {
    SashForm panes = ModelPage.panes(parent);
    TurbineCanvas drawing =
        new TurbineCanvas(panes, () -> Sketch.of((Turbine) subject, waterDepth(session)));
    Sections sections = new Sections(panes, session, (Model) subject, drawing::select);
    sections.control().moveAbove(drawing);
    sections.context().onRefresh(drawing, drawing::refresh);
    drawing.onPick(sections::reveal);
    panes.setWeights(73, 27);
    return new ModelPage(panes, sections.context(), sections, sections::setFocus);
  }

  /** With several sites, only the steps know which one the turbine stands at. */
  private static double waterDepth(ModelSession session) {
    List<Environment> sites = Links.models(session.root(), Environment.class);
    return sites.size() == 1
        ? Measures.si(sites.get(0), EnvironmentPackage.Literals.ENVIRONMENT__WATER_DEPTH)
        : Double.NaN;
  }
}
