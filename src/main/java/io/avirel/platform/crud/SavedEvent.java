package io.avirel.platform.crud;

import org.jspecify.annotations.Nullable;

/**
 * Fired inside the transaction once something is stored. An observer may still refuse it.
 *
 * @param before what it replaced; null if it is new
 */
public record SavedEvent(long id, Object data, @Nullable Object before) {}
