/** Seeded signals whose scaling is known. */
package org.fraceeg.synthetic;
