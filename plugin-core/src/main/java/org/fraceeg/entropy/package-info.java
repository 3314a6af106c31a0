/** How irregular a signal is: the measures that are reported beside a fractal one. */
package org.fraceeg.entropy;
