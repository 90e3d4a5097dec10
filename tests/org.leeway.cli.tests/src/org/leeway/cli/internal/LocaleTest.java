package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command prints and writes the same in every locale and time zone. */
class LocaleTest {
  private static final List<List<String>> PLACES =
      List.of(
          List.of("tr-TR", "Pacific/Kiritimati"),
          List.of("de-DE", "Europe/Berlin"),
          List.of("ar-EG-u-nu-arab", "Pacific/Pago_Pago"));

  /** What differs between any two runs. */
  private static final String CLOCK =
      "\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z(</td><td[^>]*>[^<]*)?|seconds\": [\\d.E-]+| in [\\d.e-]+ s"
          + "|download=\"computations[^>]*>|base64,U3RlcCxDb21wdXRlZ[^\"]*";

  private static final String STUDY =
      """
      <step id="table" name="INPUT" type="org.leeway.table-file">
        <setting name="file" value="BUOY.CSV"/>
        <output id="table.out" name="table" type="org.leeway.table"/>
      </step>
      <step id="fit" name="Fit" type="org.leeway.fit">
        <setting name="column" value="Hs"/><setting name="families" value="weibull, lognormal"/>
        <setting name="replicates" value="0"/>
        <input id="fit.in" name="table" type="org.leeway.table"/>
        <output id="fit.out" name="variables" type="org.leeway.variables"/>
      </step>
      <step id="g" name="Limit" type="org.leeway.limit-state">
        <setting name="formula" value="5.5 [m] - Hs"/>
        <input id="g.in" name="variables" type="org.leeway.variables"/>
        <output id="g.out" name="problem" type="org.leeway.problem"/>
      </step>
      <step id="mc" name="Sampling" type="org.leeway.monte-carlo">
        <setting name="samples" value="12345"/>
        <input id="mc.in" name="problem" type="org.leeway.problem"/>
      </step>
      <wire source="table.out" target="fit.in"/>
      <wire source="fit.out" target="g.in"/>
      <wire source="g.out" target="mc.in"/>
      """;

  @TempDir static Path folder;

  /** The dates span the night on which Berlin's clocks skip an hour. */
  @BeforeAll
  static void write() throws IOException {
    Random random = new Random(1);
    StringBuilder buoy = new StringBuilder("Date,Hs [m],Tz [s]\n");
    for (int hour = 0; hour < 2000; hour++) {
      double height = 2 * Math.pow(-Math.log(random.nextDouble()), 0.6) + 0.1;
      double period = (4 + Math.sqrt(height)) * Math.exp(0.1 * random.nextGaussian());
      LocalDateTime time = LocalDateTime.of(2021, 3, 1, 0, 30).plusHours(hour);
      buoy.append(String.format(Locale.ROOT, "%s,%.3f,%.3f\n", time, height, period));
    }
    Files.writeString(folder.resolve("BUOY.CSV"), buoy);
    Files.writeString(folder.resolve("LOAD.CSV"), "TIME [s],s [MPa]\n0,0\n0.5,1250.5\n1,-3\n");
    String study = Files.readString(Plugins.study(folder, STUDY));
    Files.writeString(folder.resolve("other.leeway"), study.replace("12345", "1e5"));
    Files.writeString(folder.resolve("bad.leeway"), study.replace("</step>", "</stop>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | run @ --no-cache --out @/out",
        "0 | validate @",
        "2 | validate @/bad.leeway",
        "0 | solve --var I=lognormal(mean=1.5,cov=0.2) --limit-state 3-I --method IS --samples 2000",
        "0 | stats @/BUOY.CSV",
        "0 | fatigue @/LOAD.CSV --channel s --m 3.5",
        "0 | contour @/BUOY.CSV --columns Hs,Tz --years 1 --method IFORM --bootstrap 0 --json",
        "0 | simulate --turbine oc3-monopile --wind 11.4 --ti 0 --duration 1 --out @/out/a.outb",
        "0 | steps",
        "0 | diff @/study.leeway @/other.leeway",
        "0 | merge @/study.leeway @/other.leeway @/study.leeway",
        "0 | settle @",
        "2 | git-setup @/nowhere",
        "0 | --help",
        "2 | fatigue --m one"
      })
  void theOutputIsTheSameEverywhere(int exit, String command) throws IOException {
    List<String> usual = outputIn("en-US", "UTC", exit, command);

    for (List<String> place : PLACES) {
      List<String> there = outputIn(place.get(0), place.get(1), exit, command);
      for (int line = 0; line < usual.size(); line++) {
        assertEquals(usual.get(line), there.get(line), place.toString());
      }
      assertEquals(usual.size(), there.size());
    }
  }

  private static List<String> outputIn(String language, String zone, int exit, String command)
      throws IOException {
    Locale locale = Locale.getDefault();
    TimeZone timeZone = TimeZone.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    Call call;
    try {
      call =
          Call.of(
              Stream.of(command.split(" ")).map(word -> word.replace("@", folder + "")).toList(),
              false);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(timeZone);
    }
    assertEquals(exit, call.exit(), language + ": " + call.err());
    List<String> texts = new ArrayList<>(List.of(call.out(), call.err()));
    try (Stream<Path> written = Files.list(Files.createDirectories(folder.resolve("out")))) {
      for (Path file : written.sorted().toList()) {
        texts.add(Files.readString(file, StandardCharsets.ISO_8859_1));
        Files.delete(file);
      }
    }
    return texts.stream().flatMap(text -> text.replaceAll(CLOCK, "").lines()).toList();
  }
}
