package org.leeway.edit.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.base.Element;
import org.leeway.model.base.NamedElement;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Row;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.step.data.Data;

/** Describes copied elements as data, which {@link Pasting} turns back into elements. */
public final class Copying {
  private static final String VERSION_KEY = "leeway_clip";
  private static final long VERSION = 1;

  private final Study study;

  private Copying(Study study) {
    this.study = study;
  }

  /** The steps and notes among some objects, and the wires between those steps. */
  public static Data describe(Study study, Collection<? extends EObject> objects) {
    Set<EObject> chosen = new HashSet<>(objects);
    List<Step> steps = study.getSteps().stream().filter(chosen::contains).toList();
    List<Note> notes = study.getNotes().stream().filter(chosen::contains).toList();
    List<Wire> wires =
        study.getWires().stream()
            .filter(wire -> chosen.contains(WireRules.stepOf(wire.getSource())))
            .filter(wire -> chosen.contains(WireRules.stepOf(wire.getTarget())))
            .toList();
    return Data.builder()
        .put(VERSION_KEY, VERSION)
        .put("file", fileOf(study))
        .putObjects("steps", each(steps, new Copying(study)::step))
        .putObjects("notes", each(notes, Copying::note))
        .putObjects("wires", each(wires, Copying::wire))
        .build();
  }

  /** Whether data was made by {@link #describe} in a release that does it as this one does. */
  public static boolean isClip(Data data) {
    return data.count(VERSION_KEY) == VERSION;
  }

  static String fileOf(Study study) {
    return ModelFiles.pathOf(study).map(Object::toString).orElse("");
  }

  private Data step(Step step) {
    return named(step)
        .put("type", Texts.orEmpty(step.getType()))
        .putObjects("settings", each(step.getSettings(), this::setting))
        .putObjects("inputs", each(step.getInputs(), Copying::port))
        .putObjects("outputs", each(step.getOutputs(), Copying::port))
        .build();
  }

  private Data setting(Setting setting) {
    Data.Builder data = Data.builder().put("name", Texts.orEmpty(setting.getName()));
    if (setting.getValue() != null) {
      data.put("value", setting.getValue());
    }
    Element target = setting.getElement();
    if (target != null && (target.eIsProxy() || target.eResource() != null)) {
      data.put("link", EcoreUtil.getURI(target).toString());
      data.put(
          "own",
          EcoreUtil.getURI(target).trimFragment().equals(EcoreUtil.getURI(study).trimFragment()));
    }
    return data.putObjects("rows", each(setting.getRows(), this::row)).build();
  }

  private Data row(Row row) {
    return Data.builder().putObjects("cells", each(row.getCells(), this::setting)).build();
  }

  private static Data port(Port port) {
    return named(port).put("type", Texts.orEmpty(port.getType())).build();
  }

  private static Data note(Note note) {
    return identified(note).put("text", Texts.orEmpty(note.getText())).build();
  }

  private static Data wire(Wire wire) {
    return Data.builder()
        .put("source", Texts.orEmpty(wire.getSource().getId()))
        .put("target", Texts.orEmpty(wire.getTarget().getId()))
        .build();
  }

  private static Data.Builder named(NamedElement element) {
    Data.Builder data = identified(element).put("name", Texts.orEmpty(element.getName()));
    return element.getDescription() == null
        ? data
        : data.put("description", element.getDescription());
  }

  private static Data.Builder identified(Element element) {
    return Data.builder().put("id", Texts.orEmpty(element.getId()));
  }

  private static <T> List<Data> each(List<? extends T> elements, Function<T, Data> description) {
    return elements.stream().map(description).toList();
  }
}
