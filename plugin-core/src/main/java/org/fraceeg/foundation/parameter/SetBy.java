package org.fraceeg.foundation.parameter;

/** Where the value of a setting came from. */
public enum SetBy {
  /** The parameter's own default, or one that follows from other settings. */
  DEFAULT,
  /** The preset. */
  PRESET,
  /** The command, such as study, which has defaults of its own. */
  COMMAND,
  /** The design, which may say something of a single recording. */
  DESIGN,
  /** The user, directly or through a settings.json. */
  USER
}
