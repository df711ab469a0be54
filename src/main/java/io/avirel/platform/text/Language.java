package io.avirel.platform.text;

import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The languages of the interface, and which of them the work in hand is for. */
public enum Language {
  ENGLISH("en"),
  UKRAINIAN("uk");

  private static final String KEY = Language.class.getName();
  private static final ThreadLocal<@Nullable Language> CHOSEN = new ThreadLocal<>();

  private final String tag;

  Language(String tag) {
    this.tag = tag;
  }

  public static Optional<Language> tagged(@Nullable String tag) {
    return Stream.of(values()).filter(language -> language.tag.equalsIgnoreCase(tag)).findFirst();
  }

  /** That of {@link #during}, else of the request, else English. */
  public static Language current() {
    Language chosen = CHOSEN.get();
    if (chosen != null) {
      return chosen;
    }
    return VertxContext.isOnDuplicatedContext() ? ContextLocals.get(KEY, ENGLISH) : ENGLISH;
  }

  /** Holds for the rest of this request, on whichever thread. */
  public void useForRequest() {
    ContextLocals.put(KEY, this);
  }

  /** For work outside a request, or for another reader than the one who asked. */
  public <T> T during(Supplier<T> work) {
    Language before = CHOSEN.get();
    CHOSEN.set(this);
    try {
      return work.get();
    } finally {
      CHOSEN.set(before);
    }
  }

  public void run(Runnable work) {
    during(
        () -> {
          work.run();
          return true;
        });
  }

  public String tag() {
    return tag;
  }

  public Locale locale() {
    return Locale.forLanguageTag(tag);
  }

  /** Its name in itself, which a reader of no other language can find. */
  public String ownName() {
    return during(() -> Text.of("language_name"));
  }

  public boolean writesDecimalComma() {
    return this == UKRAINIAN;
  }
}
