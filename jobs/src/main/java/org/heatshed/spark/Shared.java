package org.heatshed.spark;

import java.io.Serializable;
import org.apache.spark.broadcast.Broadcast;

/** A value that each executor receives once. */
public record Shared<T>(Broadcast<Parcel<T>> broadcast) implements Serializable {

  public T get() {
    return broadcast.value().get();
  }
}
