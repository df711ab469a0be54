package io.avirel.systems;

/** The efficiency indicators: cost, reliability, availability, readiness and utilisation. */
public enum Indicator {
  PSEZ,
  RE,
  KG,
  KOG,
  KTV
}
