package io.avirel.platform.validation;

import io.avirel.platform.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checks a value against its declared constraints, and words what is wrong with it. */
@Singleton
public class InputValidator {
  @Inject Validator validator;

  public <T> T check(@Nullable T value) {
    if (value == null) {
      throw RefusedException.of(
          RefusedException.Reason.MALFORMED,
          RefusedException.WHOLE_RECORD,
          Text.of("invalid_noBody"));
    }
    Map<String, String> causes = causes(value);
    if (!causes.isEmpty()) {
      throw RefusedException.invalid(causes);
    }
    return value;
  }

  public Map<String, String> causes(Object value) {
    Map<String, String> causes = new TreeMap<>();
    for (ConstraintViolation<Object> violation : validator.validate(value)) {
      String field = violation.getPropertyPath().toString().replace(".<list element>", "");
      causes.putIfAbsent(field, cause(violation.getConstraintDescriptor().getAnnotation()));
    }
    return causes;
  }

  private static String cause(Annotation constraint) {
    if (constraint instanceof Size size) {
      return Text.of("invalid_tooLong", size.max());
    } else if (constraint instanceof Min min) {
      return Text.of("invalid_atLeast", min.value());
    } else if (constraint instanceof Max max) {
      return Text.of("invalid_atMost", max.value());
    } else if (constraint instanceof DecimalMin min) {
      return Text.of(
          min.inclusive() ? "invalid_atLeast" : "invalid_above", new BigDecimal(min.value()));
    } else if (constraint instanceof DecimalMax max) {
      return Text.of(
          max.inclusive() ? "invalid_atMost" : "invalid_below", new BigDecimal(max.value()));
    } else if (constraint instanceof Pattern pattern) {
      return Text.of(pattern.message());
    }
    return Text.of(constraint instanceof Email ? "invalid_email" : "invalid_required");
  }
}
