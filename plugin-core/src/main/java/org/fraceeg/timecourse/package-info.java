/** A feature through a recording: its episodes of change, and its mean about events. */
package org.fraceeg.timecourse;
