package io.avirel.admin.login;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Optional;

/** How to reach the OpenID Connect provider, and how its claims become roles. */
@ConfigMapping(prefix = "avirel.oidc")
public interface SsoSettings {
  /** Setting it turns single sign-on on. */
  Optional<String> issuer();

  @WithDefault("avirel")
  String clientId();

  Optional<String> clientSecret();

  @WithDefault("openid profile email")
  String scopes();

  /** A claim's name, or a path with dots into a nested one. */
  @WithDefault("roles")
  String roleClaim();

  @WithDefault("avirel-admin")
  List<String> admins();

  @WithDefault("avirel-manager")
  List<String> managers();

  @WithDefault("avirel-engineer")
  List<String> engineers();

  /** The value of the role claim, which may be a missing node. */
  default JsonNode rolesIn(JsonNode claims) {
    return claims.has(roleClaim())
        ? claims.get(roleClaim())
        : claims.at("/" + roleClaim().replace('.', '/'));
  }
}
