package io.avirel.platform.persistence;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has the compiler write a builder for a wide record: {@code FooBuilder.builder()}, or {@code
 * FooBuilder.builder(foo)} for a changed copy. Code that uses it need not change when a field is
 * added.
 */
@RecordBuilder.Template(
    options =
        @RecordBuilder.Options(
            inheritComponentAnnotations = false,
            enableWither = false,
            enableGetters = false,
            addStaticBuilder = false))
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface WithBuilder {}
