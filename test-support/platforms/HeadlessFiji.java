import java.io.File;
import net.imagej.patcher.LegacyEnvironment;

/** Runs a macro with one plugin, in an ImageJ that is patched as Fiji's is. */
public final class HeadlessFiji {
  private HeadlessFiji() {}

  public static void main(String[] args) throws Exception {
    LegacyEnvironment imagej = new LegacyEnvironment(null, true);
    imagej.addPluginClasspath(new File(args[0]));
    imagej.runMacro(args[1], "");
    System.exit(0);
  }
}
