package io.avirel.platform.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Which Avirel this is. */
public final class Build {
  /** Such as "0.1.0+1a2b3c4", with "-modified" if the sources differed from that commit. */
  public static final String VERSION = read();

  private Build() {}

  private static String read() {
    Properties build = new Properties();
    try (InputStream file = Build.class.getResourceAsStream("/build.properties")) {
      build.load(requireNonNull(file));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    String commit = build.getProperty("commit");
    // Outside a Git checkout the placeholder stays.
    return build.getProperty("version") + (commit.startsWith("$") ? "" : "+" + commit);
  }
}
