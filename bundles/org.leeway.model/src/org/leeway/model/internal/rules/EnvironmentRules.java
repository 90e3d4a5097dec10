package org.leeway.model.internal.rules;

import static org.leeway.model.internal.rules.Values.isGiven;
import static org.leeway.model.internal.rules.Values.si;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.model.environment.ExtremeConditions;
import org.leeway.model.environment.SeaState;
import org.leeway.model.environment.Sector;
import org.leeway.model.environment.WaveModel;
import org.leeway.model.environment.WaveSpectrum;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.Words;

/** The physical rules of a site's sectors, sea states and extremes. */
final class EnvironmentRules {
  /** Printed tables are rounded, so their probabilities may miss 1 by this much. */
  private static final double SUM_TOLERANCE = 0.005;

  /** A single wave breaks at about this share of the depth, so Hs cannot come near it. */
  private static final double BREAKING_RATIO = 0.78;

  private static final double FULL_CIRCLE = 2 * Math.PI;
  private static final double ANGLE_TOLERANCE = 1e-9;

  private final Findings findings;

  EnvironmentRules(Findings findings) {
    this.findings = findings;
  }

  void check(Environment site) {
    findings.uniqueNames(site.getGusts());
    findings.uniqueNames(site.getSectors());
    findings.uniqueNames(site.getSeaStates());
    findings.uniqueNames(site.getExtremes());
    findings.uniqueNames(site.getLoadCases());
    checkSum(site, Literals.ENVIRONMENT__SECTORS, Literals.SECTOR__PROBABILITY);
    checkSum(site, Literals.ENVIRONMENT__SEA_STATES, Literals.SEA_STATE__PROBABILITY);
    checkOverlaps(site.getSectors());
    checkSeaStates(site.getSeaStates());
    checkExtremes(site.getExtremes());
    checkBreaking(site, site.getSeaStates(), Literals.SEA_STATE__WAVE_HEIGHT);
    checkBreaking(site, site.getExtremes(), Literals.EXTREME_CONDITIONS__WAVE_HEIGHT);
    checkBreaking(site, site.getLoadCases(), Literals.LOAD_CASE__WAVE_HEIGHT);

    WaveModel waves = site.getWaves();
    if (waves != null
        && waves.getSpectrum() != WaveSpectrum.JONSWAP
        && isGiven(waves, Literals.WAVE_MODEL__PEAK_ENHANCEMENT)) {
      findings.warning(
          waves,
          Literals.WAVE_MODEL__PEAK_ENHANCEMENT,
          "Only the JONSWAP spectrum has a peak enhancement. Remove it, or change the spectrum.");
    }
    new ClimateRules(findings).check(site);
    site.getLoadCases().forEach(each -> new LoadCaseRules(findings, site, each).check());
  }

  private void checkSum(Environment site, EReference list, EAttribute probability) {
    double sum = Values.sum(Trees.values(site, list, false), probability);
    if (Math.abs(sum - 1) > SUM_TOLERANCE) {
      findings.error(
          site,
          list,
          "The probabilities sum to "
              + Values.number(100 * sum)
              + " %. Make them sum to 100 %, or add what is missing.");
    }
  }

  private void checkOverlaps(List<Sector> sectors) {
    List<Sector> earlier = new ArrayList<>();
    for (Sector sector : sectors) {
      if (width(sector) == 0) {
        findings.error(
            sector,
            Literals.SECTOR__TO,
            "The sector has no width. For all directions, go from 0 deg to 360 deg.");
        continue;
      }
      earlier.stream()
          .filter(other -> startsWithin(sector, other) || startsWithin(other, sector))
          .findFirst()
          .ifPresent(
              other ->
                  findings.error(
                      sector,
                      Literals.SECTOR__FROM,
                      "It overlaps "
                          + Words.label(other)
                          + ". Let one start where the other ends."));
      earlier.add(sector);
    }
  }

  private static boolean startsWithin(Sector sector, Sector other) {
    double ahead = si(sector, Literals.SECTOR__FROM) - si(other, Literals.SECTOR__FROM);
    return (ahead + FULL_CIRCLE + ANGLE_TOLERANCE) % FULL_CIRCLE < width(other);
  }

  private static double width(Sector sector) {
    double width = si(sector, Literals.SECTOR__TO) - si(sector, Literals.SECTOR__FROM);
    return width < 0 ? width + FULL_CIRCLE : width;
  }

  private void checkSeaStates(List<SeaState> states) {
    boolean weighted = states.stream().anyMatch(s -> isGiven(s, Literals.SEA_STATE__PROBABILITY));
    for (SeaState state : states) {
      if (isGiven(state, Literals.SEA_STATE__PEAK_PERIOD)
          == isGiven(state, Literals.SEA_STATE__ZERO_CROSSING_PERIOD)) {
        findings.error(
            state,
            Literals.SEA_STATE__PEAK_PERIOD,
            "Give either the peak period or the zero-crossing period; the spectrum sets the other.");
      }
      if (weighted && !isGiven(state, Literals.SEA_STATE__PROBABILITY)) {
        findings.error(
            state,
            Literals.SEA_STATE__PROBABILITY,
            "The other sea states have a probability. Give this one its own.");
      }
    }
  }

  private void checkExtremes(List<ExtremeConditions> extremes) {
    EAttribute period = Literals.EXTREME_CONDITIONS__RETURN_PERIOD;
    for (ExtremeConditions rare : extremes) {
      for (ExtremeConditions common : extremes) {
        for (EAttribute value :
            List.of(
                Literals.EXTREME_CONDITIONS__WIND_SPEED,
                Literals.EXTREME_CONDITIONS__WAVE_HEIGHT)) {
          if (si(rare, period) > si(common, period) && si(rare, value) < si(common, value)) {
            findings.warning(
                rare,
                value,
                "This is lower than in "
                    + Words.label(common)
                    + ", which has a shorter return period. Check both.");
          }
        }
      }
    }
  }

  private void checkBreaking(Environment site, List<? extends EObject> states, EAttribute height) {
    double depth = si(site, Literals.ENVIRONMENT__WATER_DEPTH);
    for (EObject state : states) {
      if (si(state, height) > BREAKING_RATIO * depth) {
        findings.warning(
            state,
            height,
            "Waves this high break in "
                + Values.metres(depth)
                + " of water, which linear waves do not describe. Check the height and the depth.");
      }
    }
  }
}
