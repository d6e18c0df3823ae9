/** Plumbing that the engines share. Not part of the API: it may change in any release. */
@NullMarked
package org.versta.internal;

import org.jspecify.annotations.NullMarked;
