package org.leeway.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.model.base.Element;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Row;
import org.leeway.testing.Checkout;

/** Random edits on two branches either merge to hold both, or conflict. None is lost. */
class RandomMergeTest {
  private static final int ROUNDS = 60;
  private static final String EXISTS = "exists";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "examples/monopile-bending/study.leeway",
        "tests/org.leeway.model.tests/src/org/leeway/model/samples/library/oc3-spar.leeway"
      })
  void noEditIsLost(String file) throws IOException {
    Version base = Version.read("base", Checkout.file(file));
    Map<String, String> before = facts(Texts.load(base));
    int conflicting = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      boolean mayDelete = seed % 3 > 0;
      Version ours = edited(base, random, 70_000, mayDelete);
      Version theirs = edited(base, random, 80_000, mayDelete);
      Merge merge = Merge.of(base, ours, theirs, Texts.SYNTAX);
      String round = "seed " + seed + ", ";

      Matcher typed =
          Pattern.compile("[78]0\\d{3}\\b").matcher(Texts.text(ours) + Texts.text(theirs));
      String merged = Texts.text(merge.result());
      typed
          .results()
          .forEach(each -> assertTrue(merged.contains(each.group()), round + each.group()));

      Map<String, String> our = facts(Texts.load(ours));
      Map<String, String> their = facts(Texts.load(theirs));
      Set<String> keys = new TreeSet<>(before.keySet());
      keys.addAll(our.keySet());
      keys.addAll(their.keySet());
      boolean clash =
          keys.stream()
              .anyMatch(
                  k ->
                      new HashSet<>(Arrays.asList(before.get(k), our.get(k), their.get(k))).size()
                          == 3);
      if (clash || !mayDelete) {
        assertEquals(clash, !merge.conflicts().isEmpty(), round + merged);
      }
      if (merge.conflicts().isEmpty()) {
        Map<String, String> result = facts(Texts.load(merge.result()));
        assertTrue(keys.containsAll(result.keySet()), round);
        for (String key : keys) {
          boolean weChanged = !Objects.equals(before.get(key), our.get(key));
          assertEquals((weChanged ? our : their).get(key), result.get(key), round + key);
        }
      } else {
        conflicting++;
        assertEditsReturn(before, our, their, settled(merge, Choice.OURS), round);
        assertEditsReturn(before, their, our, settled(merge, Choice.THEIRS), round);
      }
    }
    assertTrue(
        conflicting > ROUNDS / 20 && conflicting < ROUNDS * 0.8, conflicting + " conflicted");
  }

  /** Settling all conflicts for a side gives back every edit of that side. */
  private static void assertEditsReturn(
      Map<String, String> before,
      Map<String, String> side,
      Map<String, String> other,
      Map<String, String> result,
      String round) {
    Set<String> keys = new TreeSet<>(before.keySet());
    keys.addAll(side.keySet());
    for (String key : keys) {
      if (!Objects.equals(before.get(key), side.get(key))) {
        assertEquals(side.get(key), result.get(key), round + key + ", other: " + other.get(key));
      }
    }
  }

  private static Map<String, String> settled(Merge merge, Choice choice) throws IOException {
    return facts(Texts.load(Texts.version(Texts.settled(merge, choice))));
  }

  private static Version edited(Version base, Random random, int numbers, boolean mayDelete)
      throws IOException {
    Model model = Texts.load(base);
    RandomEdits edits = new RandomEdits(model, random, numbers);
    for (int count = 1 + random.nextInt(12); count > 0; count--) {
      edits.edit(mayDelete);
    }
    return Version.of("side", ModelFiles.toBytes(model.eResource()));
  }

  /** Every property by its place, with ids for the names in formulas. It shares no merge code. */
  private static Map<String, String> facts(Model model) {
    Map<String, String> ids = new HashMap<>();
    RandomEdits.symbols(model).forEach(symbol -> ids.put(symbol.getName(), symbol.getId()));
    Map<String, String> facts = new HashMap<>();
    for (EObject object : RandomEdits.all(model)) {
      facts.put(place(object), EXISTS);
      for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
        Object value = object.eIsSet(feature) ? object.eGet(feature) : null;
        if (value == null || feature.isMany() || feature.isTransient()) {
          continue;
        }
        String text =
            value instanceof EObject target
                ? EcoreUtil.getURI(target).fragment()
                : value.toString();
        if (RandomEdits.holdsFormula(object, feature)) {
          text =
              Pattern.compile("\\w+")
                  .matcher(text)
                  .replaceAll(w -> ids.getOrDefault(w.group(), w.group()));
        }
        facts.put(place(object) + " " + feature.getName(), text);
      }
    }
    return facts;
  }

  private static String place(EObject object) {
    if (object instanceof Element element) {
      return element.getId();
    }
    Object name =
        object instanceof Row row
            ? row.getCells().get(0).getValue()
            : object.eGet(object.eClass().getEStructuralFeature("name"));
    return place(object.eContainer()) + "/" + name;
  }
}
