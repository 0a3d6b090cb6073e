package org.heatshed.demand;

import org.heatshed.core.text.Labelled;

/** What the planner says of connecting a building or an area. */
public enum ConnectionRule implements Labelled {
  /** The command's own setting decides. */
  UNSTATED,
  REQUIRED,
  /** It is connected if that pays. */
  OPTIONAL,
  FORBIDDEN
}
