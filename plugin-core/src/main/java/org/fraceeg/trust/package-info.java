/** Surrogate tests and confidence intervals for the numbers of an estimator. */
package org.fraceeg.trust;
