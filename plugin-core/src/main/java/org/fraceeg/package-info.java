/**
 * What every part of FracEEG shares: results, warnings and errors.
 *
 * <p>Public types are promised to keep working in later releases, except those in a package with
 * {@code host}, {@code foundation}, {@code spi} or {@code internal} in its name. Interfaces are
 * there to be called, and may gain methods.
 */
package org.fraceeg;
