package io.avirel.released;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The JSON that a type is written as: a line for each path, which names no Java class. */
final class JsonShape {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final List<String> lines = new ArrayList<>();

  private JsonShape() {}

  static List<String> of(Map<String, Class<?>> roots) {
    JsonShape shape = new JsonShape();
    roots.forEach((name, type) -> shape.walk(name, JSON.constructType(type), List.of()));
    return shape.lines;
  }

  private void walk(String path, JavaType type, List<JavaType> enclosing) {
    if (type.isEnumType()) {
      Stream.of(type.getRawClass().getEnumConstants())
          .forEach(constant -> lines.add(path + " may be " + JSON.valueToTree(constant)));
    } else if (type.isMapLikeType()) {
      walk(path + ".<key>", type.getKeyType(), enclosing);
      walk(path + ".*", type.getContentType(), enclosing);
    } else if (type.isContainerType()) {
      walk(path + "[]", type.getContentType(), enclosing);
    } else if (enclosing.contains(type)) {
      lines.add(path + " nests");
    } else if (type.isRecordType()) {
      List<JavaType> within = Stream.concat(enclosing.stream(), Stream.of(type)).toList();
      for (BeanPropertyDefinition field :
          JSON.getSerializationConfig().introspect(type).findProperties()) {
        walk(path + "." + field.getName(), field.getPrimaryType(), within);
      }
    } else {
      lines.add(path + " is " + plainName(type));
    }
  }

  private static String plainName(JavaType type) {
    String name = type.getRawClass().getSimpleName().toLowerCase(Locale.ROOT);
    return name.equals("int") ? "integer" : name;
  }
}
