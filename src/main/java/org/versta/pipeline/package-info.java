/** The engines assembled: the front door for Java programs. */
@NullMarked
package org.versta.pipeline;

import org.jspecify.annotations.NullMarked;
