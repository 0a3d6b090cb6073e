package org.heatshed.demand;

/** What an individual heating system runs on. */
public enum Fuel {
  GAS,
  OIL,
  LPG,
  WOOD,
  PELLETS,
  HEAT_PUMP
}
