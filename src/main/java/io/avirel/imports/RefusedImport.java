package io.avirel.imports;

/** A file with problems, none of which was stored. */
final class RefusedImport extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Preview preview;

  RefusedImport(Preview preview) {
    super(preview.complaint());
    this.preview = preview;
  }

  Preview preview() {
    return preview;
  }
}
