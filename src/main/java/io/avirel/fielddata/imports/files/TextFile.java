package io.avirel.fielddata.imports.files;

import static java.util.Objects.requireNonNull;

import io.avirel.fielddata.cells.Cell;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * CSV or TSV in any of the usual encodings.
 *
 * @param quoted whether a quotation mark at the start of a cell quotes it, or is just text
 */
public record TextFile(Path file, Charset encoding, char separator, boolean quoted, long roughRows)
    implements TableFile {
  private static final int SAMPLE_LETTERS = 1 << 16;
  private static final int MAX_ROW_LETTERS = 1 << 20;
  private static final Map<Character, String> SEPARATORS =
      Map.of(',', "file_commas", ';', "file_semicolons", '\t', "file_tabs", '|', "file_bars");

  static TextFile open(Path file, RecordKind kind, @Nullable String givenEncoding)
      throws IOException {
    Charset encoding = givenEncoding == null ? Encodings.of(file) : Encodings.named(givenEncoding);
    String sample;
    try (InputStream bytes = Files.newInputStream(file)) {
      sample = new String(bytes.readNBytes(SAMPLE_LETTERS), encoding);
    }
    if (sample.chars().filter(letter -> letter < '\t' && letter > 0).count()
        > sample.length() / 100 + 1) {
      throw TableFile.unreadable("file_notATable");
    }
    List<String> lines = sample.lines().limit(ColumnLayout.HEADER_WITHIN).toList();
    char separator =
        Stream.of(',', ';', '\t', '|')
            .max(
                Comparator.<Character>comparingLong(candidate -> recognised(lines, candidate, kind))
                    .thenComparingLong(
                        candidate -> sample.chars().filter(letter -> letter == candidate).count()))
            .orElseThrow();
    long rows = sample.lines().count() * Math.max(1, Files.size(file) / SAMPLE_LETTERS);
    TextFile quoted = new TextFile(file, encoding, separator, true, rows);
    // Exports with tabs or bars seldom quote, so a note may well begin with a quotation mark.
    return (separator == '\t' || separator == '|') && quoted.hasBadQuotes()
        ? new TextFile(file, encoding, separator, false, rows)
        : quoted;
  }

  @Override
  public Stream<FileRow> lines() throws IOException {
    StrayQuotes strayQuotes = new StrayQuotes(separator);
    return uncheckedLines().map(strayQuotes::checked);
  }

  private boolean hasBadQuotes() throws IOException {
    if (!hasQuotes()) {
      return false;
    }
    try (Stream<FileRow> lines = uncheckedLines()) {
      lines.limit(MAX_ROWS).forEach(line -> {});
      return false;
    } catch (RefusedException unreadable) {
      return true;
    }
  }

  private boolean hasQuotes() throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      for (byte[] block = bytes.readNBytes(SAMPLE_LETTERS);
          block.length > 0;
          block = bytes.readNBytes(SAMPLE_LETTERS)) {
        if (new String(block, StandardCharsets.ISO_8859_1).contains("\"")) {
          return true;
        }
      }
    }
    return false;
  }

  private Stream<FileRow> uncheckedLines() throws IOException {
    BufferedReader decoded =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), encoding));
    decoded.mark(1);
    if (decoded.read() != '\uFEFF') {
      decoded.reset();
    }
    RowLimit reader = new RowLimit(decoded);
    CSVParser parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setQuote(quoted ? Character.valueOf('"') : null)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get()
            .parse(reader);
    Iterator<CSVRecord> records = parser.iterator();
    return Stream.generate(() -> next(records, reader))
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .onClose(reader::close);
  }

  @Override
  public String description() {
    return Text.of(requireNonNull(SEPARATORS.get(separator)), encoding.name());
  }

  private Optional<FileRow> next(Iterator<CSVRecord> records, RowLimit reader) {
    try {
      if (!records.hasNext()) {
        return Optional.empty();
      }
    } catch (UncheckedIOException badQuotes) {
      throw TableFile.unreadable("file_quotes", reader.row);
    }
    CSVRecord record = records.next();
    if (record.size() > FileRow.MAX_CELLS) {
      throw TableFile.unreadable("file_tooWide", reader.row, FileRow.MAX_CELLS);
    }
    return Optional.of(
        new FileRow(reader.startNextRow(), record.stream().map(this::cell).toList()));
  }

  private Cell cell(String text) {
    // Even where quotation marks are text, a cell that is soundly quoted was meant to be.
    if (!quoted && text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
      String inside = text.substring(1, text.length() - 1);
      if (!inside.replace("\"\"", "").contains("\"")) {
        return Cell.of(inside.replace("\"\"", "\""));
      }
    }
    return Cell.of(text);
  }

  private static long recognised(List<String> lines, char separator, RecordKind kind) {
    return lines.stream()
        .mapToLong(
            line ->
                ColumnLayout.recognised(
                    kind, List.of(line.split(Pattern.quote("" + separator), FileRow.MAX_CELLS))))
        .max()
        .orElse(0);
  }

  /** Stops a row that never ends before it fills the memory. */
  private static final class RowLimit extends Reader {
    private final Reader source;
    private int row = 1;
    private long letters;

    RowLimit(Reader source) {
      this.source = source;
    }

    /** Returns the number of the row that has just ended. */
    int startNextRow() {
      letters = 0;
      return row++;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = source.read(buffer, offset, length);
      letters += count;
      if (letters > MAX_ROW_LETTERS) {
        throw TableFile.unreadable("file_quotes", row);
      }
      return count;
    }

    @Override
    public void close() {
      try {
        source.close();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }
}
