/** Runs the pipeline on Apache Spark and stores the results as Parquet. */
@NullMarked
package org.versta.spark;

import org.jspecify.annotations.NullMarked;
