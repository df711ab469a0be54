package io.avirel.platform.web.template;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.TemplateException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeResolverTest {
  private static String render(EngineBuilder builder, String template) {
    Engine engine = builder.addDefaults().addValueResolver(new ReflectionValueResolver()).build();
    engine.putTemplate("frame", engine.parse("[{#insert /}]"));
    try {
      return engine
          .parse(template)
          .data("name", "outer")
          .data("nothing", null)
          .data("length", "a variable")
          .data("rows", List.of("a", "b"))
          .render();
    } catch (TemplateException notFound) {
      return "not found";
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {#for row in rows}{row}{row_count}{name}{/for}                    | a1outerb2outer
          {#let name='inner'}{#for row in rows}{name}{/for}{/let}{name}     | innerinnerouter
          {#let name=nothing}{#for row in rows}{name ?: '-'}{/for}{/let}    | --
          {#include frame}{#for row in rows}{name}{/for}{/include}          | [outerouter]
          {#with name}{#let one=1}{length}{/let}{/with}                     | 5
          {#for row in rows}{absent ?: '-'}{/for}                           | --
          {#for row in rows}{absent}{/for}                                  | not found
          {#include frame}{nothing.name}{/include}                          | not found
          """)
  void aNameMeansWhatItMeansToQuteAlone(String template, String expected) {
    assertThat(render(Engine.builder(), template)).isEqualTo(expected);
    assertThat(render(Engine.builder().addValueResolver(new ScopeResolver()), template))
        .isEqualTo(expected);
  }
}
