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

/** CSV or TSV in any of the usual encodings. */
public record TextFile(Path file, Charset encoding, char separator, long roughRows)
    implements TableFile {
  private static final int SAMPLE_LETTERS = 1 << 16;
  private static final int MAX_ROW_LETTERS = 1 << 20;
  private static final Map<Character, String> SEPARATORS =
      Map.of(',', "file_commas", ';', "file_semicolons", '\t', "file_tabs", '|', "file_bars");

  static TextFile open(Path file, RecordKind kind, @Nullable String givenEncoding)
      throws IOException {
    Charset encoding = givenEncoding == null ? Encodings.of(file) : named(givenEncoding);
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
    return new TextFile(
        file,
        encoding,
        separator,
        sample.lines().count() * Math.max(1, Files.size(file) / SAMPLE_LETTERS));
  }

  @Override
  public Stream<FileRow> lines() throws IOException {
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

  private static Optional<FileRow> next(Iterator<CSVRecord> records, RowLimit reader) {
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
    return Optional.of(new FileRow(reader.startNextRow(), record.stream().map(Cell::of).toList()));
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

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw RefusedException.invalid(
          "encoding", Text.of("invalid_oneOf", "UTF-8, UTF-16, windows-1251, windows-1252"));
    }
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
