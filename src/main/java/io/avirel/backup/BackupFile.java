package io.avirel.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.avirel.database.Refusal;
import io.avirel.database.Secrets;
import io.avirel.database.StoredJson;
import io.avirel.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A backup whose every byte has been checked. */
public final class BackupFile {
  private static final int MAX_MANIFEST_BYTES = 1 << 20;

  private final Path path;
  private final Manifest manifest;

  private BackupFile(Path path, Manifest manifest) {
    this.path = path;
    this.manifest = manifest;
  }

  /** Reads it through, and refuses one that is damaged. */
  public static BackupFile check(Path path) {
    if (!Files.isRegularFile(path)) {
      throw Refusal.conflict(Text.of("restore_noFile", path));
    }
    try (ZipFile zip = new ZipFile(path.toFile())) {
      Manifest manifest = manifest(zip);
      if (manifest.format() > Manifest.FORMAT) {
        throw newer(manifest);
      }
      for (Manifest.Table table : manifest.tables()) {
        try (DigestInputStream rows =
            new DigestInputStream(
                open(zip, Manifest.Table.entry(table.name())), Secrets.sha256())) {
          rows.transferTo(OutputStream.nullOutputStream());
          if (!HexFormat.of().formatHex(rows.getMessageDigest().digest()).equals(table.sha256())) {
            throw new IOException(Text.of("restore_checksum", table.name()));
          }
        }
      }
      return new BackupFile(path, manifest);
    } catch (IOException | UncheckedIOException damage) {
      throw Refusal.conflict(Text.of("restore_damaged", String.valueOf(damage.getMessage())));
    }
  }

  static Refusal newer(Manifest manifest) {
    return Refusal.conflict(Text.of("restore_newer", manifest.software()));
  }

  Path path() {
    return path;
  }

  Manifest manifest() {
    return manifest;
  }

  static InputStream open(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException(Text.of("restore_missing", name));
    }
    return zip.getInputStream(entry);
  }

  private static Manifest manifest(ZipFile zip) throws IOException {
    byte[] bytes = open(zip, Manifest.ENTRY).readNBytes(MAX_MANIFEST_BYTES);
    // ZipFile does not check an entry's CRC by itself.
    CRC32 sum = new CRC32();
    sum.update(bytes);
    if (sum.getValue() != zip.getEntry(Manifest.ENTRY).getCrc()) {
      throw new IOException(Text.of("restore_checksum", Manifest.ENTRY));
    }
    Manifest manifest = StoredJson.read(new String(bytes, UTF_8), Manifest.class);
    if (manifest.format() < 1) {
      throw new IOException(Text.of("restore_missing", Manifest.ENTRY));
    }
    return manifest;
  }
}
