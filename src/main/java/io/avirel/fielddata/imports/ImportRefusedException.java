package io.avirel.fielddata.imports;

import io.avirel.fielddata.imports.reading.ImportPreview;

/** A file with problems, none of which was stored. */
final class ImportRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient ImportPreview preview;

  ImportRefusedException(ImportPreview preview) {
    super(preview.complaint());
    this.preview = preview;
  }

  ImportPreview preview() {
    return preview;
  }
}
