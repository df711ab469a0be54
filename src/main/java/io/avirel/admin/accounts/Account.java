package io.avirel.admin.accounts;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** A person who logs in. Accounts are disabled, never deleted, so the history keeps its names. */
@Embeddable
public record Account(
    @NotNull @Pattern(regexp = "[a-zA-Z0-9._@-]{1,100}", message = "invalid_username")
        String username,
    @NotBlank @Size(max = 100) String displayName,
    @Nullable @Email @Size(max = 200) String email,
    @NotNull @Enumerated(EnumType.STRING) Role role,
    boolean disabled) {}
