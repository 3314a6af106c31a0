/** The recordings that an analysis, a study or a prediction works on. */
package org.fraceeg.dataset;
