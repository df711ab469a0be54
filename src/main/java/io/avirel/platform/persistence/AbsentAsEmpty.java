package io.avirel.platform.persistence;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/**
 * Reads a record's list or map as empty where the JSON lacks it, unless it is declared nullable. So
 * JSON that was stored before such a field was added still opens.
 */
final class AbsentAsEmpty extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1;

  @Override
  public JsonSetter.Value findSetterInfo(Annotated member) {
    if (member instanceof AnnotatedParameter parameter
        && parameter.getDeclaringClass().isRecord()
        && parameter.getType().isContainerType()) {
      RecordComponent component =
          parameter.getDeclaringClass().getRecordComponents()[parameter.getIndex()];
      if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        return JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY);
      }
    }
    return JsonSetter.Value.empty();
  }
}
