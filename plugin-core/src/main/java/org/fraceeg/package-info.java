/**
 * What every part of FracEEG shares: results, warnings and errors.
 *
 * <p>Public types are promised to keep working in later releases, except those in {@code
 * org.fraceeg.host} and in a package with {@code internal} in its name. Interfaces are there to be
 * called, and may gain methods.
 */
package org.fraceeg;
