package io.avirel.admin.accounts;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An API token as its owner sees it after its secret has been shown. */
public record ApiToken(long id, String name, Instant createdAt, @Nullable Instant revokedAt) {
  /** What a new token is for. */
  public record TokenRequest(@NotBlank @Size(max = 100) String name) {}

  /** A new token with its secret, which is not kept. */
  public record Issued(long id, String name, String token) {}
}
