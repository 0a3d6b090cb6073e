import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;

/** An HDFS on loopback. It prints its URI, then answers each line of input with "done". */
public final class Hdfs {
  private Hdfs() {}

  public static void main(String[] args) throws Exception {
    try (MiniDFSCluster cluster =
        new MiniDFSCluster.Builder(new Configuration(), new File(args[0])).build()) {
      DistributedFileSystem files = cluster.getFileSystem();
      System.out.println(files.getUri());
      BufferedReader in =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] words = line.split("\t");
        switch (words[0]) {
          case "put" -> files.copyFromLocalFile(new Path(words[1]), new Path(words[2]));
          case "get" -> files.copyToLocalFile(false, new Path(words[1]), new Path(words[2]), true);
          case "fill" -> files.setQuota(new Path(words[1]), Long.MAX_VALUE, 1);
          default -> throw new IllegalArgumentException(line);
        }
        System.out.println("done");
      }
    }
  }
}
