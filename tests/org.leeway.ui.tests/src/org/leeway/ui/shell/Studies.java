package org.leeway.ui.shell;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;
import org.leeway.model.Links;
import org.leeway.model.base.BasePackage;
import org.leeway.model.base.NamedElement;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.editing.ModelSession;

/** Small studies, written as a person would write them, and edits to them. */
final class Studies {
  /** R - S with normal R (10, 1.5) and S (5, 2): the index is 5 / 2.5 exactly. */
  static final double BETA = 2;

  private static final String STUDY =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- Laid out by hand. -->
      <workflow:Study formatVersion="1" xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
          xmlns:workflow="urn:leeway:workflow" id="beam" name="Beam">
        <step id="v" name="Variables" type="org.leeway.variables">
          <setting name="model" element="loads.leeway#loads"/>
          <output id="v.out" name="variables" type="org.leeway.variables"/>
        </step>
        <step id="g" name="Bending" type="org.leeway.limit-state">
          <setting name="formula" value="R - S"/>
          <input id="g.in" name="variables" type="org.leeway.variables"/>
          <output id="g.out" name="problem" type="org.leeway.problem"/>
        </step>
        <step id="form" name="FORM" type="org.leeway.form">
          <input id="form.in" name="problem" type="org.leeway.problem"/>
          <output id="form.out" name="estimate" type="org.leeway.estimate"/>
        </step>
        <step id="mc" name="Monte Carlo" type="org.leeway.monte-carlo">
          <setting name="samples" value="1000"/>
          <input id="mc.in" name="problem" type="org.leeway.problem"/>
          <output id="mc.out" name="estimate" type="org.leeway.estimate"/>
        </step>
        <wire id="a" source="v.out" target="g.in"/>
        <wire id="b" source="g.out" target="form.in"/>
        <wire id="c" source="g.out" target="mc.in"/>
      </workflow:Study>
      """;

  private static final String LOADS =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <uncertainty:UncertaintyModel formatVersion="1" xmi:version="2.0"
          xmlns:xmi="http://www.omg.org/XMI" xmlns:uncertainty="urn:leeway:uncertainty"
          id="loads" name="Loads">
        <variable id="r" name="R" family="normal">
          <argument name="mean" value="10"/><argument name="sd" value="1.5"/>
        </variable>
        <variable id="s" name="S" family="normal">
          <argument name="mean" value="5"/><argument name="sd" value="2"/>
        </variable>
      </uncertainty:UncertaintyModel>
      """;

  private Studies() {}

  /** Writes {@code study.leeway} and the {@code loads.leeway} that it links to, with CRLF. */
  static Path write(Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("loads.leeway"), LOADS.replace("\n", "\r\n"));
    return Files.writeString(folder.resolve("study.leeway"), STUDY.replace("\n", "\r\n"))
        .toRealPath();
  }

  /** Changes a file as another program would. */
  static void replace(Path file, String old, String fresh) throws IOException {
    String text = Files.readString(file);
    assertTrue(text.contains(old), file + " lacks " + old);
    Files.writeString(file, text.replace(old, fresh));
  }

  static UncertaintyModel loads(ModelSession session) {
    return Ui.get(() -> Links.models(session.root(), UncertaintyModel.class).get(0));
  }

  static void rename(ModelSession session, NamedElement element, String name) {
    set(session, element, BasePackage.Literals.NAMED_ELEMENT__NAME, name);
  }

  static void setFirstSetting(ModelSession session, String step, String text) {
    set(
        session,
        Bench.step(step).getSettings().get(0),
        WorkflowPackage.Literals.SETTING__VALUE,
        text);
  }

  private static void set(ModelSession session, EObject object, EAttribute property, String text) {
    Ui.run(() -> session.execute(SetCommand.create(session.domain(), object, property, text)));
  }

  static double beta(ModelSession session) {
    Step form = Bench.step("FORM");
    return Ui.get(() -> session.record(form).orElseThrow().result().data().number("beta"));
  }

  /** The text of every file in a folder and below, by its path from there. */
  static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    return files;
  }
}
