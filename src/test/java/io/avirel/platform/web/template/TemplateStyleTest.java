package io.avirel.platform.web.template;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.Expression;
import io.quarkus.qute.UserTagSectionHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Keeps templates readable, and checked by the build. Qute checks a page against its Java method,
 * but a tag or an included template only as far as it declares its parameters.
 */
class TemplateStyleTest {
  private static final int LONGEST_LINE = 120;
  private static final Path TEMPLATES = Path.of("frontend/templates");
  private static final Path TAGS = TEMPLATES.resolve("tags");
  private static final Pattern INCLUDE = Pattern.compile("\\{#include ([\\w/]+)");

  private final Engine engine;

  TemplateStyleTest() throws IOException {
    EngineBuilder builder = Engine.builder().addDefaults();
    for (Path tag : files(TAGS)) {
      String name = tag.getFileName().toString().replace(".html", "");
      builder.addSectionHelper(new UserTagSectionHelper.Factory(name, name));
    }
    engine = builder.build();
  }

  @Test
  void noLineIsTooLong() throws IOException {
    for (Path file : files(TEMPLATES)) {
      assertThat(Files.readAllLines(file))
          .filteredOn(line -> line.length() > LONGEST_LINE)
          .as(file.toString())
          .isEmpty();
    }
  }

  @Test
  void everyTagOpensWithAComment() throws IOException {
    for (Path tag : files(TAGS)) {
      assertThat(Files.readString(tag)).as(tag.toString()).startsWith("{! ");
    }
  }

  @Test
  void everyTagDeclaresWhatItReads() throws IOException {
    for (Path tag : files(TAGS)) {
      assertThat(undeclared(Files.readString(tag))).as(tag.toString()).isEmpty();
    }
  }

  @Test
  void everyIncludedTemplateDeclaresWhatItReads() throws IOException {
    for (Path file : files(TEMPLATES)) {
      for (var include : INCLUDE.matcher(Files.readString(file)).results().toList()) {
        Path included = TEMPLATES.resolve(include.group(1) + ".html");
        assertThat(undeclared(Files.readString(included))).as(included.toString()).isEmpty();
      }
    }
  }

  @Test
  void undeclaredNamesAreFoundInSectionsAndArguments() {
    String template = "{@java.lang.String it}{#if shown}{t:hours(n:general(hours))}{/if}{it}";
    assertThat(undeclared(template)).containsExactlyInAnyOrder("shown", "hours");
  }

  private List<String> undeclared(String template) {
    return engine.parse(template).getExpressions().stream()
        .flatMap(TemplateStyleTest::withArguments)
        .filter(read -> !read.isLiteral() && !read.hasNamespace() && !read.hasTypeInfo())
        .map(read -> read.getParts().get(0).getName())
        .filter(name -> !name.equals("nested-content"))
        .distinct()
        .toList();
  }

  private static Stream<Expression> withArguments(Expression expression) {
    return Stream.concat(
        Stream.of(expression),
        expression.getParts().stream()
            .filter(Expression.Part::isVirtualMethod)
            .flatMap(part -> part.asVirtualMethod().getParameters().stream())
            .flatMap(TemplateStyleTest::withArguments));
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
