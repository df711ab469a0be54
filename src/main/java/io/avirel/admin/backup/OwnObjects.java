package io.avirel.admin.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;

/**
 * What our migrations create. Whatever else is in the schema is neither backed up nor dropped. A
 * function's name comes with its parameters.
 */
record OwnObjects(Map<String, Set<String>> namesByKind) {
  /** In the order in which they can be dropped. */
  static final List<String> KINDS = List.of("view", "table", "function", "domain");

  private static final Pattern CREATION =
      Pattern.compile("(?m)^create (" + String.join("|", KINDS) + ") (\\w+(?:\\([^)]*\\))?)");

  static OwnObjects upTo(Flyway flyway, MigrationVersion last) {
    return new OwnObjects(
        Stream.of(flyway.info().all())
            .filter(
                step ->
                    step.getVersion() != null
                        && step.getVersion().compareTo(last) <= 0
                        && step.getScript().endsWith(".sql"))
            .flatMap(step -> CREATION.matcher(textOf(step.getScript())).results())
            .collect(
                groupingBy(
                    found -> found.group(1),
                    Collectors.mapping(found -> found.group(2), toSet()))));
  }

  Set<String> named(String kind) {
    return namesByKind.getOrDefault(kind, Set.of());
  }

  Set<String> tables() {
    return named("table");
  }

  private static String textOf(String script) {
    String resource = "db/migration/" + script.substring(script.lastIndexOf('/') + 1);
    try (InputStream text =
        Thread.currentThread().getContextClassLoader().getResourceAsStream(resource)) {
      // A later release has migrated this database; its objects are not ours.
      return text == null ? "" : new String(text.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
