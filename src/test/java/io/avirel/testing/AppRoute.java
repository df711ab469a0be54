package io.avirel.testing;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;

/** A route of the product, found by reflection. Its path has {@code {name}} for each parameter. */
public record AppRoute(String verb, String path, Method method) {
  public static List<AppRoute> all() {
    List<AppRoute> routes = new ArrayList<>();
    for (var found : ProductClasses.ALL) {
      if (found.isAnnotatedWith(Path.class)) {
        Class<?> resource = found.reflect();
        Stream.of(resource.getMethods())
            .filter(method -> !method.isBridge())
            .forEach(method -> of(resource, method).ifPresent(routes::add));
      }
    }
    assertThat(routes).hasSizeGreaterThan(100);
    return routes;
  }

  private static Optional<AppRoute> of(Class<?> resource, Method method) {
    Path own = method.getAnnotation(Path.class);
    String path =
        (resource.getAnnotation(Path.class).value() + (own == null ? "" : "/" + own.value()))
            .replace("//", "/")
            .replaceAll("\\{(\\w+):[^}]*}", "{$1}");
    return Stream.of(method.getAnnotations())
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .findFirst()
        .map(verb -> new AppRoute(verb.value(), path, method));
  }

  /** Whether its verb and path, as in {@code GET /fleets/{id}}, match the regular expression. */
  public boolean is(String pattern) {
    return toString().matches(pattern);
  }

  /** The names of its query parameters, those in bean parameters included. */
  public List<String> queryParameters() {
    List<String> names = new ArrayList<>();
    for (var parameter : method.getParameters()) {
      queryName(parameter, parameter.getName()).ifPresent(names::add);
      if (parameter.isAnnotationPresent(BeanParam.class)) {
        for (var field : parameter.getType().getDeclaredFields()) {
          queryName(field, field.getName()).ifPresent(names::add);
        }
      }
    }
    return names;
  }

  private static Optional<String> queryName(AnnotatedElement element, String ownName) {
    return Optional.ofNullable(element.getAnnotation(RestQuery.class))
        .map(query -> query.value().isEmpty() ? ownName : query.value());
  }

  @Override
  public String toString() {
    return verb + " " + path;
  }
}
