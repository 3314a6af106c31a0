import java.io.File;
import java.io.FileInputStream;
import java.io.InputStream;

/** Keeps the table of an analysis open, as Excel does, for as long as the file "held" exists. */
public final class HoldOpen {
  private HoldOpen() {}

  public static void main(String[] args) throws Exception {
    File folder = new File(args[0]).listFiles(file -> file.getName().startsWith("analy"))[0];
    try (InputStream table = new FileInputStream(new File(folder, "features.csv"))) {
      File flag = new File("held");
      flag.createNewFile();
      while (flag.exists() && table.available() > 0) {
        Thread.sleep(100);
      }
    }
  }
}
