package org.leeway.ui.models.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Refusal;
import org.leeway.ui.forms.internal.fields.ScriptCommand;
import org.leeway.ui.forms.internal.tables.Column;
import org.leeway.ui.forms.internal.tables.Questions;
import org.leeway.ui.forms.internal.tables.Rows;
import org.leeway.ui.forms.internal.tables.Sheet;

/** A study in an editing domain, and the edits that tables make on it. */
public final class Desk {
  public final EditingDomain domain =
      new AdapterFactoryEditingDomain(
          new ReflectiveItemProviderAdapterFactory(),
          new BasicCommandStack(),
          ModelFiles.newResourceSet());
  public final Study study = WorkflowFactory.eINSTANCE.createStudy();
  public Questions questions =
      (question, answers) -> {
        throw new AssertionError("Asked: " + question);
      };

  public Desk(Path folder, Model... models) throws IOException {
    study.setName("Study");
    study.getModels().addAll(List.of(models));
    ModelFiles.create(domain.getResourceSet(), folder.resolve("study.leeway"), study);
  }

  /** Gives the reason if the edit is refused, and else an empty text. */
  public String edit(Consumer<Changes> script) {
    return ScriptCommand.run(domain, "Edit", script).orElse("");
  }

  public String paste(Rows table, String text, int row, int column) {
    try {
      return edit(table.paste(Sheet.parse(text), row, column, questions));
    } catch (Refusal refusal) {
      return refusal.reason();
    }
  }

  public String type(Rows table, int row, String title, String text) {
    return edit(changes -> cell(table, row, title).write(changes, text));
  }

  public static Field cell(Rows table, int row, String title) {
    Column column =
        table.columns().stream()
            .filter(each -> each.title().equals(title))
            .findFirst()
            .orElseThrow();
    return column.field().apply(table.rows().get(row));
  }

  /** The table as it is copied, with its header. */
  public static String copy(Rows table) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.columns().stream().map(Column::header).toList());
    table
        .rows()
        .forEach(
            row ->
                lines.add(
                    table.columns().stream()
                        .map(column -> column.field().apply(row).text())
                        .toList()));
    return Sheet.format(lines);
  }

  public String file() throws IOException {
    return new String(ModelFiles.toBytes(study.eResource()), StandardCharsets.UTF_8);
  }

  public static void assertContains(String part, String text) {
    assertTrue(text.contains(part), text);
  }
}
