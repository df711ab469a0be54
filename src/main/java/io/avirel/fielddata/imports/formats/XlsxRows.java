package io.avirel.fielddata.imports.formats;

import io.avirel.fielddata.cells.Cell;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Streams the rows of one XLSX sheet. */
final class XlsxRows implements Spreadsheet.SheetCursor {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XmlCursor xml;
  private final List<String> sharedTexts;
  private final List<NumberStyle> styles;
  private final MergedRanges merged;
  private int number;

  XlsxRows(XmlCursor xml, List<String> sharedTexts, List<NumberStyle> styles, MergedRanges merged) {
    this.xml = xml;
    this.sharedTexts = sharedTexts;
    this.styles = styles;
    this.merged = merged;
  }

  /** The runs of a text, without its phonetic reading and the space between its elements. */
  static String richText(XmlCursor xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int element = xml.depth(); xml.nextWithin(element); ) {
      if (xml.is("t")) {
        text.append(unescaped(xml.text()));
      } else if (xml.is("rPh")) {
        xml.skip();
      }
    }
    return text.toString();
  }

  @Override
  public Spreadsheet.@Nullable SheetRow next() throws XMLStreamException {
    while (xml.next()) {
      if (xml.is("row") && xml.depth() == 3) {
        number = xml.number("r", number + 1);
        Spreadsheet.SheetRow row = new Spreadsheet.SheetRow(number);
        int column = -1;
        for (int element = xml.depth(); xml.nextWithin(element); ) {
          if (xml.is("c")) {
            column = column(xml.attribute("r"), column + 1);
            row.put(column, cell());
          }
        }
        return merged.fill(row);
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  private Cell cell() throws XMLStreamException {
    String type = xml.attribute("t");
    int styleIndex = xml.number("s", 0);
    String value = null;
    String formula = null;
    String inline = null;
    for (int element = xml.depth(); xml.nextWithin(element); ) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "f" -> formula = xml.text();
        case "is" -> inline = richText(xml);
        default -> xml.skip();
      }
    }
    if (inline != null) {
      return Cell.of(inline);
    } else if (value == null || value.isBlank()) {
      boolean isEmptyText = value != null && (type.equals("str") || type.equals("inlineStr"));
      return formula == null || isEmptyText
          ? Cell.EMPTY
          : new Cell("=" + formula, Cell.Content.ERROR);
    }
    NumberStyle style =
        styleIndex >= 0 && styleIndex < styles.size()
            ? styles.get(styleIndex)
            : NumberStyle.GENERAL;
    return switch (type) {
      case "s" -> Cell.of(sharedTexts.get(Integer.parseInt(value.strip())));
      case "str", "inlineStr" -> Cell.of(unescaped(value));
      case "b" -> Cell.of(String.valueOf(value.strip().matches("(?i)1|true")));
      case "e" -> new Cell(value, Cell.Content.ERROR);
      default -> style.numberOrMoment(value, type.equals("d"));
    };
  }

  private static int column(String address, int otherwise) {
    int column = 0;
    for (int index = 0;
        index < Math.min(4, address.length()) && address.charAt(index) >= 'A';
        index++) {
      column = column * 26 + Character.toUpperCase(address.charAt(index)) - 'A' + 1;
    }
    return column == 0 ? otherwise : column - 1;
  }

  private static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))))
        : text;
  }
}
