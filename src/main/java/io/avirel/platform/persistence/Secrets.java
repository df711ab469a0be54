package io.avirel.platform.persistence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;

/** Unguessable strings, and the digests that are stored in their place. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  /** 192 random bits in characters that are safe in URLs and cookies. */
  public static String generate() {
    byte[] bytes = new byte[24];
    RANDOM.nextBytes(bytes);
    return Base64.getUrlEncoder().encodeToString(bytes);
  }

  /** SHA-256: enough for random secrets, not for passwords that people choose. */
  public static String digest(String secret) {
    return HexFormat.of().formatHex(sha256().digest(secret.getBytes(UTF_8)));
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Outside a UTF-8 locale, Java reads all other letters of a variable as one and the same. */
  public static boolean isGarbled(String secret) {
    return secret.indexOf('\uFFFD') >= 0;
  }
}
