package io.avirel.platform.web;

/** The names that routes are opened to. An admin holds {@link #ENGINEER} as well. */
public final class Roles {
  public static final String ENGINEER = "ENGINEER";
  public static final String MANAGER = "MANAGER";
  public static final String ADMIN = "ADMIN";

  private Roles() {}
}
