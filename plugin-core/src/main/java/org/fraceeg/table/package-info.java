/** The one type of table, whose columns carry their role, and the findings drawn from one. */
package org.fraceeg.table;
