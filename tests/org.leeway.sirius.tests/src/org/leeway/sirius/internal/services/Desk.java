package org.leeway.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.leeway.engine.StepCatalog;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.testing.Checkout;
import org.leeway.ui.editing.ModelSession;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** A study with a spar and a site in library files, and a user who answers the services. */
final class Desk implements Surroundings {
  private static final String STUDY =
      """
      <workflow:Study formatVersion="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:uncertainty="urn:leeway:uncertainty" xmlns:workflow="urn:leeway:workflow"
          id="study" name="Rod">
        <linkedModel href="spar.leeway#oc3-spar"/>
        <linkedModel href="deep-site.leeway#north-sea"/>
        <model xsi:type="uncertainty:UncertaintyModel" id="model" name="Rod">
          <variable id="r" name="R" family="normal">
            <argument name="mean" value="10"/><argument name="sd" value="0.6"/>
          </variable>
          <variable id="s" name="S" family="normal">
            <argument name="mean" value="7"/><argument name="sd" value="0.8"/>
          </variable>
          <variable id="t" name="T" family="normal">
            <argument name="mean" value="S"/><argument name="sd" value="1"/>
          </variable>
        </model>
        <step id="v" name="Variables" type="org.leeway.variables">
          <setting name="model" element="model"/>
          <output id="v.out" name="variables" type="org.leeway.variables"/>
        </step>
        <step id="g" name="Yield" type="org.leeway.limit-state">
          <setting name="formula" value="R - load"/>
          <setting name="terms">
            <row><cell name="name" value="load"/><cell name="formula" value="S"/></row>
            <row><cell name="name" value="unused"/><cell name="formula" value="T"/></row>
          </setting>
          <input id="g.in" name="variables" type="org.leeway.variables"/>
          <input id="g.functions" name="functions" type="org.leeway.function"/>
          <output id="g.out" name="problem" type="org.leeway.problem"/>
        </step>
        <step id="form" name="FORM" type="org.leeway.form">
          <input id="form.in" name="problem" type="org.leeway.problem"/>
          <output id="form.out" name="estimate" type="org.leeway.estimate"/>
        </step>
        <wire id="v-g" source="v.out" target="g.in"/>
        <wire id="g-form" source="g.out" target="form.in"/>
      </workflow:Study>
      """;

  final Study study;
  final EditingDomain domain;
  final List<String> refusals = new ArrayList<>();
  final List<String> runs = new ArrayList<>();
  final List<EObject> forms = new ArrayList<>();
  List<String> offered = List.of();

  /** The label that the user picks; they cancel if none has it. */
  String pick = "";

  Desk(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String library : List.of("spar.leeway", "deep-site.leeway")) {
      Files.copy(
          Checkout.file("tests/org.leeway.sirius.tests/models/" + library),
          folder.resolve(library));
    }
    ResourceSet set = ModelFiles.newResourceSet();
    study = (Study) ModelFiles.load(set, Files.writeString(folder.resolve("study.leeway"), STUDY));
    domain =
        new AdapterFactoryEditingDomain(
            new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack(), set);
    set.eAdapters().add(new AdapterFactoryEditingDomain.EditingDomainProvider(domain));
  }

  /** An element of the study's own file. */
  <T> T get(Class<T> type, String id) {
    return type.cast(study.eResource().getEObject(id));
  }

  Step lastStep() {
    return study.getSteps().get(study.getSteps().size() - 1);
  }

  /** The study as it would be saved. */
  String text() {
    try {
      return new String(ModelFiles.toBytes(study.eResource()), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Checks that an edit changes nothing, and that the user is told why. */
  void assertRefused(String reason, Runnable edit) {
    String before = text();
    refusals.clear();
    edit.run();
    assertEquals(before, text());
    assertEquals(1, refusals.size(), refusals.toString());
    assertTrue(refusals.get(0).contains(reason), refusals.get(0));
  }

  @Override
  public StepCatalog catalog() {
    BundleContext context = FrameworkUtil.getBundle(Desk.class).getBundleContext();
    return context.getService(context.getServiceReference(StepCatalog.class));
  }

  @Override
  public <T> Optional<T> choose(String title, List<T> options, Function<T, String> label) {
    offered = options.stream().map(label).toList();
    return options.stream().filter(option -> label.apply(option).equals(pick)).findFirst();
  }

  @Override
  public void refuse(String reason) {
    refusals.add(reason);
  }

  @Override
  public Optional<ModelSession> session(EObject object) {
    return Optional.empty();
  }

  @Override
  public void runAll(EObject member) {
    runs.add("all");
  }

  @Override
  public void runUpTo(Step step) {
    runs.add("up to " + step.getName());
  }

  @Override
  public void showForm(EObject object) {
    forms.add(object);
  }

  @Override
  public Object badge(Step step) {
    throw new AssertionError("Badges need a window.");
  }
}
