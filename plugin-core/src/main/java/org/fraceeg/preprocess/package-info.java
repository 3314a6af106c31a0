/** Filters, resamples and denoises recordings. */
package org.fraceeg.preprocess;
