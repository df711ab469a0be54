package io.avirel.admin.login;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.Links;
import io.quarkus.logging.Log;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The organisation's OpenID Connect provider, by the code flow with PKCE. State, nonce and verifier
 * all derive from one secret in the browser's cookie, so any copy of the app can finish a login.
 */
@Singleton
class OidcProvider {
  static final String RETURN_PATH = "login/sso/done";

  private static final int TIMEOUT_MILLIS = 10_000;
  private static final int MAX_KEY_BYTES = 1 << 20;
  private static final Duration METADATA_LIFE = Duration.ofMinutes(10);

  private record Discovered(
      OIDCProviderMetadata metadata, IDTokenValidator validator, Instant until) {}

  @Inject SsoSettings settings;
  @Inject Links links;
  @Inject Clock clock;

  private volatile @Nullable Discovered discovered;

  boolean enabled() {
    return settings.issuer().isPresent();
  }

  URI loginAddress(String secret) {
    try {
      return new AuthenticationRequest.Builder(
              ResponseType.CODE, Scope.parse(settings.scopes()), client(), returnAddress())
          .endpointURI(discover().metadata().getAuthorizationEndpointURI())
          .state(new State(derived("state", secret)))
          .nonce(new Nonce(derived("nonce", secret)))
          .codeChallenge(new CodeVerifier(derived("verifier", secret)), CodeChallengeMethod.S256)
          .build()
          .toURI();
    } catch (GeneralException | IOException failure) {
      throw failed(String.valueOf(failure.getMessage()));
    }
  }

  /** The claims of the person who came back, once their ID token has been checked. */
  JsonNode claims(String secret, String state, String code) {
    if (secret.isEmpty() || code.isBlank() || !derived("state", secret).equals(state)) {
      throw RefusedException.invalid(RefusedException.WHOLE_RECORD, Text.of("sso_interrupted"));
    }
    try {
      Discovered provider = discover();
      HTTPRequest request =
          new TokenRequest.Builder(
                  provider.metadata().getTokenEndpointURI(),
                  new ClientSecretBasic(client(), new Secret(settings.clientSecret().orElse(""))),
                  new AuthorizationCodeGrant(
                      new AuthorizationCode(code),
                      returnAddress(),
                      new CodeVerifier(derived("verifier", secret))))
              .build()
              .toHTTPRequest();
      request.setConnectTimeout(TIMEOUT_MILLIS);
      request.setReadTimeout(TIMEOUT_MILLIS);
      TokenResponse response = OIDCTokenResponseParser.parse(request.send());
      if (!(response instanceof OIDCTokenResponse tokens)
          || tokens.getOIDCTokens().getIDToken() == null) {
        throw failed(
            response.indicatesSuccess()
                ? "no ID token"
                : "error " + response.toErrorResponse().getErrorObject().getCode());
      }
      return StoredJson.read(
          provider
              .validator()
              .validate(tokens.getOIDCTokens().getIDToken(), new Nonce(derived("nonce", secret)))
              .toJSONString(),
          JsonNode.class);
    } catch (GeneralException | IOException | BadJOSEException | JOSEException failure) {
      throw failed(String.valueOf(failure.getMessage()));
    }
  }

  private Discovered discover() throws GeneralException, IOException {
    Discovered known = discovered;
    if (known == null || known.until().isBefore(clock.instant())) {
      Issuer issuer = new Issuer(settings.issuer().orElseThrow(RefusedException::notFound));
      OIDCProviderMetadata metadata =
          OIDCProviderMetadata.resolve(issuer, TIMEOUT_MILLIS, TIMEOUT_MILLIS);
      var keys =
          JWKSourceBuilder.<SecurityContext>create(
                  metadata.getJWKSetURI().toURL(),
                  new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MAX_KEY_BYTES))
              .refreshAheadCache(false)
              .build();
      known =
          new Discovered(
              metadata,
              new IDTokenValidator(
                  issuer,
                  client(),
                  new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, keys),
                  null),
              clock.instant().plus(METADATA_LIFE));
      discovered = known;
    }
    return known;
  }

  private ClientID client() {
    return new ClientID(settings.clientId());
  }

  private URI returnAddress() {
    return URI.create(links.absolute("/" + RETURN_PATH));
  }

  private static String derived(String purpose, String secret) {
    return Secrets.digest(purpose + " " + secret);
  }

  private static RefusedException failed(String cause) {
    Log.warnf("Single sign-on failed: %s", cause);
    return RefusedException.invalid(RefusedException.WHOLE_RECORD, Text.of("sso_failed"));
  }
}
