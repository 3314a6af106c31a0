/** The choices that the typed setters of analyses, studies and classifiers take. */
package org.fraceeg.option;
