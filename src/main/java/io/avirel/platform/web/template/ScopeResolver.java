package io.avirel.platform.web.template;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Mapper;
import io.quarkus.qute.ResolutionContext;
import io.quarkus.qute.Results;
import io.quarkus.qute.ValueResolver;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Finds a template's variable in the scopes around it. Qute finds the same value by itself, but
 * tries each of its several hundred resolvers on every scope on the way.
 */
@EngineConfiguration
public class ScopeResolver implements ValueResolver {
  private static final int BEFORE_QUTES_OWN = 100;

  @Override
  public int getPriority() {
    return BEFORE_QUTES_OWN;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Only an expression's first name has its scope as base.
  public boolean appliesTo(EvalContext context) {
    return context.getBase() instanceof Mapper base
        && base == context.resolutionContext().getData()
        && context.getParams().isEmpty();
  }

  @Override
  public CompletionStage<Object> resolve(EvalContext context) {
    String name = context.getName();
    for (ResolutionContext scope = context.resolutionContext();
        scope != null && isPlainScope(scope.getData());
        scope = scope.getParent()) {
      if (scope.getData() instanceof Mapper variables && variables.appliesTo(name)) {
        CompletionStage<Object> value = variables.getAsync(name);
        if (!(value instanceof CompletedStage<Object> ready && Results.isNotFound(ready.get()))) {
          return value;
        }
      }
    }
    return Results.notFound(context);
  }

  /** An include's scope may hold nothing. Only Qute's own resolvers know an object's members. */
  private static boolean isPlainScope(@Nullable Object data) {
    return data == null || data instanceof Mapper;
  }
}
