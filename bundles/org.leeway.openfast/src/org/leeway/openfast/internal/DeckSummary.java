package org.leeway.openfast.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a deck models, in SI units.
 *
 * @param modules the name of the file of each module that is in use
 * @param waterDepth empty for a deck that feels no waves
 * @param ratedWindSpeed empty without ROSCO's performance table
 * @param channels those that it writes as it is
 * @param notes what Leeway will supply, and what the deck cannot do
 */
public record DeckSummary(
    String title,
    Map<String, String> modules,
    double hubHeight,
    double rotorDiameter,
    double timeStep,
    OptionalDouble waterDepth,
    boolean takesCurrent,
    boolean takesWaveDirection,
    OptionalDouble ratedWindSpeed,
    List<String> channels,
    List<String> notes) {

  private static final double ANY_ANGLE = 30;

  static DeckSummary of(Copy copy) {
    Completeness.check(copy);
    Map<String, String> modules = new LinkedHashMap<>();
    for (Part part : Part.values()) {
      if (part != Part.MAIN && copy.uses(part) && copy.deck.found().parts.containsKey(part)) {
        modules.put(part.label, copy.file(part).name());
      }
    }
    InputFile main = copy.file(Part.MAIN);

    boolean wet = copy.uses(Part.SEASTATE) && copy.uses(Part.HYDRODYN);
    boolean drag = wet && SeaEdits.hasDrag(copy);
    OptionalDouble rated =
        Rosco.of(copy).flatMap(Rosco::ratedWindSpeed).stream().mapToDouble(u -> u).findFirst();
    return new DeckSummary(
        InputFile.decoded(main.lines().get(1).text()).strip(),
        modules,
        copy.hubHeight(),
        2 * copy.file(Part.ELASTODYN).number("TipRad"),
        main.number("DT"),
        wet
            ? OptionalDouble.of(
                copy.file(Part.SEASTATE).numberOr("WtrDpth", main.number("WtrDpth")))
            : OptionalDouble.empty(),
        drag,
        wet && SeaEdits.faultOfHeading(copy, ANY_ANGLE).isEmpty(),
        rated,
        new OutputLists(copy).listed(),
        notes(copy, wet, drag, rated.isPresent()));
  }

  private static List<String> notes(Copy copy, boolean wet, boolean drag, boolean steady) {
    List<String> notes = new ArrayList<>();
    if (!copy.uses(Part.INFLOW) || !copy.uses(Part.AERODYN)) {
      notes.add("CompInflow or CompAero is off, so the deck takes no wind.");
    } else if (!copy.deck.found().parts.containsKey(Part.TURBSIM)) {
      notes.add("It has no TurbSim input, so Leeway writes one with a grid of 21 by 21 points.");
    }
    if (copy.uses(Part.CONTROLLER) && copy.deck.library().isEmpty()) {
      String name = FileSearch.name(copy.file(Part.SERVODYN).value("DLL_FileName"));
      notes.add(
          ("The controller " + name + " is not there, ")
              + (Rosco.of(copy).isPresent()
                  ? "so the installed ROSCO is used."
                  : "and its input is not ROSCO's. It can only run parked."));
    }
    if (!steady) {
      notes.add("Without ROSCO's performance table, every run starts from the deck's own state.");
    }
    if (!wet) {
      notes.add("It has no hydrodynamics, so it takes no waves or current.");
    } else if (!drag) {
      notes.add("It has no member with drag, so it takes no current.");
    }
    if (wet) {
      SeaEdits.faultOfHeading(copy, ANY_ANGLE).ifPresent(notes::add);
    }
    return List.copyOf(notes);
  }
}
