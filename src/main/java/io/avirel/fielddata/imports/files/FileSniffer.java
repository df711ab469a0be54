package io.avirel.fielddata.imports.files;

import io.avirel.fielddata.imports.formats.HtmlSpreadsheet;
import io.avirel.fielddata.imports.formats.OdsSpreadsheet;
import io.avirel.fielddata.imports.formats.Spreadsheet;
import io.avirel.fielddata.imports.formats.XlsSpreadsheet;
import io.avirel.fielddata.imports.formats.XlsxSpreadsheet;
import io.avirel.fielddata.imports.formats.Xml2003Spreadsheet;
import io.avirel.fielddata.kinds.RecordKind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from how it starts, since exports are often misnamed. */
final class FileSniffer {
  private static final int SAMPLE_BYTES = 1 << 18;
  private static final Pattern MARKUP = Pattern.compile("[\\sï»¿ÿþ]*+<[!?a-zA-Z]");
  private static final Pattern XML_WORKBOOK = Pattern.compile("<(\\w+:)?Workbook\\s");
  private static final Pattern WEB_PAGE = Pattern.compile("(?i)<(table|html)[\\s>]");
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("(?i)<meta[^>]{0,200}charset=[\"']?(\\w[\\w-]{0,30})");

  private FileSniffer() {}

  static TableFile open(Path file, RecordKind kind, ImportSettings settings) throws IOException {
    Optional<Spreadsheet> spreadsheet = spreadsheetIn(file, settings.encoding());
    return spreadsheet.isPresent()
        ? WorkbookFile.open(spreadsheet.get(), kind, settings.sheet())
        : TextFile.open(file, kind, settings.encoding());
  }

  /** Empty for plain text. */
  static Optional<Spreadsheet> spreadsheetIn(Path file, @Nullable String encoding)
      throws IOException {
    byte[] start;
    try (InputStream bytes = Files.newInputStream(file)) {
      start = bytes.readNBytes(SAMPLE_BYTES);
    }
    try {
      return switch (HexFormat.of().formatHex(start, 0, Math.min(4, start.length))) {
        case "" -> throw TableFile.unreadable("file_empty");
        case "25504446" -> throw TableFile.unreadable("file_notATable");
        case "504b0304" ->
            Optional.of(
                OdsSpreadsheet.matches(file)
                    ? new OdsSpreadsheet(file)
                    : new XlsxSpreadsheet(file));
        case "d0cf11e0" -> Optional.of(new XlsSpreadsheet(file));
        default -> markup(file, start, encoding);
      };
    } catch (IOException | XMLStreamException | RuntimeException failure) {
      throw WorkbookFile.damaged(failure);
    }
  }

  private static Optional<Spreadsheet> markup(Path file, byte[] start, @Nullable String encoding)
      throws IOException, XMLStreamException {
    // Without its zero bytes, UTF-16 markup reads as ASCII.
    String text = new String(start, StandardCharsets.ISO_8859_1).replace("\0", "");
    if (!MARKUP.matcher(text).lookingAt()) {
      return Optional.empty();
    } else if (XML_WORKBOOK.matcher(text).find()) {
      return Optional.of(new Xml2003Spreadsheet(file));
    } else if (WEB_PAGE.matcher(text).find()) {
      return Optional.of(
          new HtmlSpreadsheet(
              file, encoding == null ? pageEncoding(file, text) : Encodings.named(encoding)));
    } else if (text.contains("<?xml")) {
      throw TableFile.unreadable("file_notATable");
    }
    return Optional.empty();
  }

  /** A page that is sound Unicode is read so, whatever code page it claims. */
  private static Charset pageEncoding(Path file, String start) throws IOException {
    Matcher declared = DECLARED_ENCODING.matcher(start);
    if (!declared.find()
        || declared.group(1).matches("(?i)utf.*|unicode|us-ascii")
        || !Charset.isSupported(declared.group(1))) {
      return Encodings.of(file);
    }
    Charset claimed = Charset.forName(declared.group(1));
    return Encodings.unicode(file)
        .orElse(claimed.equals(StandardCharsets.ISO_8859_1) ? Encodings.WESTERN : claimed);
  }
}
