package org.leeway.openfast.internal;

import static org.leeway.openfast.internal.Part.AERODYN;
import static org.leeway.openfast.internal.Part.BEAMDYN;
import static org.leeway.openfast.internal.Part.BLADE;
import static org.leeway.openfast.internal.Part.ELASTODYN;
import static org.leeway.openfast.internal.Part.HYDRODYN;
import static org.leeway.openfast.internal.Part.INFLOW;
import static org.leeway.openfast.internal.Part.MOORING;
import static org.leeway.openfast.internal.Part.SEASTATE;
import static org.leeway.openfast.internal.Part.SERVODYN;
import static org.leeway.openfast.internal.Part.SUBDYN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leeway.units.Suggestions;

/** Adds channels to the output list of the module that computes them. */
final class OutputLists {
  private static final List<Part> LISTING =
      List.of(INFLOW, ELASTODYN, BEAMDYN, AERODYN, SERVODYN, SEASTATE, HYDRODYN, SUBDYN, MOORING);
  private static final Pattern FAIRLEAD = Pattern.compile("(?i)T\\[(\\d{1,3})]|FairTen(\\d{1,3})");

  /**
   * Channels of one module, or of ElastoDyn's own blades.
   *
   * @param count the key that must be at least the number in the name's first group, if any
   */
  private record Family(Part part, String count, Pattern names) {
    Family(Part part, String count, String names) {
      this(part, count, Pattern.compile(names, Pattern.CASE_INSENSITIVE));
    }
  }

  private static final List<Family> FAMILIES =
      List.of(
          new Family(ELASTODYN, "", "TwrBs[FM][xyz]t|YawBr[FM][xyz][np]|TwrTpTD[xyz]i"),
          new Family(ELASTODYN, "", "YawBr(TD[xyz][ipt]|(TV|TAg?|RV|RA)[xyz]p|RD[xyz]t)"),
          new Family(ELASTODYN, "", "TTDsp(FA|SS|Ax|Ptch|Roll|Twst)|NcIMU(TV|TAg?|RV|RA)[xyz]s"),
          new Family(ELASTODYN, "", "Ptfm(Surge|Sway|Heave|Roll|Pitch|Yaw|RD[xyz]i)"),
          new Family(ELASTODYN, "", "Ptfm(TD|TV|TAg?|RV|RA)[xyz][it]|NacYaw[PVA]?|Azimuth"),
          new Family(ELASTODYN, "", "Rot(Speed|Accel|Thrust|Torq|Pwr)|Gen(Speed|Accel)|HSSBrTq"),
          new Family(ELASTODYN, "", "[LH]SShft(Tq|Pwr)|LSS(hftF|Gag[FM]|TipM)[yz][as]"),
          new Family(ELASTODYN, "", "LSS(hft[FM]|Gag[FM])x[as]|LSS(Tip|Gag)[PVA](x[as])?"),
          new Family(ELASTODYN, "NumBl", "(?:BldPitch|BlPitch|PtchPMzc)([1-3])"),
          new Family(
              ELASTODYN, "NTwGages", "TwHt([1-9])(?:(?:[FMA]L|ALg|[TR]D)[xyz]t|[TR]P[xyz]i)"),
          new Family(BLADE, "NumBl", "Root(?:[FM][xyz][bc]|MEdg|MFlp|MIP|MOoP)([1-3])"),
          new Family(
              BLADE, "NumBl", "(?:(?:OoP|IP|Twst)Defl|T(?:ip|wr)Clrnc|TipD[xyz][bc])([1-3])"),
          new Family(BLADE, "NBlGages", "Spn([1-9])(?:[FMA]L|[TR]D)[xyz]b[1-3]"),
          new Family(BEAMDYN, "", "B[1-3](Root[FM]|Tip[TR]D)[xyz]r"),
          new Family(INFLOW, "NWindVel", "Wind([1-9])(?:Vel(?:[XYZ]|XY|Mag)|AngXY|Acc[XYZ])"),
          new Family(INFLOW, "", "Wind(Hub|Disk)(Vel([XYZ]|XY|Mag)|AngXY)"),
          new Family(AERODYN, "", "Rt((Aero|Fld)([FM][xyz][hi]|C[pqt]|Pwr)|VAvg[xyz]h)"),
          new Family(AERODYN, "", "Rt(Speed|TSR|Skew|Area)|B[1-3](Azimuth|Aero[FM][xyz]i?)"),
          new Family(AERODYN, "NBlOuts", "B[1-3]N([1-9])(?:Clrnc|Alpha|VRel|[CF][ldntxy]|AxInd)"),
          new Family(AERODYN, "NTwOuts", "TwN([1-9])(?:Fd[xy]|VRel|VUnd[xyz])"),
          new Family(SERVODYN, "", "Gen(Pwr|Tq)|BlPitchC[1-3]|HSSBrTqC|YawMom(Com)?"),
          new Family(SEASTATE, "NWaveElev", "Wave([1-9])(?:Elev|Elv[12])"),
          new Family(SEASTATE, "NWaveKin", "F(?:Vel|Acc)([1-9])[xyz]i"),
          new Family(HYDRODYN, "", "Hydro[FM][xyz]i|PRP(Surge|Sway|Heave|Roll|Pitch|Yaw)"),
          new Family(HYDRODYN, "NBody", "B([1-9])(?:Wvs|HdS|Rdt|Add)[FM][xyz]i"),
          new Family(SUBDYN, "", "(React[FM]|Intf([FM]|[TR][DA]))[XYZ]ss"),
          new Family(
              SUBDYN, "NMOutputs", "M([1-9]\\d?)N[1-9](?:(?:[FM][KM]|[TR]A|RD)[xyz]e|TD[xyz]ss)"),
          new Family(MOORING, "", "(Fair|Anch)Ten[1-9]\\d{0,2}"));

  private final Copy copy;

  OutputLists(Copy copy) {
    this.copy = copy;
  }

  /** The channels that the deck writes as it is. */
  List<String> listed() {
    List<String> names = new ArrayList<>();
    LISTING.forEach(part -> names.addAll(listed(part)));
    for (int line = 1; line <= tensionsOfMap(); line++) {
      names.add("T[" + line + "]");
    }
    return names;
  }

  private List<String> listed(Part part) {
    if (!copy.uses(part) || start(part).isEmpty()) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    for (Line line : copy.file(part).lines().subList(start(part).get(), end(part))) {
      if (!line.values().isEmpty()) {
        names.addAll(List.of(line.values().get(0).bare().split("[\\s,;]+")));
      }
    }
    names.remove("");
    return part != BEAMDYN
        ? names
        : Stream.of("B1", "B2", "B3").flatMap(blade -> names.stream().map(blade::concat)).toList();
  }

  /**
   * Sees to it that OpenFAST writes a channel.
   *
   * @return its name in the output, but for the case of its letters
   */
  String add(String channel) {
    Matcher fairlead = FAIRLEAD.matcher(channel);
    if (fairlead.matches()) {
      return addTension(
          channel, Integer.parseInt(fairlead.group(fairlead.group(1) == null ? 2 : 1)));
    }
    Optional<Family> family =
        FAMILIES.stream()
            .filter(each -> each.names().matcher(unsigned(channel)).matches())
            .findFirst();
    family.ifPresent(known -> check(known, channel));
    for (Part part : LISTING) {
      if (listed(part).stream().anyMatch(channel::equalsIgnoreCase)) {
        sendToMainOutput(part);
        return channel;
      }
    }
    if (family.isEmpty()) {
      throw new DeckException(
          ("Leeway does not know which module writes the channel " + channel + ".")
              + Suggestions.closest(channel, listed())
                  .map(meant -> " Did you mean " + meant + "?")
                  .orElse(" If it is spelt right, add it to that module's output list."));
    }
    insert(holder(family.get()), channel);
    return channel;
  }

  /** OpenFAST turns the sign of a channel with a minus before it. */
  private static String unsigned(String channel) {
    return channel.startsWith("-") ? channel.substring(1) : channel;
  }

  private static Part holder(Family family) {
    return family.part() == BLADE ? ELASTODYN : family.part();
  }

  private void check(Family family, String channel) {
    if (!copy.uses(family.part())) {
      throw new DeckException(
          "The deck cannot give the channel "
              + channel
              + (family.part() == BLADE
                  ? ", since its blades are in BeamDyn. Use channels such as B1RootMyr."
                  : ", since it does not use " + family.part().label + "."));
    }
    Matcher name = family.names().matcher(unsigned(channel));
    if (!family.count().isEmpty() && name.matches()) {
      InputFile file = copy.file(holder(family));
      if (file.number(family.count()) < Integer.parseInt(name.group(1))) {
        throw new DeckException(
            (file.place(file.value(family.count())) + ": the channel " + channel + " needs ")
                + (family.count() + " of at least " + name.group(1))
                + ", with the places that go with it. Set them in the deck or as keys.");
      }
    }
  }

  private void insert(Part part, String channel) {
    InputFile file = copy.file(part);
    if (start(part).isEmpty()) {
      throw new DeckException(file.name() + " has no output list to add " + channel + " to.");
    }
    // BeamDyn's list serves all blades, and MoorDyn's has no quotes.
    String name = part == BEAMDYN ? channel.replaceFirst("(?i)B\\d", "") : channel;
    copy.put(copy.path(part), file.withLine(end(part), part == MOORING ? name : '"' + name + '"'));
    sendToMainOutput(part);
  }

  private void sendToMainOutput(Part part) {
    if (copy.file(part).numberOr("OutSwtch", 2) == 1) {
      copy.require(part, "OutSwtch", 3, "the channels that are needed");
    }
  }

  private String addTension(String channel, int line) {
    double model = copy.file(Part.MAIN).number("CompMooring");
    if (model == 1 && line >= 1 && line <= tensionsOfMap()) {
      return "T[" + line + "]";
    }
    if (model == 3 && line >= 1 && line <= copy.file(MOORING).section(MooringTables.LINES).size()) {
      String name = "FairTen" + line;
      if (listed(MOORING).stream().noneMatch(name::equalsIgnoreCase)) {
        insert(MOORING, name);
      }
      return name;
    }
    throw new DeckException(
        ("The deck cannot give the channel " + channel + ". It needs a line " + line)
            + " in MoorDyn, or in MAP++ with the flag tension_fair on every line.");
  }

  private int tensionsOfMap() {
    if (copy.file(Part.MAIN).number("CompMooring") != 1) {
      return 0;
    }
    List<List<Word>> lines = copy.file(MOORING).section(MooringTables.LINES);
    boolean flagged =
        lines.stream()
            .allMatch(row -> row.stream().anyMatch(w -> w.text().equalsIgnoreCase("tension_fair")));
    return flagged ? lines.size() * MooringTables.turns(copy.file(MOORING)).size() : 0;
  }

  private Optional<Integer> start(Part part) {
    String heading = "\\s*OutList\\b.*|\\s*--[- ]*(\\w*OutList\\b.*|OUTPUT(S| CHANNELS)[-\\s]*)";
    InputFile file = copy.file(part);
    // BeamDyn has a section of that name above its list.
    return file.find(0, "\\s*OutList\\b.*").or(() -> file.find(0, heading)).map(line -> line + 1);
  }

  private int end(Part part) {
    InputFile file = copy.file(part);
    return file.find(start(part).orElseThrow(), "\\s*\"?END.*|\\s*---.*")
        .orElseThrow(
            () -> new DeckException(file.name() + " is cut short: its output list has no END."));
  }
}
