/** Trains, stores and applies classifiers. */
package org.fraceeg.classifier;
