package io.avirel.admin.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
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
  private final BackupManifest manifest;

  private BackupFile(Path path, BackupManifest manifest) {
    this.path = path;
    this.manifest = manifest;
  }

  /** Reads it through, and refuses one that is damaged. */
  public static BackupFile check(Path path) {
    if (!Files.isRegularFile(path)) {
      throw RefusedException.conflict(Text.of("restore_noFile", path));
    }
    try (ZipFile zip = new ZipFile(path.toFile())) {
      BackupManifest manifest = manifest(zip);
      if (manifest.format() > BackupManifest.FORMAT) {
        throw newer(manifest);
      }
      for (BackupManifest.Table table : manifest.tables()) {
        try (DigestInputStream rows =
            new DigestInputStream(
                open(zip, BackupManifest.Table.entry(table.name())), Secrets.sha256())) {
          rows.transferTo(OutputStream.nullOutputStream());
          if (!HexFormat.of().formatHex(rows.getMessageDigest().digest()).equals(table.sha256())) {
            throw new IOException(Text.of("restore_checksum", table.name()));
          }
        }
      }
      return new BackupFile(path, manifest);
    } catch (IOException | UncheckedIOException damage) {
      throw RefusedException.conflict(
          Text.of("restore_damaged", String.valueOf(damage.getMessage())));
    }
  }

  static RefusedException newer(BackupManifest manifest) {
    return RefusedException.conflict(Text.of("restore_newer", manifest.software()));
  }

  Path path() {
    return path;
  }

  BackupManifest manifest() {
    return manifest;
  }

  static InputStream open(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException(Text.of("restore_missing", name));
    }
    return zip.getInputStream(entry);
  }

  private static BackupManifest manifest(ZipFile zip) throws IOException {
    byte[] bytes = open(zip, BackupManifest.ENTRY).readNBytes(MAX_MANIFEST_BYTES);
    // ZipFile does not check an entry's CRC by itself.
    CRC32 sum = new CRC32();
    sum.update(bytes);
    if (sum.getValue() != zip.getEntry(BackupManifest.ENTRY).getCrc()) {
      throw new IOException(Text.of("restore_checksum", BackupManifest.ENTRY));
    }
    BackupManifest manifest = StoredJson.read(new String(bytes, UTF_8), BackupManifest.class);
    if (manifest.format() < 1) {
      throw new IOException(Text.of("restore_missing", BackupManifest.ENTRY));
    }
    return manifest;
  }
}
