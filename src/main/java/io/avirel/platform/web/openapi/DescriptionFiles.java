package io.avirel.platform.web.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** The properties files that describe the API, one for each feature. */
final class DescriptionFiles {
  private static final List<String> FEATURES =
      List.of(
          "platform",
          "admin",
          "fleet",
          "systems",
          "surveys",
          "fielddata",
          "assessment",
          "programme",
          "library",
          "analyses",
          "planning",
          "trees",
          "reports",
          "calculator");

  private DescriptionFiles() {}

  /** The lines of all the files, by key. */
  static Map<String, String> read() {
    Map<String, String> lines = new HashMap<>();
    for (String feature : FEATURES) {
      Properties file = load("/openapi/" + feature + ".properties");
      for (String key : file.stringPropertyNames()) {
        if (lines.put(key, file.getProperty(key)) != null) {
          throw new IllegalStateException("Two files describe " + key);
        }
      }
    }
    return Map.copyOf(lines);
  }

  static Properties load(String resource) {
    try (Reader reader =
        new InputStreamReader(
            requireNonNull(DescriptionFiles.class.getResourceAsStream(resource), resource),
            UTF_8)) {
      Properties file = new Properties();
      file.load(reader);
      return file;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
