package org.leeway.ui.internal.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.edit.command.AddCommand;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.model.Ids;
import org.leeway.model.base.Model;
import org.leeway.model.io.Library;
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
            new Template("NREL 5 MW on the OC3 monopile, for 20 m of water", "oc3-monopile"),
            new Template("NREL 5 MW on the OC3-Hywind spar, for 320 m", "oc3-spar"),
            new Template("IEA 15 MW on the VolturnUS-S semi-submersible, for 200 m", "iea15-semi"),
            new Template("NREL 5 MW on the UpWind monopile in sand, for 25 m", "morato-monopile"),
            new Template("NREL 5 MW on a monopile in rock, for 9.3 m", "nispel-monopile"))),
    /** A site. */
    SITE(
        "Site",
        Icon.SITE,
        "Wind, waves and load cases that studies can share.",
        List.of(
            new Template("Shallow water, 20 m, with sea states", "oc3-monopile"),
            new Template("Deep water, 320 m, with a joint model", "oc3-spar"),
            new Template("Deep water, 200 m, with a joint model", "iea15-semi"),
            new Template("K13, 25 m, with assumed sea states", "morato-monopile"),
            new Template("Blyth, 9.3 m, with 15 sea states", "nispel-monopile")));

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

  /** Starting content: a turbine of the library, or its site. */
  record Template(String label, String turbine) {}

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

  static Step step(StepCatalog catalog, String id) throws IOException {
    StepDescription type =
        catalog
            .find(id)
            .orElseThrow(() -> new IOException("The step type " + id + " is not installed."))
            .description();
    return StepElements.step(type, type.label());
  }

  /** A template's model under a new name. */
  static Model from(Kind kind, Template template, String name) {
    Model model =
        kind == Kind.SITE ? Library.site(template.turbine()) : Library.turbine(template.turbine());
    model.setName(name);
    model.setId(null);
    return model;
  }

  /** Writes a model to a file that must not exist, with the data files that it names. */
  static void write(Model model, Path file) throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new IOException(file + " exists already. Choose another name or folder.");
    }
    Library.copyDataFiles(model, file.toAbsolutePath().getParent());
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
