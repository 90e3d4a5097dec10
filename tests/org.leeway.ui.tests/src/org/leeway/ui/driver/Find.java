package org.leeway.ui.driver;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Finds what is on the screen, by what a user sees of it. Each search waits until it succeeds. */
public final class Find {
  private Find() {}

  /** The visible controls of a type in a control, in order. It does not wait. */
  public static <C extends Control> List<C> all(Control root, Class<C> type) {
    return Ui.get(() -> tree(root).filter(type::isInstance).map(type::cast).toList());
  }

  private static Stream<Control> tree(Control control) {
    if (control.isDisposed() || !control.isVisible()) {
      return Stream.empty();
    }
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Stream.of(children).flatMap(Find::tree));
  }

  /** The first visible control of a type that passes a test. */
  public static <C extends Control> C control(Control root, Class<C> type, Predicate<C> test) {
    return Ui.waitFor(
        "a " + type.getSimpleName(), () -> all(root, type).stream().filter(test).findFirst());
  }

  /** The first visible control whose class has this simple name, for classes of other bundles. */
  public static Control named(Control root, String className) {
    return control(root, Control.class, each -> each.getClass().getSimpleName().equals(className));
  }

  /** The button or check box with this text. */
  public static Button button(Control root, String text) {
    return withText(root, Button.class, text);
  }

  /** The link with this text. */
  public static Link link(Control root, String text) {
    return withText(root, Link.class, text);
  }

  private static <C extends Control> C withText(Control root, Class<C> type, String text) {
    return Ui.waitFor(
        "the " + type.getSimpleName() + " " + text,
        () ->
            all(root, type).stream()
                .filter(each -> texts(each).anyMatch(text::equals))
                .findFirst());
  }

  /** The first text field or combo box after the label with this text. */
  public static Control field(Control root, String label) {
    return Ui.waitFor(
        "the field " + label,
        () ->
            tree(root)
                .dropWhile(each -> !(each instanceof Label && texts(each).anyMatch(label::equals)))
                .filter(
                    each ->
                        each instanceof Text || each instanceof StyledText || each instanceof Combo)
                .findFirst());
  }

  /** The tool item with this text, or whose tooltip starts with it. */
  public static ToolItem tool(Control root, String text) {
    return Ui.waitFor(
        "the tool " + text,
        () ->
            all(root, ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(
                    item ->
                        plain(item.getText()).equals(text)
                            || String.valueOf(item.getToolTipText()).startsWith(text))
                .findFirst());
  }

  /** The tab with this text: a view's, an editor's or a page's. */
  public static CTabItem tab(Control root, String text) {
    return Ui.waitFor(
        "the tab " + text,
        () ->
            all(root, CTabFolder.class).stream()
                .flatMap(folder -> Stream.of(folder.getItems()))
                .filter(
                    item ->
                        plain(item.getText()).replaceFirst("^\\*| \\(\\d+\\)$", "").equals(text))
                .findFirst());
  }

  /** The dialog with this title, which gets the keyboard. */
  public static Shell dialog(String title) {
    Shell dialog =
        Ui.waitFor(
            "the dialog " + title,
            () ->
                Stream.of(Ui.display().getShells())
                    .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                    .findFirst());
    Ui.settle();
    Keys.activate(dialog);
    return dialog;
  }

  /** Waits until a label, field, link, button or table in a control shows a text. */
  public static void text(Control root, String part) {
    try {
      Ui.waitUntil("the text " + part, () -> shownText(root).contains(part));
    } catch (AssertionError missing) {
      throw new AssertionError(missing.getMessage() + " in:\n" + shownText(root), missing);
    }
  }

  /** All the text that the standard widgets in a control show, one a line. */
  public static String shownText(Control root) {
    return Ui.get(() -> tree(root).flatMap(Find::texts).collect(Collectors.joining("\n")));
  }

  private static Stream<String> texts(Control control) {
    if (control instanceof Label label) {
      return Stream.of(plain(label.getText()));
    } else if (control instanceof CLabel label) {
      return Stream.ofNullable(label.getText()).map(Find::plain);
    } else if (control instanceof Button button) {
      return Stream.of(plain(button.getText()));
    } else if (control instanceof Link link) {
      return Stream.of(plain(link.getText().replaceAll("</?a[^>]*>", "")));
    } else if (control instanceof Text text) {
      return Stream.of(text.getText());
    } else if (control instanceof StyledText text) {
      return Stream.of(text.getText());
    } else if (control instanceof Combo combo) {
      return Stream.of(combo.getText());
    } else if (control instanceof Table table) {
      int columns = Math.max(1, table.getColumnCount());
      return Stream.of(table.getItems())
          .flatMap(row -> IntStream.range(0, columns).mapToObj(row::getText));
    }
    return Stream.empty();
  }

  /** A text without its mnemonic. */
  static String plain(String text) {
    return text.replaceAll("&(.)", "$1");
  }
}
