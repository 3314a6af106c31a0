/** Compares states and correlates features in a table. */
package org.fraceeg.statistics;
