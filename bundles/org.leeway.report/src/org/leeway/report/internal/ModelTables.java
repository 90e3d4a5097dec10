package org.leeway.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.base.BasePackage;
import org.leeway.model.base.Model;
import org.leeway.model.base.NamedElement;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Table;

/** Lists a model as it was typed. It goes by the metamodel, so no property can be left out. */
final class ModelTables {
  private static final int SIDE_BY_SIDE = 4;

  private final Page page;

  private ModelTables(Page page) {
    this.page = page;
  }

  static void write(Page page, Model model) {
    new ModelTables(page).element("", model);
  }

  private void element(String title, EObject element) {
    if (element instanceof UncertaintyModel model) {
      uncertainty(title, model);
      return;
    }
    Table.Builder table = Table.builder(title.isEmpty() ? "General" : title, "Property", "Value");
    for (EStructuralFeature feature : properties(element)) {
      boolean inHeading = title.isEmpty() && isNameOrDescription(feature);
      if (!inHeading && !value(element, feature).isEmpty()) {
        table.textRow(Texts.words(feature.getName()), value(element, feature));
      }
    }
    page.addIfFilled(table);
    parts(title, element);
  }

  private void parts(String title, EObject owner) {
    for (EReference part : owner.eClass().getEAllContainments()) {
      List<EObject> children =
          owner.eContents().stream().filter(each -> each.eContainmentFeature() == part).toList();
      if (part.isMany()) {
        list(joined(title, Texts.words(part.getName())), children);
      } else if (!children.isEmpty()) {
        EObject child = children.get(0);
        String name = isSpecial(child) ? child.eClass().getName() : part.getName();
        element(joined(title, Texts.words(name)), child);
      }
    }
  }

  private void list(String title, List<EObject> elements) {
    List<EStructuralFeature> columns =
        elements.stream()
            .flatMap(each -> properties(each).stream().filter(key -> !value(each, key).isEmpty()))
            .distinct()
            .toList();
    boolean kinds = elements.stream().anyMatch(ModelTables::isSpecial);
    List<String> headings = new ArrayList<>(List.of(kinds ? "Kind" : "No."));
    columns.forEach(column -> headings.add(Texts.words(column.getName())));
    Table.Builder table = Table.builder(title, headings);
    for (int index = 0; index < elements.size(); index++) {
      EObject each = elements.get(index);
      List<String> row = new ArrayList<>();
      row.add(kinds ? Texts.words(each.eClass().getName()) : Integer.toString(index + 1));
      columns.forEach(key -> row.add(properties(each).contains(key) ? value(each, key) : ""));
      table.textRow(row.toArray(String[]::new));
    }
    if (headings.size() > Page.MOST_COLUMNS) {
      sideways(table.build());
    } else {
      page.addIfFilled(table);
    }
    elements.forEach(each -> parts(joined(title, nameOf(each)), each));
  }

  /** Elements with more properties than fit across a sheet of paper get a column each. */
  private void sideways(Table table) {
    for (int first = 0; first < table.rows().size(); first += SIDE_BY_SIDE) {
      List<List<Cell>> group =
          table.rows().subList(first, Math.min(first + SIDE_BY_SIDE, table.rows().size()));
      Table.Builder turned =
          Table.builder(table.title() + (first == 0 ? "" : ", continued"), column(table, group, 0));
      for (int index = 1; index < table.headings().size(); index++) {
        turned.textRow(column(table, group, index));
      }
      page.add(turned.build());
    }
  }

  private static String[] column(Table table, List<List<Cell>> rows, int index) {
    return Stream.concat(
            Stream.of(table.headings().get(index)), rows.stream().map(row -> row.get(index).text()))
        .toArray(String[]::new);
  }

  private void uncertainty(String title, UncertaintyModel model) {
    Table.Builder table =
        Table.builder(
            joined(title, "Variables"),
            "Name",
            "Distribution",
            "Characteristic fractile",
            "Kind",
            "Description");
    for (Variable variable : model.getVariables()) {
      String arguments =
          variable.getArguments().stream()
              .map(argument -> argument.getName() + " = " + argument.getValue())
              .collect(Collectors.joining(", "));
      table.textRow(
          Texts.of(variable.getName()),
          variable.getFamily() + "(" + arguments + ")",
          Texts.of(variable.getCharacteristicFractile()),
          Texts.of(variable.getKind()).replace("unspecified", ""),
          Texts.of(variable.getDescription()));
    }
    page.addIfFilled(table);
    list(joined(title, "Correlations"), List.copyOf(model.getCorrelations()));
    for (Variable variable : model.getVariables()) {
      String name = "Properties that " + variable.getName() + " makes uncertain";
      list(joined(title, name), List.copyOf(variable.getTargets()));
    }
  }

  /** Whether an element is one of several kinds that its place can hold. */
  private static boolean isSpecial(EObject element) {
    return element.eClass() != element.eContainmentFeature().getEReferenceType();
  }

  private static boolean isNameOrDescription(EStructuralFeature feature) {
    return feature.getEContainingClass() == BasePackage.Literals.NAMED_ELEMENT;
  }

  private static List<EStructuralFeature> properties(EObject element) {
    return element.eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> feature != BasePackage.Literals.ELEMENT__ID && !feature.isTransient())
        .filter(feature -> !(feature instanceof EReference link && link.isContainment()))
        .toList();
  }

  private static String value(EObject element, EStructuralFeature feature) {
    return text(element.eGet(feature));
  }

  private static String text(@Nullable Object value) {
    if (value instanceof List<?> many) {
      return many.stream().map(ModelTables::text).collect(Collectors.joining(", "));
    }
    return value instanceof EObject linked ? nameOf(linked) : Texts.of(value);
  }

  private static String nameOf(EObject element) {
    if (element instanceof NamedElement named && named.getName() != null) {
      return named.getName();
    }
    EObject owner = element.eContainer();
    String kind = Texts.words(element.eClass().getName());
    if (owner != null && owner.eGet(element.eContainmentFeature()) instanceof List<?> siblings) {
      return nameOf(owner) + ", " + kind + " " + (siblings.indexOf(element) + 1);
    }
    return kind;
  }

  private static String joined(String title, String part) {
    return title.isEmpty() ? part : title + " › " + part;
  }
}
