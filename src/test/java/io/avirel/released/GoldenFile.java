package io.avirel.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a release has promised, as sorted lines in src/test/resources/released. Later code may add
 * to it but take nothing away. Running with {@code -Dreleased.pin} adds today's lines, for a
 * release.
 */
record GoldenFile(String name) {
  private static final Path FOLDER = Path.of("src/test/resources/released");

  static boolean isPinning() {
    return System.getProperty("released.pin") != null;
  }

  List<String> lines() throws IOException {
    return Files.readAllLines(FOLDER.resolve(name));
  }

  void pin(Collection<String> today) throws IOException {
    Set<String> pinned = new TreeSet<>(today);
    if (Files.exists(FOLDER.resolve(name))) {
      pinned.addAll(lines());
    }
    Files.write(FOLDER.resolve(name), pinned);
  }

  void assertKeptBy(Collection<String> today) throws IOException {
    if (isPinning()) {
      pin(today);
    }
    Set<String> kept = Set.copyOf(today);
    assertThat(lines()).as(name).isNotEmpty();
    assertThat(lines().stream().filter(line -> !kept.contains(line)))
        .as("Released in %s, but now missing or changed", name)
        .isEmpty();
  }
}
