package io.avirel.fielddata.imports.files;

import static java.util.stream.Collectors.joining;

import io.avirel.fielddata.cells.Keywords;
import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.persistence.Secrets;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a file's header is, and which of its columns holds which of ours.
 *
 * @param positions by our column's name, counted from 0; absent if the file lacks it
 */
public record ColumnLayout(
    RecordKind kind, int headerRow, List<String> headers, Map<String, Integer> positions) {
  static final int HEADER_WITHIN = 50;

  private static final Pattern UNIT = Pattern.compile("\\s*[(\\[].*|,[^,]{1,6}$");

  /** The header is the early row that names most columns, or failing that the widest. */
  public static ColumnLayout find(TableFile file, RecordKind kind) throws IOException {
    FileRow header;
    try (Stream<FileRow> lines = file.lines()) {
      header =
          lines
              .limit(HEADER_WITHIN)
              .max(
                  Comparator.<FileRow>comparingLong(line -> recognised(kind, line.texts()))
                      .thenComparingLong(
                          line -> line.cells().stream().filter(cell -> !cell.isEmpty()).count()))
              .orElse(new FileRow(1, List.of()));
    }
    return new ColumnLayout(kind, header.number(), header.texts(), match(kind, header.texts()));
  }

  static long recognised(RecordKind kind, List<String> headers) {
    return match(kind, headers).size();
  }

  /** A header that stands twice is left for the user to choose. */
  private static Map<String, Integer> match(RecordKind kind, List<String> headers) {
    List<String> plain =
        headers.stream()
            .map(
                header ->
                    header.length() > 100
                        ? ""
                        : Keywords.plain(UNIT.matcher(header).replaceFirst("")))
            .toList();
    Map<String, Integer> positions = new HashMap<>();
    for (RecordColumn column : kind.fileColumns()) {
      column.headers().stream()
          .filter(plain::contains)
          .findFirst()
          .filter(header -> plain.indexOf(header) == plain.lastIndexOf(header))
          .ifPresent(header -> positions.put(column.name(), plain.indexOf(header)));
    }
    return positions;
  }

  /** With the user's choices, in which −1 leaves a column out. */
  public ColumnLayout with(Map<String, Integer> chosen) {
    Map<String, Integer> merged = new HashMap<>(positions);
    merged.putAll(chosen);
    merged.values().removeIf(position -> position < 0 || position >= headers.size());
    return new ColumnLayout(kind, headerRow, headers, merged);
  }

  public int position(RecordColumn column) {
    return positions.getOrDefault(column.name(), -1);
  }

  /** The file's own header for the column, or ours if it has none. */
  public String header(RecordColumn column) {
    return position(column) < 0 ? column.name() : headers.get(position(column));
  }

  public List<RecordColumn> lacking() {
    return kind.fileColumns().stream()
        .filter(column -> column.required() && position(column) < 0)
        .toList();
  }

  /** The same for every file with these headers. */
  public String digest() {
    return Secrets.digest(headers.stream().map(Keywords::plain).collect(joining(",")));
  }
}
