package io.avirel.platform.web.form;

import io.avirel.platform.text.Text;
import io.avirel.platform.text.TypedNumber;
import io.avirel.platform.validation.InputValidator;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a form into the same record that the API takes as JSON. */
@Singleton
public class FormBinder {
  /** The names of the fields that hold hours, which may also be typed as 231:30. */
  private static final Pattern IN_HOURS = Pattern.compile("(?i)hours(PerYear)?$|mtbf$");

  @Inject InputValidator validator;

  /** The form as a valid record, or a refusal that holds every field's error at once. */
  public <T extends Record> T bind(Form form, Class<T> type) {
    Binding binding = new Binding(form);
    T value = binding.record("", type);
    Map<String, String> errors = validator.causes(value);
    errors.putAll(binding.errors);
    if (!errors.isEmpty()) {
      throw RefusedException.invalid(errors);
    }
    return value;
  }

  private static final class Binding {
    private final Form form;
    private final Map<String, String> errors = new HashMap<>();

    Binding(Form form) {
      this.form = form;
    }

    <T> T record(String prefix, Class<T> type) {
      return RecordReflection.build(
          type, part -> value(prefix + part.getName(), part.getGenericType()));
    }

    private @Nullable Object value(String name, Type type) {
      if (type instanceof ParameterizedType list) {
        return list(name, (Class<?>) list.getActualTypeArguments()[0]);
      }
      Class<?> plain = (Class<?>) type;
      return plain.isRecord() ? record(name + ".", plain) : scalar(name, form.value(name), plain);
    }

    private List<?> list(String name, Class<?> item) {
      if (!item.isRecord()) {
        return form.values(name).stream()
            .map(text -> scalar(name, text, item))
            .filter(Objects::nonNull)
            .toList();
      }
      form.dropBlankRows(name);
      return form.rows(name, 0, Integer.MAX_VALUE).stream()
          .map(row -> record(row + ".", item))
          .toList();
    }

    private @Nullable Object scalar(String name, String text, Class<?> type) {
      if (type == boolean.class || type == Boolean.class) {
        return text.equals("true");
      }
      if (text.isEmpty()) {
        return null;
      }
      try {
        return convert(name, text, type);
      } catch (NumberFormatException notANumber) {
        errors.put(name, String.valueOf(notANumber.getMessage()));
      } catch (ArithmeticException notWhole) {
        errors.put(name, Text.of("invalid_wholeNumber"));
      } catch (DateTimeParseException notADate) {
        errors.put(name, Text.of("invalid_date"));
      }
      return null;
    }

    private @Nullable Object convert(String name, String text, Class<?> type) {
      if (type == Double.class && IN_HOURS.matcher(name).find() && text.contains(":")) {
        return TypedNumber.clockHours(text)
            .orElseThrow(() -> new NumberFormatException(Text.of("invalid_number")));
      } else if (type == Double.class) {
        return RateUnit.named(form.value(name + RateUnit.FIELD_SUFFIX))
            .toPerHour(TypedNumber.parse(text));
      } else if (type == Integer.class) {
        return TypedNumber.parse(text).intValueExact();
      } else if (type == Long.class) {
        return TypedNumber.parse(text).longValueExact();
      } else if (type == LocalDate.class) {
        return LocalDate.parse(text);
      } else if (type.isEnum()) {
        return Stream.of(type.getEnumConstants())
            .filter(constant -> constant.toString().equals(text))
            .findFirst()
            .orElse(null);
      }
      return text;
    }
  }
}
