package org.fraceeg.imagej.internal;

/** One menu entry. Its dialog only gathers the options that a macro would give. */
interface MenuEntry {
  /** Shows the dialog's pages. False if the user cancels. */
  boolean ask(Form form);

  void run(Given given);
}
