package org.leeway.openfast.internal;

import static org.leeway.openfast.internal.Part.AERODYN;
import static org.leeway.openfast.internal.Part.ELASTODYN;
import static org.leeway.openfast.internal.Part.SERVODYN;

import java.util.List;
import java.util.Optional;
import org.leeway.openfast.internal.RunSettings.Value;

/** Sets what the turbine does in a run, how it starts, and its tower's factors. */
final class TurbineEdits {
  private static final String PARKING = "parking";
  private static final String GRID_LOSS = "the grid loss";
  private static final double FEATHERED = 90;
  private static final double SHUTDOWN_DELAY = 0.2;
  private static final double USUAL_PITCH_RATE = 8;

  /** Decks write 9999.9 s for never, which a run of three hours would reach. */
  private static final double NEVER = 9999;

  private final Copy copy;
  private final RunSettings run;

  TurbineEdits(Copy copy, RunSettings run) {
    this.copy = copy;
    this.run = run;
  }

  void apply() {
    scale(Value.TOWER_STIFFNESS, "AdjFASt");
    scale(Value.TOWER_STIFFNESS, "AdjSSSt");
    scale(Value.TOWER_MASS, "AdjTwMa");
    if (run.or(Value.TOWER_STIFFNESS, 1) != 1
        && List.of("TwFADOF1", "TwFADOF2", "TwSSDOF1", "TwSSDOF2").stream()
            .noneMatch(copy.file(ELASTODYN)::isOn)) {
      throw new DeckException(
          copy.file(ELASTODYN).name()
              + " has a rigid tower, so it would ignore its stiffness. Turn TwFADOF1 on.");
    }
    if (copy.uses(SERVODYN)) {
      postponeEvents();
    }
    if (run.isParked()) {
      park();
    } else {
      start();
    }
    run.find(Value.GRID_LOSS_TIME).ifPresent(this::loseGrid);
  }

  private void scale(Value factor, String key) {
    if (run.or(factor, 1) != 1) {
      double own = copy.file(Part.TOWER).number(key);
      copy.require(Part.TOWER, key, own * run.or(factor, 1), "the tower's factor");
    }
  }

  private void postponeEvents() {
    for (String key :
        List.of("TimGenOf", "TPitManS1", "TPitManS2", "TPitManS3", "THSSBrDp", "TYawManS")) {
      double time = copy.file(SERVODYN).numberOr(key, 0);
      if (time >= NEVER && time <= run.end()) {
        copy.suggest(SERVODYN, key, 2 * run.end());
      }
    }
  }

  private void start() {
    double wind = run.or(Value.WIND_SPEED, 0);
    Optional<Rosco> rosco = Rosco.of(copy);
    Optional<Rosco.State> steady = rosco.flatMap(known -> known.steadyState(wind));
    if (steady.isEmpty()) {
      copy.warnings.add(
          "The deck has no ROSCO input with a performance table, so every run starts from the"
              + " deck's own rotor speed, pitch and offset. Allow a long start-up.");
      return;
    }
    copy.suggest(ELASTODYN, "RotSpeed", rounded(steady.get().speed() * 30 / Math.PI));
    for (int blade = 1; blade <= copy.blades(); blade++) {
      copy.suggest(ELASTODYN, "BlPitch" + blade, rounded(steady.get().pitch()));
    }
    // Turbulence blunts the peak of thrust. Three Gauss-Hermite points take its mean.
    double spread = Math.sqrt(3) * wind * run.or(Value.TURBULENCE_INTENSITY, 0);
    double thrust = 0;
    for (int side = -1; side <= 1; side++) {
      thrust +=
          rosco.get().steadyState(wind + side * spread).orElseThrow().thrust()
              * (side == 0 ? 4 : 1)
              / 6;
    }
    FloaterOffset.suggest(copy, run, thrust);
  }

  static double rounded(double value) {
    return Math.rint(value * 1000) / 1000;
  }

  private void park() {
    if (run.find(Value.GRID_LOSS_TIME).isPresent()) {
      throw new DeckException("A parked turbine has no grid to lose. Set one of the two to 0.");
    }
    copy.suggest(ELASTODYN, "RotSpeed", 0);
    for (int blade = 1; blade <= copy.blades(); blade++) {
      copy.suggest(ELASTODYN, "BlPitch" + blade, FEATHERED);
    }
    if (copy.uses(SERVODYN)) {
      for (String mode : List.of("PCMode", "VSContrl", "YCMode", "HSSBrMode")) {
        copy.require(SERVODYN, mode, 0, PARKING);
      }
      // A generator that is never switched on. ServoDyn checks its numbers all the same.
      copy.require(SERVODYN, "GenModel", 1, PARKING);
      copy.require(SERVODYN, "GenTiStr", "True", PARKING);
      copy.require(SERVODYN, "TimGenOn", Math.max(NEVER, 2 * run.end()), PARKING);
      copy.suggest(SERVODYN, "SIG_SlPc", 10);
      copy.suggest(SERVODYN, "SIG_SySp", 1000);
      copy.suggest(SERVODYN, "SIG_RtTq", 1000);
      copy.suggest(SERVODYN, "SIG_PORt", 2);
    }
    // Momentum theory and dynamic stall do not hold for a rotor at rest.
    for (String model : List.of("Wake_Mod", "UA_Mod", "DBEMT_Mod")) {
      if (copy.uses(AERODYN)) {
        copy.suggest(AERODYN, model, 0);
      }
    }
    FloaterOffset.suggest(copy, run, 0);
  }

  private void loseGrid(double time) {
    if (!copy.uses(SERVODYN) || !copy.file(ELASTODYN).isOn("GenDOF")) {
      throw new DeckException(
          "The deck would ignore a grid loss. It needs CompServo and GenDOF on.");
    }
    if (time >= run.duration()) {
      throw new DeckException("Give the grid loss a time before the end of the run.");
    }
    double at = run.startUp() + time;
    double rate = Rosco.of(copy).map(Rosco::pitchRate).orElse(USUAL_PITCH_RATE);
    copy.require(SERVODYN, "GenTiStp", "True", GRID_LOSS);
    copy.require(SERVODYN, "TimGenOf", at, GRID_LOSS);
    for (int blade = 1; blade <= copy.blades(); blade++) {
      copy.suggest(SERVODYN, "TPitManS" + blade, at + SHUTDOWN_DELAY);
      copy.suggest(SERVODYN, "PitManRat" + blade, rounded(rate));
      copy.suggest(SERVODYN, "BlPitchF" + blade, FEATHERED);
    }
  }
}
