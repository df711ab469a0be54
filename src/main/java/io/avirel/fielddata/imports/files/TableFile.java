package io.avirel.fielddata.imports.files;

import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;

/** A file of rows, which can be read more than once. */
public interface TableFile {
  int MAX_ROWS = 2_000_000;

  /** Close the stream after use. */
  Stream<FileRow> lines() throws IOException;

  /** What it was read as, such as "UTF-8, semicolons". */
  String description();

  /** Roughly how many rows it has, for a progress bar. */
  long roughRows();

  static TableFile open(Path file, RecordKind kind, ImportSettings settings) throws IOException {
    String start;
    try (InputStream bytes = Files.newInputStream(file)) {
      start = HexFormat.of().formatHex(bytes.readNBytes(4));
    }
    return switch (start) {
      case "" -> throw unreadable("file_empty");
      case "504b0304" -> WorkbookFile.open(file, kind, settings.sheet());
      case "d0cf11e0" -> throw unreadable("file_oldWorkbook");
      case "25504446" -> throw unreadable("file_notATable");
      default -> TextFile.open(file, kind, settings.encoding());
    };
  }

  static RefusedException unreadable(String key, Object... arguments) {
    return RefusedException.invalid(RefusedException.WHOLE_RECORD, Text.of(key, arguments));
  }
}
