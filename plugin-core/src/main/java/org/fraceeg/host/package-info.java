/**
 * What the adapters use: declarations of methods and commands, and tables, figures and text as
 * data. This package and those below it are not promised: any release may change them.
 */
package org.fraceeg.host;
