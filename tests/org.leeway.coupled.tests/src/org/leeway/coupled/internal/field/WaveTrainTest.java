package org.leeway.coupled.internal.field;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.coupled.internal.model.Scenario;
import org.leeway.coupled.internal.model.Sea;
import org.leeway.coupled.internal.model.Wind;

class WaveTrainTest {
  @ParameterizedTest
  @CsvSource({"1, 9", "3.3, 9", "5, 14", "1, 4"})
  void theSurfaceHasASixteenthOfTheHeightSquared(double enhancement, double period) {
    Sea sea = new Sea(4, period, enhancement, 0, Sea.Stretching.NONE, Sea.Current.NONE);
    PeriodicSeries surface =
        WaveTrain.of(new Scenario(Wind.CALM, sea, 0, true, 0, 0, 600, 7), 50)
            .series(1, (wave, synthesis) -> wave.addTo(synthesis, 0, 1, 0));
    double variance = 0;
    for (int i = 0; i < 4096; i++) {
      surface.seek(i * 600.0 / 4096);
      variance += surface.value(0) * surface.value(0) / 4096;
    }
    // The tail beyond three times the peak holds 1 - exp(-1.25 / 81), or 1.5 %.
    assertEquals(1, variance, 0.016);
  }

  @ParameterizedTest
  @CsvSource({"0.05, 10", "0.7, 20", "3, 320"})
  void theWaveNumberObeysTheDispersionRelation(double frequency, double depth) {
    double k = WaveTrain.waveNumber(frequency, depth);
    assertEquals(1, 9.80665 * k * Math.tanh(k * depth) / (frequency * frequency), 1e-12);
  }

  @Test
  void thePeakEnhancementFollowsTheStandard() {
    assertEquals(5, Sea.usualPeakEnhancement(4, 7));
    assertEquals(Math.exp(5.75 - 1.15 * 4), Sea.usualPeakEnhancement(4, 8), 1e-12);
    assertEquals(1, Sea.usualPeakEnhancement(4, 11));
  }

  @Test
  void aCylinderScattersAsMacCamyFuchsAndHavelockFound() {
    assertEquals(1, Diffraction.inertiaFactor(0.001)[0], 1e-4);
    // J1'(1) = 0.325147 and Y1'(1) = 0.869470, from Abramowitz and Stegun's Table 9.1.
    double size = 2 / Math.PI / (0.325147 * 0.325147 + 0.869470 * 0.869470);
    assertEquals(size * 0.869470, Diffraction.inertiaFactor(1)[0], 1e-5);
    assertEquals(-size * 0.325147, Diffraction.inertiaFactor(1)[1], 1e-5);
    assertEquals(5 * Math.PI * Math.PI / 16, Diffraction.drift(0.01) / 1e-6, 0.005);
    assertEquals(2.0 / 3, Diffraction.drift(19), 0.02);
    assertEquals(2.0 / 3, Diffraction.drift(40), 0.02);
  }
}
