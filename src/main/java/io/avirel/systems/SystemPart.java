package io.avirel.systems;

/** A record that belongs to one system, whose results depend on it. */
public interface SystemPart {
  Long systemId();
}
