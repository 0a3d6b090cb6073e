package org.heatshed.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;

/**
 * Reads serialized objects with the class loader that holds the job's jar, which Java's own stream
 * does not look in.
 */
public class JobObjectStream extends ObjectInputStream {
  public JobObjectStream(byte[] bytes) throws IOException {
    super(new ByteArrayInputStream(bytes));
  }

  @Override
  protected Class<?> resolveClass(ObjectStreamClass described) throws ClassNotFoundException {
    return Class.forName(described.getName(), false, JobObjectStream.class.getClassLoader());
  }
}
