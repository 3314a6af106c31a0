/** Runs methods over the channels and epochs of a recording. */
package org.fraceeg.analysis;
