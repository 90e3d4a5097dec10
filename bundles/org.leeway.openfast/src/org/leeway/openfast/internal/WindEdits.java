package org.leeway.openfast.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.leeway.openfast.internal.Part.INFLOW;
import static org.leeway.openfast.internal.Part.TURBSIM;

import java.nio.file.Path;
import java.util.Optional;
import org.leeway.openfast.internal.RunSettings.Value;

/** Gives a run its wind: a field from TurbSim, or a uniform wind with its gusts. */
final class WindEdits {
  private static final String REASON = "the wind conditions";
  private static final double USUAL_SHEAR = 0.14;
  private static final double USUAL_GUST_DURATION = 10.5;
  private static final int GUST_STEPS = 420;

  /** Beyond this many rise times, tanh is within 1e-8 of its limit. */
  private static final double TANH_REACH = 3;

  /** The height that the grid leaves above the water, and its width over the rotor's. */
  private static final double GRID_CLEARANCE = 2;

  private static final double GRID_WIDTH = 1.35;

  private final Copy copy;
  private final RunSettings run;
  private final double speed;

  WindEdits(Copy copy, RunSettings run) {
    this.copy = copy;
    this.run = run;
    speed = run.find(Value.WIND_SPEED).orElseThrow(() -> new DeckException("Give the wind speed."));
  }

  /** The wind's direction from the x axis, in degrees. InflowWind counts it the other way. */
  static double heading(Copy copy) {
    return copy.uses(INFLOW) ? -copy.file(INFLOW).number("PropagationDir") : 0;
  }

  /** Returns the input that TurbSim must be run on, if any. */
  Optional<Path> apply() {
    boolean gusty = run.or(Value.GUST_SPEED, 0) != 0 || run.or(Value.GUST_RISE, 0) != 0;
    InputFile main = copy.file(Part.MAIN);
    if (main.number("CompInflow") != 1 || !copy.uses(Part.AERODYN)) {
      if (speed == 0 && !gusty && !copy.uses(INFLOW)) {
        return Optional.empty();
      }
      throw new DeckException(
          main.name() + " would ignore the wind. It needs CompInflow 1, and CompAero on.");
    }
    run.find(Value.YAW_ERROR).ifPresent(this::yaw);
    run.find(Value.AIR_DENSITY).ifPresent(this::density);
    if (speed * run.or(Value.TURBULENCE_INTENSITY, 0) == 0) {
      uniform();
      return Optional.empty();
    }
    if (gusty) {
      throw new DeckException(
          "OpenFAST takes a gust in a steady wind only. Set the turbulence intensity to 0.");
    }
    turbulent();
    return Optional.of(copy.path(TURBSIM));
  }

  private void density(double density) {
    copy.suggest(Part.MAIN, "AirDens", density);
    if (!copy.file(Part.AERODYN).value("AirDens").isDefault()) {
      copy.suggest(Part.AERODYN, "AirDens", copy.file(Part.MAIN).number("AirDens"));
    }
  }

  /** The nacelle turns, so that the wind keeps its direction to the support structure. */
  private void yaw(double error) {
    double nacelle = SeaEdits.wrapped(heading(copy) - Math.toDegrees(error));
    copy.require(Part.ELASTODYN, "NacYaw", nacelle, "the yaw error");
    if (copy.uses(Part.SERVODYN)) {
      copy.require(Part.SERVODYN, "YawNeut", nacelle, "the yaw error");
      double mode = copy.file(Part.SERVODYN).number("YCMode");
      boolean held =
          mode == 0 || mode == 5 && Rosco.of(copy).filter(rosco -> !rosco.yaws()).isPresent();
      if (error != 0 && !held && !run.isParked()) {
        throw new DeckException(
            "The deck's yaw control would remove the yaw error. Set the key YCMode to 0.");
      }
    }
  }

  private void turbulent() {
    InputFile recipe = copy.file(TURBSIM);
    Word model = recipe.value("TurbModel");
    if (!model.bare().matches("(?i)IECKAI|IECVKM")) {
      throw new DeckException(
          recipe.place(model) + ": only IECKAI and IECVKM take a turbulence intensity. Use one.");
    }
    double hub = copy.hubHeight();
    if (!copy.deck.found().parts.containsKey(TURBSIM)) {
      // The grid reaches down the tower, and leaves room for a floater's motion.
      double rotor = 2 * copy.file(Part.ELASTODYN).number("TipRad");
      copy.suggest(TURBSIM, "HubHt", hub);
      double height = Math.floor(2 * (hub - GRID_CLEARANCE));
      copy.suggest(TURBSIM, "GridHeight", height);
      // TurbSim centres a grid on the hub only if it is at least as wide as high.
      copy.suggest(TURBSIM, "GridWidth", Math.max(height, Math.ceil(GRID_WIDTH * rotor)));
    }
    // TurbSim scales the turbulence by the speed at its own hub.
    double gridHub = copy.file(TURBSIM).number("HubHt");
    if (Math.abs(gridHub - hub) > 0.02 * hub) {
      throw new DeckException(
          (recipe.place(recipe.value("HubHt")) + ": HubHt is " + Word.spell(gridHub))
              + (" m, but the rotor's is " + Math.round(hub) + " m. Correct it."));
    }
    copy.require(TURBSIM, "RefHt", gridHub, REASON);
    if (run.find(Value.YAW_ERROR).isPresent()) {
      copy.require(TURBSIM, "HFlowAng", 0, "the yaw error");
    }
    copy.require(TURBSIM, "URef", speed, REASON);
    String percent = Word.spell(100 * run.or(Value.TURBULENCE_INTENSITY, 0));
    copy.require(TURBSIM, "IECturbc", '"' + percent + '"', REASON);
    // The other types would scale the intensity again.
    copy.require(TURBSIM, "IEC_WindType", "\"NTM\"", REASON);
    if (run.find(Value.SHEAR_EXPONENT).isPresent()) {
      copy.require(TURBSIM, "WindProfileType", "\"PL\"", REASON);
      copy.require(TURBSIM, "PLExp", run.or(Value.SHEAR_EXPONENT, 0), REASON);
    }
    copy.require(TURBSIM, "RandSeed1", run.windSeed(), "the run's seed");
    copy.require(TURBSIM, "RandSeed2", "RANLUX", "the run's seed");
    copy.require(TURBSIM, "WrADFF", "True", REASON);
    // A periodic field has wind upstream and downstream, wherever a floater drifts.
    copy.require(TURBSIM, "UsableTime", "\"ALL\"", REASON);
    if (copy.file(TURBSIM).number("AnalysisTime") < run.end()) {
      copy.require(TURBSIM, "AnalysisTime", Math.ceil(run.end()), "the run's length");
    }
    Path field = DeckRun.withExtension(copy.path(TURBSIM), "bts");
    copy.require(INFLOW, "WindType", 3, REASON);
    copy.require(INFLOW, "FileName_BTS", Copy.link(copy.path(INFLOW), field), REASON);
  }

  private void uniform() {
    double start = run.startUp() + run.or(Value.GUST_TIME, 0);
    double operating = run.or(Value.GUST_SPEED, 0);
    double rise = run.or(Value.GUST_RISE, 0);
    StringBuilder text =
        new StringBuilder("! time, speed, direction, vertical speed, three shears, gust\n");
    if (operating != 0 && rise != 0) {
      throw new DeckException("A run takes one gust. Set the gust speed or the gust rise to 0.");
    }
    if ((operating != 0 || rise != 0) && !(run.or(Value.GUST_TIME, Double.NaN) < run.duration())) {
      throw new DeckException("Give the gust a time before the end of the run.");
    }
    if (operating != 0) {
      double length = run.or(Value.GUST_DURATION, USUAL_GUST_DURATION);
      for (int step = 0; step <= GUST_STEPS; step++) {
        double phase = Math.PI * step / GUST_STEPS;
        double gust = -0.37 * operating * Math.sin(3 * phase) * (1 - Math.cos(2 * phase));
        text.append(row(start + length * step / GUST_STEPS, gust));
      }
    } else if (rise != 0) {
      double length =
          run.find(Value.GUST_RISE_TIME)
              .orElseThrow(() -> new DeckException("Give the gust's rise time."));
      for (int step = 0; step <= GUST_STEPS; step++) {
        double after = TANH_REACH * (2.0 * step / GUST_STEPS - 1);
        text.append(row(start + after * length, rise / 2 * (1 + Math.tanh(Math.PI * after))));
      }
    } else {
      text.append(row(0, 0)).append(row(run.end(), 0));
    }
    // InflowWind holds the first and the last row beyond their times.
    Path file = copy.path(INFLOW).resolveSibling("leeway-wind.wnd");
    copy.put(file, InputFile.of("leeway-wind.wnd", text.toString().getBytes(US_ASCII)));
    copy.require(INFLOW, "WindType", 2, REASON);
    copy.require(INFLOW, "Filename_Uni", Copy.link(copy.path(INFLOW), file), REASON);
    copy.require(INFLOW, "RefHt_Uni", copy.hubHeight(), REASON);
  }

  private String row(double time, double gust) {
    double shear =
        run.find(Value.SHEAR_EXPONENT)
            .orElseGet(() -> copy.file(TURBSIM).numberOr("PLExp", USUAL_SHEAR));
    return (Word.spell(time) + " " + Word.spell(speed) + " 0 0 0 " + Word.spell(shear))
        + (" 0 " + Word.spell(Math.rint(gust * 1e6) / 1e6) + "\n");
  }
}
