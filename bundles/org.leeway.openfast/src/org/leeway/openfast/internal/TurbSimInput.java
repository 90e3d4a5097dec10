package org.leeway.openfast.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** The input of TurbSim for a deck that has none. TurbSim reads by position, so no line may go. */
final class TurbSimInput {
  private static final String TEXT =
      """
      --- TurbSim input ---
      Written by Leeway
      --- Run ---
      False Echo
      1 RandSeed1
      "RANLUX" RandSeed2
      False WrBHHTP
      False WrFHHTP
      False WrADHH
      True WrADFF
      False WrBLFF
      False WrADTWR
      False WrHAWCFF
      False WrFMTFF
      False WrACT
      1 ScaleIEC

      --- Grid ---
      21 NumGrid_Z
      21 NumGrid_Y
      0.1 TimeStep
      600 AnalysisTime
      "ALL" UsableTime
      90 HubHt
      170 GridHeight
      170 GridWidth
      0 VFlowAng
      0 HFlowAng

      --- Wind ---
      "IECKAI" TurbModel
      "unused" UserFile
      "1-ED3" IECstandard
      "B" IECturbc
      "NTM" IEC_WindType
      default ETMc
      "PL" WindProfileType
      "unused" ProfileFile
      90 RefHt
      12 URef
      default ZJetMax
      0.14 PLExp
      default Z0

      --- Models other than IEC's ---
      default Latitude
      0.05 RICH_NO
      default UStar
      default ZI
      default PC_UW
      default PC_UV
      default PC_VW

      --- Coherence ---
      default SCMod1
      default SCMod2
      default SCMod3
      default InCDec1
      default InCDec2
      default InCDec3
      default CohExp

      --- Coherent structures ---
      "unused" CTEventPath
      "RANDOM" CTEventFile
      True Randomize
      1 DistScl
      0.5 CTLy
      0.5 CTLz
      30 CTStartTime
      """;

  private static final InputFile STANDARD =
      InputFile.of("leeway-wind.inp", TEXT.getBytes(US_ASCII));

  private TurbSimInput() {}

  static InputFile standard() {
    return STANDARD;
  }
}
