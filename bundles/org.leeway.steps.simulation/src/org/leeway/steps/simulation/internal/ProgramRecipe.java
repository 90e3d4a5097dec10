package org.leeway.steps.simulation.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.step.jobs.Permit;
import org.leeway.step.jobs.ProgramCall;
import org.leeway.step.jobs.ProgramJob;

/**
 * The files and the command that each run of a user's program gets.
 *
 * @param templates by their paths in a run's folder
 * @param copies likewise
 */
record ProgramRecipe(
    String name,
    List<String> start,
    List<Template> arguments,
    Map<String, Template> templates,
    Map<String, Path> copies,
    String output,
    Permit permit) {
  static final SettingSpec<String> PROGRAM =
      SettingSpec.text(
              "program", "Program", "An installed one: a name on the PATH, or a full path.")
          .optional();
  static final SettingSpec<Path> SCRIPT =
      SettingSpec.file(
              "script",
              "Script",
              "A file of the study's, as the first argument; with no program it is started itself.")
          .optional();
  private static final SettingSpec<String> ARGUMENT =
      SettingSpec.text("argument", "Argument", "Passed as one word; no shell reads it.");
  static final SettingSpec<List<SettingValues>> ARGUMENTS =
      SettingSpec.table(
          "arguments",
          "Arguments",
          "One a row. {{column [unit]}} stands for a run's value.",
          ARGUMENT);
  private static final SettingSpec<Path> FILE = SettingSpec.file("file", "File", "The template.");
  private static final SettingSpec<String> TARGET =
      SettingSpec.text("as", "Written as", "Its path in the run's folder; its own name if blank.")
          .optional();
  static final SettingSpec<List<SettingValues>> TEMPLATES =
      SettingSpec.table(
          "templates",
          "Templates",
          "Input files with places such as {{wind_speed [m/s]}} and {{seed}}.",
          FILE,
          TARGET);
  static final SettingSpec<List<Path>> FOLDER =
      SettingSpec.files(
              "folder",
              "Further files",
              "A folder whose content is copied into each run's.",
              ProgramRecipe::folderAndFiles)
          .optional();
  static final SettingSpec<String> OUTPUT =
      SettingSpec.text(
          "output", "Output file", "What the program writes, in any format that Leeway reads.");

  private static final int MOST_FILES = 10_000;
  private static final long LARGEST_TEMPLATE = 64L << 20;

  static ProgramRecipe read(StepSetup step, TemplateFields fields) {
    Optional<String> program = step.find(PROGRAM).map(String::strip);
    Optional<Path> script = step.find(SCRIPT).map(Path::toAbsolutePath);
    if (program.isEmpty() && script.isEmpty()) {
      throw new StepException("Name a program, a script, or both.", Place.of(PROGRAM));
    }
    if (program.isPresent() && locate(program.get()).isEmpty()) {
      step.warn(
          "\""
              + program.get()
              + "\" is not installed on this machine. A file of the study's goes under Script.",
          Place.of(PROGRAM));
    }
    List<String> start =
        Stream.concat(program.stream(), script.stream().map(Path::toString)).toList();
    List<String> shown = new ArrayList<>(start);
    List<Template> arguments = new ArrayList<>();
    for (SettingValues row : step.get(ARGUMENTS)) {
      shown.add(row.get(ARGUMENT));
      arguments.add(
          fields.add(
              row.get(ARGUMENT),
              "argument " + (arguments.size() + 1),
              Place.of(ARGUMENTS, arguments.size(), ARGUMENT)));
    }
    List<Path> code = new ArrayList<>(script.stream().toList());
    Map<String, Template> templates = new LinkedHashMap<>();
    for (SettingValues row : step.get(TEMPLATES)) {
      Path file = row.get(FILE);
      Place place = Place.of(TEMPLATES, templates.size(), FILE);
      Place targetPlace = Place.of(TEMPLATES, templates.size(), TARGET);
      String target = within(row.find(TARGET).orElse(file.getFileName().toString()), targetPlace);
      if (templates.put(target, fields.add(text(file, place), file.getFileName().toString(), place))
          != null) {
        throw new StepException(
            "Two templates are written as " + target + ". Rename one.", targetPlace);
      }
      code.add(file);
    }
    Map<String, Path> copies = copies(step.find(FOLDER).orElse(List.of()));
    copies.keySet().removeAll(templates.keySet());
    String output = within(step.get(OUTPUT), Place.of(OUTPUT));
    if (copies.containsKey(output) || templates.containsKey(output)) {
      throw new StepException(
          output
              + " is among the input files, so a run that wrote nothing would pass. Remove it from them.",
          Place.of(OUTPUT));
    }
    code.addAll(copies.values());
    String files =
        templates.isEmpty() ? "" : ", with the templates " + String.join(", ", templates.keySet());
    Permit permit =
        Permit.of(
            shown.stream().map(word -> "\"" + word + "\"").collect(Collectors.joining(" ")) + files,
            code);
    String name = script.map(file -> file.getFileName().toString()).orElse(start.get(0));
    return new ProgramRecipe(name, start, arguments, templates, copies, output, permit);
  }

  /** Fills a run's folder, and gives the command to start there. */
  ProgramCall write(Path folder, Map<String, Double> values, long seed) throws IOException {
    for (Map.Entry<String, Path> copy : copies.entrySet()) {
      Files.copy(copy.getValue(), withFolder(folder.resolve(copy.getKey())));
    }
    for (Map.Entry<String, Template> template : templates.entrySet()) {
      Files.writeString(
          withFolder(folder.resolve(template.getKey())),
          template.getValue().fill(values, seed),
          StandardCharsets.ISO_8859_1);
    }
    withFolder(folder.resolve(output));
    return ProgramCall.of(
        Stream.concat(start.stream(), arguments.stream().map(each -> each.fill(values, seed)))
            .toList());
  }

  /** The file of an installed program. */
  static Optional<Path> locate(String program) {
    Stream<File> candidates =
        new File(program).isAbsolute()
            ? Stream.of(new File(program))
            : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(
                    folder ->
                        Stream.of(new File(folder, program), new File(folder, program + ".exe")));
    return candidates
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .map(File::toPath);
  }

  private static Path withFolder(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    return file;
  }

  /** Read as Latin-1, which brings every byte back as it was, whatever the true encoding. */
  private static String text(Path file, Place place) {
    try {
      if (Files.size(file) > LARGEST_TEMPLATE) {
        throw new StepException(
            file + " is larger than 64 MB. Put it among the further files.", place);
      }
      String text = Files.readString(file, StandardCharsets.ISO_8859_1);
      if (text.indexOf(0) >= 0) {
        throw new StepException(
            file
                + " is binary or UTF-16, so its places cannot be found. Save it as UTF-8, or put it among the further files.",
            place);
      }
      return text;
    } catch (IOException failure) {
      throw new StepException(file + " cannot be read: " + failure.getMessage(), place);
    }
  }

  /** A path that stays inside a run's folder, with slashes. */
  private static String within(String text, Place place) {
    List<String> parts =
        Stream.of(text.strip().split("[/\\\\]", -1)).filter(part -> !part.equals(".")).toList();
    String path = String.join("/", parts);
    if (parts.isEmpty()
        || parts.contains("..")
        || parts.contains("")
        || path.matches("(?s).*[:\\p{Cc}].*|\\.leeway.*")
        || path.equals(ProgramJob.LOG)) {
      throw new StepException(
          "\""
              + text
              + "\" is no path of a file within the run's folder. Give one like res/run.sel.",
          place);
    }
    return path;
  }

  /** The folder comes first, so that the files' paths within it are known. */
  private static List<Path> folderAndFiles(Path study, String text) {
    Path folder = study.resolve(text.replace('\\', '/')).normalize();
    if (!Files.isDirectory(folder) || study.normalize().startsWith(folder)) {
      throw new StepException(
          "Name a folder that holds only the program's files, and not the study. Paths start at the study.");
    }
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files = all.filter(Files::isRegularFile).limit(MOST_FILES + 1).sorted().toList();
      if (files.size() > MOST_FILES) {
        throw new StepException(
            folder + " holds over " + MOST_FILES + " files. Name a folder with only the inputs.");
      }
      return Stream.concat(Stream.of(folder), files.stream()).toList();
    } catch (IOException | UncheckedIOException failure) {
      throw new StepException(folder + " cannot be read: " + failure.getMessage());
    }
  }

  private static Map<String, Path> copies(List<Path> folderAndFiles) {
    Map<String, Path> copies = new LinkedHashMap<>();
    for (Path file : folderAndFiles.stream().skip(1).toList()) {
      String path = folderAndFiles.get(0).relativize(file).toString().replace('\\', '/');
      if (!path.startsWith(".leeway") && !path.equals(ProgramJob.LOG)) {
        copies.put(path, file);
      }
    }
    return copies;
  }
}
