package org.leeway.ui.models.internal.study;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.leeway.edit.names.NameSpace;
import org.leeway.model.base.BasePackage;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.ComputedField;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.fields.Refusal;
import org.leeway.ui.forms.internal.fields.Removal;
import org.leeway.ui.forms.internal.tables.Column;
import org.leeway.ui.forms.internal.tables.Rows;

/** The models that a study holds or links to, and the ways to add and remove them. */
final class ModelRows implements Rows {
  private static final EReference OWN = WorkflowPackage.Literals.STUDY__MODELS;
  private static final EReference LINKED = WorkflowPackage.Literals.STUDY__LINKED_MODELS;

  private final Study study;

  ModelRows(Study study) {
    this.study = study;
  }

  @Override
  public String noun() {
    return "model";
  }

  @Override
  public List<Column> columns() {
    return List.of(
        new Column(
            "Name",
            "",
            20,
            row ->
                row.eIsProxy()
                    ? new ComputedField("Name", "", Labels.of(row))
                    : new FeatureField(row, BasePackage.Literals.NAMED_ELEMENT__NAME)),
        new Column(
            "Kind",
            "",
            16,
            row ->
                new ComputedField("Kind", Labels.help(row.eClass()), Labels.title(row.eClass()))),
        new Column(
            "Stored in",
            "",
            24,
            row -> new ComputedField("Stored in", "The file that holds the model.", place(row))));
  }

  @Override
  public List<Model> rows() {
    return Stream.concat(study.getModels().stream(), study.getLinkedModels().stream()).toList();
  }

  @Override
  public Optional<EObject> blank() {
    return Optional.empty();
  }

  @Override
  public void insert(Changes changes, EObject row, int index) {
    changes.add(study, OWN, row, index);
  }

  @Override
  public boolean owns(Problem problem) {
    return problem.element() == study
        && problem.feature().filter(each -> each == OWN || each == LINKED).isPresent();
  }

  @Override
  public boolean exchangesCells() {
    return false;
  }

  /** A model's problems are on its own page. */
  @Override
  public boolean concerns(EObject row, Problem problem) {
    return false;
  }

  /** Adds an empty model under a free name. */
  void add(Changes changes, Model model, String wanted) {
    Set<String> taken = rows().stream().map(NameSpace::name).collect(Collectors.toSet());
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = wanted + " " + number;
    }
    model.setName(name);
    insert(changes, model, study.getModels().size());
  }

  /** Links to the model in a file. */
  void link(Changes changes, Path file) {
    Model model;
    try {
      model = ModelFiles.load(changes.domain().getResourceSet(), file);
    } catch (ModelFileException fault) {
      throw new Refusal(String.valueOf(fault.getMessage()));
    }
    if (model instanceof Study) {
      throw new Refusal(
          file.getFileName()
              + " holds a study. Choose the file of a turbine, a site or an uncertainty model.");
    }
    if (rows().contains(model)) {
      throw new Refusal(file.getFileName() + " is linked already.");
    }
    changes.add(study, LINKED, model, -1);
  }

  /** Removes a model of the study's own, or the link to one. A linked file is left as it is. */
  @Override
  public void remove(Changes changes, List<? extends EObject> doomed) {
    for (EObject model : doomed) {
      if (model.eContainer() == study) {
        Removal.remove(changes, List.of(model));
        continue;
      }
      changes.run(new RemoveCommand(changes.domain(), study, LINKED, model));
      for (Iterator<EObject> parts = study.eAllContents(); parts.hasNext(); ) {
        EObject user = parts.next();
        if (user.eCrossReferences().stream()
            .anyMatch(target -> EcoreUtil.isAncestor(model, target))) {
          throw Removal.inUse(model, user);
        }
      }
    }
  }

  private String place(EObject model) {
    if (model.eContainer() == study) {
      return "this study";
    }
    return EcoreUtil.getURI(model)
        .trimFragment()
        .deresolve(EcoreUtil.getURI(study).trimFragment(), false, true, false)
        .toString()
        .transform(org.eclipse.emf.common.util.URI::decode);
  }
}
