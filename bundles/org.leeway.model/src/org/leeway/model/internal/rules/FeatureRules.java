package org.leeway.model.internal.rules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.model.QuantitySpec;
import org.leeway.model.base.BasePackage;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.Words;
import org.leeway.model.internal.file.XmlText;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.validation.Problem;
import org.leeway.units.UnitException;

/** The rules that follow from the metamodel alone: required features, keys and data types. */
final class FeatureRules {
  private final Findings findings;

  FeatureRules(Findings findings) {
    this.findings = findings;
  }

  void check(EObject object) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (object.eGet(attribute) instanceof String text && !text.isBlank()) {
        checkText(object, attribute, text);
      } else if (isMissing(object, attribute)) {
        findings.error(object, attribute, "This value is missing. Give " + hint(attribute) + ".");
      }
    }
    for (EReference reference : object.eClass().getEAllReferences()) {
      if (reference.isRequired() && !object.eIsSet(reference)) {
        String verb = reference.isContainment() ? "Add " : "Choose ";
        String what = Words.withArticle(reference.getEReferenceType());
        findings.error(object, reference, "This is missing. " + verb + what + ".");
      }
      for (EAttribute key : reference.getEKeys()) {
        checkKey(Trees.values(object, reference, false), key);
      }
    }
  }

  /** Ids are left out, since saving supplies them. */
  private static boolean isMissing(EObject object, EAttribute attribute) {
    return attribute.isRequired()
        && !attribute.isID()
        && (object.eGet(attribute) instanceof String || !object.eIsSet(attribute));
  }

  private static String hint(EAttribute attribute) {
    return "the "
        + Words.of(attribute)
        + QuantitySpec.of(attribute)
            .filter(spec -> !spec.unit().symbol().isEmpty())
            .map(spec -> ", for example in " + spec.unit())
            .orElse("");
  }

  private void checkText(EObject object, EAttribute attribute, String text) {
    if (XmlText.illegalCharacter(text).isPresent()) {
      findings.error(
          object, attribute, "The text has a control character that cannot be saved. Retype it.");
      return;
    }
    EDataType type = attribute.getEAttributeType();
    try {
      if (type == BasePackage.Literals.EXPRESSION) {
        Formula.parse(text);
      } else if (type == BasePackage.Literals.QUANTITY_TEXT) {
        QuantitySpec.of(attribute).orElseThrow().toSi(text);
      } else if (type == BasePackage.Literals.FILE_PATH && ModelFiles.pathOf(object).isPresent()) {
        checkFile(object, attribute, text);
      }
    } catch (FormulaException e) {
      findings.add(Problem.error(object, e.reason()).withFeature(attribute).withColumn(e.column()));
    } catch (UnitException e) {
      findings.error(object, attribute, String.valueOf(e.getMessage()));
    }
  }

  private void checkFile(EObject object, EAttribute attribute, String text) {
    Optional<Path> file = ModelFiles.resolve(object, text);
    if (file.isEmpty()) {
      findings.error(
          object,
          attribute,
          Words.quote(text) + " is not the path of a local file. Copy the file next to the model.");
    } else if (!Files.isRegularFile(file.get())) {
      findings.error(
          object,
          attribute,
          "There is no file " + file.get() + ". Give the path from the folder of the model.");
    }
  }

  private void checkKey(List<EObject> children, EAttribute key) {
    Set<Object> seen = new HashSet<>();
    for (EObject child : children) {
      if (child.eIsSet(key) && !seen.add(String.valueOf(child.eGet(key)))) {
        findings.error(
            child,
            key,
            Words.quote(String.valueOf(child.eGet(key))) + " is given twice. Keep one of the two.");
      }
    }
  }
}
