package io.avirel.systems;

/** ψ, what a system's failure leads to. */
public enum Consequence {
  /** ψ = 1: it fails a safety-relevant function while in use. */
  IN_USE,
  /** ψ = 2: it stands by, and fails when called on. */
  STANDBY,
  /** ψ = 3: it can be deferred, and its failure costs downtime. */
  DEFERRABLE
}
