package io.avirel.platform.web.template;

import static java.util.stream.Collectors.toCollection;

import io.avirel.platform.text.Text;
import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.NamespaceResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;

/** Gives templates {@code t:key}, {@code t:key(argument)} and {@code t:of(computedKey)}. */
@EngineConfiguration
public class TextResolver implements NamespaceResolver {
  @Override
  public String getNamespace() {
    return "t";
  }

  @Override
  public CompletionStage<Object> resolve(EvalContext context) {
    // Every value in our templates is at hand, so joining never waits.
    List<Object> arguments =
        context.getParams().stream()
            .map(context::evaluate)
            .map(stage -> stage.toCompletableFuture().join())
            .collect(toCollection(ArrayList::new));
    String key =
        context.getName().equals("of") ? arguments.remove(0).toString() : context.getName();
    return CompletedStage.of(Text.of(key, arguments.toArray()));
  }
}
