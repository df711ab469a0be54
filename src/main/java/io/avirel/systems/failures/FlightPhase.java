package io.avirel.systems.failures;

/** The phases for which effects are recorded. */
public enum FlightPhase {
  TAXI,
  TAKE_OFF,
  CLIMB,
  CRUISE,
  DESCENT,
  APPROACH,
  LANDING
}
