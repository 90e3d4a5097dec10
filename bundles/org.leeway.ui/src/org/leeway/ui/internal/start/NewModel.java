package org.leeway.ui.internal.start;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.command.AddCommand;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.model.Ids;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.step.StepDescription;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;

/** Writes the starting content of new files. */
public final class NewModel {
  /** What the wizards make. */
  public enum Kind {
    /** A study, in a folder of its own. */
    STUDY("Study", Icon.STUDY, "A workflow with its variables and a limit state.", List.of()),
    /** A turbine. */
    TURBINE(
        "Turbine",
        Icon.TURBINE,
        "A rotor, tower and foundation that studies can share.",
        List.of(
            new Template("NREL 5 MW on a monopile, for 20 m of water", "monopile"),
            new Template("NREL 5 MW on a spar, for 320 m of water", "spar"))),
    /** A site. */
    SITE(
        "Site",
        Icon.SITE,
        "Wind, waves and load cases that studies can share.",
        List.of(
            new Template("Shallow water, 20 m, with sea states", "shallow-site"),
            new Template("Deep water, 320 m, with a joint model", "deep-site")));

    final String label;
    final Icon icon;
    final String help;
    final List<Template> templates;

    Kind(String label, Icon icon, String help, List<Template> templates) {
      this.label = label;
      this.icon = icon;
      this.help = help;
      this.templates = templates;
    }

    String noun() {
      return label.toLowerCase(Locale.ROOT);
    }
  }

  /** Starting content that ships in this bundle's templates folder. */
  record Template(String label, String file) {}

  private NewModel() {}

  /** Where a new model of this name goes. */
  static Path file(Kind kind, Path folder, String name) {
    return kind == Kind.STUDY
        ? folder.resolve(Ids.slug(name)).resolve(ModelFiles.STUDY_FILE)
        : folder.resolve(Ids.slug(name) + "." + ModelFiles.EXTENSION);
  }

  /** A study that lacks only its variables, its formula and a method. */
  static Study study(String name, StepCatalog catalog) throws IOException {
    Study study = WorkflowFactory.eINSTANCE.createStudy();
    study.setName(name);
    UncertaintyModel uncertainty = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
    uncertainty.setName("Uncertainty");
    study.getModels().add(uncertainty);
    Step variables = step(catalog, "org.leeway.variables");
    variables.getSettings().add(StepElements.link("model", uncertainty));
    Step limitState = step(catalog, "org.leeway.limit-state");
    study.getSteps().addAll(List.of(variables, limitState));
    study
        .getWires()
        .add(StepElements.wire(variables.getOutputs().get(0), limitState.getInputs().get(0)));
    return study;
  }

  private static Step step(StepCatalog catalog, String id) throws IOException {
    StepDescription type =
        catalog
            .find(id)
            .orElseThrow(() -> new IOException("The step type " + id + " is not installed."))
            .description();
    return StepElements.step(type, type.label());
  }

  /** A template's model under a new name. */
  static Model from(Template template, String name) throws IOException {
    String path = "/templates/" + template.file() + "." + ModelFiles.EXTENSION;
    try (InputStream in = NewModel.class.getResourceAsStream(path)) {
      Resource resource = ModelFiles.newResourceSet().createResource(URI.createFileURI(path));
      resource.load(in, Map.of());
      Model model = (Model) resource.getContents().get(0);
      model.setName(name);
      model.setId(null);
      return model;
    }
  }

  /** Writes a model to a file that must not exist. */
  static void write(Model model, Path file) throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new IOException(file + " exists already. Choose another name or folder.");
    }
    ModelFiles.save(ModelFiles.create(ModelFiles.newResourceSet(), file, model));
  }

  /** Links a file into an open study, as an edit that can be undone, and turns to it. */
  static void link(ModelSession session, Path file) throws IOException {
    Model model = ModelFiles.load(session.domain().getResourceSet(), file);
    CompoundCommand link = new CompoundCommand("Link " + model.getName());
    link.append(
        new AddCommand(
            session.domain(),
            session.root(),
            WorkflowPackage.Literals.STUDY__LINKED_MODELS,
            model));
    session.execute(link);
    session.reveal(model);
  }
}
