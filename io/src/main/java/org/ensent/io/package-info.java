/** Reads any supported file as a {@link org.ensent.Sample}. The packages below are no API. */
@NullMarked
package org.ensent.io;

import org.jspecify.annotations.NullMarked;
