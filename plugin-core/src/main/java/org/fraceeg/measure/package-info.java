/** Estimators that treat a signal as a mass spread along a line. */
package org.fraceeg.measure;
