package org.leeway.ui.forms.internal.fields;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.QuantitySpec;
import org.leeway.model.base.BasePackage;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.WorkflowPackage;

/** A feature of a model element, labelled and explained by its metamodel. Plain text by default. */
public class FeatureField implements Field {
  protected final EObject owner;
  protected final EStructuralFeature feature;

  public FeatureField(EObject owner, EStructuralFeature feature) {
    this.owner = owner;
    this.feature = feature;
  }

  /**
   * The field that suits a feature that is no containment.
   *
   * @param home an object in the model that the owner is, or will be, part of
   */
  public static Field of(EObject owner, EStructuralFeature feature, EObject home) {
    return maker(feature, home).apply(owner);
  }

  /** Makes the same field for many owners, reading the feature's annotations once. */
  public static Function<EObject, Field> maker(EStructuralFeature feature, EObject home) {
    if (feature.isMany()) {
      return owner -> new ListField(owner, feature, home);
    }
    if (feature instanceof EReference link) {
      return owner -> new LinkField(owner, link, home);
    }
    if (feature.getEType() instanceof EEnum type) {
      return owner -> new EnumField(owner, feature, type);
    }
    if (feature.getEType() == BasePackage.Literals.EXPRESSION) {
      return owner -> new ExpressionField(owner, feature, home);
    }
    Optional<QuantitySpec> quantity = QuantitySpec.of(feature);
    return owner ->
        quantity.isPresent()
            ? new QuantityField(owner, feature, quantity.get())
            : new FeatureField(owner, feature);
  }

  @Override
  public String label() {
    return Labels.title(feature);
  }

  @Override
  public String help() {
    return Labels.help(feature);
  }

  @Override
  public Style style() {
    if (feature == BasePackage.Literals.NAMED_ELEMENT__DESCRIPTION
        || feature == WorkflowPackage.Literals.NOTE__TEXT) {
      return Style.PROSE;
    }
    if (feature.getEType().getInstanceClass() == boolean.class) {
      return Style.FLAG;
    }
    return feature.getEType() == BasePackage.Literals.FILE_PATH ? Style.FILE : Style.TEXT;
  }

  @Override
  public String text() {
    return owner.eIsSet(feature) ? String.valueOf(owner.eGet(feature)) : "";
  }

  @Override
  public String defaultText() {
    return Objects.toString(feature.getDefaultValueLiteral(), "");
  }

  @Override
  public String prompt() {
    return feature.isRequired() ? "" : "optional";
  }

  @Override
  public void write(Changes changes, String text) {
    changes.set(owner, feature, text.isBlank() ? null : parse(text));
  }

  /** The value of an attribute that a text stands for. */
  final Object parse(String text) {
    try {
      return EcoreUtil.createFromString((EDataType) feature.getEType(), text);
    } catch (IllegalArgumentException fault) {
      throw new Refusal(Labels.quote(text) + " is no value for " + Labels.words(feature) + ".");
    }
  }

  @Override
  public boolean owns(Problem problem) {
    return problem.element() == owner && problem.feature().filter(feature::equals).isPresent();
  }

  @Override
  public Optional<Path> folder() {
    return ModelFiles.pathOf(owner).map(Path::getParent);
  }
}
