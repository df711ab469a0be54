package io.avirel.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the data files that library/index.txt lists. */
final class GenericSystems {
  static final List<GenericSystem> ALL = load();

  private GenericSystems() {}

  static List<GenericVariant> variantsOf(GenericSystem generic) {
    return generic.lanes().stream().map(lanes -> new GenericVariant(generic, lanes)).toList();
  }

  static Optional<GenericVariant> variant(String key) {
    return ALL.stream()
        .flatMap(generic -> variantsOf(generic).stream())
        .filter(variant -> variant.key().equals(key))
        .findFirst();
  }

  private static List<GenericSystem> load() {
    YAMLMapper yaml = new YAMLMapper();
    List<GenericSystem> systems = new ArrayList<>();
    try {
      for (String file : read("index.txt").lines().toList()) {
        systems.add(yaml.readValue(read(file), GenericSystem.class));
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return List.copyOf(systems);
  }

  private static String read(String file) throws IOException {
    try (InputStream bytes =
        requireNonNull(GenericSystems.class.getResourceAsStream("/library/" + file), file)) {
      return new String(bytes.readAllBytes(), UTF_8);
    }
  }
}
