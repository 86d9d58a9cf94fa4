/** Results as text, JSON, CSV and HTML, and the progress bar. */
@NullMarked
package org.ensent.cli.output;

import org.jspecify.annotations.NullMarked;
