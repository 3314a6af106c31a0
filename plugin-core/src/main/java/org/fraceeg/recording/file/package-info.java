/** Opens recordings in any format that FracEEG reads. */
package org.fraceeg.recording.file;
