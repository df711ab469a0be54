package io.avirel.openpsa;

import static java.util.Objects.requireNonNullElse;

/** One file of a model, as it was received; the XML declares its own encoding. */
@SuppressWarnings("ArrayRecordComponent") // Files are never compared, so the array needs no equals.
public record OpenPsaFile(String name, byte[] content) {
  public OpenPsaFile {
    name = requireNonNullElse(name, "");
    content = requireNonNullElse(content, new byte[0]);
  }

  public boolean isComplete() {
    return name.matches("\\P{Cc}{1,200}") && content.length > 0;
  }
}
