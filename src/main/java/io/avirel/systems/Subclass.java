package io.avirel.systems;

/** Rahulin's subclasses, named by ψ and φ. */
public enum Subclass {
  PSI_12,
  PSI_22,
  PSI_31,
  PSI_32
}
