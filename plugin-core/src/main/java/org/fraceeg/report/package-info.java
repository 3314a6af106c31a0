/** Writes findings as a page. */
package org.fraceeg.report;
