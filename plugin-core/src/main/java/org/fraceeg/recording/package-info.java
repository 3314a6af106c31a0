/** Channels, events and gaps of a recording whose samples are read in pieces. */
package org.fraceeg.recording;
