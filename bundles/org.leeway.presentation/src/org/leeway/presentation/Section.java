package org.leeway.presentation;

/** A part of what is shown of a result. Immutable; its texts are plain. More kinds may be added. */
public sealed interface Section permits Notice, KeyFigures, Paragraph, Table, Chart {
  /** The heading. */
  String title();
}
