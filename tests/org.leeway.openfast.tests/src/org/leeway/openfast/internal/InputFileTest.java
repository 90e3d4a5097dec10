package org.leeway.openfast.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputFileTest {
  private static final String SUBDYN =
      """
      ---- CIRCULAR BEAM CROSS-SECTION PROPERTIES ----\r
         2   NPropSets - Number of sections \u00b0\r
      PropSetID  XsecD   XsecT\r
        (-)      (m)     (m)\r
         1       6.0     0.06\r
         2       6.0     0.06   ! same\r
      ---- MEMBER OUTPUT LIST ----\r
      MemberID   NOutCnt    NodeCnt [NOutCnt=how many]\r
        (-)        (-)        (-)\r
      2 3 1 2 3""";

  private static InputFile of(String text) {
    return InputFile.of("test.dat", text.getBytes(ISO_8859_1));
  }

  /** Known fault 16. */
  @Test
  void aCellChangesAndTheRowWithMoreValuesThanHeadingsDoesNot() {
    InputFile file = of(SUBDYN);
    assertArrayEquals(SUBDYN.getBytes(ISO_8859_1), file.bytes());
    InputFile changed = file.with(List.of(file.columns("XsecT").get(0).get(1)), "0.075");
    assertEquals(
        SUBDYN.replace("0.06   ! same", "0.075   ! same"), new String(changed.bytes(), ISO_8859_1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          660 TMax - Total run time (s)            | TMax       | X TMax - Total run time (s)
          660\tTMax                                | tmax       | X\tTMax
          "a b.dat"  BldFile1 - a name             | BldFile(1) | X  BldFile1 - a name
          10, 19,  28  TwrGagNd - nodes            | TwrGagNd   | X  TwrGagNd - nodes
          0.1 0.2   ! PC_GS_KP - gains             | PC_GS_KP   | X   ! PC_GS_KP - gains
          RANLUX WaveSeed(2) - Second seed         | WaveSeed2  | X WaveSeed(2) - Second seed
          1P30 WaveMod \u0096 a dash from Windows  | WaveMod    | X WaveMod \u0096 a dash from Windows
          "DEFAULT" tngt_stf_difftol- a tolerance  | tngt_stf_difftol | X tngt_stf_difftol- a tolerance
          """)
  void theValuesBeforeAKeyAreReplaced(String line, String key, String wanted) {
    assertEquals(wanted, new String(of(line).with(key, "X").bytes(), ISO_8859_1));
  }

  @Test
  void commentsHeadingsAndRowsHoldNoKey() {
    InputFile file =
        of(
            "! 3 TMax - old\n--- 3 TMax ---\nHtFract TMassDen TwFAStif\n1 Vessel -58 0\n3 DT - TMax");
    for (String word : List.of("TMax", "TMassDen", "Vessel")) {
      assertFalse(file.has(word), word);
    }
    assertEquals(3, file.number("DT"));
  }

  @Test
  void numbersAreSpeltAsFortranReadsThem() {
    assertEquals(
        List.of("3", "0", "0.3", "-1200000", "2147483647", "2.1E+11", "1.5E-7"),
        List.of(3.0, -0.0, 0.1 + 0.2, -1.2e6, 2147483647.0, 2.1e11, 1.5e-7).stream()
            .map(Word::spell)
            .toList());
    assertEquals(0.015, of("1.5D-2 DT").number("DT"));
    Decks.assertSays(
        "line 1: DT takes one number",
        assertThrows(DeckException.class, () -> of("0,025 DT - step").number("DT")).getMessage());
  }

  @Test
  void anyBytesComeBackAndAnEditTouchesOnlyItsValue() {
    Random random = new Random(16);
    int edits = 0;
    for (int trial = 0; trial < 2000; trial++) {
      byte[] bytes = SUBDYN.getBytes(ISO_8859_1);
      for (int hit = random.nextInt(12); hit > 0; hit--) {
        bytes[random.nextInt(bytes.length)] =
            (byte) (random.nextBoolean() ? 1 + random.nextInt(255) : "\"'@!,\n -".charAt(hit % 8));
      }
      InputFile file = InputFile.of("damaged", bytes);
      assertArrayEquals(bytes, file.bytes());
      for (List<Word> column : file.columns("XsecT")) {
        Word cell = column.get(0);
        String before = new String(bytes, ISO_8859_1);
        String after = new String(file.with(List.of(cell), "\0").bytes(), ISO_8859_1);
        assertEquals(before, after.replace("\0", cell.text()));
        edits++;
      }
    }
    assertTrue(edits > 1000, "edits: " + edits);
  }
}
