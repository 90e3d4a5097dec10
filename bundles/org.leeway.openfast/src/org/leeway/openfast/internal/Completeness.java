package org.leeway.openfast.internal;

import java.util.List;
import java.util.Locale;

/** Checks that a deck has the files that OpenFAST is sure to open, so that no run finds out. */
final class Completeness {
  private Completeness() {}

  static void check(Copy copy) {
    InputFile main = copy.file(Part.MAIN);
    if (main.number("CompElast") > 2 || main.numberOr("MHK", 0) != 0) {
      throw new DeckException(
          main.name() + " is no wind turbine in ElastoDyn: it needs CompElast 1 or 2, and MHK 0.");
    }
    for (Part part : Part.values()) {
      // A controller need not have an input file.
      if (part != Part.CONTROLLER && copy.uses(part)) {
        copy.path(part);
      }
    }
    for (int blade = 1; blade <= copy.blades(); blade++) {
      if (copy.uses(Part.BEAMDYN)) {
        require(copy, Part.MAIN, "BDBldFile" + blade);
        require(copy, Part.BEAMDYN, "BldFile");
      } else {
        require(copy, Part.ELASTODYN, "BldFile" + blade);
      }
      if (copy.uses(Part.AERODYN) && copy.file(Part.AERODYN).has("AFNames")) {
        require(copy, Part.AERODYN, "ADBlFile" + blade);
      }
    }
    if (copy.uses(Part.AERODYN) && copy.file(Part.AERODYN).has("AFNames")) {
      airfoils(copy);
    }
    if (copy.uses(Part.HYDRODYN) && copy.file(Part.HYDRODYN).numberOr("PotMod", 0) == 1) {
      Word root = copy.file(Part.HYDRODYN).value("PotFile");
      if (FileSearch.members(copy.path(Part.HYDRODYN), root).stream()
          .noneMatch(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".hst"))) {
        throw Copy.missing(
            copy.file(Part.HYDRODYN), new Word(root.line(), 0, root.bare() + ".hst"));
      }
    }
    if (copy.uses(Part.SERVODYN)) {
      InputFile servo = copy.file(Part.SERVODYN);
      if (servo.number("PCMode") == 4 || servo.number("VSContrl") == 4) {
        throw new DeckException(
            servo.name() + " takes its control from Simulink, so OpenFAST cannot run it alone.");
      }
    }
  }

  private static void airfoils(Copy copy) {
    InputFile aero = copy.file(Part.AERODYN);
    int first = aero.value("AFNames").line();
    aero.lines().stream()
        .skip(first)
        .map(Line::values)
        .filter(values -> !values.isEmpty())
        .limit(Math.max(0, (long) aero.number("NumAFfiles")))
        .forEach(values -> require(copy, Part.AERODYN, values));
  }

  private static void require(Copy copy, Part part, String key) {
    require(copy, part, copy.file(part).values(key));
  }

  private static void require(Copy copy, Part part, List<Word> values) {
    if (FileSearch.resolve(copy.path(part), values.get(0)).isEmpty()) {
      throw Copy.missing(copy.file(part), values.get(0));
    }
  }
}
