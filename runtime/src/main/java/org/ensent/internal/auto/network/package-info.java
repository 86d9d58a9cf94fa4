/** Small neural networks that are invertible maps, and their training. */
@NullMarked
package org.ensent.internal.auto.network;

import org.jspecify.annotations.NullMarked;
