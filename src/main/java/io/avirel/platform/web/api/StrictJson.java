package io.avirel.platform.web.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.function.Function;

/** Refuses JSON that might be misread: a misspelt field must not quietly take its default. */
@Singleton
class StrictJson implements ObjectMapperCustomizer {
  private static final int MAX_NESTING = 120;

  @Override
  public void customize(ObjectMapper mapper) {
    mapper
        .enable(
            DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
            DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
            DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
        .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
        .addHandler(new IgnoreEchoedIdentity())
        .registerModule(
            new SimpleModule()
                .addDeserializer(String.class, new StorableText())
                .addDeserializer(Integer.class, new WholeNumber<>(BigDecimal::intValueExact))
                .addDeserializer(Long.class, new WholeNumber<>(BigDecimal::longValueExact)));
    mapper
        .getFactory()
        .setStreamReadConstraints(
            StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build());
  }

  /** Lets a client send back the record that it read. */
  private static final class IgnoreEchoedIdentity extends DeserializationProblemHandler {
    @Override
    public boolean handleUnknownProperty(
        DeserializationContext context,
        JsonParser parser,
        JsonDeserializer<?> deserializer,
        Object target,
        String name) {
      return (name.equals("id") || name.equals("version")) && parser.currentToken().isScalarValue();
    }
  }

  /** PostgreSQL cannot hold the NUL character. */
  private static final class StorableText extends JsonDeserializer<String> {
    @Override
    public String deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      String text = StringDeserializer.instance.deserialize(parser, context);
      return text.indexOf('\0') < 0 ? text : context.reportInputMismatch(String.class, "NUL");
    }
  }

  /** Takes 2 and 2.0, but does not cut 2.5 down to 2 as Jackson would. */
  private static final class WholeNumber<T> extends JsonDeserializer<T> {
    private final Function<BigDecimal, T> exact;

    WholeNumber(Function<BigDecimal, T> exact) {
      this.exact = exact;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      try {
        if (parser.currentToken().isNumeric()) {
          return exact.apply(parser.getDecimalValue());
        }
      } catch (ArithmeticException notWhole) {
        return context.reportInputMismatch(Integer.class, "not whole");
      }
      return context.reportInputMismatch(Integer.class, "not a number");
    }
  }
}
