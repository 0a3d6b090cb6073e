import java.io.IOException;
import org.apache.spark.sql.SparkSession;
import org.heatshed.cli.Main;

/** Repeat COUNT COMMAND STUDY FOLDER: runs a command into FOLDER/0, FOLDER/1, … on one session. */
public final class Repeat {
  private Repeat() {}

  public static void main(String[] args) throws IOException {
    int status = 0;
    try (SparkSession session = SparkSession.builder().getOrCreate()) {
      for (int run = 0; run < Integer.parseInt(args[0]) && status == 0; run++) {
        status = Main.run(System.out, System.err, args[1], args[2], "--out", args[3] + "/" + run);
      }
    }
    System.exit(status);
  }
}
