/** Exponents from the power spectrum. */
package org.fraceeg.spectral;
