/** Features from samples as they arrive. */
package org.fraceeg.live;
