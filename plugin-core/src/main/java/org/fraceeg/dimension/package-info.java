/** Estimators of the fractal dimension of a signal's graph. */
package org.fraceeg.dimension;
