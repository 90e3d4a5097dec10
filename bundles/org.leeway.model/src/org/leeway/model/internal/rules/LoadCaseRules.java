package org.leeway.model.internal.rules;

import static org.leeway.model.internal.rules.Values.si;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.leeway.model.environment.CurrentCondition;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.model.environment.LoadCase;
import org.leeway.model.environment.SeaCondition;
import org.leeway.model.environment.Situation;
import org.leeway.model.environment.WindCondition;

/** Checks that a load case has all that its conditions need, and nothing that they would ignore. */
final class LoadCaseRules {
  private final Findings findings;
  private final Environment site;
  private final LoadCase loadCase;

  LoadCaseRules(Findings findings, Environment site, LoadCase loadCase) {
    this.findings = findings;
    this.site = site;
    this.loadCase = loadCase;
  }

  void check() {
    findings.notAbove(
        loadCase, Literals.LOAD_CASE__WIND_SPEED, Literals.LOAD_CASE__LAST_WIND_SPEED);
    findings.notAbove(
        loadCase, Literals.LOAD_CASE__MISALIGNMENT, Literals.LOAD_CASE__LAST_MISALIGNMENT);
    checkWind();
    checkSea();
    checkCurrent();
    checkEvents();
  }

  private void checkWind() {
    WindCondition wind = loadCase.getWindCondition();
    boolean fromExtremes =
        wind == WindCondition.EXTREME_WIND
            && loadCase.getExtremes() != null
            && !has(Literals.LOAD_CASE__LAST_WIND_SPEED);
    require(
        has(Literals.LOAD_CASE__WIND_SPEED) || fromExtremes,
        Literals.LOAD_CASE__WIND_SPEED,
        "The case has no wind speed. Give one, or extreme conditions for the extreme wind model.");
    if (wind == WindCondition.STEADY) {
      require(
          !has(Literals.LOAD_CASE__TURBULENCE_INTENSITY),
          Literals.LOAD_CASE__TURBULENCE_INTENSITY,
          "A steady wind has no turbulence. Remove this, or change the wind condition.");
    } else if (!has(Literals.LOAD_CASE__TURBULENCE_INTENSITY)) {
      require(
          site.getWind() != null,
          Literals.LOAD_CASE__WIND_CONDITION,
          "The turbulence is unknown. Give the site a wind model, or the case an intensity.");
      require(
          wind != WindCondition.EXTREME_TURBULENCE
              || site.getWind() == null
              || Values.isGiven(site.getWind(), Literals.WIND_MODEL__ANNUAL_MEAN_SPEED),
          Literals.LOAD_CASE__WIND_CONDITION,
          "Extreme turbulence needs the annual mean speed. Give it in the site's wind model.");
    }
  }

  private void checkSea() {
    boolean height = has(Literals.LOAD_CASE__WAVE_HEIGHT);
    boolean period = has(Literals.LOAD_CASE__PEAK_PERIOD);
    boolean joint =
        site.getJointModel() != null
            || site.getSectors().stream().anyMatch(sector -> sector.getJointModel() != null);
    boolean extremes = loadCase.getExtremes() != null;
    SeaCondition sea = loadCase.getSeaCondition();
    if (sea == SeaCondition.STILL) {
      require(
          !height && !period,
          Literals.LOAD_CASE__SEA_CONDITION,
          "A still sea has no waves. Remove the wave height and period, or change the condition.");
    } else if (sea == SeaCondition.NORMAL) {
      require(
          height && period || joint || site.getRecord() != null || !site.getSeaStates().isEmpty(),
          Literals.LOAD_CASE__SEA_CONDITION,
          "The normal sea state is unknown. Give the site a joint model or sea states, or the case"
              + " a wave height and a peak period.");
    } else {
      require(
          height && period || extremes || joint && sea == SeaCondition.SEVERE,
          Literals.LOAD_CASE__SEA_CONDITION,
          "This sea state is unknown. Choose extreme conditions for the case, or give it a wave"
              + " height and a peak period.");
    }
  }

  private void checkCurrent() {
    CurrentCondition current = loadCase.getCurrentCondition();
    require(
        current == CurrentCondition.NONE || site.getCurrent() != null,
        Literals.LOAD_CASE__CURRENT_CONDITION,
        "The current is unknown. Give the site a current model.");
    if (current == CurrentCondition.EXTREME) {
      require(
          loadCase.getExtremes() != null
              && (loadCase.getExtremes().eIsProxy()
                  || Values.isGiven(
                      loadCase.getExtremes(), Literals.EXTREME_CONDITIONS__CURRENT_SPEED)),
          Literals.LOAD_CASE__CURRENT_CONDITION,
          "The extreme current is unknown. Choose extreme conditions that have a current speed.");
    }
  }

  private void checkEvents() {
    require(
        (loadCase.getSituation() == Situation.GRID_LOSS) == has(Literals.LOAD_CASE__GRID_LOSS_TIME),
        Literals.LOAD_CASE__GRID_LOSS_TIME,
        "The situation gridLoss and a grid loss time go together. Give both or neither.");
    findings.below(loadCase, Literals.LOAD_CASE__GRID_LOSS_TIME, Literals.LOAD_CASE__DURATION);
    if (si(loadCase.getGust(), Literals.GUST__TIME) >= si(loadCase, Literals.LOAD_CASE__DURATION)) {
      findings.error(
          loadCase,
          Literals.LOAD_CASE__GUST,
          "The gust comes after the end of the simulation. Move it, or lengthen the duration.");
    }
  }

  private boolean has(EAttribute property) {
    return Values.isGiven(loadCase, property);
  }

  private void require(boolean holds, EStructuralFeature feature, String message) {
    if (!holds) {
      findings.error(loadCase, feature, message);
    }
  }
}
