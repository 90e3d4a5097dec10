package org.leeway.cli.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.leeway.model.Links;
import org.leeway.model.base.Model;
import org.leeway.model.environment.CurrentModel;
import org.leeway.model.environment.CurrentProfile;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentFactory;
import org.leeway.model.environment.Stretching;
import org.leeway.model.environment.WaveModel;
import org.leeway.model.environment.WindModel;
import org.leeway.model.io.Library;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Study;
import picocli.CommandLine.Option;

/** The options of {@code leeway simulate} that choose the turbine and its site. */
final class SimulatedTurbine {
  private static final String TURBINE = "--turbine";

  @Option(
      names = TURBINE,
      required = true,
      paramLabel = "NAME|FILE",
      description = "oc3-monopile, oc3-spar, iea15-semi, another of the library, or a model file.")
  String turbine = "";

  @Option(
      names = "--site",
      paramLabel = "FILE",
      description =
          "A site's model file. Without one: class B, JONSWAP waves without stretching, and a"
              + " uniform current.")
  Optional<Path> site = Optional.empty();

  @Option(
      names = "--depth",
      paramLabel = "METRES",
      description = "The water depth; by default the site's, or that of the library's turbine.")
  Optional<Double> depth = Optional.empty();

  Turbine turbine() {
    if (Library.names().contains(turbine)) {
      return Library.turbine(turbine);
    }
    try {
      if (Files.exists(Path.of(turbine))) {
        return only(Turbine.class, "turbine", TURBINE, Path.of(turbine));
      }
    } catch (InvalidPathException noPath) {
      // Refused below, as a missing file is.
    }
    throw BadInput.of(
        TURBINE,
        ("\"" + turbine + "\" is no file. Give a model file, or one of ")
            + (String.join(", ", Library.names()) + "."));
  }

  Environment site(Turbine chosen) {
    Environment environment =
        site.map(file -> only(Environment.class, "site", "--site", file))
            .orElseGet(() -> plainSite(chosen));
    depth.ifPresent(
        metres -> {
          CurveOptions.positive("--depth", metres);
          environment.setWaterDepth(metres + " m");
        });
    return environment;
  }

  /** As OpenFAST's decks of the reference turbines are set, so that the two can be compared. */
  private Environment plainSite(Turbine chosen) {
    EnvironmentFactory factory = EnvironmentFactory.eINSTANCE;
    Environment plain = factory.createEnvironment();
    plain.setName("the site");
    if (depth.isEmpty()) {
      if (!Library.names().contains(chosen.getId())) {
        throw BadInput.of(TURBINE, "The water depth is not known. Give --depth or --site.");
      }
      plain.setWaterDepth(Library.site(chosen.getId()).getWaterDepth());
    }
    WindModel wind = factory.createWindModel();
    wind.setReferenceIntensity("14 %");
    plain.setWind(wind);
    WaveModel waves = factory.createWaveModel();
    waves.setStretching(Stretching.NONE);
    plain.setWaves(waves);
    CurrentModel current = factory.createCurrentModel();
    current.setProfile(CurrentProfile.UNIFORM);
    plain.setCurrent(current);
    return plain;
  }

  /** The file's model, or a study's only one of the kind. */
  private static <M extends Model> M only(Class<M> kind, String word, String option, Path file) {
    Model model;
    try {
      model = ModelFiles.load(StudyArgument.file(file));
    } catch (ModelFileException fault) {
      throw BadInput.of(fault);
    }
    List<Problem> errors =
        ModelValidator.validate(model).stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      throw new BadInput(errors.stream().map(BadInput.Entry::of).toList());
    }
    List<M> found =
        model instanceof Study study
            ? Links.models(study, kind)
            : kind.isInstance(model) ? List.of(kind.cast(model)) : List.of();
    if (found.size() != 1) {
      throw BadInput.of(option, file + " must hold one " + word + ", not " + found.size() + ".");
    }
    return found.get(0);
  }
}
