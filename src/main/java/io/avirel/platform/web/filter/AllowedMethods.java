package io.avirel.platform.web.filter;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The methods that an address takes, which the framework leaves out of its 405. */
@Singleton
class AllowedMethods {
  private static final Pattern PARAMETER = Pattern.compile("\\{\\w+(?::\\s*([^}]+))?}");

  private record Offered(String method, Pattern path) {}

  private final List<Offered> routes = new ArrayList<>();

  AllowedMethods(BeanManager beans) {
    for (Bean<?> bean : beans.getBeans(Object.class)) {
      Path root = bean.getBeanClass().getAnnotation(Path.class);
      if (root != null) {
        Stream.of(bean.getBeanClass().getMethods()).forEach(method -> add(root, method));
      }
    }
  }

  /** As the Allow header lists them. */
  String at(String path) {
    Set<String> methods =
        routes.stream()
            .filter(route -> route.path().matcher(path).matches())
            .map(Offered::method)
            .collect(Collectors.toCollection(TreeSet::new));
    if (methods.contains(HttpMethod.GET)) {
      methods.add(HttpMethod.HEAD);
    }
    methods.add(HttpMethod.OPTIONS);
    return String.join(", ", methods);
  }

  private void add(Path root, Method method) {
    Path own = method.getAnnotation(Path.class);
    String template = (root.value() + (own == null ? "" : "/" + own.value())).replace("//", "/");
    String pattern =
        PARAMETER
            .matcher(template)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        "(" + requireNonNullElse(found.group(1), "[^/]+") + ")"));
    for (Annotation annotation : method.getAnnotations()) {
      HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
      if (verb != null) {
        routes.add(new Offered(verb.value(), Pattern.compile(pattern + "/?")));
      }
    }
  }
}
