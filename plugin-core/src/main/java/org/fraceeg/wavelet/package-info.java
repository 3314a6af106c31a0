/** Estimators that measure scaling on a wavelet transform. */
package org.fraceeg.wavelet;
