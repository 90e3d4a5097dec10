package org.leeway.openfast.internal;

import java.util.Arrays;
import java.util.Optional;

/** The input files that have a name of their own, and how each is reached. */
enum Part {
  MAIN("main", "", "", ""),
  ELASTODYN("ElastoDyn", "main", "EDFile", ""),
  TOWER("Tower", "ElastoDyn", "TwrFile", ""),
  BLADE("Blade", "ElastoDyn", "BldFile(1)", ""),
  BEAMDYN("BeamDyn", "main", "BDBldFile(1)", "CompElast"),
  INFLOW("InflowWind", "main", "InflowFile", "CompInflow"),
  TURBSIM("TurbSim", "InflowWind", "", ""),
  AERODYN("AeroDyn", "main", "AeroFile", "CompAero"),
  SERVODYN("ServoDyn", "main", "ServoFile", "CompServo"),
  CONTROLLER("Controller", "ServoDyn", "DLL_InFile", ""),
  SEASTATE("SeaState", "main", "SeaStFile", "CompSeaSt"),
  HYDRODYN("HydroDyn", "main", "HydroFile", "CompHydro"),
  SUBDYN("SubDyn", "main", "SubFile", "CompSub"),
  MOORING("Mooring", "main", "MooringFile", "CompMooring"),
  ICE("Ice", "main", "IceFile", "CompIce");

  final String label;
  final String key;

  /** The key of the main file that turns it on; empty if it comes with its parent. */
  final String switchKey;

  private final String parentLabel;

  Part(String label, String parentLabel, String key, String switchKey) {
    this.label = label;
    this.parentLabel = parentLabel;
    this.key = key;
    this.switchKey = switchKey;
  }

  static Optional<Part> named(String label) {
    return Arrays.stream(values()).filter(part -> part.label.equalsIgnoreCase(label)).findFirst();
  }

  Optional<Part> parent() {
    return named(parentLabel);
  }
}
