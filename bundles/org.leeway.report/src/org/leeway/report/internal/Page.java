package org.leeway.report.internal;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.leeway.model.Ids;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Level;
import org.leeway.presentation.Notice;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.presentation.output.ChartException;
import org.leeway.presentation.output.ChartLook;
import org.leeway.presentation.output.ChartSvg;
import org.leeway.presentation.output.TableText;

/** Writes sections as HTML. */
final class Page {
  /** As many columns as fit across a sheet of paper without breaking words. */
  static final int MOST_COLUMNS = 9;

  private static final Pattern LONG_WORD = Pattern.compile("\\S{30}");
  private static final int CHART_WIDTH = 680;
  private static final int MOST_ROWS = 500;

  /** A larger CSV file would make a page that no browser opens. */
  private static final int MOST_CSV_CELLS = 1_000_000;

  final Html html = new Html();
  private String subject = "";
  private int charts;

  /** Starts a part of a chapter. Its name also starts the names of its CSV files. */
  void part(String name, String anchor) {
    subject = name;
    html.element("h3", name, "id", anchor).line();
  }

  void chapter(int number, String name) {
    subject = "";
    html.element("h2", number + "  " + name, "id", Ids.slug(name)).line();
  }

  void add(Section section) {
    if (section instanceof Notice notice) {
      notice(notice);
    } else if (section instanceof KeyFigures figures) {
      figures(figures);
    } else if (section instanceof Paragraph paragraph) {
      heading(paragraph.title());
      html.paragraph(paragraph.text(), paragraph.isCode() ? "code" : "");
    } else if (section instanceof Table table) {
      table(table, row -> "", row -> "");
    } else if (section instanceof Chart chart) {
      chart(chart);
    }
  }

  /** Adds a table unless it has no rows. */
  void addIfFilled(Table.Builder rows) {
    Table table = rows.build();
    if (!table.rows().isEmpty()) {
      add(table.withoutEmptyColumns());
    }
  }

  static String style(Level level) {
    return level.name().toLowerCase(Locale.ROOT);
  }

  private void heading(String title) {
    if (!title.isEmpty()) {
      html.element("h4", title);
    }
  }

  private void notice(Notice notice) {
    html.open("div", "class", "notice " + style(notice.level()));
    html.element("strong", notice.title()).paragraph(notice.text(), "").close("div").line();
  }

  private void figures(KeyFigures figures) {
    heading(figures.title());
    html.open("dl", "class", "figures");
    for (KeyFigures.Item item : figures.items()) {
      html.open("div").element("dt", item.label()).element("dd", item.value()).close("div");
    }
    html.close("dl").line();
  }

  /** A table whose rows may each have a style, and a link from their first cell. */
  void table(Table table, IntFunction<String> anchor, IntFunction<String> style) {
    int columns = table.headings().size();
    String[] align = new String[columns];
    html.open("figure", "class", table.rows().size() > 20 ? "long" : "");
    caption(table);
    html.open("div", "class", "scroll")
        .open("table", "class", columns > MOST_COLUMNS ? "wide" : "")
        .open("thead")
        .open("tr");
    for (int column = 0; column < columns; column++) {
      align[column] = table.isNumeric(column) ? "n" : "";
      html.element("th", table.headings().get(column), "class", align[column]);
    }
    html.close("tr").close("thead").open("tbody").line();
    for (int row = 0; row < Math.min(table.rows().size(), MOST_ROWS); row++) {
      List<Cell> cells = table.rows().get(row);
      html.open("tr", "class", style.apply(row));
      for (int column = 0; column < columns; column++) {
        boolean unbroken = LONG_WORD.matcher(cells.get(column).text()).find();
        html.open("td", "class", unbroken ? "unbroken" : align[column]);
        if (column == 0 && !anchor.apply(row).isEmpty()) {
          html.element("a", cells.get(column).text(), "href", "#" + anchor.apply(row));
        } else {
          html.text(cells.get(column).text());
        }
        html.close("td");
      }
      html.close("tr").line();
    }
    html.close("tbody").close("table").close("div");
    if (table.rows().size() > MOST_ROWS) {
      html.paragraph(
          "These are the first "
              + MOST_ROWS
              + " of "
              + table.rows().size()
              + (hasCsv(table) ? " rows. The CSV file has all." : " rows. results.json has all."),
          "note");
    }
    html.paragraph(table.note(), "note").close("figure").line();
  }

  private void chart(Chart chart) {
    ChartLook look = ChartLook.of(CHART_WIDTH, ChartLook.heightFor(chart));
    try {
      String svg = ChartSvg.of(chart, look, "chart" + ++charts + "-");
      html.open("figure", "class", "chart");
      caption(chart.data());
      html.markup(svg).paragraph(chart.note(), "note").close("figure").line();
    } catch (ChartException undrawn) {
      add(chart.data());
      html.paragraph(undrawn.getMessage() + " The table holds this chart's data.", "note");
    }
  }

  private void caption(Table table) {
    html.open("figcaption").element("h4", table.title());
    if (hasCsv(table)) {
      csvLink(table);
    }
    html.close("figcaption");
  }

  private static boolean hasCsv(Table table) {
    return (long) table.rows().size() * table.headings().size() <= MOST_CSV_CELLS;
  }

  private void csvLink(Table table) {
    byte[] csv = TableText.csv(table).getBytes(StandardCharsets.UTF_8);
    html.element(
        "a",
        "CSV",
        "class",
        "export",
        "title",
        "Save the data as a CSV file",
        "download",
        Ids.slug(subject + " " + table.title()) + ".csv",
        "href",
        "data:text/csv;charset=utf-8;base64," + Base64.getEncoder().encodeToString(csv));
  }
}
