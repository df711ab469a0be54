package io.avirel.admin.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HexFormat;
import net.lingala.zip4j.ZipFile;
import net.lingala.zip4j.exception.ZipException;
import net.lingala.zip4j.model.FileHeader;

/** A backup whose every byte has been checked. */
public final class BackupFile {
  /** The setting that encrypts backups, and opens encrypted ones. */
  public static final String PASSPHRASE = "avirel.backup.passphrase";

  private static final int MAX_MANIFEST_BYTES = 1 << 20;

  private final Path path;
  private final String passphrase;
  private final BackupManifest manifest;

  private BackupFile(Path path, String passphrase, BackupManifest manifest) {
    this.passphrase = passphrase;
    this.path = path;
    this.manifest = manifest;
  }

  /** Reads it through, and refuses one that is damaged. The passphrase may be empty. */
  public static BackupFile check(Path path, String passphrase) {
    requireIntact(passphrase);
    if (!Files.isRegularFile(path)) {
      throw RefusedException.conflict(Text.of("restore_noFile", path));
    }
    try (ZipFile zip = new ZipFile(path.toFile(), passphrase.toCharArray())) {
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
      return new BackupFile(path, passphrase, manifest);
    } catch (RefusedException refused) {
      throw refused;
    } catch (IOException | RuntimeException damage) {
      if (damage instanceof ZipException locked
          && locked.getType() == ZipException.Type.WRONG_PASSWORD) {
        throw RefusedException.conflict(Text.of("restore_passphrase"));
      }
      throw RefusedException.conflict(
          Text.of("restore_damaged", String.valueOf(damage.getMessage())));
    }
  }

  static void requireIntact(String passphrase) {
    if (Secrets.isGarbled(passphrase)) {
      throw RefusedException.conflict(Text.of("backup_garbledPassphrase"));
    }
  }

  static RefusedException otherTables(BackupManifest manifest) {
    return RefusedException.conflict(Text.of("restore_otherTables", manifest.schema()));
  }

  static RefusedException newer(BackupManifest manifest) {
    return RefusedException.conflict(Text.of("restore_newer", manifest.software()));
  }

  ZipFile unzip() {
    return new ZipFile(path.toFile(), passphrase.toCharArray());
  }

  BackupManifest manifest() {
    return manifest;
  }

  static InputStream open(ZipFile zip, String name) throws IOException {
    FileHeader entry = zip.getFileHeader(name);
    if (entry == null) {
      throw new IOException(Text.of("restore_missing", name));
    }
    return zip.getInputStream(entry);
  }

  private static BackupManifest manifest(ZipFile zip) throws IOException {
    // Reading to its end checks the entry's own sum.
    byte[] bytes = open(zip, BackupManifest.ENTRY).readNBytes(MAX_MANIFEST_BYTES);
    BackupManifest manifest = StoredJson.read(new String(bytes, UTF_8), BackupManifest.class);
    if (manifest.format() < 1) {
      throw new IOException(Text.of("restore_missing", BackupManifest.ENTRY));
    }
    return manifest;
  }
}
