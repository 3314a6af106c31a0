/** The conventional features of EEG, against which fractal ones are compared. */
package org.fraceeg.classic;
