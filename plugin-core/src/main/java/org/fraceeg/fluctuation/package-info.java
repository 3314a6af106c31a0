/** Estimators that measure how the fluctuation around a local trend grows with scale. */
package org.fraceeg.fluctuation;
