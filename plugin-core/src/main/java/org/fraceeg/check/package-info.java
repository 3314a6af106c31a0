/** Says whether a signal's numbers can be trusted. */
package org.fraceeg.check;
