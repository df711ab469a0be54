package io.avirel.platform.web.api;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.avirel.platform.text.Text;
import java.time.LocalDate;
import java.util.Collection;
import java.util.stream.Stream;

/** Words Jackson's failures for the author of the request, without Java's class names. */
public final class JsonFaults {
  private JsonFaults() {}

  public static String describe(JsonProcessingException fault) {
    if (!(fault instanceof JsonMappingException mapping)) {
      return Text.of("json_malformed", fault.getOriginalMessage());
    }
    return path(mapping) + ": " + cause(mapping);
  }

  private static String cause(JsonMappingException fault) {
    if (fault instanceof UnrecognizedPropertyException unknown) {
      return Text.of(
          "json_unknownField",
          unknown.getKnownPropertyIds().stream()
              .map(Object::toString)
              .sorted()
              .collect(joining(", ")));
    }
    Class<?> type =
        fault instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
    if (type == null) {
      return Text.of("json_malformed", fault.getOriginalMessage());
    } else if (type.isEnum()) {
      return Text.of(
          "invalid_oneOf",
          Stream.of(type.getEnumConstants()).map(Object::toString).collect(joining(", ")));
    } else if (type == Integer.class || type == Long.class) {
      return Text.of("invalid_wholeNumber");
    } else if (type == LocalDate.class) {
      return Text.of("invalid_date");
    } else if (type == Double.class || type == double.class) {
      return Text.of("json_number");
    } else if (type == Boolean.class || type == boolean.class) {
      return Text.of("json_boolean");
    } else if (type == String.class) {
      return Text.of("json_text");
    }
    return Text.of(Collection.class.isAssignableFrom(type) ? "json_list" : "json_object");
  }

  private static String path(JsonMappingException fault) {
    String path =
        fault.getPath().stream()
            .map(
                step ->
                    step.getFieldName() == null
                        ? "[" + step.getIndex() + "]"
                        : "." + step.getFieldName())
            .collect(joining());
    return path.isEmpty() ? "body" : path.replaceFirst("^\\.", "");
  }
}
