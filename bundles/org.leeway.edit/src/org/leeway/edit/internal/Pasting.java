package org.leeway.edit.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.engine.StepElements;
import org.leeway.model.base.BaseFactory;
import org.leeway.model.base.Element;
import org.leeway.model.base.NamedElement;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.OutputPort;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Row;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.step.SettingKind;
import org.leeway.step.data.Data;

/** Makes the elements of a clip anew, fitted to the study that they go into. Use it once. */
public final class Pasting {
  private static final WorkflowFactory FACTORY = WorkflowFactory.eINSTANCE;

  private final Study study;
  private final StepTypes types;
  private final Map<String, Port> portsByOldId = new HashMap<>();

  /** Prepares to paste into a study. */
  public Pasting(Study study, StepTypes types) {
    this.study = study;
    this.types = types;
  }

  /** The steps, then the notes, then the wires. They have no ids yet. */
  public List<Element> elements(Data clip) {
    String origin = clip.text("file");
    boolean atHome = origin.equals(Copying.fileOf(study));
    List<Step> steps = clip.objects("steps").stream().map(data -> step(data, atHome)).toList();
    giveFreeNames(steps);
    if (!atHome) {
      steps.forEach(step -> settleIn(step, origin));
    }
    List<Element> elements = new ArrayList<>(steps);
    for (Data data : clip.objects("notes")) {
      Note note = FACTORY.createNote();
      note.setText(data.text("text"));
      elements.add(note);
    }
    for (Data wire : clip.objects("wires")) {
      if (portsByOldId.get(wire.text("source")) instanceof OutputPort source
          && portsByOldId.get(wire.text("target")) instanceof InputPort target) {
        elements.add(StepElements.wire(source, target));
      }
    }
    return elements;
  }

  private Step step(Data data, boolean atHome) {
    Step step = FACTORY.createStep();
    name(step, data);
    step.setType(data.text("type"));
    step.getSettings().addAll(settings(data.objects("settings"), atHome));
    for (Data port : data.objects("inputs")) {
      step.getInputs().add(port(FACTORY.createInputPort(), port));
    }
    for (Data port : data.objects("outputs")) {
      step.getOutputs().add(port(FACTORY.createOutputPort(), port));
    }
    return step;
  }

  private <P extends Port> P port(P port, Data data) {
    name(port, data);
    port.setType(data.text("type"));
    portsByOldId.put(data.text("id"), port);
    return port;
  }

  private static void name(NamedElement element, Data data) {
    element.setName(data.text("name"));
    if (data.has("description")) {
      element.setDescription(data.text("description"));
    }
  }

  private List<Setting> settings(List<Data> described, boolean atHome) {
    return described.stream()
        .filter(data -> atHome || !data.flag("own"))
        .map(data -> setting(data, atHome))
        .toList();
  }

  private Setting setting(Data data, boolean atHome) {
    Setting setting = FACTORY.createSetting();
    setting.setName(data.text("name"));
    if (data.has("value")) {
      setting.setValue(data.text("value"));
    }
    if (data.has("link")) {
      setting.setElement(target(URI.createURI(data.text("link"))));
    }
    for (Data cells : data.objects("rows")) {
      Row row = FACTORY.createRow();
      row.getCells().addAll(settings(cells.objects("cells"), atHome));
      setting.getRows().add(row);
    }
    return setting;
  }

  /** A target that has gone since the copy stays as a dangling link, which validation names. */
  private Element target(URI uri) {
    Element proxy = BaseFactory.eINSTANCE.createElement();
    ((InternalEObject) proxy).eSetProxyURI(uri);
    return EcoreUtil.resolve(proxy, study) instanceof Element found ? found : proxy;
  }

  private void giveFreeNames(List<Step> steps) {
    StepNames names = new StepNames(study);
    Map<String, String> renamed = new HashMap<>();
    for (Step step : steps) {
      String old = StepNames.of(step);
      step.setName(names.take(old));
      renamed.put(old, step.getName());
    }
    for (Step step : steps) {
      for (Setting source : types.settings(step, SettingKind.SOURCE)) {
        String name = renamed.get(Texts.orEmpty(source.getValue()).strip());
        if (name != null) {
          source.setValue(name);
        }
      }
    }
  }

  private void settleIn(Step step, String origin) {
    types.of(step).ifPresent(type -> DefaultLinks.fill(step, type, study));
    Optional<Path> home = ModelFiles.pathOf(study);
    if (home.isPresent() && !origin.isEmpty()) {
      for (Setting file : types.settings(step, SettingKind.FILE)) {
        String path = Texts.orEmpty(file.getValue()).strip();
        if (!path.isEmpty()) {
          file.setValue(rebased(path, origin, home.get()));
        }
      }
    }
  }

  /** The path that leads from another study to the same file. */
  private static String rebased(String path, String fromStudy, Path toStudy) {
    try {
      Path written = Path.of(path.replace('\\', '/'));
      if (written.isAbsolute()) {
        return path;
      }
      Path file = Path.of(fromStudy).resolveSibling(written).normalize();
      boolean sameDrive = toStudy.getRoot().equals(file.getRoot());
      return (sameDrive ? toStudy.getParent().relativize(file) : file)
          .toString()
          .replace('\\', '/');
    } catch (InvalidPathException reportedByValidation) {
      return path;
    }
  }
}
