/** A whole study in one call. */
package org.fraceeg.study;
