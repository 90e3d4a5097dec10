package org.leeway.engine;

import java.util.List;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.OutputPort;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Row;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.StepDescription;

/** Makes the model elements of a workflow. The caller adds them to a study and gives them ids. */
public final class StepElements {
  private static final WorkflowFactory FACTORY = WorkflowFactory.eINSTANCE;

  private StepElements() {}

  /** A step of a type, with all its ports and with no setting but the defaults. */
  public static Step step(StepDescription type, String name) {
    Step step = FACTORY.createStep();
    step.setName(name);
    step.setType(type.id());
    type.inputs().forEach(port -> step.getInputs().add(input(port)));
    type.outputs().forEach(port -> step.getOutputs().add(output(port)));
    return step;
  }

  /** The element of a described input. */
  public static InputPort input(Input<?> port) {
    InputPort element = FACTORY.createInputPort();
    describe(element, port.name(), port.type());
    return element;
  }

  /** The element of a described output. */
  public static OutputPort output(Output<?> port) {
    OutputPort element = FACTORY.createOutputPort();
    describe(element, port.name(), port.type());
    return element;
  }

  /** A wire. Whether it is allowed is not checked. */
  public static Wire wire(OutputPort source, InputPort target) {
    Wire wire = FACTORY.createWire();
    wire.setSource(source);
    wire.setTarget(target);
    return wire;
  }

  /** A setting or cell that holds a text. */
  public static Setting setting(String name, String text) {
    Setting setting = named(name);
    setting.setValue(text);
    return setting;
  }

  /** A setting or cell that points at a model element. */
  public static Setting link(String name, Element element) {
    Setting setting = named(name);
    setting.setElement(element);
    return setting;
  }

  /** A table setting, from the cells of each row. */
  public static Setting table(String name, List<List<Setting>> rows) {
    Setting table = named(name);
    for (List<Setting> cells : rows) {
      Row row = FACTORY.createRow();
      row.getCells().addAll(cells);
      table.getRows().add(row);
    }
    return table;
  }

  private static Setting named(String name) {
    Setting setting = FACTORY.createSetting();
    setting.setName(name);
    return setting;
  }

  private static void describe(Port element, String name, PortType<?> type) {
    element.setName(name);
    element.setType(type.id());
  }
}
