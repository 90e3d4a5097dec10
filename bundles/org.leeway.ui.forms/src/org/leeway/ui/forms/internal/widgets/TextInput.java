package org.leeway.ui.forms.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Field.Style;
import org.leeway.ui.forms.internal.fields.Proposal;
import org.leeway.ui.forms.internal.fields.Vocabulary;

/**
 * The box in which a field is typed, in a form or a cell: with completion, and faults underlined.
 */
final class TextInput {
  /** The key of the field's label in the data of its control. */
  static final String LABEL = "org.leeway.label";

  /** What the form or table does about the typing. */
  interface Host {
    /** The text, or what is wrong with it, has changed. */
    void typed();

    /** Tab or Enter, or in a cell an arrow, was pressed. Says whether the key is used up. */
    boolean finish(int traversal);

    /** Escape was pressed. */
    void cancel();

    /** A choice was picked from the list. */
    void picked();
  }

  private static final int ARROW_ROOM = 20;

  private final Field field;
  private final Host host;
  private final Theme theme;
  private final Composite frame;
  private final StyledText text;
  private final Completion completion;
  private final boolean inCell;
  private String stored = "";
  private String typed = "";
  private boolean updating;
  private Optional<Fault> fault = Optional.empty();

  TextInput(Composite parent, Field field, boolean inCell, Host host) {
    this.field = field;
    this.host = host;
    this.inCell = inCell;
    theme = Theme.of(parent);
    frame = theme.paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.BORDER);

    boolean wraps =
        inCell
            || field.style() == Style.READ_ONLY
            || field.style() == Style.PROSE
            || field.style() == Style.FORMULA;
    text = new StyledText(frame, wraps ? SWT.MULTI | SWT.WRAP : SWT.SINGLE);
    frame.setLayout(new FrameLayout(text));
    boolean readOnly = field.style() == Style.READ_ONLY;
    theme.paint(text, Tone.TEXT, readOnly ? Tone.CANVAS : Tone.SURFACE);
    text.setEditable(!readOnly);
    text.setFont(
        field.style() == Style.FORMULA && !inCell ? theme.formula() : theme.font(1, SWT.NORMAL));
    text.setMargins(5, inCell ? 3 : 4, hasArrow() ? ARROW_ROOM : 5, inCell ? 3 : 4);
    text.setMarginColor(text.getBackground());
    text.setData(LABEL, field.label());
    text.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = field.label()));
    completion = new Completion(text, this::pick);
    listen();
  }

  private void listen() {
    text.addListener(SWT.Verify, event -> event.text = clean(event.text));
    text.addListener(SWT.Modify, event -> modified());
    text.addListener(SWT.Traverse, this::traverse);
    text.addVerifyKeyListener(event -> event.doit = !key(event.keyCode, event.stateMask));
    text.addListener(SWT.Paint, event -> decorate(event.gc));
    text.addListener(SWT.FocusIn, event -> paintFrame());
    text.addListener(
        SWT.FocusOut,
        event -> {
          completion.close();
          text.setSelectionRange(text.getCaretOffset(), 0);
          frame.setBackground(theme.color(tone(Tone.BORDER)));
        });
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (hasArrow() && event.button == 1 && !completion.isOpen()) {
            text.selectAll();
            offerAll();
          } else {
            completion.close();
          }
        });
    Menu menu = new Menu(text);
    Menus.add(menu, "Cut", text::cut);
    Menus.add(menu, "Copy", text::copy);
    Menus.add(menu, "Paste", text::paste);
    Menus.add(menu, "Select All", text::selectAll);
    text.setMenu(menu);
  }

  Composite frame() {
    return frame;
  }

  StyledText control() {
    return text;
  }

  /** Whether the box holds something else than what it was given to show. */
  boolean isDirty() {
    return !typed.equals(stored);
  }

  String typed() {
    return typed.strip();
  }

  /** Shows a stored text, dropping what was typed. */
  void show(String value) {
    updating = true;
    if (!text.getText().equals(value)) {
      int caret = text.getCaretOffset();
      text.setText(value);
      text.setCaretOffset(text.isFocusControl() ? Math.min(caret, text.getCharCount()) : 0);
      FormPage.reflow(text);
    }
    updating = false;
    stored = text.getText();
    typed = stored;
  }

  /** Replaces the whole text as if the user had typed it. */
  void type(String value) {
    text.selectAll();
    text.insert(value);
    text.setCaretOffset(text.getCharCount());
    offerForTyping();
  }

  /** What is wrong with the typed text. A name that is only begun is not wrong yet. */
  Optional<Fault> typedFault() {
    String before = typed.substring(0, Math.min(typed.length(), text.getCaretOffset()));
    int wordStart = before.length() - Vocabulary.lastWord(before).length();
    return field
        .check(typed)
        .filter(found -> !completion.isOpen() || found.column() != wordStart + 1);
  }

  /** Underlines the word at the column of a fault, and colours the frame. */
  void mark(Optional<Fault> newFault) {
    fault = newFault;
    int length = text.getCharCount();
    int column = fault.map(Fault::column).orElse(0);
    if (column > 0 && length > 0) {
      StyleRange range = new StyleRange();
      range.start = Math.min(column, length) - 1;
      range.length = wordLength(range.start);
      range.underline = true;
      range.underlineStyle = SWT.UNDERLINE_SQUIGGLE;
      range.underlineColor = theme.color(tone(Tone.TEXT));
      range.background =
          theme.color(fault.get().isError() ? Tone.ERROR_BACKGROUND : Tone.WARNING_BACKGROUND);
      text.setStyleRanges(new StyleRange[] {range});
    } else {
      text.setStyleRanges(new StyleRange[0]);
    }
    paintFrame();
  }

  /** Takes the focus and selects the word at a column, or all for 0. */
  void focusAt(int column) {
    text.setFocus();
    int start = Math.min(column - 1, text.getCharCount());
    if (column <= 0) {
      text.selectAll();
    } else {
      text.setSelection(start, Math.min(text.getCharCount(), start + wordLength(start)));
    }
  }

  /** Opens the whole list of a choice, or the proposals at the caret. */
  void offerAll() {
    if (field.style() != Style.CHOICE && field.style() != Style.FLAG) {
      completion.open(field.proposals(beforeCaret()), 0);
      return;
    }
    List<Proposal> all = new ArrayList<>(field.proposals(""));
    if (!field.defaultText().isEmpty()) {
      all.add(0, new Proposal(0, "", field.defaultText(), "default", ""));
    } else if (!field.prompt().isEmpty() || all.isEmpty()) {
      all.add(
          0,
          new Proposal(0, "", all.isEmpty() ? "There is nothing to choose yet" : "None", "", ""));
    }
    completion.open(all, all.stream().map(Proposal::insert).toList().indexOf(typed));
  }

  private void modified() {
    typed = text.getText();
    if (!updating) {
      offerForTyping();
    }
  }

  private void offerForTyping() {
    boolean formula = field.style() == Style.FORMULA;
    String before = formula ? beforeCaret() : typed;
    boolean begun = formula ? !Vocabulary.lastWord(before).isEmpty() : !before.isBlank();
    // In a formula Enter must store what was typed, unless the user has gone into the list.
    completion.open(begun ? field.proposals(before) : List.of(), formula ? -1 : 0);
    host.typed();
  }

  private void take(Proposal proposal) {
    int end = field.style() == Style.FORMULA ? text.getCaretOffset() : text.getCharCount();
    int start = Math.min(proposal.start(), end);
    updating = true;
    text.replaceTextRange(start, end - start, proposal.insert());
    text.setSelection(Math.min(text.getCharCount(), start + proposal.insert().length()));
    updating = false;
    completion.close();
    host.typed();
  }

  private void pick(Proposal proposal) {
    take(proposal);
    if (field.style() != Style.FORMULA) {
      host.picked();
    }
  }

  private void traverse(Event event) {
    boolean used =
        switch (event.detail) {
          case SWT.TRAVERSE_ESCAPE -> escape();
          case SWT.TRAVERSE_RETURN ->
              (inCell || field.style() != Style.PROSE) && finish(event.detail);
          case SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS -> {
            event.doit = true;
            yield finish(event.detail);
          }
          default -> false;
        };
    if (used) {
      event.detail = SWT.TRAVERSE_NONE;
      event.doit = true;
    }
  }

  private boolean escape() {
    if (completion.isOpen() && field.style() == Style.FORMULA) {
      completion.close();
      host.typed();
    } else {
      completion.close();
      host.cancel();
    }
    return true;
  }

  private boolean finish(int traversal) {
    Optional<Proposal> marked = completion.marked();
    marked.ifPresent(this::take);
    completion.close();
    return marked.isPresent() && field.style() == Style.FORMULA || host.finish(traversal);
  }

  /** Says whether the key is used up. */
  private boolean key(int code, int modifiers) {
    boolean vertical = code == SWT.ARROW_DOWN || code == SWT.ARROW_UP;
    if (vertical && completion.isOpen()) {
      completion.move(code == SWT.ARROW_DOWN ? 1 : -1);
    } else if (code == ' ' && modifiers == SWT.CTRL || code == SWT.ARROW_DOWN && hasArrow()) {
      offerAll();
    } else if (vertical && inCell && modifiers == 0) {
      finish(code == SWT.ARROW_DOWN ? SWT.TRAVERSE_ARROW_NEXT : SWT.TRAVERSE_ARROW_PREVIOUS);
    } else if (code == 'a' && modifiers == SWT.MOD1) {
      text.selectAll();
    } else {
      if (code == SWT.ARROW_LEFT
          || code == SWT.ARROW_RIGHT
          || code == SWT.HOME
          || code == SWT.END) {
        completion.close();
      }
      return false;
    }
    return true;
  }

  /** No file can hold control codes, and only prose has lines. */
  private String clean(String input) {
    String lines = input.replaceAll("\r\n?", "\n").replaceAll("[\\p{Cntrl}&&[^\n\t]]", "");
    return updating
        ? input
        : field.style() == Style.PROSE ? lines : lines.replaceAll("[\n\t]", " ");
  }

  private void decorate(GC gc) {
    gc.setForeground(theme.color(Tone.MUTED));
    if (text.getCharCount() == 0) {
      gc.setFont(theme.font(1, SWT.ITALIC));
      String hint =
          field.defaultText().isEmpty() ? field.prompt() : field.defaultText() + " (default)";
      int room = text.getSize().x - text.getLeftMargin() - text.getRightMargin();
      if (gc.stringExtent(hint).x > room && !field.defaultText().isEmpty()) {
        hint = field.defaultText();
      }
      gc.drawString(hint, text.getLeftMargin() + 1, text.getTopMargin(), true);
    }
    if (hasArrow()) {
      int x = text.getSize().x - ARROW_ROOM / 2 - 1;
      int y = text.getSize().y / 2;
      gc.setAntialias(SWT.ON);
      gc.setBackground(theme.color(Tone.MUTED));
      gc.fillPolygon(new int[] {x - 4, y - 2, x + 4, y - 2, x, y + 3});
    }
  }

  private void paintFrame() {
    frame.setBackground(
        theme.color(tone(inCell || text.isFocusControl() ? Tone.ACCENT : Tone.BORDER)));
  }

  private Tone tone(Tone otherwise) {
    return fault.map(each -> each.isError() ? Tone.ERROR : Tone.WARNING).orElse(otherwise);
  }

  private boolean hasArrow() {
    return field.style() == Style.CHOICE && !inCell;
  }

  private String beforeCaret() {
    return text.getText().substring(0, text.getCaretOffset());
  }

  private int wordLength(int start) {
    Matcher word =
        Pattern.compile("[\\p{L}\\p{N}_.]+").matcher(typed).region(start, typed.length());
    return word.lookingAt() ? word.end() - start : 1;
  }
}
