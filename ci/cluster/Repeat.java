import org.apache.spark.sql.SparkSession;
import org.heatshed.api.Heatshed;

/** Assesses a study into each folder in turn, on the same executors, as a notebook would. */
public final class Repeat {
  private Repeat() {}

  public static void main(String[] args) {
    SparkSession spark = SparkSession.builder().appName("Heatshed").getOrCreate();
    try {
      for (int i = 1; i < args.length; i++) {
        Heatshed.on(spark).run("assess", args[0], "--out", args[i]);
      }
    } finally {
      spark.stop();
    }
  }
}
