package org.fraceeg.method.internal;

import org.fraceeg.Estimate;
import org.fraceeg.numerics.internal.Series;

/** A method's computation, planned for one extent. It keeps no state, so threads may share it. */
@FunctionalInterface
public interface Algorithm<R extends Estimate> {
  /** Analyses a series that is neither empty nor constant. */
  R run(Series series, Notes notes);
}
